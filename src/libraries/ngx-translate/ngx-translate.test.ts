import { format, parseMessage, serializeMessage } from "mf2kit";
import { ngxTranslate } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check } from "../../../spec-tests/support/check.ts";
import { collect } from "../../../spec-tests/support/helpers.ts";

const withPlugin = ngxTranslate.with({ messageformat: true });

it.each([
  ['One<br/>Two <a rel="x" rel="x">{{n}}</a>', 'One<br/>Two <a rel="x" rel="x">2026</a>', ngxTranslate],
  ["{{ user.name }}, $t(a), {n}", "Ann, $t(a), {n}", ngxTranslate],
  ["<b>{n, plural, one {# day} other {# days since {n}}}", "<b>2,026 days since 2026", withPlugin],
  ["raw:{{n}} isn't {n}", "2026 isn't {n}", withPlugin.with({ fallbackPrefix: "raw:" })],
])("shows %s", async (source, expected, syntax) => {
  const { catalog, found } = await check(source, source, { syntax });
  const args = { n: 2026, user: { name: "Ann" } };
  expect([format(catalog.bundles[0], "en", args, { bidiIsolation: "none" }), found]).toEqual([expected, []]);
});

it.each([
  ["Hi {{name}}", "Hallo {{  name  }}", "literal-placeholder", ngxTranslate],
  ["Hi {{name}}", "Hallo {{name | upper}}", "literal-placeholder", ngxTranslate],
  ["Hi {{name}}", "Hallo", "dropped-variable", ngxTranslate],
  ["Hi {name}", "Hallo {{name}}", "literal-placeholder", withPlugin],
  ["Of {city}", "D'{city}' hier", "swallowed-placeholder", withPlugin],
  ["{n, plural, other {#}}", "{n, plural, zero {keine} other {#}}", "syntax-error", withPlugin],
  ["{n, plural, other {#}}", "{n, plural, one {#}}", "syntax-error", withPlugin],
])("finds a fault in %s as %s", async (en, de, rule, syntax) => {
  const { diagnostics } = await check(en, de, { syntax });
  expect(diagnostics.filter(({ locale }) => locale === "de").map((found) => found.rule)).toEqual([rule]);
});

it("takes any category where the plugin is told to", () => {
  const read = (syntax) =>
    collect((onError) => parseMessage("{n, plural, one {a} other {b}}", { syntax, locale: "ja", onError }))
      .types;
  expect([read(withPlugin), read(withPlugin.with({ strictPluralKeys: false }))]).toEqual([
    ["syntax-error"],
    [],
  ]);
});

it.each([
  [".input {$n :number} .match $n one {{a}} * {{b}}", ngxTranslate],
  ["{$n :number}", ngxTranslate],
  ["\\{\\{name\\}\\}", ngxTranslate],
  [".input {$n :number} .match $n few {{a}} * {{b}}", withPlugin],
])("refuses to write %s", (source, syntax) => {
  const { types } = collect((onError) =>
    serializeMessage(parseMessage(source), { syntax, locale: "en", onError }),
  );
  expect(new Set(types)).toEqual(new Set(["unrepresentable"]));
});
