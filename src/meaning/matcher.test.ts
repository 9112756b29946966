import { parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import { check } from "../../spec-tests/support/check.ts";
import { hasTextBesideOther, matcherOf } from "./matcher.ts";

const HEAD = ".input {$g :string} .input {$n :number} .match $g $n";
const SOURCE = `${HEAD} f one {{her guest}} f * {{her guests}} * one {{a guest}} * * {{guests}}`;

it.each([
  ["has its own text in each branch", "f other {{A}} f * {{B}} * other {{C}} * * {{D}}", [true, true], false],
  [
    "says what `other` does in another branch",
    "f other {{A}} f * {{B}} * other {{B}} * * {{C}}",
    [true, true],
    false,
  ],
  ["repeats `other` in one branch", "f other {{A}} f * {{A}} * other {{B}} * * {{C}}", [false, true], true],
  ["repeats `other` in each branch", "f other {{A}} f * {{A}} * other {{B}} * * {{B}}", [false, false], true],
  ["has no `other` beside it", "f * {{A}} * * {{B}}", [], true],
])("a catch-all that %s", async (_, variants, expected, lacksSingular) => {
  const source = `${HEAD} ${variants}`;
  const matcher = matcherOf(parseMessage(source), "de");
  expect(hasTextBesideOther(matcher, matcher.columns[1])).toEqual(expected);
  const { found } = await check(SOURCE, source);
  expect(found.some((finding) => finding.includes("missing-plural-category"))).toBe(lacksSingular);
});
