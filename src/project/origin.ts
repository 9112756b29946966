import type { SyntaxOptions } from "../ast/syntax.ts";
import { once } from "../meaning/memoize.ts";
import type { Document } from "./document.ts";
import { type Excerpts, findExcerpts } from "./excerpts.ts";
import type { CatalogFile } from "./file.ts";
import type { Settings } from "./items.ts";
import { type OpenLocales, openLocales } from "./open-locale.ts";
import type { PathPattern } from "./path-pattern.ts";
import type { Catalog, FileSystem } from "./types.ts";

/** How a catalog's files are found and read. */
export interface Setup extends Settings {
  /** The syntax as the caller or the file format gave it, before the source locale's files settled it. */
  givenSyntax: SyntaxOptions;
  /** Whether the file format gave it. */
  hasDefaultSyntax: boolean;
  pattern: PathPattern;
  fs: FileSystem;
}

/** The files that a catalog came from, with all that was read from them. */
export interface Origin extends Setup, OpenLocales {
  /** As they were read, with the edits that were saved since. Edits by others are not among them. */
  files: readonly CatalogFile[];
  /** The bundles that show one string of another message, as they were read. */
  excerpts(): Excerpts;
  /** By file and id, the fingerprint of each message that was saved. Its strings may read back as another tree. */
  saved: Map<string, Map<string, string>>;
  /** What is in that place since the catalog was saved there in another syntax. */
  converted?: Origin;
}

/** @param earlier See `openLocales`. */
export function createOrigin(
  setup: Setup,
  files: readonly CatalogFile[],
  earlier?: OpenLocales["opened"],
): Origin {
  const { open, opened } = openLocales(files, setup, earlier);
  const { sourceLocale, syntax, syntaxByFormat, givenSyntax, hasDefaultSyntax, pattern, fs } = setup;
  const excerpts = once(
    (): Excerpts =>
      syntax.syntax?.groups ? findExcerpts(localesOf({ sourceLocale, files }).map(open)) : new Map(),
  );
  const own = { files, open, opened, excerpts, saved: new Map() };
  return { sourceLocale, syntax, syntaxByFormat, givenSyntax, hasDefaultSyntax, pattern, fs, ...own };
}

/** The same catalog after a save. What is still open stays so. */
export function withFiles(origin: Origin, files: readonly CatalogFile[]): Origin {
  return { ...createOrigin(origin, files, origin.opened), excerpts: origin.excerpts };
}

/** The source locale's first. */
export function documentsIn(origin: Origin): Document[] {
  return localesOf(origin).flatMap((locale) => origin.open(locale).documents);
}

function localesOf({ sourceLocale, files }: Pick<Origin, "sourceLocale" | "files">): string[] {
  return [...new Set([sourceLocale, ...files.map(({ locale }) => locale)])];
}

/** A symbol is copied by spreading, and left out of JSON. */
export const ORIGIN = Symbol.for("mf2kit.origin");

export function originOf(catalog: Partial<Catalog>): Origin | undefined {
  return (catalog as { [ORIGIN]?: Origin })[ORIGIN];
}
