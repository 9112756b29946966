import fc from "fast-check";
import { format, parseMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { expect, it } from "vitest";
import { DEFAULT_REGISTRY } from "../src/registry/registry.ts";
import { SIGNATURES } from "../src/registry/signatures.ts";
import { argumentsType } from "../src/tools/compile/argument-types.ts";

/** No type says which strings are codes or which numbers are digit sizes, so those options have variables of their own. */
const BY_OPTION = {
  currency: "EUR",
  unit: "meter",
  timeZone: "Asia/Tokyo",
  calendar: "japanese",
  numberingSystem: "arab",
  usage: "road",
  roundingIncrement: 1,
  now: "2026-01-01",
};
const sampleOf = (option) => BY_OPTION[option] ?? 2;

const temporal = (name, text) => ({ [Symbol.toStringTag]: `Temporal.${name}`, toString: () => text });

/** Values of each member of the unions that `compile` writes. */
const BY_TYPE = {
  number: [0, 1, -2.5, 1234],
  bigint: [7n],
  string: ["", "text", "one"],
  boolean: [true],
  true: [true],
  false: [false],
  Date: [new Date(0)],
  "`${number}-${number}-${string}`": ["2026-03-01", "2026-03-01T09:30:00Z"],
  TemporalDate: [
    temporal("PlainDate", "2026-03-01"),
    temporal("ZonedDateTime", "2026-03-01T09:30:00+09:00[Asia/Tokyo]"),
  ],
  PlainTime: [temporal("PlainTime", "09:30:00")],
  "`${number}:${string}`": ["09:30"],
  "readonly unknown[]": [[], ["a", 1]],
  currency: [5, 5n].map((value) => ({ value, currency: "EUR" })),
  unit: [5, 5n].map((value) => ({ value, unit: "meter" })),
  TextArgument: ["text", 1, new Date(0), {}],
};

function valuesByName(type) {
  const flat = type
    .replace(/\{ readonly [^:]*: (\S)Temporal.*?\1 \}/g, (_, quote) =>
      quote === "`" ? "TemporalDate" : "PlainTime",
    )
    .replace(/\{ value: [^}]*; (\w+): string \}/g, "$1");
  const valuesOf = (member) => BY_TYPE[member] ?? [JSON.parse(member)];
  return Array.from(flat.matchAll(/"(\w+)": (.*?)(?:; | \}$)/g), ([, name, union]) => [
    name,
    name.startsWith("o_") ? [sampleOf(name.slice(2))] : union.split(" | ").flatMap(valuesOf),
  ]);
}

const some = (...values) => fc.constantFrom(...values);
const variable = some("$a", "$b", "$x", "$y");
const literal = some("5", "1.5", "word", "2026-03-01", "|2026-03-01T09:30:00Z|", "|09:30:00|", "");
const operand = fc.oneof({ arbitrary: variable, weight: 5 }, literal);

const optionOf = ([name, type]) => {
  const values = Array.isArray(type)
    ? [...type.map((value) => `|${value}|`), "$a", "$e", "$x"]
    : [`|${sampleOf(name)}|`, `$o_${name}`];
  return some(...values, ...values, "wrong").map((value) => `${name}=${value}`);
};
const annotation = fc.oneof(
  ...Object.entries(SIGNATURES).map(([name, { options = {} }]) => {
    const all = Object.entries({ ...options, "u:dir": ["rtl", "inherit"] });
    const chosen = fc.shuffledSubarray(all, { maxLength: Math.min(2, all.length) });
    return chosen.chain((some) => fc.tuple(...some.map(optionOf))).map((set) => `:${name} ${set.join(" ")}`);
  }),
);
const expression = fc.tuple(operand, fc.option(annotation, { nil: "" })).map(([a, b]) => `{${a} ${b}}`);
const pattern = fc.array(expression, { maxLength: 2 }).map((all) => `{{${all.join(" ")}}}`);
const maybe = (arbitrary) => fc.oneof(fc.constant(""), arbitrary);
const key = some("one", "few", "other", "1", "1.5", "01", "word");
const source = fc
  .tuple(
    maybe(annotation.map((text) => `.input {$a ${text}}`)),
    maybe(expression.map((text) => `.local $x = ${text}`)),
    maybe(expression.map((text) => `.local $y = ${text}`)),
    maybe(fc.tuple(some("$a", "$x"), key).map(([selector, key]) => `.match ${selector} ${key} {{}} *`)),
    pattern,
  )
  .map((parts) => parts.join(" ").trim());

it("has a signature for each built-in function", () => {
  expect(Object.keys(SIGNATURES).sort()).toEqual(Object.keys(DEFAULT_REGISTRY).sort());
});

it("formats with no error what check passes, given arguments of the compiled types", () => {
  const runs = Number(process.env.RUNS ?? 4000);
  let passed = 0;
  const property = fc.property(source, fc.nat(), (text, pick) => {
    let isBroken = false;
    const message = { locale: "en", ...parseMessage(text, { onError: () => (isBroken = true) }) };
    const bundle = { id: "m", messages: [message] };
    const catalog = { sourceLocale: "en", locales: ["en"], bundles: [bundle], diagnostics: [] };
    if (isBroken || checkCatalog(catalog).length > 0) return;
    passed++;
    const choices = valuesByName(argumentsType([message]));
    for (let turn = 0; turn < 8; turn++) {
      const chosen = choices.map(([name, values], at) => [
        name,
        values[((pick >> at) + turn) % values.length],
      ]);
      const errors = [];
      format(bundle, "en", Object.fromEntries(chosen), { onError: (error) => errors.push(error.message) });
      expect(errors, `${chosen.join(" ")}`).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: runs, seed: 21 });
  expect(passed).toBeGreaterThan(runs / 10);
});
