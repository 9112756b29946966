import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { checkCatalog } from "./index.ts";

/** Each finding but a missing translation, as its locale, id, rule and marked text. `:R` stands for the function. */
async function check(locales) {
  const files = Object.entries(locales).map(([locale, messages]) => [
    `${locale}.json`,
    JSON.stringify(messages).replaceAll(":R", ":catalog:message"),
  ]);
  const { catalog, text } = await open(Object.fromEntries(files), "{locale}.json");
  const diagnostics = checkCatalog(catalog).filter(({ rule }) => rule !== "missing-translation");
  const found = diagnostics.map(({ locale, id, rule, file, column, length }) =>
    `${locale} ${id} ${rule} ${text(file).substr(column - 1, length)}`.replace(":catalog:message", ":R"),
  );
  return { found, advice: diagnostics.map(({ message }) => message).join(" ") };
}

const cat = ".input {$count :number} .match $count one {{a cat}} * {{{$count} cats}}";

it.each([
  [{ m: "Open {ap :R}", app: "x" }, "unknown-reference {ap :R}", 'Did you mean "app"?'],
  [{ m: "{ok :R}", common: { ok: "x" } }, "unknown-reference {ok :R}", 'Did you mean "common.ok"?'],
  [
    { m: "{$d :R catalog:prefix=dya.}", "day.mon": "x" },
    "unknown-reference {$d :R catalog:prefix=dya.}",
    '"dya."',
  ],
  [{ m: "{:R}" }, "unknown-reference {:R}", "names no message"],
  [{ m: "x {m :R}" }, "circular-reference {m :R}", "m → m"],
  [{ m: "{a :R catalog:case=title}", a: "x" }, "bad-option {a :R catalog:case=title}", '"capitalize"'],
  [
    { m: "{a :R catalog:inherits=false}", a: "x" },
    "bad-option {a :R catalog:inherits=false}",
    '"catalog:inherit"',
  ],
  [
    { m: "{a :R catalog:inherit=false}", a: "{$who}" },
    "unknown-variable {a :R catalog:inherit=false}",
    "$who",
  ],
  [{ m: "{a :catalog:mesage}" }, "unknown-function {a :catalog:mesage}", '"catalog:message"'],
])("finds in %j: %s", async (en, finding, advice) => {
  expect(await check({ en })).toEqual({
    found: [`en m ${finding}`],
    advice: expect.stringContaining(advice),
  });
});

it("names each message of a circle, and none that only leads to it", async () => {
  const { found } = await check({ en: { into: "{a :R}", a: "{b :R}", b: "{a :R}" } });
  expect(found).toEqual(["en a circular-reference {b :R}", "en b circular-reference {a :R}"]);
});

it("finds a circle that only one locale has, through a fallback", async () => {
  const { found } = await check({ en: { a: "{b :R}", b: "x" }, de: { b: "{a :R}" } });
  expect(found).toEqual(["de b circular-reference {a :R}"]);
});

it("finds a target that only another language has", async () => {
  const { found, advice } = await check({ en: { m: "x" }, de: { m: "{n :R}", n: "y" }, fr: { m: "{n :R}" } });
  expect(found).toEqual(["fr m unknown-reference {n :R}"]);
  expect(advice).toContain('its text in "de" shows');
});

it.each([
  ["a variable id", { m: "{$d :R catalog:prefix=day.} {$k :R}", "day.mon": "x" }, {}],
  ["another of its own variants", { m: ".input {$k :string} .match $k a {{A}} * {{{m :R k=a}}}" }, {}],
  [
    "another of its own plural forms",
    { m: ".input {$n :number} .match $n one {{cat}} * {{{m :R n=1}s}}" },
    {},
  ],
  ["a target that falls back", { m: "{a :R}", a: "x" }, { m: "{a :R}!" }],
  ["a reference that is written out", { m: "{a :R}", a: "{#b}{$who}{/b}" }, { m: "{#b}{$who}{/b}" }],
  ["text that became a reference", { m: "{#b}{$who}{/b}", a: "{#b}{$who}{/b}" }, { m: "{a :R}" }],
  ["a variable that an option supplies", { m: "{$n} cats", cat }, { m: "{cat :R count=$n}" }],
  [
    "an option that only selects",
    { m: "{a :R g=$g}", a: ".input {$g :string} .match $g f {{x}} * {{y}}" },
    { m: "z" },
  ],
])("accepts %s", async (_, en, de) => {
  expect((await check({ en, de })).found).toEqual([]);
});

it.each([
  [{ m: "{a :R}", a: "{$who}" }, { m: "x" }, "dropped-variable"],
  [{ m: "{a :R}", a: "{#b}x{/b}" }, { m: "x" }, "mismatched-markup"],
  [{ m: "x", cat }, { m: "{cat :R}" }, "unknown-variable"],
  [{ m: "{cat :R count=2}", cat }, { m: "{$count}" }, "unknown-variable"],
])("counts what is in a referenced message: %j, %j", async (en, de, rule) => {
  expect((await check({ en, de })).found).toEqual([expect.stringContaining(`de m ${rule}`)]);
});

it("compares variant with variant", async () => {
  const m = (other) => `.input {$n :number} .match $n one {{{$n} {by :R}}} * {{{$n} ${other}}}`;
  const checkOther = (other) => check({ en: { m: m("{by :R}"), by: "by {$who}" }, de: { m: m(other) } });
  expect((await checkOther("von {$who}")).found).toEqual([]);
  expect((await checkOther("von")).advice).toMatch(
    /^The source message shows "who", and the variant "other" does not/,
  );
});

it("compares the forms of a plural map", async () => {
  const en = { m: { one: "{$x} {by :R}", other: "{$x} {by :R}" }, by: "by" };
  const { found } = await check({ en, de: { m: { one: "{$x} {by :R}", other: "{by :R}" } } });
  expect(found).toEqual([expect.stringContaining("de m.other dropped-variable")]);
});

it("reports a translation's fault where it stands, and not in those that refer to it", async () => {
  const { found } = await check({ en: { m: "{a :R}", a: "{$who}" }, de: { m: "{a :R}", a: "{$wer}" } });
  expect(found).toEqual(["de a unknown-variable $wer"]);
});
