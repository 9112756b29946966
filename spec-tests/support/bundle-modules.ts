/** Compiled bundle modules, beside the plain values that they must equal. */
import { expect } from "vitest";
import { exportNames } from "../../src/project/export-names.ts";
import { keepsFromInlining } from "../../src/tools/compile/compilation.ts";
import { bundleDefaultsOf, bundlesForIndex, compileCatalog, createLocaleMessages } from "./generate.ts";

/** Imports a module from memory. A locale's module gets those of its namespaces as data too. */
export function importModule(files, path) {
  const urlOf = (code) => `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  const inline = (_, start, part) => `${start}"${urlOf(files.get(`locales/${part}`))}"`;
  return import(urlOf(files.get(path).replace(/^(import \w+ from )"\.\/(.*)"/gm, inline)));
}

function objectsOf(value, found = []) {
  if (typeof value !== "object") return found;
  found.push(value);
  for (const child of Object.values(value)) objectsOf(child, found);
  return found;
}

/** JSON shows the order of keys too. No node may stand in two places, where a change to one would reach the other. */
function expectSame(actual, expected) {
  expect(JSON.stringify(actual, (_, value) => value ?? "undefined")).toBe(JSON.stringify(expected));
  const objects = objectsOf(actual);
  expect(new Set(objects).size).toBe(objects.length);
}

export async function expectPlainValues(catalog) {
  const files = compileCatalog(catalog);
  const inexact = new Set();
  const inlined = bundlesForIndex(
    catalog,
    (problem) => keepsFromInlining(problem) && inexact.add(problem.id),
  );
  const bundles = [...inlined.values()].filter(({ messages }) => messages.length > 0);
  const names = exportNames(bundles.map(({ id }) => id));
  const index = await importModule(files, "index.js");
  expect(Object.keys(index).sort()).toEqual(names.toSorted());
  const asWritten = (id) => {
    const { messages } = catalog.bundles.find((bundle) => bundle.id === id);
    return { id, ...bundleDefaultsOf(catalog), messages };
  };
  // Which bundles one must carry is tested by formatting it.
  const carrying = ({ id, referenced }) => ({
    ...asWritten(id),
    referenced: referenced.map(({ id }) => asWritten(id)),
  });
  expectSame(
    names.map((name) => index[name]),
    bundles.map((bundle, place) => (inexact.has(bundle.id) ? carrying(index[names[place]]) : bundle)),
  );
  for (const locale of catalog.locales) {
    const entries = [...createLocaleMessages(catalog)(locale)].map(([id, message]) => [
      id,
      { id, ...bundleDefaultsOf(catalog), messages: [message] },
    ]);
    expectSame((await importModule(files, `locales/${locale}.js`)).default, Object.fromEntries(entries));
  }
}
