/** Catalogs and calls for the compiler's property test. Most messages have a shape that becomes plain code. */
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { createRegistry, parseMessage } from "mf2kit";
import { OPTION_NAMES } from "../../src/registry/option-names.ts";
import { DEFAULT_REGISTRY } from "../../src/registry/registry.ts";
import { testRegistry } from "./test-functions.ts";

const oneOf = (words) => fc.constantFrom(...words.split(/\s+/));
const mostly = (common, rare, weight = 9) =>
  fc.oneof({ arbitrary: common, weight }, { arbitrary: rare, weight: 1 });

const OPTION_VALUES = {
  add: "0 1 99",
  subtract: "1 2",
  calendar: "gregory hebrew japanese",
  currency: "EUR jpy",
  currencyDisplay: "name code narrowSymbol never",
  currencySign: "accounting standard",
  dateFields: "weekday month-day year-month-day-weekday",
  dateLength: "long medium short",
  dateStyle: "full short",
  dayPeriod: "long",
  era: "short",
  fields: "weekday day-weekday month-day year-month-day",
  fractionalSecondDigits: "3",
  fractionDigits: "auto 0 3",
  hour: "numeric 2-digit",
  hour12: "true false",
  hourCycle: "h11 h24",
  length: "long medium short",
  maximumFractionDigits: "0 2 20",
  maximumSignificantDigits: "1 3 21",
  minimumFractionDigits: "0 1 2 8",
  minimumIntegerDigits: "1 3 8",
  minimumSignificantDigits: "1 3",
  month: "long narrow",
  notation: "compact scientific",
  numberingSystem: "arab hanidec",
  precision: "hour minute second",
  roundingIncrement: "1 5 50",
  roundingMode: "floor ceil halfEven",
  roundingPriority: "auto morePrecision lessPrecision",
  scale: "100",
  select: "plural ordinal exact",
  signDisplay: "always never exceptZero negative",
  style: "percent decimal currency unit",
  timePrecision: "hour second",
  timeStyle: "short medium long",
  timeZone: "UTC input",
  timeZoneStyle: "short",
  trailingZeroDisplay: "auto stripIfInteger",
  type: "cardinal ordinal",
  unit: "meter kilometer-per-hour percent",
  unitDisplay: "long narrow",
  usage: "road",
  useGrouping: "never always min2 auto",
  decimalPlaces: "0 1",
  fails: "never format select",
  constructor: "x",
  "u:dir": "rtl",
  "u:id": "x",
};

const TAKES = {
  ...OPTION_NAMES,
  offset: [],
  "intl:number": [
    ...OPTION_NAMES.number,
    "notation",
    "numberingSystem",
    "style",
    "currency",
    "unit",
    "scale",
  ],
  "intl:datetime":
    "dateStyle timeStyle hour hour12 hourCycle month era dayPeriod calendar fractionalSecondDigits".split(
      " ",
    ),
  "test:function": ["decimalPlaces", "fails"],
  "test:select": ["decimalPlaces", "fails"],
};

/** The options that a function cannot do without. */
const NEEDS = { offset: ["add", "subtract"], currency: ["currency"], unit: ["unit"] };

/** Some are the same in NFC, and some are names that the generated code has, or that every object has. */
const ODD_NAMES = "call number a.b a-b _0 _1 é e\u0301 K \u212a __proto__ constructor length then שם";
const name = mostly(oneOf("a b n"), oneOf(ODD_NAMES), 3);

const option = (key) =>
  mostly(oneOf(OPTION_VALUES[key]), oneOf("bad $n ||"), 40).map((value) => ` ${key}=${value}`);

/** A function with some of its options, such as ` :number select=ordinal`. */
export function annotationOf(name) {
  const taken = fc.subarray(TAKES[name] ?? [], { maxLength: Math.min(2, TAKES[name]?.length ?? 0) });
  const keys = mostly(taken, fc.subarray(Object.keys(OPTION_VALUES), { maxLength: 2 }));
  const needed = NEEDS[name] ? fc.constantFrom(...NEEDS[name]) : fc.constant([]);
  return fc
    .tuple(needed, keys)
    .chain((lists) => fc.tuple(...[...new Set(lists.flat())].map(option)))
    .map((options) => ` :${name}${options.join("")}`);
}

const SELECTING = "number number integer string plural percent offset test:function test:select custom";
const selecting = oneOf(SELECTING).chain(annotationOf);
const annotation = fc.oneof(
  fc.constant(""),
  selecting,
  oneOf("currency unit date time datetime intl:number intl:datetime").chain(annotationOf),
  mostly(oneOf("number custom unknown"), oneOf("intl:list intl:relativetime")).chain(annotationOf),
);

const TEXTS = [" ", "text", "`", "$", "\\{", "\\\\", "\r\n", '"', "</script>", "שלום", "\u200f", "😀"];
const markup = fc
  .tuple(oneOf("#b /b #a"), mostly(fc.constantFrom("", "", " to=x", " to=$a id=$n", " é=$é"), option("u:id")))
  .map(([tag, options]) => `{${tag}${options}}`);
const placeholder = fc.tuple(name, annotation).map(([name, annotation]) => `{$${name}${annotation}}`);
const reference = oneOf("m0 m1 m2 brand missing $a").map((id) => `{${id} :catalog:message}`);
const element = fc.oneof(
  { arbitrary: fc.constantFrom(...TEXTS), weight: 12 },
  { arbitrary: placeholder, weight: 14 },
  { arbitrary: oneOf("{$a} {$b} {$n} {$x}"), weight: 8 },
  { arbitrary: markup, weight: 3 },
  { arbitrary: fc.oneof(reference, oneOf("{1} {|a|:string} {:custom}")), weight: 1 },
);
const pattern = fc.array(element, { maxLength: 3 }).map((elements) => elements.join(""));

const declaration = (annotation) =>
  fc.tuple(name, fc.option(oneOf("x y ü"), { freq: 2 }), annotation).map(([name, local, annotation]) => ({
    name: local ?? name,
    source: `${local ? `.local $${local} =` : ".input"} {$${name}${annotation}}`,
  }));

/** A declaration whose operand is an earlier one. */
const chained = (first) =>
  annotation.map((annotation) => ({ name: "z", source: `.local $z = {$${first.name}${annotation}}` }));

const key = mostly(
  oneOf("* * 0 1 2 one one two few many other"),
  oneOf("-1 1.5 1.0 100 Ada é true ∞ || |*|"),
  4,
);

function bodyFor(selectors) {
  if (selectors.length === 0) return pattern.map((pattern) => `{{${pattern}}}`);
  const catchAll = selectors.map(() => "*").join(" ");
  const keyLists = fc.array(
    fc.tuple(...selectors.map(() => key)).map((keys) => keys.join(" ")),
    { maxLength: 6 },
  );
  return fc.tuple(keyLists, fc.array(pattern, { minLength: 1, maxLength: 2 })).map(([keyLists, patterns]) => {
    const variants = [...new Set([...keyLists, catchAll])].map(
      (keys, index) => `${keys} {{${index}${patterns[index] ?? ""}}}`,
    );
    return `.match ${selectors.map(({ name }) => `$${name}`).join(" ")} ${variants.join(" ")}`;
  });
}

const complex = fc
  .uniqueArray(declaration(mostly(selecting, annotation, 4)), {
    minLength: 1,
    maxLength: 3,
    selector: ({ name }) => name,
  })
  .chain((list) =>
    mostly(
      fc.constant(list),
      chained(list[0]).map((last) => [...list, last]),
      3,
    ),
  )
  .chain((list) =>
    fc
      .shuffledSubarray(list)
      .chain(bodyFor)
      .map((body) => `${list.map(({ source }) => source).join(" ")} ${body.replace("{$x}", "{$z}")}`),
  );

const INVALID = [".input {$n} .match $n * {{x}}", ".input {$n :number} .match $n 1 {{{#b/}}}", "{$a"];
const source = mostly(fc.oneof(pattern, complex), fc.constantFrom(...INVALID), 20);

const LOCALES = ["en", "ar", "pl", "fr", "he", "pt-PT", "cy", "de_CH", "base"];

const bundle = (id, locales) =>
  fc
    .subarray(locales, { minLength: 1, maxLength: Math.min(3, locales.length) })
    .chain((own) => fc.tuple(...own.map((locale) => source.map((text) => ({ locale, text })))))
    .map((messages) => ({ id, messages }));

/** Bundles with their messages as MF2, which a failure shows more readably than trees. */
export const sourcesArbitrary = (size) =>
  fc.shuffledSubarray(LOCALES, { minLength: 1 }).chain((locales) =>
    fc.record({
      locales: fc.constant(locales),
      bundles: fc.tuple(...Array.from({ length: size }, (_, index) => bundle(`m${index}`, locales))),
    }),
  );

export function toCatalog({ locales, bundles }) {
  const brand = { id: "brand", messages: locales.map((locale) => ({ locale, text: `\\{${locale}$` })) };
  const parse = ({ locale, text }) => ({ locale, ...parseMessage(text, { onError() {} }) });
  const parsed = [...bundles, brand].map(({ id, messages }) => ({ id, messages: messages.map(parse) }));
  return { sourceLocale: locales[0], locales, bundles: parsed, diagnostics: [] };
}

const fail = () => {
  throw new Error("As it was told.");
};
const revoked = Proxy.revocable({}, {});
revoked.revoke();

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  3,
  11,
  21,
  0.01,
  0.5,
  -0.4,
  1.5,
  1.0004,
  999.9996,
  1000,
  1234,
  1e6,
  2 ** 53,
];
const ODD_VALUES = [
  ...[1e15, 1e21, 1e-7, Number.MAX_VALUE, Number.MIN_VALUE, 1 / 0, -1 / 0, Number.NaN],
  ...[0n, 1n, -5n, 10n ** 15n + 1n, 10n ** 30n + 1n, 10n ** 400n, Object(2n)],
  ...[
    "1",
    "-0",
    "1.0",
    "1.50",
    "1e3",
    "1E-2",
    "1e999",
    "01",
    " 1",
    "12345678901234567891",
    "1.00000000000000000001",
  ],
  ...[
    "",
    "Ada",
    "é",
    "e\u0301",
    "one",
    "*",
    "מרחב",
    "\u2069",
    "\ud800",
    "brand",
    true,
    false,
    null,
    undefined,
  ],
  ...["2026-01-31", "2026-01-31T23:30", "1880-01-01T00:00", "2026-02-31", "0001-01-01"],
  ...["2026-01-31T23:30:15.5Z", "2026-01-31T23:30+09:00"],
  ...[0, 1.7e12, 8.64e15, -8.64e15, -1e14, Number.NaN].map((time) => new Date(time)),
  ...runInNewContext("[new Date(1e12), new Number(2), [1, 2], { a: 1 }]"),
  ...[
    Object(1),
    Object("1"),
    Object(false),
    Symbol("s"),
    () => 1,
    [],
    [1],
    ["a", "b"],
    {},
    Object.create(null),
  ],
  ...[{ b: 1 }, { toString: fail }, { valueOf: fail }, { valueOf: () => "1.5" }, { toString: () => "שם" }],
  ...[revoked.proxy, new Proxy(new Date(0), {}), Object.create(Date.prototype)],
  ...[
    { value: 1, currency: "eur" },
    { value: "2.5", currency: "USD" },
    { value: 1, unit: "meter" },
    { unit: "meter" },
  ],
];

/** The ways to hand over one record of arguments. */
const HOLDERS = [
  (args) => args,
  (args) => Object.assign(Object.create(null), args),
  (args) => Object.create(args),
  (args) => new Proxy({}, { get: (_, key) => args[key] ?? args.a }),
  (args) => Object.defineProperty({ ...args }, "a", { get: fail }),
  (args) => Object.assign(() => {}, { a: args.a }),
  (args) => Object.values(args),
  (args) => args.a,
  () => revoked.proxy,
  () => undefined,
];

const REGISTRIES = [
  createRegistry({ ...testRegistry, custom: (operand, options) => `${operand}${JSON.stringify(options)}` }),
  createRegistry({
    custom: (operand, _options, { locale, timeZone, operand: earlier }) => ({
      type: "custom",
      value: operand,
      dir: "rtl",
      format: () => `${operand} ${locale} ${timeZone} ${earlier?.type}`,
      formatToParts: () => [{ type: "piece", value: `${operand}` }],
      match: (key) => key !== "1",
      betterThan: (a, b) => a > b,
    }),
    number: (operand) => ({ format: () => typeof operand, match: (key) => key.length === 3 }),
    string: fail,
    date: () => "today",
  }),
  createRegistry({
    custom: (operand) => ({ value: operand, intl: "its own field", format: () => 1, match: fail }),
    integer: () => undefined,
  }),
  { string: DEFAULT_REGISTRY.string },
];

const TAGS =
  "en en-IN ar ar-EG ar-Latn pl fr-CA he iw pt cy de-CH es fa ja-u-ca-japanese en-u-nu-thai PL_pl.UTF-8 xx base";
const index = (list) => fc.nat(list.length - 1);
const VALUES = [...NUMBERS, ...ODD_VALUES];
const value = fc.oneof(index(NUMBERS), index(VALUES));

/** It holds indexes, since fast-check could not print a value that throws. */
export const callArbitrary = fc.record({
  locale: mostly(oneOf(TAGS), fc.constantFrom("", "-", "und", undefined, null, 5)),
  values: fc.tuple(value, value, value, value),
  holder: mostly(fc.constant(0), index(HOLDERS), 3),
  timeZone: mostly(
    fc.constant(undefined),
    oneOf("UTC Asia/Tokyo Europe/Berlin +05:30 -08:00 +25:00 Mars input"),
    1,
  ),
  registry: mostly(fc.constant(-1), index(REGISTRIES), 2),
});

/** The locale, the arguments and the options. */
export function toCall({ locale, values, holder, timeZone, registry }) {
  const [a, b, n, other] = values.map((index) => VALUES[index]);
  const odd = "call number a-b 0 _1 e\u0301 K __proto__ then שם".split(" ").map((name) => [name, other]);
  const args = HOLDERS[holder]({ a, b, n, ...Object.fromEntries(odd) });
  return [locale, args, { timeZone, registry: REGISTRIES[registry] }];
}
