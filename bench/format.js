import { pathToFileURL } from "node:url";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import CoreMessageFormat from "@messageformat/core";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { MessageFormat } from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { createMessageBundle, format } from "mf2kit";
import { compileBoth } from "./compilers.js";
import { consume, figure, printTable, race, random, verdict } from "./measure.js";

const next = random();
/** From one digit to nine, each as likely. */
const integer = () => Math.floor(10 ** (next() * 9));
const numbers = new Intl.NumberFormat("en");
const plurals = new Intl.PluralRules("en");
const dates = new Intl.DateTimeFormat("en", { year: "numeric", month: "short", day: "numeric" });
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

const CASES = {
  "one variable": {
    target: 2,
    functionTarget: 1.3,
    args: () => ({ name: `User ${integer()}` }),
    mf2: "Hello {$name}!",
    icu: "Hello {name}!",
    fluent: "Hello { $name }!",
    i18next: { m: "Hello {{name}}!" },
    literal: ({ name }) => `Hello ${name}!`,
  },
  integer: { ...number, target: 0.5, functionTarget: 0.45, args: () => ({ n: integer() }) },
  decimal: { ...number, target: 1, args: () => ({ n: next() < 0.5 ? integer() / 100 : 10 ** (next() * 7) }) },
  plural: {
    target: 0.5,
    functionTarget: 0.25,
    args: () => ({ count: integer() }),
    mf2: ".input {$count :number} .match $count one {{{$count} file}} * {{{$count} files}}",
    icu: icuFiles,
    fluent: fluentFiles,
    i18next: { m_one: "{{count, number}} file", m_other: "{{count, number}} files" },
    literal: ({ count }) => files(count),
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

/** Each prepares a message, and returns a function of its arguments. */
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
  "@fluent/bundle"({ fluent }) {
    const bundle = new FluentBundle("en", { useIsolating: false });
    bundle.addResource(new FluentResource(`m = ${fluent}`));
    const { value } = bundle.getMessage("m");
    return (args) => bundle.formatPattern(value, args);
  },
  i18next({ i18next: translation }) {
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
  const paths = await compileBoth(Object.fromEntries(sources));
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
    const render = prepare(message, title);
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
    const times = timeCase(contenders, title, message);
    const { "`format`": runtime, "`functions.js`": compiled, "template literal": _, ...peers } = times;
    const fastest = Math.min(...Object.values(peers));
    timeRows.push([title, ...Object.values(times).map(figure)]);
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

  const { plural } = CASES;
  const firstCalls = Object.entries(CONTENDERS)
    .slice(0, -1)
    .map(([name, prepare]) => [name, () => consume(prepare(plural)({ count: 2 }))]);
  const times = race(Object.fromEntries(firstCalls), 1);
  printTable("From a plural's source to its first string, ns", Object.keys(times), [
    Object.values(times).map(figure),
  ]);
}
