import { HEADER } from "../../project/generated.ts";
import type { Catalog } from "../../project/types.ts";
import { bundleModules } from "./bundles/index.ts";
import { bundlesForIndex, type ProblemHandler } from "./references.ts";

/** ES modules and their types, by path. */
export function compileCatalog(catalog: Catalog, onProblem?: ProblemHandler): Map<string, string> {
  const files = bundleModules(catalog, bundlesForIndex(catalog, onProblem));
  return new Map(Array.from(files, ([path, code]) => [path, HEADER + code]));
}
