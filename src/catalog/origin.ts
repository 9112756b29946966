import type { SyntaxOptions } from "../ast/syntax.ts";
import { decode, type Encoding, UTF8 } from "../files/encoding.ts";
import { FileFault } from "../files/fault.ts";
import type { Leaf } from "../files/types.ts";
import { findItems, type Item, type Reading } from "./items.ts";
import type { Location, PathPattern } from "./path-pattern.ts";
import type { Catalog, FileSystem } from "./types.ts";

export interface CatalogFile extends Location {
  locale: string;
  text: string;
  encoding: Encoding;
  /** Why it could not be read. Such a file is never written. */
  fault?: FileFault;
}

/** Where a catalog came from. Only the files' text is kept, and is read again when positions are needed. */
export interface Origin extends Reading {
  pattern: PathPattern;
  fs: FileSystem;
  /** Those of the source locale first. */
  files: CatalogFile[];
}

/** A symbol is copied by spreading, and left out of JSON. */
export const ORIGIN = Symbol.for("mf2kit.origin");

export function originOf(catalog: Partial<Catalog>): Origin | undefined {
  return (catalog as { [ORIGIN]?: Origin })[ORIGIN];
}

export function sameSyntax(a: SyntaxOptions, b: SyntaxOptions): boolean {
  const nameOf = ({ syntax, variableReferencePattern }: SyntaxOptions): string =>
    JSON.stringify(variableReferencePattern ?? syntax?.name ?? "mf2");
  return nameOf(a) === nameOf(b);
}

export async function loadFile(fs: FileSystem, location: Location, locale: string): Promise<CatalogFile> {
  try {
    return { ...location, locale, ...decode(await fs.readFile(location.path)) };
  } catch (error) {
    const fault =
      error instanceof FileFault
        ? error
        : new FileFault(`The file cannot be read: ${(error as Error)?.message}`, 0);
    return { ...location, locale, text: fault.text ?? "", encoding: UTF8, fault };
  }
}

/** A file's contents. One that cannot be read has none, and gets its `fault`. */
export function contentsOf(
  file: CatalogFile,
  { format }: PathPattern,
  reading: Reading,
  report: (fault: FileFault) => void = () => {},
): { leaves: Leaf[]; items: Item[] } {
  try {
    const leaves = file.fault ? [] : format.read(file.text, file.locale, report);
    return { leaves, items: findItems(leaves, file.locale, file.namespace, reading) };
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    file.fault = error;
    return { leaves: [], items: [] };
  }
}
