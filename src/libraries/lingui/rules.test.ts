import { lingui } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check } from "../../../spec-tests/support/check.ts";
import { showInLingui } from "../../../spec-tests/support/lingui.ts";

const VALUES = { n: 2, g: "x", 0: "Ada" };

it.each([
  ["Remove '{0}'?", "Remove {0}?", "swallowed-placeholder '{0}"],
  ["{n, plural, other {{g, select, other {# maps}}}}", "# maps", "literal-placeholder #"],
  ["{n, plural, other {'#'{0}}}", "2Ada", "literal-placeholder '#'"],
  ["a{g, select, y {b}}", "a", "missing-variant {g, select, y {b}}"],
  ["<0>a", "&lt;0&gt;a", "unbalanced-markup <0>a"],
])("finds what is wrong with %s", async (message, shown, finding) => {
  expect(showInLingui(message, "en", VALUES)).toBe(shown);
  expect((await check(message, message, { syntax: lingui })).found).toEqual([finding, finding]);
});

it.each(["d'{0} l''{g}", "Use '{'0'}' or <name>", "#1 {n, plural, one {'#'1} other {# <0/>}}"])(
  "finds nothing in %s",
  async (message) => {
    expect((await check(message, message, { syntax: lingui })).found).toEqual([]);
  },
);
