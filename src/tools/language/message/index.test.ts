import { expect, it } from "vitest";
import { icu } from "../../../libraries/icu/index.ts";
import { parseMessage } from "../../../parser/parse.ts";
import { declarationInMessage, findingsInMessage, samplesOfTree } from "./index.ts";

const samplesOfMessage = (source, { syntax, locale = "en" }) =>
  samplesOfTree(parseMessage(source, { syntax, locale }), locale, {});

it.each([
  ["{$n :nmber}", "en", "unknown-function {$n :nmber}"],
  ["Hi {$n", "en", "syntax-error {"],
  [".input {$n :number} .match $n one {{}} few {{}} * {{}}", "en", "unused-plural-category few"],
  ["{brand :catalog:message}", "en", ""],
])("finds in %s what check would", (source, locale, expected) => {
  const findings = findingsInMessage(source, { locale });
  expect(findings.map(({ rule, range }) => `${rule} ${source.slice(...range)}`).join()).toBe(expected);
});

it("finds a declaration in a broken message", () => {
  const source = ".input {$n :number} {{{$n} and";
  expect(declarationInMessage(source, source.lastIndexOf("$")).range).toEqual([9, 10]);
});

it("gives each variant arguments that select it", () => {
  const source =
    "{g, select, she {{n, plural, offset:1 =1 {She} one {She and # more} other {She and # others}}} other {They}}";
  expect(
    samplesOfMessage(source, { syntax: icu }).map(({ selectedBy, text }) => [selectedBy.n, text]),
  ).toEqual([
    [1, "She"],
    [2, "She and 1 more"],
    [3, "She and 2 others"],
    [expect.any(Number), "They"],
  ]);
});

it("finds a fraction where nothing else selects a variant, and says where nothing does", () => {
  const source = ".input {$n :number} .match $n one {{a}} few {{b}} many {{c}} other {{{$n}}} * {{e}}";
  expect(samplesOfMessage(source, { locale: "pl" }).slice(3)).toEqual([
    { keys: ["other"], selectedBy: { n: 1.5 }, text: "1,5" },
    { keys: ["*"], selectedBy: undefined, text: "e" },
  ]);
});

it.each([
  ["number", { n: 1.5 }],
  ["integer", undefined],
])("selects Polish's catch-all under :%s by %j", (name, selectedBy) => {
  const source = `.input {$n :${name}} .match $n one {{a}} few {{b}} many {{c}} * {{d}}`;
  expect(samplesOfMessage(source, { locale: "pl" }).at(-1).selectedBy).toEqual(selectedBy);
});
