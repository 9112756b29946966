/** A locale's compiled module beside its JSON, both minified and gzipped. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { serializeMessage } from "mf2kit";
import { readCatalog } from "mf2kit/catalog";
import { i18next, icu, inlang, vue } from "mf2kit/syntax";
import { parse as parseYaml } from "yaml";
import { printTable, verdict } from "./measure.js";
import { generate } from "./messages.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const TARGET = 1.1;

/** `isTree` marks the files that are a JSON or YAML tree of messages and nothing else. */
const CATALOGS = {
  seerr: { files: "{locale}.json", syntax: "icu", isTree: true },
  "zulip-mobile": { files: "messages_{locale}.json", syntax: "icu", isTree: true },
  "otp-react-redux": { files: "{locale}.yml", syntax: "icu", isTree: true },
  actual: { files: "{locale}.json", syntax: "i18next", isTree: true },
  dim: { files: "{locale}.json", syntax: "i18next", isTree: true },
  terriajs: { files: "{locale}/translation.json", syntax: "i18next", isTree: true },
  "p5-editor": { files: "{locale}/translations.json", syntax: "i18next", isTree: true },
  grist: { files: "{locale}.{namespace}.json", syntax: "i18next", isTree: true },
  "pocket-id": { files: "{locale}.json", syntax: "inlang", isTree: true },
  scriptoria: { files: "{locale}.json", syntax: "inlang", isTree: true },
  elk: { files: "{locale}.json", syntax: "vue", isTree: true },
  "rails-i18n": { files: "{locale}.yml", delimiters: ["%{", "}"] },
  microbit: { files: "ui.{locale}.json", syntax: "icu" },
  "flutter-gallery": { files: "intl_{locale}.arb" },
  commafeed: { files: "{locale}/messages.po" },
  converse: { files: "{locale}/LC_MESSAGES/converse.po" },
  duplicati: { files: "messages.{locale}.xlf" },
  send: { files: "{locale}/send.ftl" },
};

const isGroup = (value) => value?.constructor === Object;

function fillGaps(source, translation) {
  if (!isGroup(source) || !isGroup(translation)) return translation || source;
  const keys = Object.keys({ ...source, ...translation });
  return Object.fromEntries(keys.map((key) => [key, fillGaps(source[key], translation[key])]));
}

/** A module also holds the ids that only other translations have. Their plural forms are no ids. */
function addStrays(tree, other) {
  if (!isGroup(tree) || !isGroup(other)) return tree;
  const added = Object.entries(other)
    .filter(([key, value]) => value && !/_(zero|one|two|few|many|other|plural|\d)$/.test(key))
    .map(([key, value]) => [key, Object.hasOwn(tree, key) ? addStrays(tree[key], value) : value]);
  return { ...tree, ...Object.fromEntries(added) };
}

/** A locale's own files, by namespace. */
function readTree(folder, files, locale) {
  const spelled = files.replace("{locale}", locale.replaceAll("-", "[-_]?")).replace("{namespace}", "(\\w+)");
  const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const found = paths.map((path) => new RegExp(`^${spelled}$`, "i").exec(path)).filter(Boolean);
  if (found.length === 0) throw new Error(`${folder} has no file for ${locale}.`);
  const read = (path) =>
    (path.endsWith(".json") ? JSON.parse : parseYaml)(readFileSync(join(folder, path), "utf8"));
  return Object.fromEntries(found.map(([path, namespace = ""]) => [namespace, read(path)]));
}

/** For other files, the JSON that would hold their messages: each id with its MF2. */
function flatten({ bundles }, locale) {
  const entries = bundles.flatMap(({ id, messages }) => {
    const message = messages.find((other) => other.locale === locale) ?? messages[0];
    return message ? [[id, serializeMessage(message, { onError() {} })]] : [];
  });
  return Object.fromEntries(entries);
}

/** The sizes of each locale, the worst ratio first. */
async function measure(folder, { files, syntax, delimiters, isTree }, out) {
  const pathPattern = `${folder}/${files}`;
  const flags = [
    ...(syntax ? ["--syntax", syntax] : []),
    ...(delimiters ? ["--delimiters", ...delimiters] : []),
  ];
  try {
    execFileSync(process.execPath, [CLI, "compile", pathPattern, "--out", out, "--trust-syntax", ...flags], {
      stdio: "ignore",
    });
  } catch (error) {
    // Most real catalogs have a faulty translation, for which the command writes its modules and exits with 1.
    if (error.status !== 1) throw error;
  }
  const catalog = await readCatalog({
    pathPattern,
    syntax: { i18next, icu, inlang, vue }[syntax],
    variableReferencePattern: delimiters,
  });
  const trees = isTree ? catalog.locales.map((locale) => readTree(folder, files, locale)) : [];
  const sizes = catalog.locales.map((locale, index) => {
    const json = isTree
      ? trees.reduce(addStrays, fillGaps(trees[0], trees[index]))
      : flatten(catalog, locale);
    const entryPoints = [join(out, `locales/${locale}.js`)];
    const built = buildSync({
      entryPoints,
      bundle: true,
      minify: true,
      format: "esm",
      charset: "utf8",
      write: false,
    });
    return {
      locale,
      ours: gzipSync(built.outputFiles[0].text).length,
      theirs: gzipSync(JSON.stringify(json)).length,
    };
  });
  return sizes.sort((a, b) => b.ours / b.theirs - a.ours / a.theirs);
}

export async function benchLocaleModules() {
  const root = process.env.MF2_CATALOGS;
  const scratch = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const generated = generate(1500).map((source, index) => [`page.message${index}`, source]);
  writeFileSync(join(scratch, "en.json"), JSON.stringify(Object.fromEntries(generated)));
  const catalogs = root ? CATALOGS : { generated: { files: "{locale}.json", isTree: true } };
  const rows = [];
  try {
    for (const [name, catalog] of Object.entries(catalogs)) {
      const [{ locale, ours, theirs }] = await measure(
        root ? join(root, name) : scratch,
        catalog,
        join(scratch, name),
      );
      rows.push([
        name,
        locale,
        ours.toLocaleString("en"),
        theirs.toLocaleString("en"),
        ...verdict(ours / theirs, TARGET),
      ]);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  printTable(
    "A locale's module and its JSON with the gaps filled, minified and gzipped, bytes",
    ["Catalog", "Worst locale", "Module", "JSON", "Ratio", "Target"],
    rows,
  );
}
