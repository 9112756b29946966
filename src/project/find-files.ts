/** Searches the disk for the files that fit a path pattern. */
import { MAX_NESTING } from "../ast/limits.ts";
import { getOrCreate, groupBy } from "../meaning/maps.ts";
import { plainSpelling } from "./disk/names.ts";
import { bestReading, type PathPattern } from "./path-pattern.ts";
import { createMatcher, type Location, type PatternEntry, PLACEHOLDER } from "./pattern-entry.ts";
import type { FileSystem } from "./types.ts";

/** What `readdir` answers for a path that is no folder. */
const NO_FOLDER = ["ENOENT", "ENOTDIR", "ELOOP", "EINVAL", "ENAMETOOLONG"];
const FORBIDDEN = ["EACCES", "EPERM"];

/** A folder that could hold files of the pattern, and that we may not list. */
export interface ClosedFolder {
  /** It ends in a slash. */
  path: string;
  /** Set where the folder stands for a locale. */
  localeName: string | undefined;
}

type ClosedFolderHandler = (folder: ClosedFolder) => void;

/** The files that fit, entry by entry, and in the order of their paths. One that fits several entries is given once. */
export async function findFiles(
  { entries }: PathPattern,
  fs: Pick<FileSystem, "readdir">,
  onClosed?: ClosedFolderHandler,
): Promise<Location[]> {
  const found: Location[] = [];
  for (const entry of entries) for (const location of await search(entry, fs, onClosed)) found.push(location);
  if (entries.length === 1) return found;

  const readings = groupBy(found, (location) => plainSpelling(location.path));
  const best = new Set(Array.from(readings.values(), bestReading));
  return found.filter((location) => best.has(location));
}

/** The same, where these paths are all the files that there are. */
export function findFilesAmong(pattern: PathPattern, paths: string[]): Promise<Location[]> {
  const byFolder = new Map<string, Set<string>>();
  for (const path of paths) {
    const names = path.split("/");
    names.forEach((name, depth) => {
      const folder = depth === 0 ? "." : names.slice(0, depth).join("/") || "/";
      getOrCreate(byFolder, folder, () => new Set()).add(name);
    });
  }
  return findFiles(pattern, { readdir: async (folder) => [...(byFolder.get(folder) ?? [])] });
}

async function search(
  entry: PatternEntry,
  fs: Pick<FileSystem, "readdir">,
  onClosed?: ClosedFolderHandler,
): Promise<Location[]> {
  const segments = segmentsOf(entry);
  const namespaceDepth = segments.findIndex((segment) => segment.includes("{namespace}"));
  const found: Location[] = [];

  const mayLeadToFiles = (name: string, depth: number): boolean => {
    // A namespace may span any number of folders.
    if (namespaceDepth >= 0 && depth >= namespaceDepth) return depth < MAX_NESTING;
    const segment = segments[depth] ?? "";
    return depth < segments.length - 1 && (PLACEHOLDER.test(segment) || segment === name);
  };
  // Listing a name is how a folder is told from a file.
  const list = (folder: string, depth: number): Promise<string[]> =>
    fs.readdir(folder.replace(/(?<=.)\/$/, "") || ".").catch((error) => {
      const code = error?.code;
      if (code === undefined || NO_FOLDER.includes(code)) return [];
      // A file that is overlooked after a passing failure would be taken for a new one, and overwritten.
      if (depth === 0 || !FORBIDDEN.includes(code)) throw error;
      onClosed?.({ path: folder, localeName: localeOfFolder(entry, folder) });
      return [];
    });
  const searchFolder = async (folder: string, depth: number): Promise<void> => {
    for (const name of (await list(folder, depth)).toSorted()) {
      if (isPassedOver(name, segments)) continue;
      const location = entry.match(folder + name);
      if (location) found.push(location);
      else if (mayLeadToFiles(name, depth)) await searchFolder(`${folder}${name}/`, depth + 1);
    }
  };
  await searchFolder(entry.folder, 0);
  return found;
}

/** Where a namespace comes first, it may span folders, so none of them is known to be a locale's. */
function localeOfFolder(entry: PatternEntry, folder: string): string | undefined {
  const segments = segmentsOf(entry).slice(0, -1);
  const depth = segments.findIndex((segment) => PLACEHOLDER.test(segment));
  const segment = segments[depth];
  if (segment === undefined || segment.includes("{namespace}")) return undefined;
  const name = folder.slice(entry.folder.length).split("/")[depth] ?? "";
  return createMatcher(segment)(name)?.locale ?? name;
}

function segmentsOf({ source, folder }: PatternEntry): string[] {
  return source.slice(folder.length).split("/");
}

/** Hidden names and `node_modules` are passed over, unless the pattern spells them out. */
function isPassedOver(name: string, segments: string[]): boolean {
  return (name.startsWith(".") || name === "node_modules") && !segments.includes(name);
}

/** Whether `findFiles` would find a file there, and take it for this locale and namespace. */
export function isFindable(
  { entries }: PathPattern,
  { path, locale, localeName, namespace, entry }: Location,
): boolean {
  const segments = segmentsOf(entry);
  const names = path.slice(entry.folder.length).split("/");
  if (names.some((name) => isPassedOver(name, segments))) return false;
  // A folder whose own path fits the pattern is taken for a file.
  for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
    if (entry.match(path.slice(0, slash))) return false;
  const found = bestReading(entries.flatMap((other) => other.match(path) ?? []));
  const isSameLocale = found?.locale === locale && found.localeName === localeName;
  return isSameLocale && found.entry === entry && found.namespace === namespace;
}
