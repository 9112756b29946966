import { decode, type Encoding, UTF8 } from "../files/encoding.ts";
import { FileFault } from "../files/fault.ts";
import type { FormatEntry } from "../files/formats.ts";
import type { FileFormat } from "../files/types.ts";
import type { Location } from "./pattern-entry.ts";
import type { FileSystem } from "./types.ts";

/** Reading all files at once could run out of file handles. */
const FILES_AT_ONCE = 16;

export interface CatalogFile extends Location {
  format: FileFormat;
  text: string;
  encoding: Encoding;
  /** Why it could not be read. Such a file is never written. */
  fault?: FileFault;
  /** Set when it is opened: the ids at which it has a symbol, which needs no translation. */
  symbolIds?: Set<string>;
}

export const BLANK_FILE = "The file is empty, as after a write that failed. Restore it, or delete it.";

export function isBlank({ text }: Pick<CatalogFile, "text">): boolean {
  return !/\S/.test(text);
}

/** A key for maps. Each entry of a pattern has one file for a locale and a namespace. */
export function fileKey(locale: string, namespace: string | undefined, entryKey: string): string {
  return JSON.stringify([locale, namespace, entryKey]);
}

/** A file that is still as it was known is that very file, and so is not parsed again. Of two with one path, the last counts. */
export function withKnownFiles(files: CatalogFile[], known: readonly CatalogFile[]): CatalogFile[] {
  const byPath = new Map(known.map((file) => [file.path, file]));
  return files.map((file) => {
    const old = byPath.get(file.path);
    const isSame = old?.text === file.text && JSON.stringify(old.encoding) === JSON.stringify(file.encoding);
    return isSame && !file.fault && !old.fault && old.entry === file.entry ? old : file;
  });
}

export async function loadFiles(
  fs: Pick<FileSystem, "readFile">,
  locations: Location[],
): Promise<CatalogFile[]> {
  const formats = new Map<FormatEntry, FileFormat>();
  for (const { entry } of locations)
    if (!formats.has(entry.format)) formats.set(entry.format, await entry.format.load());

  const files: CatalogFile[] = [];
  // The readers share one iterator, so each takes the next file as soon as it is free.
  const waiting = locations.entries();
  const readOn = async (): Promise<void> => {
    for (const [index, location] of waiting)
      files[index] = await loadFile(fs, location, formats.get(location.entry.format) as FileFormat);
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, readOn));
  return files;
}

async function loadFile(
  fs: Pick<FileSystem, "readFile">,
  location: Location,
  format: FileFormat,
): Promise<CatalogFile> {
  const { path, locale, localeName, namespace, entry } = location;
  // A spread would give each file a shape of its own, which slows all code that reads entries.
  const file: CatalogFile = { path, locale, localeName, namespace, entry, format, text: "", encoding: UTF8 };
  try {
    const decoded = decode(await fs.readFile(location.path), format);
    if (isBlank(decoded) && !location.entry.format.mayBeBlank) throw new FileFault(BLANK_FILE, 0);
    return Object.assign(file, decoded);
  } catch (error) {
    const fault =
      error instanceof FileFault
        ? error
        : new FileFault(`The file cannot be read: ${(error as Error)?.message}`, 0);
    return { ...file, text: fault.text ?? "", fault };
  }
}
