import { expect, it } from "vitest";
import { checkFiles } from "../../../spec-tests/support/check.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";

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

it.each([
  ["{n}", { type: "int", format: "compact" }, "compact"],
  ["{n, date, ::yQQQ}", { type: "DateTime", format: "yMd" }, "yQQQ"],
])("fails only the build of %s with %j, which Intl cannot show", async (m, n, format) => {
  const files = { "en.arb": { m, "@m": { placeholders: { n } } }, "de.arb": { m } };
  const { run } = await workIn(files, { pathPattern: "{locale}.arb" });
  for (const line of ["check", "export all.csv", "import all.csv"])
    expect(await run(line)).toMatchObject({ status: 0 });
  expect(await run("compile --out out")).toEqual({
    status: 1,
    output: expect.stringContaining(`mf2kit cannot follow Dart's format "${format}"`),
  });
  expect((await run("convert {locale}.mf2 --to mf2")).output).toContain(`Dart's format "${format}"`);
});
