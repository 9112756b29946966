import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import { encode } from "../files/encoding.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { transact } from "./disk/transact.ts";
import { originOf } from "./origin.ts";
import { compilePattern } from "./path-pattern.ts";
import { type Destination, type PlannedFile, planWrite, type Writable } from "./plan.ts";
import type { FileSystem } from "./types.ts";

/** Options of `writeCatalog`. With no syntax and no delimiters, those that the catalog was read with apply. */
export interface WriteCatalogOptions extends SyntaxOptions {
  /** As for `readCatalog`. */
  pathPattern: string;
  /** The default is Node's. */
  fs?: FileSystem;
  /** Gets each error, while the rest is written. Without it the first error is thrown, and no file is written. */
  onError?: ErrorHandler;
}

/**
 * Saves a catalog. Files are edited in place, only where a message has changed, and each is written whole or
 * not at all.
 *
 * @example
 * await writeCatalog({ ...catalog, bundles: edited }, { pathPattern: "messages/{locale}.json" });
 */
export async function writeCatalog(catalog: Writable, options: WriteCatalogOptions): Promise<void> {
  const { syntax, variableReferencePattern, fs = defaultFileSystem(), onError } = options;
  checkSyntaxOptions(options);
  if (!Array.isArray(catalog?.bundles)) throw new TypeError("The catalog needs an array of bundles.");
  const chosen =
    syntax || variableReferencePattern ? { syntax, variableReferencePattern } : originOf(catalog)?.syntax;
  const destination = { pattern: compilePattern(options.pathPattern), syntax: chosen ?? {}, fs };

  const plan = () =>
    planWrite(catalog, destination, ({ type, message }, file, id) => {
      const place = [file, id === undefined ? undefined : `"${id}"`].filter(Boolean).join(", ");
      const error = new MessageError(type, place ? `${place}: ${message}` : message);
      if (!onError) throw error;
      onError(error);
    });
  await writePlanned(catalog, destination, plan);
}

export async function writePlanned(
  catalog: Writable,
  { fs, pattern }: Pick<Destination, "fs" | "pattern">,
  plan: () => Promise<PlannedFile[]>,
  signal?: AbortSignal,
): Promise<void> {
  let planned: PlannedFile[] = [];
  const planWrites = async () => {
    planned = await plan();
    return planned
      .filter(({ isChanged }) => isChanged)
      .map(({ file }) => ({ path: file.path, content: encode(file.text, file.encoding) }));
  };
  await transact(fs, pattern, planWrites, signal);
  const known = originOf(catalog)?.files ?? [];
  for (const { file, snapshot } of planned) {
    if (!snapshot) continue;
    // The next save is compared with this one.
    const index = known.findIndex(
      ({ locale, namespace }) => locale === file.locale && namespace === file.namespace,
    );
    known[index < 0 ? known.length : index] = snapshot;
  }
}
