/**
 * `mf2kit/catalog`: a project's translation files as bundles. A file format yields strings with their paths, and
 * a syntax makes messages of them. Saving edits the text in place, so what did not change is not touched.
 */

export { locate, type MessageLocation } from "../project/locate.ts";
export type { ReadCatalogOptions } from "../project/open-files.ts";
export { readCatalog } from "../project/read.ts";
export type { Catalog, Diagnostic, FileSystem, Fix, PathPatternEntry } from "../project/types.ts";
export { type WriteCatalogOptions, writeCatalog } from "../project/write.ts";
export type { Signature } from "../registry/signatures.ts";
export { checkCatalog } from "../tools/check/index.ts";
