import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createMessageBundle, format, formatToParts } from "mf2kit";
import { memoize } from "../../src/meaning/memoize.ts";
import { keepsFromInlining } from "../../src/tools/compile/compilation.ts";
import { createLocaleTable, orderOf } from "../../src/tools/compile/locale-table.ts";
import { bundleDefaultsOf, bundlesForIndex, compileFunctions, createLocaleMessages } from "./generate.ts";

/** A catalog from MF2 sources, by id and locale. The first locale is the source. */
export function catalogOf(sources, locales = [...new Set(Object.values(sources).flatMap(Object.keys))]) {
  const bundles = Object.entries(sources).map(([id, messages]) => {
    const bundle = createMessageBundle({ id, messages });
    bundle.messages.sort((a, b) => locales.indexOf(a.locale) - locales.indexOf(b.locale));
    return bundle;
  });
  return { sourceLocale: locales[0] ?? "en", locales, bundles, diagnostics: [] };
}

/** Whether the code of an entry leaves its message to `format`. */
export const callsFormat = (entry) => entry.startsWith("/* @__PURE__ */ viaFormat");

/** Has Node itself load the modules. The runtime that they may import is the source's. */
function load(files) {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-functions-"));
  const runtime = join(folder, "node_modules/mf2kit");
  mkdirSync(runtime, { recursive: true });
  writeFileSync(
    join(runtime, "package.json"),
    '{ "type": "module", "exports": { "./runtime": "./runtime.js" } }',
  );
  writeFileSync(
    join(runtime, "runtime.js"),
    "export const { format, formatToParts } = globalThis.mf2kitRuntime;",
  );
  globalThis.mf2kitRuntime = { format, formatToParts };
  for (const [path, code] of [...files, ["package.json", '{ "type": "module" }']])
    writeFileSync(join(folder, path), code);
  try {
    return createRequire(import.meta.url)(join(folder, "functions.js"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Compiles a catalog and loads its functions. `both` gives one call beside that of `format`. */
export function compileAndLoad(catalog, fixed = {}) {
  const compiled = compileFunctions(catalog, fixed);
  const renamed = new Map(
    compiled.functions.flatMap(({ id, exportName }) => (id === exportName ? [] : [[id, exportName]])),
  );
  const table = createLocaleTable(catalog.locales);
  const orderFor = (tag) => orderOf(table, catalog.locales, tag);
  const m = load(compiled.files);
  const copy = { ...catalog, bundles: structuredClone(catalog.bundles) };
  const referring = new Set();
  const bundles = bundlesForIndex(copy, (problem) => keepsFromInlining(problem) && referring.add(problem.id));
  const messagesIn = createLocaleMessages(copy);
  /** What `loadMessages` gives, which is the model for a reference that cannot be inlined. */
  const loaded = memoize((locale) =>
    Array.from(messagesIn(locale), ([id, message]) => ({
      id,
      ...bundleDefaultsOf(catalog),
      messages: [message],
    })),
  );
  function both(id, locale, args, options) {
    const run = m[renamed.get(id) ?? id];
    const others = referring.has(id) ? loaded(catalog.locales[orderFor(locale)[0]]) : undefined;
    const bundle = others?.find((other) => other.id === id) ?? bundles.get(id);
    const given = [bundle, locale, args, { ...options, ...fixed, bundles: others }];
    return {
      actual: { text: run(locale, args, options), parts: run.parts?.(locale, args, options) },
      expected: { text: format(...given), parts: run.parts && formatToParts(...given) },
    };
  }
  return { ...compiled, m, renamed, bundles, both, orderOf: orderFor };
}
