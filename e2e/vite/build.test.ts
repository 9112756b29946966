import { readdirSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, it, onTestFinished } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { createProject, downloadsOf, html, textFilesOf, vite } from "./support.ts";

const { visit } = useBrowser({ expectedProblem: "Failed to load resource" });

const MESSAGES = {
  "messages/en.json": { hi: "Hello", bye: "Goodbye", late: "Later", rich: "{#b}Bold{/b}", unused: "Unused" },
  "messages/de.json": {
    hi: "Hallo",
    bye: "Tschüss",
    late: "Später",
    rich: "{#b}Fett{/b}",
    unused: "Ungenutzt",
  },
};
const FUNCTIONS = 'import * as m from "/generated/functions.js";';
const LOAD = 'import { loadLocale } from "/generated/locales.js"; window.loadLocale = loadLocale;';

/** A lazy module that calls a message as soon as it runs. */
const LAZY = {
  "main.js": `${FUNCTIONS} ${LOAD} window.hi = m.hi; window.rich = m.rich; window.late = () => import("./late.js");`,
  "late.js": `${FUNCTIONS} export const text = m.late("de"); export const hi = m.hi;`,
};
const loadLate = (page) =>
  page.evaluate(async () => {
    await loadLocale("de");
    return (await late()).text;
  });

async function open(files, config) {
  const project = createProject({ ...MESSAGES, ...files });
  await project.build(config);
  return visit((await project.preview(config)).url);
}

it.each(["build", "develop"])(
  "gives the functions the configured registry and time zone, in %s",
  async (mode) => {
    const compile = { out: "generated", registry: "./registry.ts", timeZone: "Asia/Tokyo" };
    const project = createProject({
      "mf2kit.config.json": { pathPattern: "messages/{locale}.json", functions: ["upper"], compile },
      "messages/en.json": { at: "{$who :upper} {$when :time hour12=false}" },
      "registry.ts": `import { createRegistry } from "mf2kit/runtime";
      export default createRegistry({ upper: (text: unknown) => String(text).toUpperCase() });`,
      "main.js": `${FUNCTIONS} ${LOAD} window.at = m.at;`,
    });
    if (mode === "build") await project.build();
    const page = await visit((await (mode === "build" ? project.preview() : project.develop())).url);
    await page.waitForFunction(() => window.at);
    const text = await page.evaluate(() => loadLocale("en").then(() => at("en", { who: "ada", when: 0 })));
    expect(text).toBe("ADA 09:00");
  },
);

it.each([
  ["no call passes options", 'm.at("en", args)', "1"],
  ["a call passes them", 'm.at("en", args, options)', "own"],
  ["a call spreads its arguments", 'm.at(...["en", args, options])', "own"],
  ["a function is handed on", 'Reflect.apply(m.at, null, ["en", args, options])', "own"],
  ["an id is computed", 'm[location.hash || "at"]("en", args, options)', "own"],
])("has the code for a registry only if it may be needed, where %s", async (_, call, expected) => {
  const page = await open({
    "messages/en.json": { at: "{$n :number}" },
    "messages/de.json": {},
    "main.js": `${FUNCTIONS} ${LOAD} const args = { n: 1 }, options = { registry: { number: () => "own" } };
      window.run = () => ${call};`,
  });
  expect(await page.evaluate(() => loadLocale("en").then(run))).toBe(expected);
  expect((await downloadsOf(page)).includes("variableOptions")).toBe(expected === "own");
});

describe("a way to import the functions", () => {
  const BARREL = 'export * as m from "./generated/functions.js"; window.ran = true;';
  // The last column says whether the page gets only the text that it uses.
  it.each([
    ["a namespace", `${FUNCTIONS} const hi = m["hi"];`, "", true],
    ["a name", 'import { hi } from "./generated/functions";', "", true],
    ["an alias", 'import { hi } from "$messages";', "", true],
    ["destructuring", `${FUNCTIONS} const { hi } = m;`, "", true],
    ["a shadowed namespace", `${FUNCTIONS} const hi = [m.hi].map((m) => m)[0];`, "", true],
    ["a computed id", `${FUNCTIONS} const hi = m[location.hash || "hi"];`, "", false],
    ["a passed namespace", `${FUNCTIONS} window.all = { m }; const { hi } = all.m;`, "", false],
    [
      "import()",
      'const get = () => import("./generated/functions.js").then((m) => (window.m = m).hi);',
      "",
      false,
    ],
    ["a barrel's namespace", 'import { m } from "./barrel"; const hi = window.ran && m.hi;', BARREL, true],
    [
      "a barrel's import",
      'import { m as t } from "./barrel"; const hi = t.hi;',
      `${FUNCTIONS} export { m };`,
      true,
    ],
    [
      "a barrel's name",
      'import { hi } from "./barrel";',
      'export { hi } from "./generated/functions.js";',
      true,
    ],
    ["a barrel's star", 'import { hi } from "./barrel";', 'export * from "./generated/functions.js";', true],
    ["a whole barrel", 'import * as all from "./barrel"; const hi = (window.all = all).m.hi;', BARREL, false],
  ])("works: %s", async (_, code, barrel, isExact) => {
    const call = code.includes("get =") ? "(await get())" : "hi";
    const main = `${LOAD} ${code} window.run = async () => { await loadLocale("de"); return ${call}("de"); };`;
    const page = await open(
      { "main.js": main, "barrel.ts": barrel },
      { resolve: { alias: { $messages: "/generated/functions.js" } } },
    );
    expect(await page.evaluate("run()")).toBe("Hallo");
    const downloads = await downloadsOf(page);
    expect([downloads.includes("Ungenutzt"), downloads.includes("Hello")]).toEqual([!isExact, false]);
  });

  it("works in a file that another plugin compiles, as Vue's and Svelte's do", async () => {
    const transform = (code, id) =>
      id.includes(".view") ? code.match(/<script>(.*)<\/script>/)[1] : undefined;
    const view = `<script>${FUNCTIONS} export const text = m.late("de");</script>`;
    const files = { "main.js": `${LOAD} window.late = () => import("./late.view");`, "late.view": view };
    const page = await open(files, { plugins: [{ name: "view", transform }] });
    expect([await loadLate(page), await textFilesOf(page)]).toEqual(["Später", ["late.de"]]);
  });
});

it("has one file for each chunk and locale, without the texts of code that was dropped", async () => {
  const page = await open({
    "main.js": `${LOAD} import { a } from "./a.js"; import { b } from "./b.js"; window.both = [a, b];`,
    "a.js": `${FUNCTIONS} export const a = m.hi; export const dropped = () => m.unused("de");`,
    "b.js": `${FUNCTIONS} export const b = (locale) => m.hi(locale) + m.bye(locale);`,
  });
  await page.evaluate(() => Promise.all([loadLocale("de"), loadLocale("de-AT")]));
  expect(await page.evaluate(() => both.map((message) => message("de")))).toEqual(["Hallo", "HalloTschüss"]);
  expect(await textFilesOf(page)).toEqual(["index.de"]);
  expect((await downloadsOf(page)).match(/Hallo|Ungenutzt/g)).toEqual(["Hallo"]);
});

it("gives what the plain functions give, for every loaded tag", async () => {
  const count = (text) => `.input {$n :number} .match $n one {{one ${text} {$n}}} * {{other ${text} {$n}}}`;
  const catalog = {
    en: {
      all: count("en"),
      gap: count("en"),
      swiss: "en {$n}",
      rich: "{#b}en {$n}{/b}",
      odd: "</script>`${x}\u2028",
      rare: "{$n :number minimumFractionDigits=$n}",
    },
    de: { all: count("de"), rich: "{#b}de {$n}{/b}" },
    "de-CH": { swiss: "de-CH {$n}" },
    "es-419": { all: count("es-419") },
    "es-AR": { gap: count("es-AR") },
    es: { gap: count("es"), swiss: "es" },
    ar: { all: count("ar"), onlyArabic: "عربي {$n}" },
  };
  const files = Object.fromEntries(
    Object.entries(catalog).map(([locale, texts]) => [`messages/${locale}.json`, texts]),
  );
  const project = createProject({
    ...files,
    "main.js": `${FUNCTIONS} ${LOAD} window.run = async (tag) => {
      await loadLocale(tag);
      return Object.values(m).flatMap((message) => [1, 0, 12].map((n) => [message(tag, { n }), message.parts?.(tag, { n })]));
    };`,
  });
  await project.build();
  await project.build({ configFile: false, build: { outDir: "plain" } });
  const split = await visit((await project.preview()).url);
  const whole = await visit((await project.preview({ build: { outDir: "plain" } })).url);
  for (const tag of [
    "de-AT",
    "de_CH",
    "DE",
    "es-MX",
    "es-AR",
    "es-419",
    "es-ES",
    "ar-EG",
    "fr",
    "en-IN",
    "no tag",
  ]) {
    // Each starts with no other locale loaded.
    await split.reload();
    const run = (page) => page.evaluate((tag) => run(tag), tag);
    expect([tag, await run(split)]).toEqual([tag, await run(whole)]);
    expect(await textFilesOf(split)).toHaveLength(1);
  }
});

it("logs an error for a locale that is not loaded, and gives the last loaded one's text", async () => {
  const page = await open(LAZY);
  await page.evaluate("errors = []; console.error = (text) => errors.push(text)");
  const takeErrors = () => page.evaluate(() => errors.splice(0));
  const error = '[mf2kit] A message is not loaded. First await loadLocale("en").';
  const texts = () => page.evaluate(() => [hi("en"), rich("en"), rich.parts("en").length, "parts" in hi]);
  expect(await texts()).toEqual(["{\ufffd}", "{\ufffd}", 1, false]);
  expect(await takeErrors()).toEqual([error, error, error]);
  await page.evaluate(() => loadLocale("de"));
  expect(await texts()).toEqual(["Hallo", "Fett", 3, false]);
  expect(await takeErrors()).toEqual([error, error, error]);
  expect(await page.evaluate(async () => (await late()).hi === hi)).toBe(true);
  expect(await takeErrors()).toEqual([]);
});

it.each([
  ["in its chunk", undefined],
  ["in another chunk", (id) => (id.includes("virtual:mf2kit") ? "vendor" : undefined)],
])(
  "leaves out the ids of the messages that a module calls, with its stand-ins %s",
  async (_, manualChunks) => {
    const page = await open(
      {
        "messages/en.json": {
          "id.plain": "Plain",
          "id.empty": "",
          "id.rich": "{#b}{$n}{/b}",
          id_named: "Named",
        },
        "messages/de.json": {},
        "main.js": `${FUNCTIONS} ${LOAD} import { id_named as named } from "/generated/functions.js"
        window.run = (tag) => [m["id.plain"](tag), m["id.empty"](tag), m["id.rich"].parts(tag, { n: 1 }).length, named(tag)] // End`,
      },
      { build: { rollupOptions: { output: { manualChunks } } } },
    );
    expect(await page.evaluate(() => loadLocale("de").then(() => run("de")))).toEqual([
      "Plain",
      "",
      3,
      "Named",
    ]);
    expect(await downloadsOf(page)).not.toMatch(/id[._](plain|empty|rich|named)/);
  },
);

it("rejects when a download fails, and tries again", async () => {
  const page = await open(LAZY);
  const failOnce = (pattern) => page.route(pattern, (route) => route.abort(), { times: 1 });
  await failOnce(/index.*\.de\.js/);
  await expect(page.evaluate(() => loadLocale("de"))).rejects.toThrow("Failed to fetch");
  await failOnce(/late.*\.de\.js/);
  await expect(loadLate(page)).rejects.toThrow(/Failed to fetch.*late/);
  expect([await loadLate(page), await page.evaluate(() => hi("de"))]).toEqual(["Später", "Hallo"]);
});

it("fetches a lazy chunk's texts beside its styles, and with those of the chunks that it imports", async () => {
  const page = await open({
    "main.js": `${LOAD} window.late = () => import("./late.js"); window.other = () => import("./other.js");`,
    "late.js": `${FUNCTIONS} import "./late.css"; import { bye } from "./shared.js"; export const text = m.late("de") + bye;`,
    "other.js": 'export * from "./shared.js";',
    "shared.js": `${FUNCTIONS} export const bye = m.bye("de");`,
    "late.css": "p { color: red }",
  });
  const texts = page.waitForResponse(/late.*\.de\.js/);
  await page.route(/\.css$/, (route) => texts.then(() => route.continue()));
  expect(await loadLate(page)).toBe("SpäterTschüss");
});

it.each([
  ["a base", { base: "/shop/" }],
  ["a relative base", { base: "./" }],
  [
    "chunks in other folders",
    {
      build: {
        rollupOptions: { output: { entryFileNames: "[hash]/a.js", chunkFileNames: "b/c/[hash].js" } },
      },
    },
  ],
  ["source maps, unminified", { build: { sourcemap: true, minify: false } }],
])("splits with %s", async (_, config) => {
  const page = await open(LAZY, config);
  expect([await loadLate(page), await textFilesOf(page)]).toEqual(["Später", ["index.de", "late.de"]]);
});

describe("with the target es2019", () => {
  const files = {
    ...MESSAGES,
    ...LAZY,
    "messages/en.json": { ...MESSAGES["messages/en.json"], "a.b": "{$n :number minimumFractionDigits=1}" },
    "late.js": `${LAZY["late.js"]} export const other = m["a.b"]; import "./late.css";`,
    "late.css": "a { color: red }",
  };

  it.each([
    ["a lazy route", {}],
    ["no minifier", { minify: false }],
    ["a server", { ssr: "late.js" }],
    ["several script entries", { rollupOptions: { input: ["main.js", "late.js"] } }],
  ])("has no later syntax and no warning, with %s", async (_, build) => {
    const project = createProject(files);
    const warnings = [];
    const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
    const input = build.rollupOptions?.input.map((entry) => join(project.root, entry));
    const { output } = await project.build({
      logLevel: "warn",
      customLogger,
      build: { ...build, target: "es2019", ...(input && { rollupOptions: { input } }) },
    });
    const scripts = output
      .filter(({ fileName }) => fileName.endsWith(".js"))
      .map((file) => file.code ?? file.source);
    expect(scripts.join()).toContain("Später");
    // esbuild would lower what the target lacks, or refuse it.
    const supported = { "dynamic-import": true, "import-meta": true };
    for (const code of scripts)
      expect(transformSync(code, { target: "es2019", supported }).code).toBe(transformSync(code).code);
    expect(warnings).toEqual([]);
  });

  it("loads a lazy route's texts", async () => {
    const page = await open(files, { build: { target: "es2019" } });
    expect([await loadLate(page), await textFilesOf(page)]).toEqual(["Später", ["index.de", "late.de"]]);
  });
});

it("gives each page of a multi-page app its own texts", async () => {
  const project = createProject({
    ...MESSAGES,
    ...LAZY,
    "more/index.html": html("/more.js"),
    "more.js": `${FUNCTIONS} ${LOAD} window.bye = m.bye;`,
  });
  const input = ["index.html", "more/index.html"].map((page) => join(project.root, page));
  await project.build({ base: "./", build: { rollupOptions: { input } } });
  const page = await visit(`${(await project.preview()).url}more/`);
  expect(await page.evaluate(() => loadLocale("de").then(() => bye("de")))).toBe("Tschüss");
  expect(await downloadsOf(page)).not.toContain("Hallo");
});

describe("a locale that is asked for before the messages' module runs", () => {
  const AWAITED = `${LOAD} await loadLocale("de"); export const whenLoaded = (run) => run();`;
  const STARTED = `${LOAD} const loading = loadLocale("de"); export const whenLoaded = (run) => loading.then(run);`;
  const use = (id) =>
    `import { whenLoaded } from "./locale.js"; ${FUNCTIONS} whenLoaded(() => (window.text = m.${id}("de")));`;
  const manualChunks = (id) => (id.endsWith("/locale.js") ? "locale" : undefined);
  const APART = { build: { rollupOptions: { output: { manualChunks } } } };

  it.each([
    ["with no wait, as the store does", STARTED, use("hi"), {}],
    ["with no wait, in another chunk", STARTED, use("hi"), APART],
    ["with a top-level await", AWAITED, use("hi"), {}],
    ["with a top-level await in another chunk", AWAITED, use("hi"), APART],
    ["by a lazy chunk", AWAITED, 'import("./app.js"); window.other = () => import("./other.js");', {}],
  ])("%s", async (_, locale, main, config) => {
    const files = { "main.js": main, "locale.js": locale, "app.js": use("hi"), "other.js": use("bye") };
    const page = await open(files, { build: { ...config.build, target: "es2022" } });
    expect(await page.evaluate("window.text")).toBe("Hallo");
  });
});

it("brings the texts of an entry that a framework imports by its URL", async () => {
  const project = createProject({
    ...MESSAGES,
    ...LAZY,
    "main.js": LOAD,
    "public/index.html": html("/main.js"),
  });
  const input = ["main.js", "late.js"].map((entry) => join(project.root, entry));
  const rollupOptions = { input, preserveEntrySignatures: "strict", output: { entryFileNames: "[name].js" } };
  await project.build({ build: { rollupOptions } });
  const page = await visit((await project.preview()).url);
  expect(
    await page.evaluate('loadLocale("de").then(() => import("/late.js")).then(({ text }) => text)'),
  ).toBe("Später");
});

it("brings the texts of a chunk that such entries share, before it calls a message", async () => {
  const project = createProject({
    ...MESSAGES,
    "main.js": LOAD,
    "a.js": 'export { text } from "./shared.js"; export const a = 1;',
    "b.js": 'export { text } from "./shared.js"; export const b = 1;',
    "shared.js": `${FUNCTIONS} export const text = m.late("de");`,
    "public/index.html": html("/main.js"),
  });
  const input = ["main.js", "a.js", "b.js"].map((entry) => join(project.root, entry));
  const rollupOptions = { input, preserveEntrySignatures: "strict", output: { entryFileNames: "[name].js" } };
  await project.build({ build: { rollupOptions } });
  const page = await visit((await project.preview()).url);
  const run = 'loadLocale("de").then(() => import("/a.js")).then(({ text }) => text)';
  expect(await page.evaluate(run)).toBe("Später");
});

it("names the files anew when a translation changes, and only then", async () => {
  const project = createProject({ ...MESSAGES, ...LAZY });
  const build = async () => {
    await project.build();
    return readdirSync(join(project.root, "dist/assets"));
  };
  const before = await build();
  project.write("messages/de.json", { ...MESSAGES["messages/de.json"], unused: "Anders" });
  expect(await build()).toEqual(before);
  project.write("messages/de.json", { ...MESSAGES["messages/de.json"], late: "Nachher" });
  const kept = (await build()).filter((name) => before.includes(name));
  expect(kept.map((name) => name.replace(/-[\w-]{8}\./, "."))).toEqual(["index.de.js", "index.en.js"]);
});

it("builds again under --watch when a translation changes", async () => {
  const project = createProject({ ...MESSAGES, ...LAZY });
  const watcher = await project.build({ build: { watch: {} } });
  onTestFinished(() => watcher.close());
  const built = () =>
    readdirSync(join(project.root, "dist/assets"))
      .map((name) => project.read(`dist/assets/${name}`))
      .join();
  await expect.poll(built, { timeout: 20_000 }).toContain("Später");
  // It is written until it shows, since the watcher does not say when it is listening.
  const edit = () => project.write("messages/de.json", { ...MESSAGES["messages/de.json"], late: "Nachher" });
  await expect
    .poll(() => built().includes("Nachher") || edit(), { timeout: 20_000, interval: 1000 })
    .toBe(true);
});

it("fails on an error in the catalog, with its place", async () => {
  const project = createProject({ ...MESSAGES, ...LAZY, "messages/de.json": { hi: "Hallo {$name" } });
  await expect(project.build()).rejects.toThrow(/messages\/de\.json:2:\d+ syntax-error hi: /);
});

it("fails on a language whose file name is no locale", async () => {
  const project = createProject({ ...MESSAGES, ...LAZY, "messages/jp.json": MESSAGES["messages/de.json"] });
  await expect(project.build()).rejects.toThrow(/messages\/jp\.json.*localeNames/);
});

it("names what the configuration lacks", async () => {
  const project = createProject({
    ...MESSAGES,
    ...LAZY,
    "mf2kit.config.json": { pathPattern: "messages/{locale}.json" },
  });
  await expect(project.build()).rejects.toThrow('Name the folder to write to, as "compile"');
});

describe("the functions stay whole", () => {
  const entry = `${FUNCTIONS} import { loadLocale } from "/generated/locales.js";
    export const run = async () => [m.hi("en"), await loadLocale("de"), m.hi("de")];`;

  it.each([
    ["in a library", { lib: { entry: "entry.js", formats: ["es"], fileName: "entry" } }],
    ["on a server", { ssr: "entry.js" }],
  ])("%s", async (_, build) => {
    const project = createProject({ ...MESSAGES, "entry.js": entry });
    await project.build({ build });
    const { run } = await import(join(project.root, "dist/entry.js"));
    expect(await run()).toEqual(["Hello", undefined, "Hallo"]);
  });

  it("in a classic script", async () => {
    const files = { "main.js": `${FUNCTIONS} window.hi = m.hi;` };
    const page = await open(files, { build: { rollupOptions: { output: { format: "iife" } } } });
    expect(await page.evaluate(() => hi("de"))).toBe("Hallo");
  });
});

it("loads from the configuration of a CommonJS project", async () => {
  const config =
    'const { default: mf2kit } = require("mf2kit/vite"); module.exports = { plugins: [mf2kit()] };';
  expect(await loadLate(await open({ ...LAZY, "package.json": {}, "vite.config.js": config }))).toBe(
    "Später",
  );
  expect(await loadLate(await open({ ...LAZY, "package.json": {} }))).toBe("Später");
});
