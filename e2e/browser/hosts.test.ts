/** Chromium's `Intl` is not Node's. A page must show what its server rendered, through `format` and the functions alike. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { annotationOf } from "../../spec-tests/support/compilable.ts";
import { HOST_CASES, textOfParts } from "../../spec-tests/support/host-cases.ts";
import { describeWithData } from "../../spec-tests/support/public-data.ts";
import { app, binary, bundle, load, run, write } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";

const { visit } = useBrowser();
const { parseMessage } = await load("mf2kit");
cpSync("spec-tests/support/test-functions.ts", join(app, "test-functions.ts"));

/** For either host. Cases and results travel as JSON. */
const programFor = (folder) => `import { createMessageBundle, format, formatToParts } from "mf2kit";
  import { testRegistry } from "./test-functions.ts";
  import * as m from "./${folder}/compiled/functions.js";
  function resultOf({ src, locale, params = [], bidiIsolation = "none" }, index) {
    const args = Object.fromEntries(params.map(({ name, type, value }) => [name, type === "datetime" ? new Date(value) : value]));
    const bundle = createMessageBundle({ id: "m" + index, messages: { [locale]: src } });
    const shared = { timeZone: "Europe/Berlin", registry: src.includes(":test:") ? testRegistry : undefined };
    const call = (how, options) => how(bundle, locale, args, { ...shared, bidiIsolation, ...options });
    const errors = [];
    const text = call(format, { onError: ({ type }) => errors.push(type) });
    const unisolated = [format, formatToParts].map((how) => call(how, { bidiIsolation: "none" }));
    const compiled = [m[bundle.id], m[bundle.id].parts].map((how) => how(locale, args, shared));
    return { src, locale, params, text, parts: call(formatToParts), errors, unisolated, compiled };
  }
  globalThis.resultsOf = (cases) => JSON.stringify(JSON.parse(cases).map(resultOf));`;

/** The source locale's markup gives each function its `parts`. The cases have their mistakes on purpose. */
function compile(folder, cases) {
  const files = { cy: {} };
  for (const [index, { src, locale }] of cases.entries()) {
    files.cy[`m${index}`] = "{#b/}";
    files[locale] = Object.assign(files[locale] ?? {}, { [`m${index}`]: src });
  }
  for (const [locale, messages] of Object.entries(files))
    write(`${folder}/${locale}.json`, JSON.stringify(messages));
  const config = {
    pathPattern: "{locale}.json",
    syntax: "mf2",
    sourceLocale: "cy",
    locales: Object.keys(files),
    check: {
      rules: {
        "bad-operand": "off",
        "bad-option": "off",
        "bad-selector": "off",
        "bad-variant-key": "off",
        "unknown-variable": "off",
      },
    },
    compile: { out: "compiled", bidiIsolation: "none" },
  };
  write(`${folder}/mf2kit.config.json`, JSON.stringify(config));
  run(binary, ["compile"], join(app, folder));
}

/** Gives Chromium's results. They must be Node's, and those of the functions must be those of `format`. */
async function resultsInChromium(folder, cases, compared = (result) => result) {
  compile(folder, cases);
  const program = `${bundle(programFor(folder), { format: "iife" })}; resultsOf(${JSON.stringify(JSON.stringify(cases))})`;
  const inNode = JSON.parse(runInThisContext(program));
  const results = JSON.parse(await (await visit("about:blank")).evaluate(program));
  expect(results).toHaveLength(cases.length);
  for (const [index, result] of results.entries()) {
    expect.soft(compared(result)).toEqual(compared(inNode[index]));
    expect.soft(result.compiled, result.src).toEqual(result.unisolated);
  }
  return results;
}

it("gives the right result where the hosts' own Intl differs", async () => {
  const cases = HOST_CASES.map(([src, value]) => ({ src, locale: "en", params: [{ name: "n", value }] }));
  const results = await resultsInChromium("known", cases);
  expect(results.map(({ text, errors }) => [text, ...errors])).toEqual(HOST_CASES.map((row) => row.slice(2)));
  expect(results.map(({ parts }) => textOfParts(parts))).toEqual(results.map(({ text }) => text));
});

const numbers = fc.oneof(
  fc.nat(30),
  fc.tuple(fc.integer(), fc.nat(6)).map(([digits, decimals]) => digits / 10 ** decimals),
  fc.constantFrom(1e6, 1e21, 1e-7, "1.50", "12345678901234567891.5"),
);
const times = fc.oneof(
  fc.integer({ min: 0, max: 2e9 }).map((seconds) => seconds * 1000),
  fc.constantFrom("2026-03-29T02:30", "2026-01-31", "2026-01-31T00:05+09:00"),
);
/** The words between a date's fields are the host's own data: Node 26 has "16h CET" in Polish, and Chromium "16 CET". */
const fieldsOf = ({ src, params, errors, parts }) => ({
  src,
  params,
  errors,
  fields: parts.flatMap((part) => part.parts ?? part).filter(({ type }) => type !== "literal"),
});
const shown = (annotation) => `{$n${annotation}}`;
const selected = (annotation) =>
  `.local $m = {$n${annotation}} .match $m ${"0 zero one two few many *".replace(/\S+/g, "$& {{$& {$$m}}}")}`;

it.each([
  ["numbers", "number integer percent offset currency unit intl:number", shown, numbers],
  ["plurals", "number integer percent offset", selected, numbers],
  ["dates", "date time datetime intl:datetime", shown, times, fieldsOf],
])("agrees with Node on generated %s", async (folder, names, toSource, values, compared = undefined) => {
  const arbitrary = fc.record({
    src: fc
      .constantFrom(...names.split(" "))
      .chain(annotationOf)
      .map(toSource),
    locale: fc.constantFrom("en", "en-GB", "de", "fr", "pl", "ar", "he", "ja", "hi"),
    params: values.map((value) => [{ name: "n", value }]),
  });
  await resultsInChromium(folder, fc.sample(arbitrary, { seed: 2026, numRuns: 1000 }), compared);
});

describeWithData("MF2_SUITE", "the Unicode suite in Chromium", (root) => {
  it("passes each case that has a valid message", async () => {
    const isValid = ({ src }) => {
      const errors = [];
      parseMessage(src, { onError: (error) => errors.push(error) });
      return errors.length === 0;
    };
    const cases = readdirSync(join(root, "tests"), { recursive: true })
      .filter((name) => name.endsWith(".json"))
      .map((name) => JSON.parse(readFileSync(join(root, "tests", name), "utf8")))
      .flatMap(({ defaultTestProperties, tests }) =>
        tests.map((test) => ({ ...defaultTestProperties, ...test })),
      )
      // In a catalog, an empty text is no translation.
      .filter((test) => test.src !== "" && isValid(test))
      .map((test) => ({ ...test, bidiIsolation: test.bidiIsolation === "none" ? "none" : "spec" }));
    expect(cases).toHaveLength(299);

    const results = await resultsInChromium("suite", cases);
    for (const [index, { src, exp, expParts, expErrors = [] }] of cases.entries()) {
      const { text, parts, errors } = results[index];
      expect(errors, src).toEqual(expErrors.map(({ type }) => type));
      if (exp !== undefined) expect(text, src).toBe(exp);
      if (expParts) expect(parts, src).toMatchObject(expParts);
    }
  });
});
