import type { SyntaxOptions } from "../ast/syntax.ts";
import type { Excerpts } from "./excerpts.ts";
import type { CatalogFile } from "./file.ts";
import type { Settings } from "./items.ts";
import type { PathPattern } from "./path-pattern.ts";
import type { Catalog, FileSystem } from "./types.ts";

/** Where a catalog came from. Only the files' text is kept, and is read again when positions are needed. */
export interface Origin extends Settings {
  /** The syntax as the caller or the file format gave it, before the source locale's files settled it. */
  givenSyntax: SyntaxOptions;
  /** Whether the file format gave it. */
  hasDefaultSyntax: boolean;
  pattern: PathPattern;
  fs: FileSystem;
  /** As they were read, with the edits that were saved since. Edits by others are not among them. */
  files: readonly CatalogFile[];
  /** The bundles that show one string of another message, as they were read. */
  excerpts: Excerpts;
  /** By file and id, the fingerprint of each message that was saved. Its strings may read back as another tree. */
  saved: Map<string, Map<string, string>>;
  /** What is in that place since the catalog was saved there in another syntax. */
  converted?: Origin;
}

/** A symbol is copied by spreading, and left out of JSON. */
export const ORIGIN = Symbol.for("mf2kit.origin");

export function originOf(catalog: Partial<Catalog>): Origin | undefined {
  return (catalog as { [ORIGIN]?: Origin })[ORIGIN];
}
