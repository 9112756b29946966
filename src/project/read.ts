import { openCatalogFiles, type ReadCatalogOptions } from "./open-files.ts";
import { documentsIn } from "./origin.ts";
import type { Catalog } from "./types.ts";

/**
 * Reads a project's translation files. A fault in one is a diagnostic, and the others still load.
 *
 * @example
 * const { bundles } = await readCatalog({ pathPattern: "messages/{locale}.json", syntax: icu });
 */
export async function readCatalog(options: ReadCatalogOptions): Promise<Catalog> {
  const { catalog: index } = await openCatalogFiles(options);
  const catalog = index.view();
  // The trees are the caller's from here on, and may be edited. What the files say is parsed anew where it matters.
  for (const { items } of documentsIn(index.origin)) for (const item of items) item.parsed = undefined;
  return catalog;
}
