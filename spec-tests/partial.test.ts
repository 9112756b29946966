/** A translation with only some of a message's contexts or forms shows the fallback language for the rest, as in i18next. */
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { createInstance } from "i18next";
import { expect, it } from "vitest";
import { readCatalog } from "../src/entries/catalog.ts";
import { createTranslator } from "../src/entries/runtime.ts";
import { i18next } from "../src/entries/syntax.ts";
import { workIn } from "./support/commands.ts";

const CONTEXTS = ["play", "stop", "next"];
const LOCALES = ["en", "de", "de-CH", "ru"];
const config = {
  pathPattern: "l/{locale}.json",
  syntax: "i18next",
  syntaxOptions: { version: 4, contexts: CONTEXTS },
  compile: { out: "out" },
};

/** Each row is absent, one string, or a plural. */
const rows = fc.array(fc.constantFrom([], [], [""], ["_one", "_other"], ["", "_zero", "_one", "_other"]), {
  minLength: 4,
  maxLength: 4,
});

function stringsOf(id, locale, suffixesByRow) {
  return ["", ...CONTEXTS.map((context) => `_${context}`)].flatMap((row, at) =>
    suffixesByRow[at]
      .flatMap((suffix) => (locale === "ru" && suffix === "_other" ? ["_few", "_many", suffix] : suffix))
      .map((suffix) => [id + row + suffix, `${locale}${row}${suffix} {{count}} $t(app)`]),
  );
}

it("shows what i18next shows, from the files, compiled and converted", async () => {
  const samples = fc
    .sample(fc.tuple(rows, rows, rows, rows), { numRuns: 60, seed: 18 })
    .filter(([source]) => source.filter(({ length }) => length > 0).length > 1);
  const files = LOCALES.map((locale, at) => {
    const strings = samples.flatMap((sample, index) => [
      ...stringsOf(`k${index}`, locale, sample[at]),
      [`nest${index}`, `${locale} $t(k${index})`],
    ]);
    return [locale, { app: `app-${locale}`, ...Object.fromEntries(strings) }];
  });
  const { run, path } = await workIn(
    Object.fromEntries(files.map(([locale, strings]) => [`l/${locale}.json`, strings])),
    config,
  );
  expect(await run("compile")).toMatchObject({ status: 0 });
  expect((await run("convert m/{locale}.mf2 --to mf2")).output).toContain("Filled in from a fallback");

  const load = (name) => import(pathToFileURL(path(`out/${name}.js`)).href);
  const [m, { loadMessages }] = [await load("functions"), await load("locales")];
  const syntax = i18next.with(config.syntaxOptions);
  const read = await readCatalog({ pathPattern: config.pathPattern, syntax });
  const converted = await readCatalog({ pathPattern: "m/{locale}.mf2" });
  const peer = createInstance();
  const resources = Object.fromEntries(files.map(([locale, translation]) => [locale, { translation }]));
  // A related locale goes before the source.
  const fallbackLng = { de: ["de-CH", "en"], default: ["en"] };
  await peer.init({ resources, fallbackLng, showSupportNotice: false });

  let gaps = 0;
  for (const lng of LOCALES) {
    const ways = {
      files: createTranslator(read.bundles, lng),
      functions: (id, args) => m[id](lng, args),
      modules: createTranslator(await loadMessages(lng), lng),
      converted: createTranslator(converted.bundles, lng),
    };
    for (const index of samples.keys())
      for (const context of [...CONTEXTS, ""])
        for (const count of [0, 1, 2, 21]) {
          const id = `k${index}`;
          const expected = peer.t(id, { lng, context, count });
          // Where the source has no text either, i18next shows the key.
          if (!peer.exists(id, { lng: "en", context, count })) continue;
          if (!expected.startsWith(lng)) gaps++;
          for (const [way, t] of Object.entries(ways)) {
            expect(t(id, { context, count }), `${way} ${lng} ${id} ${context}`).toBe(expected);
            expect(t(`nest${index}`, { context, count }), `${way} ${lng} ${id}`).toBe(`${lng} ${expected}`);
          }
        }
  }
  expect(gaps).toBeGreaterThan(100);
});

it.each([
  [
    "de",
    { file_one: "Eine Datei", file_other: "" },
    ["0 files", "Eine Datei", "2 files", "5 files", "21 files"],
  ],
  [
    "ru",
    { file_one: "{{count}} файл", file_few: "{{count}} файла" },
    ["0 files", "1 файл", "2 файла", "5 files", "21 файл"],
  ],
  ["ru", { file_few: "{{count}} файла" }, ["0 files", "One file", "2 файла", "5 files", "21 files"]],
])("falls back for the counts that %s lacks in %j", async (locale, strings, expected) => {
  const en = { file_one: "One file", file_other: "{{count}} files" };
  const { run, path } = await workIn({ "l/en.json": en, [`l/${locale}.json`]: strings }, config);
  expect([await run("compile"), await run("convert v/{locale}.yml")]).toMatchObject([{ status: 0 }, {}]);
  const m = await import(pathToFileURL(path("out/functions.js")).href);
  const read = async (pathPattern) => (await readCatalog({ pathPattern, syntax: i18next })).bundles;
  const translators = [await read(config.pathPattern), await read("v/{locale}.yml")].map((bundles) =>
    createTranslator(bundles, locale),
  );
  for (const t of [...translators, (id, args) => m[id](locale, args)])
    expect([0, 1, 2, 5, 21].map((count) => t("file", { count }))).toEqual(expected);
});

it("finds no fault in the form that stands for a gap", async () => {
  const en = { file_one: "One file", file_other: "{{count}} files" };
  const { run } = await workIn({ "l/en.json": en, "l/nl.json": { file_one: "Eén bestand" } }, config);
  const { diagnostics } = JSON.parse((await run("check --json")).output);
  expect(diagnostics.map(({ rule }) => rule)).toEqual(["missing-plural-category"]);
});

it("refuses a plural that has contexts, and no key for some counts", async () => {
  const en = {
    song_one: "One song",
    song_other: "{{count}} songs",
    song_next_one: "Next",
    song_next_other: "Next ones",
  };
  const { run } = await workIn(
    { "l/en.json": en, "l/de.json": { song_one: "Ein Lied", song_next_one: "Das nächste" } },
    config,
  );
  expect(await run("compile")).toEqual({
    status: 1,
    output: expect.stringContaining("unsupported-message song"),
  });
  const { bundles } = await readCatalog({
    pathPattern: config.pathPattern,
    syntax: i18next.with(config.syntaxOptions),
  });
  expect(createTranslator(bundles, "de")("song", { context: "", count: 5 })).toBe("5 songs");
});

const catalog = {
  "l/en.json": { key_play: "Play", key_stop: "Stop", key_next: "Next" },
  "l/nl.json": { key_play: "Afspelen", key_stop: "Stoppen" },
};

it("keeps a gap in new files of the same library", async () => {
  const { run } = await workIn(catalog, config);
  expect(await run('convert v/{locale}.json --to-options {"version":3}')).toMatchObject({ status: 0 });
  for (const locale of ["en", "nl"])
    expect(JSON.parse(await readFile(`v/${locale}.json`, "utf8"))).toEqual(catalog[`l/${locale}.json`]);
});

it("exports a gap as work", async () => {
  const { run } = await workIn(catalog, config);
  await run("export nl.csv --locales nl --missing");
  expect(await readFile("nl.csv", "utf8")).toMatch(/^key,next,,Next,,/m);
});
