/**
 * `mf2kit/catalog`: a project's translation files as bundles. A file format yields strings with their paths, and
 * a syntax makes messages of them. Saving edits the text in place, so what did not change is not touched.
 */

export { type ReadCatalogOptions, readCatalog } from "../catalog/read.ts";
export type { Catalog, Diagnostic, FileSystem, PathPatternEntry } from "../catalog/types.ts";
export { type WriteCatalogOptions, writeCatalog } from "../catalog/write.ts";
export { checkCatalog } from "../check/index.ts";
