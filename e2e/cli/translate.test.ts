import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  chatServer,
  entriesFor,
  failing,
  replying,
  saying,
  shout,
} from "../../spec-tests/support/chat-server.ts";
import { binary } from "../support/app.ts";
import { CONFIG, createProject } from "./projects.ts";

const KEY = "sk-test-0123456789abcdef";
const FILES = "{n, plural, one {One file} other {# files}}";

const numbered = (count, textOf = (number) => `Text ${number}`) =>
  Object.fromEntries(Array.from({ length: count }, (_, number) => [`m${number}`, textOf(number)]));

const projectFor = ({ baseUrl }, files, more = {}) => ({
  trusted: baseUrl,
  ...createProject({
    "mf2kit.config.json": { ...CONFIG, translate: { provider: "openai", baseUrl, model: "m", ...more } },
    ...files,
  }),
});

/** The server runs in this process, so the command must not block it. */
function start(project, args = "") {
  const env = { ...process.env, OPENAI_API_KEY: KEY, OPENAI_BASE_URL: project.trusted };
  const child = spawn(binary, `translate ${args}`.trim().split(" "), { cwd: project.path, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]).then(
    ([[status, signal], stdout, stderr]) => ({ status, signal, stdout, stderr }),
  );
  return { child, ended };
}

const translate = (project, args?) => start(project, args).ended;
const messagesOf = (project, locale) => JSON.parse(project.read(`m/${locale}.json`));
const coverageOf = (project, locale) =>
  JSON.parse(project.run("check --json").stdout).coverage.find((one) => one.locale === locale);
const sentTo = ({ requests }) => requests.flatMap(({ segments }) => segments.map(({ text }) => text));
const filesIn = ({ path }) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name).slice(path.length + 1) : []))
    .sort();
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });

it("fills a new locale, marks it as a machine's, and sends nothing the second time", async () => {
  const server = await chatServer();
  const en = { hi: "Hi <b>{name}</b>, from The Orchard", files: FILES };
  const project = projectFor(
    server,
    { "m/en.json": en },
    { context: "A shop", excludedTerms: ["The Orchard"] },
  );
  expect(await translate(project, "--locales pl")).toMatchObject({
    status: 0,
    stdout: "pl: translated 2 of 2 messages\n",
    stderr: `Translating with m at ${server.baseUrl}/chat/completions, with OPENAI_API_KEY\npl: 0/5 segments\npl: 5/5 segments\n`,
  });
  expect(server.requests).toMatchObject([{ context: "A shop", headers: { authorization: `Bearer ${KEY}` } }]);
  expect(messagesOf(project, "pl").hi).toBe("HI <b>{name}</b>, FROM The Orchard");
  expect(project.run("check --strict").stdout).toMatch(
    /pl {2}▒{24} 100% {2}2\/2 {2}2 by machine\n\nNo problems/,
  );
  expect((await translate(project)).stdout).toBe("pl: nothing to translate\n");
  expect(server.requests).toHaveLength(1);
  expect(filesIn(project)).toEqual(["m/en.json", "m/pl.json", "mf2kit.config.json", "mf2kit.lock.json"]);
});

it("counts with no provider, and writes nothing", () => {
  const project = createProject({ "m/en.json": { a: "Save", b: "Open it" }, "m/de.json": { a: "Sichern" } });
  expect(project.run("translate m/{locale}.json --dry-run --locales de,fr")).toMatchObject({
    status: 0,
    stdout: `de: 1 message, 1 segment, 7 characters
fr: 2 messages, 2 segments, 11 characters
In all: 3 messages, 3 segments, 18 characters
Nothing was sent or written.\n`,
  });
  expect(filesIn(project)).toEqual(["m/de.json", "m/en.json"]);
});

describe("a person's translation", () => {
  it("stays if it is outdated, broken, or an edit of a machine's, while --outdated redoes the machine's own", async () => {
    const en = { own: "Own", broken: "Broken", edited: "Edited", machine: "Machine" };
    const project = projectFor(await chatServer(), {
      "m/en.json": en,
      "m/de.json": { own: "Eigen", broken: "{" },
    });
    await translate(project);
    project.write("m/de.json", { ...messagesOf(project, "de"), edited: "Bearbeitet" });
    await translate(project);
    project.write("m/en.json", { own: "Own 2", broken: "Broken", edited: "Edited 2", machine: "Machine 2" });
    expect((await translate(project)).stdout).toMatch(/--outdated.*\n {2}de machine\n/);
    const { status, stdout } = await translate(project, "--outdated");
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/a person.*\n {2}de own\n {2}de edited\n\n.*broken.*\n {2}de broken/),
    ]);
    expect(messagesOf(project, "de")).toEqual({
      own: "Eigen",
      broken: "{",
      edited: "Bearbeitet",
      machine: "MACHINE 2",
    });
    expect(project.findings().filter((finding) => /outdated/.test(finding))).toHaveLength(2);
    expect(coverageOf(project, "de").machine).toBe(1);
  });

  it("stays if it is fuzzy, or is written during the run", async () => {
    const po = (...entries) =>
      ['msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n', ...entries].join("\n");
    const entry = (id, text = "", flag = "") => `${flag}msgid "${id}"\nmsgstr "${text}"\n`;
    const fuzzy = (id, text) => entry(id, text, "#, fuzzy\n");
    const written = [fuzzy("Old", "Alt"), entry("Open", "Öffnen"), fuzzy("Shut", "Zu")];
    const { baseUrl } = await chatServer(() => project.write("de.po", po(...written, entry("Save"))));
    const project = createProject({ "de.po": po(written[0], entry("Open"), entry("Shut"), entry("Save")) });
    const { status, stdout } = await translate(
      project,
      `{locale}.po --provider openai --base-url ${baseUrl} --model m`,
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/fuzzy.*\n {2}de Old\n\n.*during the run:\n {2}de Open\n {2}de Shut/),
    ]);
    expect(project.read("de.po")).toBe(po(...written, entry("Save", "SAVE")));
    expect(project.read("mf2kit.lock.json").match(/.*machine/g)).toEqual([expect.stringContaining('"Save"')]);
  });
});

it("saves no broken message and shows no key, whatever the server does", async () => {
  const MANGLERS = [
    (xml) => xml.replace(/<x[^>]*\/>/, ""),
    (xml) => xml.replace(/<x[^>]*\/>/, "$&$&"),
    (xml) => xml.replace(/id="\d"/, 'id="9"'),
    (xml) => xml.replace(/(<g[^>]*>)(.*)(<\/g>)/, "$3$2$1"),
    (xml) => xml.slice(0, xml.lastIndexOf("<") + 2),
    (xml) => `${xml} ${KEY}`,
    // Moving a placeholder is sound.
    (xml) => xml.replace(/(<x[^>]*\/>)(.*)/, "$2$1"),
    (xml) => xml,
  ];
  const mangle = (xml) => MANGLERS[Number(/TEXT (\d+)/.exec(xml)[1]) % MANGLERS.length](xml);
  const server = await chatServer(({ number, segments }) => {
    const entries = entriesFor(segments, (xml) => mangle(shout(xml)));
    if (number % 4 === 1) return failing(429, { message: `Slow down, ${KEY}` }, { "retry-after": "0.01" });
    return number === 2 ? saying(JSON.stringify(entries).slice(0, 90), "length") : replying(entries);
  });
  const en = numbered(40, (number) => `Text ${number} for {name} in <b>bold</b>`);
  const project = projectFor(server, { "m/en.json": en });
  const { status, stdout, stderr } = await translate(project, "--locales de");

  const de = messagesOf(project, "de");
  const sound = Object.keys(en).filter((_, number) => number % MANGLERS.length >= 6);
  expect([status, Object.keys(de)]).toEqual([1, sound]);
  expect([de.m6, de.m7]).toEqual(["TEXT 6 FOR  IN <b>BOLD</b>{name}", "TEXT 7 FOR {name} IN <b>BOLD</b>"]);
  for (const id of Object.keys(en)) expect(stdout.includes(`  de ${id}: `), id).toBe(!sound.includes(id));
  expect(project.findings().filter((finding) => !/missing-translation/.test(finding))).toEqual([]);
  expect(
    [stdout, stderr, ...filesIn(project).map((path) => readFileSync(join(project.path, path)))].join(),
  ).not.toContain(KEY);
});

it("sends no key to an address that only the configuration names, and explains a refusal", async () => {
  const server = await chatServer(({ headers }) => (headers.authorization ? undefined : failing(401)));
  const project = { ...projectFor(server, { "m/en.json": { a: "A" }, "m/de.json": {} }), trusted: undefined };
  expect(await translate(project)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("only mf2kit.config.json names"),
    stderr: expect.stringMatching(/^Translating with m at .*, without OPENAI_API_KEY\n/),
  });
  expect((await translate(project, `--base-url ${server.baseUrl}`)).status).toBe(0);
});

it("uses no configuration from above the repository", () => {
  const project = createProject({ "mf2kit.config.json": CONFIG, "m/en.json": { a: "A" }, "repo/.git": "" });
  expect(project.run("translate --provider pseudo", "repo")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("There is no mf2kit.config.json"),
  });
});

it("keeps to the configured concurrency and timeout", async () => {
  const server = await chatServer(() => "hang");
  const project = projectFor(server, { "m/en.json": numbered(100) }, { concurrency: 1, timeout: 1 });
  expect((await translate(project, "--locales de")).stdout).toContain("did not answer in 1 s");
  expect(server.requests.map(({ segments }) => segments.length)).toEqual([25, 5]);
});

describe("a pattern beside a configuration", () => {
  const files = {
    "mf2kit.config.json": CONFIG,
    "m/en.json": { a: "Hi {name}" },
    "other/en.json": { b: "B" },
  };
  const PSEUDO = "--provider pseudo --locales en-XA";

  it.each([
    [".", "m/{locale}.json"],
    ["m", "{locale}.json"],
  ])("has a machine's text known as such, from %s", (folder, pattern) => {
    const project = createProject(files);
    expect(project.run(`translate ${pattern} --syntax icu ${PSEUDO}`, folder).status).toBe(0);
    expect(coverageOf(project, "en-XA").machine).toBe(1);
  });

  it("is refused if it gives the same files other ids", () => {
    const project = createProject(files);
    const { status, stderr } = project.run(`translate {namespace}/{locale}.json --syntax icu ${PSEUDO}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining("reads these files with other ids")]);
    expect(filesIn(project)).toHaveLength(3);
  });

  it("leaves the lock alone for other files", () => {
    const project = createProject(files);
    expect(project.run(`translate other/{locale}.json ${PSEUDO}`).status).toBe(0);
    expect(filesIn(project).filter((path) => !(path in files))).toEqual(["other/en-XA.json"]);
  });
});

it("stops at once at a 401", async () => {
  const server = await chatServer(() => failing(401, { message: `Wrong key ${KEY}` }));
  const project = projectFor(server, { "m/en.json": numbered(500) });
  const { status, stdout, stderr } = await translate(project, "--locales de,fr");
  expect([status, stdout.match(/401.*OPENAI_API_KEY/g).length]).toEqual([1, 1]);
  expect(stdout + stderr).not.toContain(KEY);
  expect(server.requests.length).toBeLessThanOrEqual(4);
});

describe("an interrupted run", () => {
  // A batch has 25 segments, so the first ends in the middle of the plural.
  const en = { ...numbered(23), files: FILES, last: "Last" };

  async function expectToResume(project, server, paidFor) {
    const before = sentTo(server).length;
    expect((await translate(project, "--locales pl")).status).toBe(0);
    expect(sentTo(server).slice(before)).toHaveLength(28 - paidFor);
    expect(coverageOf(project, "pl")).toMatchObject({ translated: 25, machine: 25 });
    expect(filesIn(project).filter((path) => /pending/.test(path))).toEqual([]);
  }

  it.each(["SIGINT", "SIGKILL"])("keeps its messages, and half a plural, after %s", async (signal) => {
    const server = await chatServer(({ number, segments }) =>
      number <= 2 && segments.length < 25 ? "hang" : undefined,
    );
    const project = projectFor(server, { "m/en.json": en });
    const { child, ended } = start(project, "--locales pl");
    await until(() => existsSync(join(project.path, "m/pl.json")));
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    expect(coverageOf(project, "pl")).toMatchObject({ translated: 23, machine: 23 });
    await expectToResume(project, server, 25);
  });

  it("waits a moment for a batch that is on its way at Ctrl-C", async () => {
    const server = await chatServer(async ({ number, segments }) => {
      if (number > 2) return undefined;
      if (segments.length < 25) return "hang";
      await until(() => server.requests.length === 2);
      child.kill("SIGINT");
      await new Promise((resume) => setTimeout(resume, 100));
      return undefined;
    });
    const project = projectFor(server, { "m/en.json": en });
    const { child, ended } = start(project, "--locales pl");
    expect((await ended).stdout).toContain("pl: translated 23 of 25 messages\nThe run stopped early.");
    await expectToResume(project, server, 25);
  });

  it.each([
    ["before the catalog is written", false],
    ["just after the catalog is written", true],
  ])("takes no machine's text for a person's, if it is killed %s", async (_, isAfter) => {
    const server = await chatServer();
    const project = projectFor(server, { "m/en.json": { a: "Old" } });
    await translate(project, "--locales de");
    project.write("m/en.json", { a: "New" });
    project.write(
      "kill.cjs",
      `const disk = require("fs/promises"), { rename } = disk;
      disk.rename = async (from, to) => {
        if (!to.endsWith("de.json")) return rename(from, to);
        if (${isAfter}) await rename(from, to);
        process.kill(process.pid, "SIGKILL");
      };
      require("module").syncBuiltinESMExports();`,
    );
    const killed = spawn("node", ["-r", "./kill.cjs", binary, "translate", "--outdated"], {
      cwd: project.path,
    });
    expect(await once(killed, "exit")).toEqual([null, "SIGKILL"]);
    expect([messagesOf(project, "de").a, coverageOf(project, "de").machine]).toEqual([
      isAfter ? "NEW" : "OLD",
      1,
    ]);
    await translate(project, "--outdated");
    expect([messagesOf(project, "de").a, coverageOf(project, "de").machine]).toEqual(["NEW", 1]);
    expect([sentTo(server), project.findings()]).toEqual([["Old", "New"], []]);
  });
});

it("loses nothing of two runs at once", async () => {
  const project = projectFor(await chatServer(), { "m/en.json": numbered(60) });
  await Promise.all(["de", "fr", "nl"].map((locale) => translate(project, `--locales ${locale}`)));
  expect(project.read("mf2kit.lock.json").match(/"machine"/g)).toHaveLength(180);
});

describe("the choice of locales", () => {
  const files = { "m/en.json": { a: "Save" }, "m/de.json": {} };

  it("keeps pseudo text out of real languages, and says that a list of locales hides the new ones", () => {
    const project = createProject({ "mf2kit.config.json": { ...CONFIG, locales: ["en", "de"] }, ...files });
    expect(project.run("translate --provider pseudo").stderr).toContain('Add en-XA and ar-XB to "locales"');
    expect([messagesOf(project, "de"), messagesOf(project, "en-XA").a]).toEqual([
      {},
      expect.stringContaining("Šáṽé"),
    ]);
    expect(project.run("translate --provider pseudo").stdout).toContain("en-XA: nothing to translate");
  });

  it("runs the configured programs in the configuration's folder", () => {
    const translate = { provider: "command", command: { es: ["node", "tools/es.cjs"] } };
    const script = 'process.stdout.write(fs.readFileSync(0, "utf8").replace("Save", "Guardar"))';
    const project = createProject({
      "mf2kit.config.json": { ...CONFIG, translate },
      "tools/es.cjs": `const fs = require("fs"); ${script}`,
      ...files,
    });
    expect(project.run("translate", "src/deep")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^Translating into es with the program: node tools.es.cjs\n.*no program.*: de/,
      ),
    });
    expect(messagesOf(project, "es")).toEqual({ a: "Guardar" });
  });

  it.each([
    ["", {}, "Choose a provider"],
    ["--provider openai --model m", {}, "--base-url"],
    ["--provider pseudo --model m", {}, "--model is for the provider openai"],
    ["--base-url http://127.0.0.1/v1", { provider: "command" }, "--base-url is for the provider openai"],
    ["--provider command", {}, "translate.command"],
    ["--provider pseudo --locales en", {}, "en is the source locale"],
    ["--provider pseudo --locales ../x", {}, "is no locale"],
    ["--provider pseudo", { apiKey: KEY }, "OPENAI_API_KEY"],
  ])("refuses %j with %j", (args, translate, message) => {
    const project = createProject({ "mf2kit.config.json": { ...CONFIG, translate }, ...files });
    const { status, stderr } = project.run(`translate ${args}`.trim());
    expect([status, stderr.includes(KEY), stderr]).toEqual([2, false, expect.stringContaining(message)]);
    expect(filesIn(project)).toHaveLength(3);
  });
});

it.each([
  ["mf2", "mf2"],
  ["icu", "jsonc"],
  ["i18next", "json"],
  ["inlang", "json"],
  ["vue", "yml"],
  ["icu", "ts"],
  ["lingui", "po"],
  ["printf", "po"],
  ["chrome", "json"],
  ["fluent", "ftl"],
  ["flutter", "arb"],
  ["angular", "xlf"],
  ["xliff", "xlf"],
])("fills a catalog in %s and .%s", (syntax, extension) => {
  const selects = !["chrome", "xliff"].includes(syntax);
  const [selector, shown] = syntax === "angular" ? ["VAR_PLURAL", "{INTERPOLATION}"] : ["count", "#"];
  const files = `{${selector}, plural, one {${shown} file} other {${shown} files}}`;
  const en = { save: "Save", hi: "Hi {name}", ...(selects && { files }) };
  const project = createProject({ "m/en.json": en });
  project.run(`convert m/{locale}.json o/{locale}.${extension} --from icu --to ${syntax}`);
  const catalog = `o/{locale}.${extension} --syntax ${syntax}`;
  const { status, stdout } = project.run(`translate ${catalog} --provider pseudo --locales pl,ar-XB`);
  expect(status, stdout).toBe(0);
  expect(project.read(`o/pl.${extension}`)).toContain("Šáṽé");
  // Beside ar-XB, Flutter gets the empty file for ar that it demands.
  const { diagnostics, coverage } = JSON.parse(
    project.run(`check ${catalog} --json --locales en,pl,ar-XB`).stdout,
  );
  // vue-i18n needs the app's own rule for more forms than English has.
  expect(diagnostics.filter(({ rule }) => syntax !== "vue" || !/plural/.test(rule))).toEqual([]);
  const total = Object.keys(en).length;
  expect(coverage.slice(1)).toMatchObject(Array(2).fill({ translated: total, total, machine: total }));
});
