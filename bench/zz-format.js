import { pathToFileURL } from "node:url";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import CoreMessageFormat from "@messageformat/core";
import i18next from "i18next";
import minify from "icu-minify/compile";
import formatMinified from "icu-minify/format";
import { IntlMessageFormat } from "intl-messageformat";
import { MessageFormat } from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { createMessageBundle, format } from "mf2kit";
import { compileBoth } from "./compilers.js";
import { consume, figure, printTable, race, random, verdict } from "./zz-measure.js";

const next = random();
/** From one digit to nine, each as likely. */
const integer = () => Math.floor(10 ** (next() * 9));
const decimal = () => (next() < 0.5 ? integer() / 100 : 10 ** (next() * 7));
const user = () => `User ${integer()}`;
const numbers = new Intl.NumberFormat("en");
const plurals = new Intl.PluralRules("en");
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });
const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const lengths = new Intl.NumberFormat("en", { style: "unit", unit: "kilometer" });
const MEDIUM_DATE = { year: "numeric", month: "short", day: "numeric" };
const dates = new Intl.DateTimeFormat("en", MEDIUM_DATE);
const files = (n) => `${numbers.format(n)} ${plurals.select(n) === "one" ? "file" : "files"}`;

const number = {
  mf2: "Total: {$n :number}",
  icu: "Total: {n, number}",
  fluent: "Total: { NUMBER($n) }",
  i18next: { m: "Total: {{n, number}}" },
  literal: ({ n }) => `Total: ${numbers.format(n)}`,
};
const fluentFiles = "{ $count ->\n  [one] { $count } file\n  *[other] { $count } files\n  }";
const icuFiles = "{count, plural, one {# file} other {# files}}";
const plural = {
  mf2: ".input {$count :number} .match $count one {{{$count} file}} * {{{$count} files}}",
  icu: icuFiles,
  fluent: fluentFiles,
  i18next: { m_one: "{{count, number}} file", m_other: "{{count, number}} files" },
  literal: ({ count }) => files(count),
};

const CASES = {
  "one variable": {
    target: 2,
    functionTarget: 1.3,
    args: () => ({ name: user() }),
    mf2: "Hello {$name}!",
    icu: "Hello {name}!",
    fluent: "Hello { $name }!",
    i18next: { m: "Hello {{name}}!" },
    literal: ({ name }) => `Hello ${name}!`,
  },
  "three variables": {
    functionTarget: 1.3,
    args: () => ({ a: user(), b: user(), c: user() }),
    mf2: "{$a} asked {$b} to call {$c}.",
    icu: "{a} asked {b} to call {c}.",
    fluent: "{ $a } asked { $b } to call { $c }.",
    i18next: { m: "{{a}} asked {{b}} to call {{c}}." },
    literal: ({ a, b, c }) => `${a} asked ${b} to call ${c}.`,
  },
  select: {
    functionTarget: 2,
    args: () => ({ context: ["female", "male", "unknown"][Math.floor(next() * 3)] }),
    mf2: ".input {$context :string} .match $context female {{She left}} male {{He left}} * {{They left}}",
    icu: "{context, select, female {She left} male {He left} other {They left}}",
    fluent: "{ $context ->\n  [female] She left\n  [male] He left\n  *[other] They left\n  }",
    i18next: { m_female: "She left", m_male: "He left", m: "They left" },
    literal: ({ context }) => `${{ female: "She", male: "He" }[context] ?? "They"} left`,
  },
  integer: { ...number, target: 0.5, functionTarget: 0.45, args: () => ({ n: integer() }) },
  decimal: { ...number, target: 1, functionTarget: 1, args: () => ({ n: decimal() }) },
  currency: {
    functionTarget: 1,
    args: () => ({ n: decimal() }),
    mf2: "Total: {$n :currency currency=EUR}",
    icu: "Total: {n, number, ::currency/EUR}",
    i18next: { m: "Total: {{n, currency(EUR)}}" },
    literal: ({ n }) => `Total: ${euros.format(n)}`,
  },
  unit: {
    functionTarget: 1,
    args: () => ({ n: decimal() }),
    mf2: "Total: {$n :unit unit=kilometer}",
    icu: "Total: {n, number, ::measure-unit/length-kilometer}",
    i18next: { m: "Total: {{n, number(style: unit; unit: kilometer)}}" },
    literal: ({ n }) => `Total: ${lengths.format(n)}`,
  },
  plural: { ...plural, target: 0.5, functionTarget: 0.25, args: () => ({ count: integer() }) },
  "decimal plural": { ...plural, functionTarget: 0.5, args: () => ({ count: decimal() }) },
  ordinal: {
    functionTarget: 0.5,
    args: () => ({ n: integer() }),
    mf2: `.input {$n :number select=ordinal} .match $n
      one {{{$n}st}} two {{{$n}nd}} few {{{$n}rd}} * {{{$n}th}}`,
    icu: "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}",
    literal: ({ n }) => numbers.format(n) + ({ one: "st", two: "nd", few: "rd" }[ordinals.select(n)] ?? "th"),
  },
  offset: {
    functionTarget: 0.5,
    lackedBy: ["icu-minify", "Paraglide"],
    args: () => ({ n: integer() }),
    mf2: `.input {$n :number} .local $rest = {$n :offset subtract=1} .match $n $rest
      1 * {{You}} * one {{You and {$rest} other}} * * {{You and {$rest} others}}`,
    icu: "{n, plural, offset:1 =1 {You} one {You and # other} other {You and # others}}",
    literal: ({ n }) => (n === 1 ? "You" : `You and ${numbers.format(n - 1)} other${n === 2 ? "" : "s"}`),
  },
  "two selectors": {
    target: 1,
    args: () => ({ count: integer(), context: next() < 0.5 ? "female" : "unknown" }),
    mf2: `.input {$context :string} .input {$count :number} .match $context $count
      female one {{She has {$count} file}} female * {{She has {$count} files}}
      * one {{They have {$count} file}} * * {{They have {$count} files}}`,
    icu: `{context, select, female {She has ${icuFiles}} other {They have ${icuFiles}}}`,
    fluent: `{ $context ->\n  [female] She has ${fluentFiles}\n  *[other] They have ${fluentFiles}\n  }`,
    i18next: {
      m_female_one: "She has {{count, number}} file",
      m_female_other: "She has {{count, number}} files",
      m_one: "They have {{count, number}} file",
      m_other: "They have {{count, number}} files",
    },
    literal: ({ context, count }) => `${context === "female" ? "She has" : "They have"} ${files(count)}`,
  },
  date: {
    target: 1,
    functionTarget: 0.6,
    args: () => ({ d: new Date(next() * 2e12) }),
    mf2: "Due {$d :date}",
    icu: "Due {d, date, medium}",
    fluent: 'Due { DATETIME($d, year: "numeric", month: "short", day: "numeric") }',
    i18next: { m: "Due {{d, datetime(year: numeric; month: short; day: numeric)}}" },
    literal: ({ d }) => `Due ${dates.format(d)}`,
  },
};

/** `BENCH_ROWS=ordinal,unit` times only those, and makes no other table. */
const ROWS = process.env.BENCH_ROWS?.split(",");

/** A message needs only one `Intl` object of each kind, so this is the quickest cache that it could be given. */
function createFormatters() {
  const keep = (Kind) => {
    let made;
    return (locale, options) => (made ??= new Kind(locale, options));
  };
  return {
    getNumberFormat: keep(Intl.NumberFormat),
    getPluralRules: keep(Intl.PluralRules),
    getDateTimeFormat: keep(Intl.DateTimeFormat),
  };
}

/** Each prepares a message, and returns a function of its arguments, or nothing if the case has no form for it. */
const CONTENDERS = {
  mf2kit({ mf2 }) {
    const bundle = createMessageBundle({ id: "m", messages: { en: mf2 } });
    return (args) => format(bundle, "en", args);
  },
  "messageformat 4"({ mf2 }) {
    const message = new MessageFormat("en", mf2, { bidiIsolation: "none", functions: DraftFunctions });
    return (args) => message.format(args);
  },
  "@messageformat/core": ({ icu }) => new CoreMessageFormat("en").compile(icu),
  "intl-messageformat": ({ icu }) => new IntlMessageFormat(icu, "en").format,
  "icu-minify"({ icu }) {
    const message = minify(icu);
    const options = { formatters: createFormatters(), formats: { date: { medium: MEDIUM_DATE } } };
    return (args) => formatMinified(message, "en", args, options);
  },
  "@fluent/bundle"({ fluent }) {
    if (!fluent) return undefined;
    const bundle = new FluentBundle("en", { useIsolating: false });
    bundle.addResource(new FluentResource(`m = ${fluent}`));
    const { value } = bundle.getMessage("m");
    return (args) => bundle.formatPattern(value, args);
  },
  i18next({ i18next: translation }) {
    if (!translation) return undefined;
    const instance = i18next.createInstance();
    const resources = { en: { translation } };
    instance.init({ lng: "en", resources, interpolation: { escapeValue: false }, showSupportNotice: false });
    return (args) => instance.t("m", args);
  },
  "template literal": ({ literal }) => literal,
};

const idOf = (title) => title.replace(" ", "_");

/** The contenders that need a build step. */
async function compiledContenders() {
  const sources = Object.entries(CASES).map(([title, { mf2 }]) => [idOf(title), mf2]);
  const lacked = Object.keys(CASES).filter((title) => CASES[title].lackedBy?.includes("Paraglide"));
  const paths = await compileBoth(Object.fromEntries(sources), lacked.map(idOf));
  const ours = await import(pathToFileURL(paths.ours));
  const paraglide = await import(pathToFileURL(paths.paraglide));
  const options = { locale: "en" };
  return {
    "`functions.js`"(_, title) {
      const run = ours[idOf(title)];
      return (args) => run("en", args);
    },
    Paraglide(_, title) {
      const run = paraglide[idOf(title)];
      return (args) => run(args, options);
    },
  };
}

function timeCase(contenders, title, message) {
  const inputs = Array.from({ length: 2000 }, message.args);
  const passes = {};
  for (const [name, prepare] of Object.entries(contenders)) {
    if (/^(messageformat 4|i18next|intl-m|@fluent|templ)/.test(name)) continue;
    const render = !message.lackedBy?.includes(name) && prepare(message, title);
    if (!render) continue;
    const wrong = inputs.find((args) => render(args) !== message.literal(args));
    if (wrong) throw new Error(`${name} gives "${render(wrong)}" for "${message.literal(wrong)}".`);
    passes[name] = () => {
      for (const args of inputs) consume(render(args));
    };
  }
  return race(passes, inputs.length);
}

export default async function benchFormat() {
  const { mf2kit, ...others } = CONTENDERS;
  const contenders = { "`format`": mf2kit, ...(await compiledContenders()), ...others };
  const timeRows = [];
  const ratioRows = [];
  for (const [title, message] of Object.entries(CASES)) {
    if (ROWS && !ROWS.includes(title)) continue;
    const times = timeCase(contenders, title, message);
    const { "`format`": runtime, "`functions.js`": compiled, "template literal": _, ...peers } = times;
    const fastest = Math.min(...Object.values(peers));
    timeRows.push([title, ...Object.keys(contenders).map((name) => figure(times[name]))]);
    ratioRows.push([
      title,
      ...verdict(compiled / fastest, message.functionTarget),
      ...verdict(runtime / fastest, message.target),
    ]);
  }
  printTable(
    "Time over the fastest peer's",
    ["Message", "`functions.js`", "Target", "`format`", "Target"],
    ratioRows,
  );
  printTable("The same in ns a call", ["Message", ...Object.keys(contenders)], timeRows);
  if (ROWS) return;

  const firstCalls = Object.entries(CONTENDERS)
    .slice(0, -1)
    .map(([name, prepare]) => [name, () => consume(prepare(plural)({ count: 2 }))]);
  const times = race(Object.fromEntries(firstCalls), 1);
  printTable("From a plural's source to its first string, ns", Object.keys(times), [
    Object.values(times).map(figure),
  ]);
}
