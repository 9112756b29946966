import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calls, LOCALES, referringSources, showParts } from "../../../spec-tests/support/references.ts";
import { literalIdOf, yieldsToArgument } from "../../ast/references.ts";
import { validateMessage } from "../../ast/validate.ts";
import { createMessageBundle } from "../../builders/builders.ts";
import { formatToParts } from "../../format/format.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { inlineBundles } from "./bundles.ts";
import { chooseMessage } from "./find.ts";
import { createInliner } from "./inline.ts";

const bundlesOf = (sources) =>
  Object.entries(sources).map(([id, messages]) =>
    createMessageBundle({ id, messages: typeof messages === "string" ? { en: messages } : messages }),
  );

/** The first message's sources by locale, and its problems. `R` stands for the function. */
function inline(sources, options = {}) {
  const problems = [];
  const given = JSON.parse(JSON.stringify(sources).replaceAll(":R", ":catalog:message"));
  const [bundle] = inlineBundles(bundlesOf(given), {
    sourceLocale: "en",
    onProblem: ({ id, kind, locale }) => id === "m" && problems.push(`${locale} ${kind}`),
    ...options,
  });
  const write = (message) =>
    serializeMessage(message).replaceAll("\n", " ").replaceAll(":catalog:message", ":R");
  return { ...Object.fromEntries(bundle.messages.map((m) => [m.locale, write(m)])), problems };
}

const cat = ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}";
const term = ".input {$case :string} .match $case gen {{Atlasu}} * {{Atlas}}";

it.each([
  ["text", { m: "Open {app :R}!", app: "Atlas" }, "Open Atlas!"],
  ["markup and nesting", { m: "{a :R}", a: "{#b}{c :R}{/b}", c: "{$who}" }, "{#b}{$who}{/b}"],
  ["a prefix", { m: "{mon :R catalog:prefix=day.}", "day.mon": "Monday" }, "Monday"],
  ["a case", { m: "{a :R catalog:case=capitalize}", a: "{#b}é{/b} {$x}" }, "{#b}É{/b} {$x}"],
  ["a literal that selects", { m: "{t :R case=gen}", t: term }, "Atlasu"],
  ["a selector that is not inherited", { m: "{t :R catalog:inherit=false}", t: term }, "Atlas"],
  ["an id that an option sets", { m: "{w :R key=a}", w: "<{$key :R}>", a: "A" }, "<A>"],
  ["a path", { m: "{a :R user=$owner}", a: "{$user.name}" }, "{$owner.name}"],
  [
    "a plural of another variable",
    { m: "I have {cat :R count=$n}", cat },
    ".local $count = {$n :number} .match $count one {{I have {$count} cat}} * {{I have {$count} cats}}",
  ],
  [
    "plurals of one number",
    { m: "{cat :R}, {cat :R}", cat },
    ".input {$count :number} .match $count one {{{$count} cat, {$count} cat}} * {{{$count} cats, {$count} cats}}",
  ],
  [
    "a name that clashes",
    { m: ".input {$n :integer} {{{$n} {a :R}}}", a: "{$n}" },
    ".local $n2 = {$n :integer} {{{$n2} {$n}}}",
  ],
  ["a selector", { m: ".local $g = {g :R} .match $g f {{she}} * {{it}}", g: "f" }, "she"],
  [
    "another of its own variants",
    { m: ".input {$k :string} .match $k a {{A}} * {{{m :R k=a}+}}" },
    ".input {$k :string} .match $k a {{A}} * {{A+}}",
  ],
])("inlines %s", (_, sources, en) => {
  expect(inline(sources)).toEqual({ en, problems: [] });
});

it("works out constant numbers for another library", () => {
  expect(inline({ m: "{cat :R count=1200}", cat }, { isExport: true }).en).toBe("1,200 cats");
});

it.each([
  ["unknown", { m: "{nope :R}" }, "{nope :R}"],
  ["variable", { m: "{a :R x=1}", a: "<{$key :R}>" }, "<{$key :R x=1}>"],
  ["circular", { m: "{a :R}", a: "{m :R}" }, "{a :R}"],
  ["inexact", { m: "{a :R catalog:case=upper}", a: "hi {$who}" }, "HI {$who}"],
  ["missing-argument", { m: "{a :R catalog:inherit=false}", a: "{$who}" }, "\\{$who\\}"],
])("names a problem of the kind %s", (kind, sources, en) => {
  expect(inline(sources)).toEqual({ en, problems: [`en ${kind}`] });
});

describe("locales", () => {
  it("gives a message to each locale that sees another referenced message, and to no other", () => {
    const brand = { en: "Bus", es: "Autobús", "es-MX": "Camión", de: "Omnibus" };
    const other = { "es-ES": "x", fr: "x" };
    expect(inline({ m: { en: "Take {brand :R}", es: "Toma {brand :R}" }, brand, other })).toEqual({
      en: "Take Bus",
      es: "Toma Autobús",
      "es-MX": "Toma Camión",
      de: "Take Omnibus",
      problems: [],
    });
  });

  it("names the plural rules of a fallback language only where they differ", () => {
    const m = { en: "{n :R}", de: "{n :R}.", ru: "{n :R}!" };
    const n = ".input {$count :number} .match $count one {{it}} * {{them}}";
    expect(inline({ m, n }).problems).toEqual(["ru inexact"]);
  });
});

describe("limits", () => {
  const steps = (length, step, last) =>
    bundlesOf(
      Object.fromEntries(
        Array.from({ length: length + 1 }, (_, i) => [
          `s${i}`,
          i < length ? step(`s${i + 1} :catalog:message`, i) : last,
        ]),
      ),
    );
  it.each([
    ["doubling", steps(40, (next) => `{${next}}{${next}}`, "")],
    ["a long chain", steps(5000, (next) => `{${next}}`, "x")],
    ["long text", steps(8, (next) => `{${next}}{${next}}`, "x".repeat(10_000))],
    [
      "selectors",
      steps(40, (next, i) => `.input {$v${i} :string} .match $v${i} a {{{${next}}}} * {{{${next}}!}}`, ""),
    ],
    ["growing options", steps(1, () => ".local $m = {$n :offset add=1} {{{s0 :catalog:message n=$m}}}", "")],
  ])("stops %s", (_, bundles) => {
    const { problems } = createInliner({ bundles, sourceLocale: "en" })("s0", bundles[0].messages[0], "en");
    expect(problems.map(({ kind }) => kind)).toEqual(["limit"]);
  });
});

describe("for another library", () => {
  it("formats the same with no bundle but those that are kept, or reports a loss", () => {
    let compared = 0;
    fc.assert(
      fc.property(referringSources(), calls, fc.boolean(), (sources, calls, keepsLast) => {
        const bundles = bundlesOf(sources);
        const named = new Set();
        const onProblem = ({ id, locale }) => named.add(`${id} ${locale}`);
        const kept = keepsLast ? bundles.slice(-1) : [];
        const keeps = (reference) =>
          !yieldsToArgument(reference) && kept.some(({ id }) => id === literalIdOf(reference));
        const setting = { sourceLocale: "en", locales: LOCALES, isExport: true, keeps, onProblem };
        const options = { fallbackLocale: "en", bidiIsolation: "none" };
        for (const [index, bundle] of inlineBundles(bundles, setting).entries()) {
          expect(bundle.messages.flatMap((message) => validateMessage(message))).toEqual([]);
          // A locale shares the losses of the message that it falls back to.
          const isNamed = (locale) =>
            [locale, chooseMessage(bundle.messages, locale, "en").locale].some((tag) =>
              named.has(`${bundle.id} ${tag}`),
            );
          for (const locale of LOCALES.filter((locale) => !isNamed(locale))) {
            for (const args of calls) {
              const expected = showParts(
                formatToParts(bundles[index], locale, args, { ...options, bundles }),
              );
              const actual = showParts(formatToParts(bundle, locale, args, { ...options, bundles: kept }));
              expect(actual, `${bundle.id} ${locale}`).toBe(expected);
              if (index === 0) compared++;
            }
          }
        }
      }),
    );
    expect(compared).toBeGreaterThan(100);
  });
});
