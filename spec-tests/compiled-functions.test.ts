import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import { getInputs } from "../src/ast/inputs.ts";
import { keysOf } from "../src/ast/validity.ts";
import { detectCatalogs } from "../src/tools/init/index.ts";
import { catalogOfSettings } from "./support/check.ts";
import { callsFormat, compileAndLoad } from "./support/compiled.ts";
import { describeWithData } from "./support/public-data.ts";
import { testRegistry } from "./support/test-functions.ts";

describeWithData("MF2_SUITE", "compiled functions on the Unicode suite", (root) => {
  const cases = readdirSync(join(root, "tests"), { recursive: true })
    .filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(readFileSync(join(root, "tests", name), "utf8")))
    .flatMap(({ defaultTestProperties, tests }) =>
      tests.map((test) => ({ ...defaultTestProperties, ...test })),
    )
    .filter(({ src }) => {
      let isValid = true;
      parseMessage(src, { onError: () => (isValid = false) });
      return isValid;
    });
  const locales = [...new Set(cases.map(({ locale }) => locale)), "x-markup"];
  // A translation with markup gives the function its `parts`.
  const withMarkup = { locale: "x-markup", ...parseMessage("{#b/}") };
  const bundles = cases.flatMap(({ src, locale }, index) => {
    const message = { locale, ...parseMessage(src) };
    return [
      { id: `text${index}`, messages: [message] },
      { id: `parts${index}`, messages: [message, withMarkup] },
    ];
  });

  it.each(["spec", "none", "auto"])("equal format with the isolation %s", (bidiIsolation) => {
    const { both } = compileAndLoad({ sourceLocale: locales[0], locales, bundles }, { bidiIsolation });
    expect(cases).toHaveLength(300);
    for (const [index, { src, locale, params = [], exp, ...test }] of cases.entries()) {
      const args = Object.fromEntries(
        params.map(({ name, type, value }) => [name, type === "datetime" ? new Date(value) : value]),
      );
      const hasItsIsolation = bidiIsolation === (test.bidiIsolation === "none" ? "none" : "spec");
      for (const id of [`text${index}`, `parts${index}`]) {
        const { actual, expected } = both(id, locale, args, { registry: testRegistry });
        expect(actual, src).toStrictEqual(expected);
        if (hasItsIsolation && exp !== undefined) expect(actual.text, src).toBe(exp);
        const builtIn = both(id, locale, args);
        expect(builtIn.actual, src).toStrictEqual(builtIn.expected);
      }
    }
  });
});

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 1.5, 1234, 1e6];

/** A value of each input's type. An input of no type gets a text and a number in turn. */
function sensibleArguments(inputs, count, text) {
  const byType = {
    string: text,
    number: count,
    date: new Date(1.7e12),
    list: ["a", "b"],
    currency: { value: count, currency: "EUR" },
    unit: { value: count, unit: "meter" },
    unknown: count % 2 ? count : text,
  };
  return Object.fromEntries(inputs.map(({ name, type }) => [name, byType[type]]));
}

/** No arguments, and then enough to reach each variant. */
function argumentsFor(message) {
  const inputs = getInputs(message);
  if (inputs.length === 0) return [undefined];
  const counts = message.selectors.length > 0 ? COUNTS : [2, 12345];
  const words = new Set(message.variants.flatMap(keysOf).map((key) => key ?? "Ada"));
  const texts = inputs.some(({ type }) => type === "string") ? [...words, "עדה"] : ["Ada"];
  return [
    undefined,
    ...counts.flatMap((count) => texts.map((text) => sensibleArguments(inputs, count, text))),
  ];
}

describeWithData("MF2_CATALOGS", "compiled functions on real catalogs", (root) => {
  const projects = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isDirectory());

  it.each(projects.map(({ name }) => name))("equal format on every message of %s", async (project) => {
    const [{ settings }] = (await detectCatalogs(join(root, project))).candidates;
    const inProject = (path) => join(root, project, path);
    const pathPattern = [settings.pathPattern]
      .flat()
      .map((entry) => (entry.path ? { ...entry, path: inProject(entry.path) } : inProject(entry)));
    const catalog = await catalogOfSettings({ ...settings, pathPattern });
    const { both, bundles, functions } = compileAndLoad(catalog);

    const differences = [];
    for (const { id } of functions) {
      const { messages } = bundles.get(id);
      for (const locale of [...catalog.locales, "xx"]) {
        const message = messages.find((message) => message.locale === locale) ?? messages[0];
        for (const args of argumentsFor(message)) {
          const result = both(id, locale, args);
          if (!isDeepStrictEqual(result.actual, result.expected))
            differences.push({ id, locale, args, ...result });
        }
      }
    }
    expect(differences.slice(0, 3)).toEqual([]);

    const entries = functions.flatMap(({ entries }) => entries.filter(Boolean));
    expect(entries.length).toBeGreaterThan(100);
    expect(entries.filter(callsFormat).length / entries.length).toBeLessThan(0.01);
  });
});
