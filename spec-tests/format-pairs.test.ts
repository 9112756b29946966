/** One small catalog goes from each file format to each other, with no syntax named. Nothing may change unreported. */

import { createMessageBundle, createTranslator } from "mf2kit";
import { readCatalog, writeCatalog } from "mf2kit/catalog";
import { describe, expect, it } from "vitest";
import { FORMATS } from "../src/files/formats.ts";
import { importSyntax } from "../src/libraries/by-name.ts";
import { memoryFileSystem } from "../src/project/disk/file-system.ts";
import { originOf } from "../src/project/origin.ts";
import { compilePattern } from "../src/project/path-pattern.ts";
import { saveCatalog } from "../src/project/save/index.ts";
import { changesOnLeaving } from "../src/tools/check/leaving.ts";
import { contextOf } from "./support/check.ts";

const plural = (forms) => `.input {$count :number} .match $count ${forms}`;
const BUNDLES = Object.entries({
  plain: { en: "Save", pl: "Zapisz" },
  awkward: { en: 'It\'s 50% <off> & "\\{free\\}" | $1 @ #\nnext', pl: "Żółć \\\\ ''" },
  hello: { en: "Hi {$name}", pl: "Cześć, {$name}" },
  untranslated: { en: "Only here" },
  "nav.home": { en: "Home", pl: "Start" },
  files: {
    en: plural("one {{{$count} file}} * {{{$count} files}}"),
    pl: plural("one {{{$count} plik}} few {{{$count} pliki}} many {{{$count} plików}} * {{{$count} pliku}}"),
  },
  role: { en: ".input {$name :string} .match $name Ada {{Admin}} * {{Guest}}" },
  terms: { en: "See {#b}this{/b}", pl: "Zobacz {#b}to{/b}" },
  again: { en: "{plain :catalog:message} again", pl: "{plain :catalog:message} znów" },
}).map(([id, messages]) => createMessageBundle({ id, description: `About ${id}`, messages }));
const CALLS = [1, 2, 5].flatMap((count) => ["Ada", "Bo"].map((name) => ({ count, name })));

const LIKE_JS = [".mjs", ".cjs", ".ts"];

/** Each format with its default syntax, and the syntaxes that have a file's shape or header to themselves. */
const KINDS = [
  ...FORMATS.map(({ extensions: [extension] }) => ({ extension })).filter(
    ({ extension }) => !LIKE_JS.includes(extension),
  ),
  { extension: ".json", syntax: "icu" },
  { extension: ".json", syntax: "i18next" },
  { extension: ".json", syntax: "chrome" },
  { extension: ".po", syntax: "lingui" },
  { extension: ".xlf", syntax: "angular" },
].map((kind) => ({ ...kind, name: [kind.extension, kind.syntax].join(" ").trim() }));

function outputsOf({ bundles }, id, locale) {
  const t = createTranslator(bundles, locale, { bidiIsolation: "none", onError() {} });
  return CALLS.map((args) => t(id, args));
}

/** Converts, reads the result as its user would, and lists the differences that were not reported. */
async function convert(catalog, { extension, syntax: name }) {
  const fs = memoryFileSystem(new Map());
  const pathPattern = `{locale}${extension}`;
  const destination = {
    pattern: compilePattern(pathPattern),
    syntax: name && { syntax: await importSyntax(name) },
    fs,
  };
  const plan = await saveCatalog(catalog, destination, () => {});
  const reported = [
    ...plan.problems,
    ...(originOf(catalog) ? changesOnLeaving(contextOf(catalog), plan.syntax) : []),
  ];
  const hasDefault = plan.files[0].file.format.defaultSyntax?.("") !== undefined;
  const result = await readCatalog({ pathPattern, fs, ...(hasDefault && !name ? {} : plan.syntax) });

  const silent = result.diagnostics.map(({ message }) => message);
  const dropsDescriptions = reported.some(({ error }) => error?.message.includes("description"));
  for (const { id, description } of catalog.bundles) {
    if (reported.some((problem) => problem.id === id && !problem.isNotice)) continue;
    const bundle = result.bundles.find((bundle) => bundle.id === id);
    if (!bundle) silent.push(`${id} is lost`);
    if (bundle?.description !== description && !dropsDescriptions)
      silent.push(`${id} has another description`);
    for (const locale of ["en", "pl"]) {
      const [before, after] = [catalog, result].map((one) => outputsOf(one, id, locale).join("|"));
      if (before !== after) silent.push(`${id} in ${locale}: ${before} became ${after}`);
    }
  }
  return { result, silent, reportedIds: reported.map(({ id }) => id) };
}

async function original() {
  const options = { pathPattern: "{locale}.mf2", fs: memoryFileSystem(new Map()) };
  await writeCatalog({ bundles: BUNDLES }, options);
  return readCatalog(options);
}

describe.each(KINDS)("from $name", (from) => {
  const source = {};
  it.each(KINDS)("to $name", async (to) => {
    source.converted ??= await convert(await original(), from);
    const first = source.converted;
    const { result, silent, reportedIds } = await convert(first.result, to);
    expect([...first.silent, ...silent]).toEqual([]);
    // A report excuses its message, so the simplest ones must have none.
    expect(reportedIds.filter((id) => ["plain", "untranslated"].includes(id))).toEqual([]);
    expect(outputsOf(result, "plain", "pl")[0]).toBe("Zapisz");
  });
});
