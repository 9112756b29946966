import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import { Renaming } from "../serialize/unrepresentable.ts";
import { isGiven } from "./defaults.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { originOf } from "./origin.ts";
import { compilePattern } from "./path-pattern.ts";
import { saveCatalog } from "./save/index.ts";
import type { Problem, Writable } from "./save/types.ts";
import type { FileSystem, PathPatternEntry } from "./types.ts";

/** Options of `writeCatalog`. With no syntax and no delimiters, those that the catalog was read with apply, unless a new file format needs others. */
export interface WriteCatalogOptions extends SyntaxOptions {
  /** As for `readCatalog`. With a list, a message stays in its file, and a new id goes to the first entry that fits. */
  pathPattern: string | readonly PathPatternEntry[];
  /** The default is Node's. */
  fs?: FileSystem;
  /** Gets each error, while the rest is written. Without it the first error is thrown, and no file is written. */
  onError?: ErrorHandler;
}

/**
 * Saves a catalog. Files are edited only where a message has changed, and either all of them change or none. A
 * message that also changed on disk is a `file-error`.
 *
 * @example
 * await writeCatalog({ ...catalog, bundles: edited }, { pathPattern: "messages/{locale}.json" });
 */
export async function writeCatalog(catalog: Writable, options: WriteCatalogOptions): Promise<void> {
  const { syntax, variableReferencePattern, fs = defaultFileSystem(), onError } = options;
  checkSyntaxOptions(options);
  if (!Array.isArray(catalog?.bundles)) throw new TypeError("The catalog needs an array of bundles.");
  const given = isGiven(options) ? { syntax, variableReferencePattern } : undefined;
  const pattern = compilePattern(options.pathPattern, originOf(catalog)?.pattern.localeNames);
  const destination = { pattern, syntax: given, fs };

  // A save that is overtaken by another is planned again, and finds the same problems.
  const reported = new Set<string>();
  await saveCatalog(catalog, destination, ({ problems }) => {
    const fresh = problems.filter((problem) => !reported.has(toError(problem).message));
    for (const problem of fresh) {
      const error = toError(problem);
      reported.add(error.message);
      if (onError) onError(error);
      else if (stopsSave(problem)) throw error;
    }
  });
}

function stopsSave({ error, isNotice }: Problem): boolean {
  return !isNotice && !(error instanceof Renaming && error.isPosition);
}

function toError({ error, file, id }: Problem): MessageError {
  const place = [file, id === undefined ? undefined : `"${id}"`].filter(Boolean).join(", ");
  return new MessageError(error.type, place ? `${place}: ${error.message}` : error.message);
}
