import { expect, it } from "vitest";
import { checkFiles } from "../../../spec-tests/support/check.ts";

const DECIMALS = { type: "num", format: "decimalPatternDigits", optionalParameters: { decimalDigits: 1 } };

it.each([
  ["fr", DECIMALS, 'For 1.5, Dart takes the form "other", where fr has "one".'],
  ["hi", DECIMALS, 'For 0.5, Dart takes the form "other", where hi has "one".'],
  ["de", DECIMALS, ""],
  ["fr", { type: "int" }, ""],
])("says where Dart's rounding changes the form of a fraction: %s, %j", async (locale, n, sentence) => {
  const m = "{n, plural, one{{n} a} other{{n} b}}";
  const files = {
    "en.arb": JSON.stringify({ m, "@m": { placeholders: { n } } }),
    [`${locale}.arb`]: JSON.stringify({ m }),
  };
  const { advice } = await checkFiles(files, "{locale}.arb");
  expect(advice.replace(/ Word.*/, "")).toBe(sentence);
});
