/**
 * An MF2 compiler to plain JavaScript. Each id becomes a function that gives what `format` gives for its bundle.
 * Common shapes are code over the helpers in `helpers/`, and a rare one calls `format`.
 */
import type { MessageBundle } from "../../../ast/nodes.ts";
import { exportNames } from "../../../project/export-names.ts";
import { functionNames } from "../../../project/function-names.ts";
import type { Catalog } from "../../../project/types.ts";
import { literal } from "../argument-types.ts";
import { bundleDefaultsOf, bundlesForIndex } from "../references.ts";
import { exportNameCode, indent } from "./code.ts";
import { declareFunction, TYPES } from "./declarations.ts";
import { compileFunction, type FunctionBody } from "./function.ts";
import { type FixedOptions, helpersModule } from "./helpers-module.ts";
import { allOrders, createLocaleTable, orderOf } from "./locale-table.ts";
import { createReferringCompiler } from "./referring.ts";

export interface CompiledFunction extends FunctionBody {
  id: string;
  exportName: string;
}

export interface CompiledFunctions {
  /** `functions.js`, its types and `helpers.js`. */
  files: Map<string, string>;
  functions: CompiledFunction[];
  /** The indexes of the catalog's locales in the order in which a function tries them for a tag. */
  orderOf(tag: string): number[];
  /** Every order that some tag has. */
  orders: number[][];
  /** The code of each helper that is made for this catalog, by its name. */
  sharedHelpers: Map<string, string>;
}

/** @param onRenamed Told of each id that cannot be the name of its export. */
export function compileFunctions(
  catalog: Catalog,
  options: FixedOptions = {},
  onRenamed?: (id: string, name: string) => void,
): CompiledFunctions {
  const { locales } = catalog;
  const bundles = catalog.bundles.filter(({ messages }) => messages.length > 0);
  const ids = bundles.map(({ id }) => id);
  const referring = new Set<string>();
  const inlined = bundlesForIndex(catalog, ({ id, kind }) => {
    if (kind === "inexact" || kind === "variable") referring.add(id);
  });
  const exported = functionNames(ids);
  // No helper's name begins with an underscore.
  const constants = exportNames(ids).map((name) => `_${name}`);
  const shared = new Map<string, string>();
  const share = (name: string, code: string): string => {
    if (!shared.has(code))
      shared.set(code, `${name.replace(/^[^a-z]|\W/gi, "x").slice(0, 20)}_${shared.size + 1}`);
    return shared.get(code) as string;
  };
  const compileReferring = createReferringCompiler(catalog, share);

  const functions: CompiledFunction[] = [];
  const definitions: string[] = [];
  const declarations: string[] = [];
  for (const [index, written] of bundles.entries()) {
    const { id } = written;
    const exportName = exported[index] as string;
    const constant = constants[index] as string;
    if (exportName !== id) onRenamed?.(id, exportName);
    const bundle = inlined.get(id) as MessageBundle;
    const body = referring.has(id) ? compileReferring(id) : compileFunction(bundle, locales, share);
    functions.push({ id, exportName, ...body });
    const exportLine = `export { ${constant} as ${exportNameCode(exportName)} };\n`;
    definitions.push(define(constant, body) + exportLine);
    declarations.push(
      declareFunction(constant, written, bundle, body.wrapper === "richMessage") + exportLine,
    );
  }

  const used = new Set(functions.flatMap(({ wrapper, helpers }) => [wrapper, ...helpers]));
  const needsFormat = used.has("viaFormat") || used.has("viaFormatToParts");
  const table = createLocaleTable(locales);
  const head = `import { ${[...used].sort().join(", ")} } from "./helpers.js";\n\n// Each list is in the order of these locales: ${literal(locales)}\n`;
  const files = new Map([
    ["functions.js", [head, ...definitions].join("\n")],
    ["functions.d.ts", [TYPES, ...declarations, "export {};\n"].join("\n")],
    [
      "helpers.js",
      helpersModule({ ...options, ...bundleDefaultsOf(catalog), locales, table, shared, needsFormat }),
    ],
  ]);
  return {
    files,
    functions,
    orderOf: (tag) => orderOf(table, locales, tag),
    orders: allOrders(table, locales),
    sharedHelpers: new Map(Array.from(shared, ([code, name]) => [name, code])),
  };
}

/** A gap is a hole in the list, which is the shortest way to write one. */
function define(constant: string, { wrapper, entries }: FunctionBody): string {
  const lines = entries.map((entry = "/* not translated */") => `${indent(entry)},\n`);
  return `const ${constant} = /* @__PURE__ */ ${wrapper}([\n${lines.join("")}]);\n`;
}
