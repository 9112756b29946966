/** A lock that was written for a catalog holds for that catalog in any other syntax and file format. */

import { readCatalog } from "mf2kit/catalog";
import { describe, expect, it } from "vitest";
import { importSyntax } from "../src/libraries/by-name.ts";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { memoryFileSystem } from "../src/project/disk/file-system.ts";
import { compareWithLock } from "../src/project/lock/index.ts";
import { refreshLock } from "../src/project/lock/refresh.ts";
import { compilePattern } from "../src/project/path-pattern.ts";
import { saveCatalog } from "../src/project/save/index.ts";
import { carryOver, renamedIds } from "../src/tools/convert/carry-lock.ts";
import { open, openProject } from "./support/catalogs.ts";
import { describeWithData } from "./support/public-data.ts";

const TARGETS = Object.entries({
  mf2: "mf2",
  icu: "json",
  i18next: "json",
  inlang: "json",
  vue: "yml",
  lingui: "po",
  printf: "po",
  chrome: "json",
  fluent: "ftl",
  flutter: "arb",
  angular: "xlf",
  xliff: "xlf",
});

function lockOf(catalog) {
  const lock = new Map();
  refreshLock(lock, indexCatalog(catalog), { isWhole: true });
  return lock;
}

async function convert(catalog, name, extension) {
  const [fs, syntax, pathPattern] = [
    memoryFileSystem(new Map()),
    await importSyntax(name),
    `{locale}.${extension}`,
  ];
  const plan = await saveCatalog(
    catalog,
    { pattern: compilePattern(pathPattern), syntax: { syntax }, fs },
    () => {},
  );
  const converted = await readCatalog({ pathPattern, fs, syntax, sourceLocale: catalog.sourceLocale });
  return { converted, plan };
}

/** What the lock says of each Polish translation. */
function statusesOf(catalog, lock) {
  const locked = compareWithLock(indexCatalog(catalog), lock);
  const locale = catalog.locales.find((tag) => tag.startsWith("pl"));
  const statuses = catalog.bundles.flatMap(({ id }) =>
    locked.present(id, locale) ? locked.statusOf(id, locale) : [],
  );
  return statuses.map(({ records, isOutdated }) =>
    records.length === 0 ? "lost" : isOutdated ? "outdated" : "current",
  );
}

describe.each(TARGETS)("in %s", (name, extension) => {
  const plural = (one, other) => `.input {$n :number} .match $n one {{${one}}} * {{{$n} ${other}}}`;
  const filesWith = (word) => ({
    "en.json": JSON.stringify({
      "a-b": `${word} {$from} {#link}here{/link}`,
      a_b: `{$d :date length=long} ${word}`,
      files: plural(`a ${word}`, word),
      brand: word,
      about: `${word}: {brand :catalog:message}`,
    }),
    "pl.json": JSON.stringify({
      "a-b": "{#link}tu{/link} {$from}",
      a_b: "{$d :date length=long}",
      files: plural("plik", "plików"),
      brand: "Sad",
      about: "O {brand :catalog:message}",
    }),
  });

  it.each([
    ["current", "new"],
    ["outdated", "old"],
  ])("what was %s stays so, though messages must change", async (status, word) => {
    const lock = lockOf((await open(filesWith(word), "{locale}.json")).catalog);
    const { catalog } = await open(filesWith("new"), "{locale}.json");
    const { converted, plan } = await convert(catalog, name, extension);
    carryOver(lock, indexCatalog(catalog), indexCatalog(converted), renamedIds(plan));
    expect(statusesOf(converted, lock)).toEqual(Array(5).fill(status));
    expect(statusesOf(catalog, lock)).toEqual(Array(5).fill(status));
  });
});

describeWithData("MF2_CATALOGS", "the fingerprints of real catalogs", (root) => {
  const isPlain = ({ variants }) =>
    variants.length === 1 && variants[0].pattern.every(({ type }) => type === "text");

  it.each(["seerr", "actual", "dim", "elk", "pocket-id", "send"])(
    "outlast the conversion of %s",
    async (project) => {
      const { catalog: whole } = await openProject(root, project);
      const locales = whole.locales.filter((tag) => tag === whole.sourceLocale || tag.startsWith("pl"));
      // Plain text proves little, and takes most of the time.
      const bundles = whole.bundles
        .filter(({ messages }) => !messages.every(isPlain))
        .map((bundle) => ({
          ...bundle,
          messages: bundle.messages.filter(({ locale }) => locales.includes(locale)),
        }));
      const catalog = { sourceLocale: whole.sourceLocale, locales, bundles, diagnostics: [] };
      for (const [name, extension] of TARGETS) {
        const lock = lockOf(catalog);
        const { converted, plan } = await convert(catalog, name, extension);
        // With no help from `convert`, for each message that it has nothing to say about.
        const reported = new Set(
          plan.problems.flatMap(({ id, error }) => (error.from === undefined ? id : [])),
        );
        const held = { ...converted, bundles: converted.bundles.filter(({ id }) => !reported.has(id)) };
        if (name !== "chrome")
          expect(
            statusesOf(held, lock).filter((status) => status !== "current"),
            name,
          ).toEqual([]);
        carryOver(lock, indexCatalog(catalog), indexCatalog(converted), renamedIds(plan));
        expect(
          statusesOf(converted, lock).filter((status) => status !== "current"),
          name,
        ).toEqual([]);
      }
    },
  );
});
