import { expect, it } from "vitest";
import { contextOf } from "../../../spec-tests/support/check.ts";
import { importSyntax } from "../../libraries/by-name.ts";
import { readCatalog } from "../../project/read.ts";
import { compareWithBaseline, faultsOf } from "./baseline.ts";
import { findAll } from "./index.ts";

async function findingsOf(syntax, en, ru) {
  const files = { "en.json": en, "ru.json": ru };
  const fs = {
    readdir: async () => Object.keys(files),
    readFile: async (path) => JSON.stringify(files[path]),
  };
  return findAll(
    contextOf(await readCatalog({ pathPattern: "{locale}.json", syntax: await importSyntax(syntax), fs })),
  );
}

function compare(findings, baseline) {
  const { catalog } = contextOf({ sourceLocale: "en", locales: ["en"], bundles: [], diagnostics: [] });
  const { known, unmatched } = compareWithBaseline(findings, baseline, catalog);
  return { fresh: findings.filter((found) => !known.includes(found)), unmatched };
}

async function freshAfter(syntax, source, before, after) {
  const recorded = await findingsOf(syntax, { a: source }, { a: before });
  expect(recorded).not.toEqual([]);
  const found = await findingsOf(syntax, { b: "B", a: source }, { b: "Б", a: after });
  return compare(found, recorded.flatMap(faultsOf)).fresh.map(({ message }) => message);
}

const plural = (one, few, many) => `{n, plural, one {${one}} few {${few}} many {${many}} other {${many}}}`;
const days = "{n, plural, one {# day {who}} other {# days {who}}}";

it.each([
  ["an edited text", "icu", "Hi", "{x}", "Привет, {x}!"],
  ["one of two variables put back", "icu", "{x} {y}", "-", "{x}"],
  ["one variant mended", "icu", days, plural("#", "#", "#"), plural("# {who}", "#", "#")],
  [
    "one of two categories added",
    "icu",
    days,
    "{n, plural, one {# {who}} other {# {who}}}",
    "{n, plural, one {# {who}} few {# {who}} other {# {who}}}",
  ],
  ["an edit within a syntax error", "mf2", "Hi", "{$x a", "{$y b"],
])("finds nothing new in %s", async (_, ...change) => expect(await freshAfter(...change)).toEqual([]));

it.each([
  ["a second unknown variable", "icu", "Hi", "{x}", "{y} {x}", '"y"'],
  ["another unknown variable", "icu", "Hi", "{x}", "{y}", '"y"'],
  ["a second dropped variable", "icu", "{x} {y}", "{x}", "-", '"x" and "y"'],
  [
    "a variable dropped in more variants",
    "icu",
    days,
    plural("#", "# {who}", "# {who}"),
    plural("#", "#", "#"),
    '"who"',
  ],
  ["a second dropped tag", "icu", "<b>x</b><i>y</i>", "<b>x</b>", "-", '"i"'],
  [
    "a second missing category",
    "icu",
    days,
    "{n, plural, one {# {who}} few {# {who}} other {# {who}}}",
    "{n, plural, one {# {who}} other {# {who}}}",
    '"few"',
  ],
  ["a second syntax error", "mf2", "Hi", "a }", "} a }", "}"],
])("finds %s, alone", async (_, syntax, source, before, after, words) =>
  expect(await freshAfter(syntax, source, before, after)).toEqual([expect.stringContaining(words)]),
);

it("tells which of two like faults is the new one", async () => {
  const recorded = await findingsOf("mf2", { a: "Hi" }, { a: "a }" });
  const found = await findingsOf("mf2", { a: "Hi" }, { a: "\\q a }" });
  expect(compare(found, recorded.flatMap(faultsOf)).fresh).toEqual([found[0]]);
});

it("holds nothing of a diagnostic's wording, place or severity", () => {
  const before = { rule: "r", id: "a", locale: "de", message: "Old", severity: "error", file: "a", line: 1 };
  const after = { ...before, message: "New", severity: "warning", file: "b", line: 2 };
  expect(compare([after], faultsOf(before))).toEqual({ fresh: [], unmatched: [] });
  expect(compare([], faultsOf(before)).unmatched).toHaveLength(1);
});

it("follows a finding that sums up several messages", async () => {
  const en = { a: "x | y", b: "x | y", c: "x | y" };
  const long = "1 | 2 | 3 | 4";
  const recorded = (await findingsOf("vue", en, { ...en, a: long, b: long })).flatMap(faultsOf);
  const freshIn = async (ru) => compare(await findingsOf("vue", en, ru), recorded).fresh;
  expect(await freshIn({ ...en, b: long })).toEqual([]);
  expect(await freshIn({ a: long, b: long, c: long })).toMatchObject([{ rule: "unreachable-form" }]);
});
