/** What a reader downloads: Vite production builds of two pages, and a locale's module beside its JSON. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { getInputs, parseMessage, serializeMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { build } from "vite";
import { benchLocaleModules } from "./locale-modules.js";
import { inFreshProcess, printTable, verdict } from "./measure.js";
import { generate } from "./messages.js";
import { paraglidePlugin, writeParaglideProject } from "./paraglide.js";

const PACKAGE = join(import.meta.dirname, "..");
const LOCALES = ["en", "ar", "de", "he", "ja", "pl", "ru"];
const CATALOG = { pathPattern: "icu/{locale}.json", syntax: "icu", locales: LOCALES };

/** Each page is `render(locale, args)`, so that no bundler can work out a result. */
const CONTENDERS = [
  {
    name: "Paraglide",
    imports: 'import * as m from "./paraglide/messages.js";',
    call: (id, args) => `m[${JSON.stringify(id)}](${args ?? "{}"}, { locale })`,
    plugins: (folder) => [paraglidePlugin(folder)],
  },
  {
    name: "`index.js` and `format`",
    imports: 'import { format } from "mf2kit/runtime"; import * as m from "./messages/index.js";',
    call: (id, args) => `format(m.${id.replace(/\W/g, "_")}, ${args ? `locale, ${args}` : "locale"})`,
  },
  {
    name: "`functions.js`",
    imports: 'import * as m from "./messages/functions.js";',
    call: callFunction,
    targets: { 20: 1, 200: 1 },
  },
  {
    name: "`functions.js` and `mf2kit/vite`",
    imports:
      'import * as m from "./messages/functions.js"; import { loadLocale } from "./messages/locales.js";',
    before: "await loadLocale(locale);",
    call: callFunction,
    plugins: async () => [(await import("mf2kit/vite")).default()],
    targets: { 20: 0.7, 200: 0.27 },
  },
];

function callFunction(id, args) {
  return `m[${JSON.stringify(id)}](${args ? `locale, ${args}` : "locale"})`;
}

/** The ICU source of each id, by locale. */
function readSources() {
  const root = process.env.MF2_CATALOGS;
  const read = (locale) => JSON.parse(readFileSync(join(root, "seerr", `${locale}.json`), "utf8"));
  if (root) return Object.fromEntries(LOCALES.map((locale) => [locale, read(locale)]));
  const sources = generate(400).map((source) => serializeMessage(parseMessage(source), { syntax: icu }));
  const translate = (locale) =>
    sources.map((source, index) => [`page.message${index}`, source.replace(/^\w+/, `$& ${locale}`)]);
  return Object.fromEntries(LOCALES.map((locale) => [locale, Object.fromEntries(translate(locale))]));
}

/**
 * The pages take the catalog's first messages, since neighbours in a catalog are shown together. The small page has
 * the first 2 plurals and the first 18 others. A message counts if each translation parses, and has only the
 * source's variables. It must have no markup, for which Paraglide would add code that these pages of strings never run.
 */
function choosePages(sources) {
  const usable = Object.keys(sources.en).flatMap((id) => {
    let parses = true;
    const parse = (locale) =>
      parseMessage(sources[locale][id] ?? "", { syntax: icu, onError: () => (parses = false) });
    const messages = LOCALES.map(parse);
    const [names, ...others] = messages.map((message) => getInputs(message).map(({ name }) => name));
    const elements = messages.flatMap(({ variants }) => variants.flatMap(({ pattern }) => pattern));
    const hasMarkup = elements.some(({ type }) => type.startsWith("markup"));
    const isUsable = parses && !hasMarkup && others.flat().every((name) => names.includes(name));
    return isUsable ? [{ id, names, isPlural: messages[0].selectors.length > 0 }] : [];
  });
  const plurals = usable.filter(({ isPlural }) => isPlural).slice(0, 2);
  const others = usable.filter(({ isPlural }) => !isPlural).slice(0, 18);
  return [[...others, ...plurals], usable.slice(0, 200)];
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** An app with mf2kit installed, and both compilers' inputs. */
function writeApp(folder, sources, ids) {
  for (const locale of LOCALES) {
    const entries = Object.entries(sources[locale]).filter(([id]) => ids.has(id));
    write(join(folder, `icu/${locale}.json`), JSON.stringify(Object.fromEntries(entries)));
  }
  const { pathPattern, syntax } = CATALOG;
  write(join(folder, "package.json"), '{ "type": "module" }');
  write(
    join(folder, "mf2kit.config.json"),
    JSON.stringify({ pathPattern, syntax, compile: { out: "messages" } }),
  );
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE, join(folder, "node_modules/mf2kit"), "junction");
  execFileSync(process.execPath, [join(PACKAGE, "dist/cli.js"), "compile"], { cwd: folder, stdio: "pipe" });
  writeParaglideProject(folder, CATALOG);
}

/** Builds a page and runs it in German. Gives its texts, and the gzipped bytes of the chunks that it loaded. */
async function measure(folder, page, { imports, before = "", call, plugins }) {
  const calls = page.map(({ id, names }) => call(id, names.length > 0 ? "args" : undefined));
  const input = join(folder, "page.js");
  write(input, `${imports}\nglobalThis.render = async (locale, args) => { ${before} return [${calls}]; };`);
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    plugins: await plugins?.(folder),
    build: { write: false, rolldownOptions: { input } },
  });
  // The plugin's text files are assets.
  const chunks = output.map((file) => ({ ...file, code: file.code ?? `${file.source}` }));
  const built = mkdtempSync(join(folder, "built-"));
  for (const { fileName, code } of chunks)
    write(join(built, fileName), `globalThis.loaded.push(${JSON.stringify(fileName)});${code}`);
  const entry = pathToFileURL(join(built, chunks.find(({ isEntry }) => isEntry).fileName));
  const args = Object.fromEntries(page.flatMap(({ names }) => names.map((name) => [name, 2])));
  const { texts, loaded } = inFreshProcess(`globalThis.loaded = []; await import(${JSON.stringify(entry)});
    console.log(JSON.stringify({ texts: await render("de", ${JSON.stringify(args)}), loaded }));`);
  const downloads = chunks.filter(({ fileName }) => loaded.includes(fileName));
  return { texts, bytes: downloads.reduce((sum, { code }) => sum + gzipSync(code).length, 0) };
}

async function pageRows(folder, page) {
  const rows = [];
  let peer;
  for (const contender of CONTENDERS) {
    const { texts, bytes } = await measure(folder, page, contender);
    peer ??= { texts, bytes };
    const wrong = texts.findIndex((text, index) => text !== peer.texts[index]);
    if (wrong >= 0) throw new Error(`${contender.name} gives "${texts[wrong]}", not "${peer.texts[wrong]}".`);
    const ratio = verdict(bytes / peer.bytes, contender.targets?.[page.length]);
    rows.push([page.length, contender.name, bytes.toLocaleString("en"), ...ratio]);
  }
  const text = gzipSync(peer.texts.join("\n")).length;
  return [
    ...rows,
    [page.length, "Its German text alone", text.toLocaleString("en"), ...verdict(text / peer.bytes)],
  ];
}

export default async function benchSize() {
  const sources = readSources();
  const pages = choosePages(sources);
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const rows = [];
  try {
    writeApp(folder, sources, new Set(pages.flat().map(({ id }) => id)));
    for (const page of pages) rows.push(...(await pageRows(folder, page)));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const origin = process.env.MF2_CATALOGS ? "the seerr catalog" : "generated messages";
  printTable(
    `A page of ${origin} in seven locales, built by Vite and gzipped, bytes`,
    ["Messages", "Built with", "Size", "Ratio", "Target"],
    rows,
  );
  await benchLocaleModules();
}
