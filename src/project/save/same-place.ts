/** How the entries of the pattern that was read relate to those of the pattern that is written. */
import type { PathPattern } from "../path-pattern.ts";
import type { PatternEntry } from "../pattern-entry.ts";
import type { FileSystem } from "../types.ts";

interface Place {
  fs: FileSystem;
  pattern: PathPattern;
}

/** For each entry that was read, the one that its messages go to. It may have none. */
export type Counterparts = Map<PatternEntry, PatternEntry>;

/** Whether the destination names all the files that were read, however they are spelled and ordered. */
export async function isSamePlace(read: Place, destination: Place): Promise<boolean> {
  const { entries } = read.pattern;
  return (await findSameEntries(entries, read.fs, destination)).size === entries.length;
}

/** Pairs the entries that name the same files. */
export async function findSameEntries(
  entries: Iterable<PatternEntry>,
  ownFs: FileSystem,
  destination: Place,
): Promise<Counterparts> {
  const same: Counterparts = new Map();
  if (!isSameStore(ownFs, destination.fs)) return same;
  const fs = ownFs.realpath ? ownFs : destination.fs;
  const identify = async ({ source, folder, fixed }: PatternEntry): Promise<string> =>
    JSON.stringify([await realFolder(fs, folder), source.slice(folder.length), fixed]);
  const byIdentity = new Map<string, PatternEntry>();
  for (const entry of destination.pattern.entries) byIdentity.set(await identify(entry), entry);
  for (const entry of entries) {
    const twin = byIdentity.get(await identify(entry));
    if (twin) same.set(entry, twin);
  }
  return same;
}

/** In another place, an entry goes to the only one, to the one that differs by its extension, or to the one in its position. */
export function pairEntries(
  entries: Iterable<PatternEntry>,
  read: PathPattern,
  written: PathPattern,
): Counterparts {
  const stemOf = ({ source }: PatternEntry): string => source.replace(/\.\w+$/, "");
  const pairs: Counterparts = new Map();
  for (const entry of entries) {
    const position =
      written.entries.length === 1 ? 0 : read.entries.findIndex(({ key }) => key === entry.key);
    const isParallel = written.entries.length === 1 || written.entries.length === read.entries.length;
    const counterpart =
      written.entries.find(({ key }) => key === entry.key) ??
      (read.entries.length > 1
        ? written.entries.find((other) => stemOf(other) === stemOf(entry))
        : undefined) ??
      (isParallel ? written.entries[position] : undefined);
    if (counterpart) pairs.set(entry, counterpart);
  }
  return pairs;
}

/** A wrapper such as `{ ...fs, readFile }` shares a function with its `fs`. Instances of a class share theirs too, but inherit them. */
export function isSameStore(a: FileSystem, b: FileSystem): boolean {
  const isShared = (name: keyof FileSystem): boolean => Object.hasOwn(a, name) && a[name] === b[name];
  return a === b || isShared("readFile") || isShared("readdir");
}

async function realFolder(fs: FileSystem, folder: string): Promise<string> {
  const real = await fs.realpath?.(folder || ".").catch(() => undefined);
  return (
    real ?? globalThis.process?.getBuiltinModule?.("path").resolve(folder) ?? folder.replace(/^\.\//, "")
  );
}
