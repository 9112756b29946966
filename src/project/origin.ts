import type { SyntaxOptions } from "../ast/syntax.ts";
import type { LibraryRules } from "../libraries/rules.ts";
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
  /** The rules of the library that one of its syntaxes belongs to. */
  rulesOf(syntax: SyntaxOptions): LibraryRules;
  pattern: PathPattern;
  fs: FileSystem;
}

/** The state that a catalog was read or last saved in. It never changes: a save gives that one catalog a new one. */
export interface Origin extends Setup, OpenLocales {
  /** As they were read, with the edits that were saved since. Edits by others are not among them. */
  files: readonly CatalogFile[];
  /** The bundles that show one string of another message, as they were read. */
  excerpts(): Excerpts;
  /** By file and id, the fingerprint of each message that was saved. Its strings may read back as another tree. */
  saved: ReadonlyMap<string, ReadonlyMap<string, string>>;
  copies: Copies;
}

/** What all copies of a catalog know of each other's saves. */
export interface Copies {
  /** The last version of each message and description that one of them wrote. Another may replace it with no conflict. */
  written: Map<string, string | undefined>;
  /** The syntax that one of them converted the files to. */
  syntax?: SyntaxOptions;
}

/** @param earlier See `openLocales`. */
export function createOrigin(
  setup: Setup,
  files: readonly CatalogFile[],
  earlier?: OpenLocales["opened"],
): Origin {
  // `setup` may be the origin before this one, which must not be kept alive.
  const { sourceLocale, syntax, syntaxByFormat, givenSyntax, hasDefaultSyntax, rulesOf, pattern, fs } = setup;
  const own = { sourceLocale, syntax, syntaxByFormat, givenSyntax, hasDefaultSyntax, rulesOf, pattern, fs };
  const { open, opened } = openLocales(files, own, earlier);
  const excerpts = once(
    (): Excerpts =>
      syntax.syntax?.groups ? findExcerpts(localesOf({ sourceLocale, files }).map(open)) : new Map(),
  );
  return { ...own, files, open, opened, excerpts, saved: new Map(), copies: { written: new Map() } };
}

/** The same catalog after a save. What is still open stays so. */
export function withFiles(origin: Origin, files: readonly CatalogFile[]): Origin {
  return { ...createOrigin(origin, files, origin.opened), excerpts: origin.excerpts };
}

/** By default those of all locales, the source locale's first. */
export function documentsIn(origin: Origin, locales = localesOf(origin)): Document[] {
  return locales.flatMap((locale) => origin.open(locale).documents);
}

function localesOf({ sourceLocale, files }: Pick<Origin, "sourceLocale" | "files">): string[] {
  return [...new Set([sourceLocale, ...files.map(({ locale }) => locale)])];
}

/** A symbol is copied by spreading, and left out of JSON. */
export const ORIGIN = Symbol.for("mf2kit.origin");

export function originOf(catalog: Partial<Catalog>): Origin | undefined {
  return (catalog as { [ORIGIN]?: Origin })[ORIGIN];
}
