/**
 * Makes ES modules and their types of a catalog. Each id is compiled by itself and kept, and the modules are put
 * together from those pieces. So an edit costs the ids that it affects, and gives what a fresh start would.
 */
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { knownFunctions } from "../../registry/signatures.ts";
import { createBundleModules } from "./bundles/index.ts";
import { startCompilation } from "./compilation.ts";
import { type CompiledId, createIdCompiler } from "./compile-id.ts";
import { keepLast } from "./frame.ts";
import type { FixedOptions } from "./functions/helpers-module.ts";
import { type CompiledFunctions, createFunctionModules } from "./functions/index.ts";
import { createLocaleTable, type LocaleTable } from "./locale-table.ts";

export interface Generated {
  /** The code of each module, by path. */
  files: Map<string, string>;
  problems: BundleProblem[];
  /** What `functions.js` was made from, if it is among the files. */
  functions?: CompiledFunctions;
}

/**
 * @param functions The options of `functions.js`. Without them it is not written.
 * @param kept Whoever changes the catalog takes the ids that this affects out of it.
 */
export function createGenerator(
  functions: FixedOptions | undefined,
  kept = new Map<string, CompiledId>(),
  known = knownFunctions(),
): (catalog: CatalogIndex) => Generated {
  const keepTable = keepLast<LocaleTable>();
  const keepPieces = keepLast<void>();
  const keepAssemblers = keepLast<Assemblers>();
  return (catalog) => {
    const { locales, origin } = catalog;
    const compilation = startCompilation(catalog, functions?.bareNumbers);
    const { ids, defaults } = compilation;
    const table = keepTable(locales, () => createLocaleTable(locales));
    keepPieces([table, JSON.stringify(defaults)], () => kept.clear());

    const compileId = createIdCompiler(compilation, functions !== undefined, known);
    const compiled = ids.map((id) => kept.get(id) ?? compileId(id));
    for (const one of compiled) if (!one.problems.some(dependsOnAll)) kept.set(one.id, one);

    const namespaces = [...new Set(origin?.files.flatMap(({ namespace }) => namespace ?? []))];
    const frame = { sourceLocale: catalog.sourceLocale, locales, table, ids, namespaces, defaults };
    const assemble = keepAssemblers(
      [table, JSON.stringify(defaults), JSON.stringify(namespaces), ...ids],
      () => ({
        bundles: createBundleModules(frame),
        functions: functions && createFunctionModules(frame, functions),
      }),
    );
    const made = assemble.functions?.(compiled);
    const files = [...assemble.bundles(compiled), ...(made?.files ?? [])];
    return {
      files: new Map(files),
      problems: compiled.flatMap(({ problems }) => problems),
      functions: made,
    };
  };
}

/** A variable may name any id, and the limit on references is one for the whole catalog. */
const dependsOnAll = ({ kind }: BundleProblem): boolean => kind === "variable" || kind === "limit";

interface Assemblers {
  bundles: ReturnType<typeof createBundleModules>;
  functions: ReturnType<typeof createFunctionModules> | undefined;
}
