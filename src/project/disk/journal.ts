/**
 * The record of a save that is under way, from which the next save can repair it. A save's files share its id:
 *
 *     .mf2kit-<id>.journal    what it changes; written first and removed last
 *     .mf2kit-<id>.moving     there while some files may be old and others new
 *     .mf2kit-<id>.<n>.new    beside each file, its new content, until that is moved into place
 *     .mf2kit-<id>.<n>.old    beside each file, a copy of it
 *     .mf2kit-<id>.<n>.undo   there while the copy is written back without `rename`
 */
import type { PathPattern } from "../path-pattern.ts";
import type { PatternEntry } from "../pattern-entry.ts";
import type { SafeFileSystem } from "./file-system.ts";
import { namesIn, realFolderOf, realPathOf, statusOf, textOf } from "./look.ts";
import { folderAsPath, folderOf, MOVING, OWN_PREFIX, wayFrom } from "./names.ts";
import { FLUSH, remove, removeEmptyFolders } from "./write-file.ts";

const JOURNAL_NAME = /^\.mf2kit-(\w+)\.journal$/;

export interface Journal {
  id: string;
  /** Where the journal itself is. */
  folder: string;
  entries: JournalEntry[];
  /** The folders that the save makes, the outermost first. */
  newFolders: string[];
}

export interface JournalEntry {
  /** As the pattern spells it. */
  path: string;
  realPath: string;
  isCompanion?: boolean;
  /** The hashes of its contents. A new file has none before. */
  before?: string;
  after: string;
  staged: string;
  backup: string;
  undoMark: string;
}

/** What the journal's file holds. Paths start from their entry's folder, so that a project can be moved. */
interface JournalFile {
  version: 1;
  /** The inode of one of the pattern's folders, which a copy or a clone of it does not have. */
  inode?: number;
  files: StoredFile[];
  /** Those that are, or lie above, an entry's own folder are not among them. */
  newFolders: string[];
}

interface StoredFile {
  path: string;
  before?: string;
  after: string;
  /** Which entry of a list it belongs to: by its folder, or by its position if the project has moved. */
  entry?: { folder: string; index: number };
  /** Its path then starts from the journal's folder. */
  isCompanion?: boolean;
}

/** The entry that a file of the save fits. */
export function entryOf({ entries }: PathPattern, path: string): PatternEntry {
  return entries.find((entry) => entry.match(path)) ?? entries[0];
}

export function filesBeside(
  realPath: string,
  id: string,
  index: number,
): Pick<JournalEntry, "staged" | "backup" | "undoMark"> {
  const stem = `${folderOf(realPath)}${OWN_PREFIX}${id}.${index}`;
  return { staged: `${stem}.new`, backup: `${stem}.old`, undoMark: `${stem}.undo` };
}

export function movingMarkOf({ folder, id }: Journal): string {
  return `${folder}${OWN_PREFIX}${id}${MOVING}`;
}

function fileOf(folder: string, id: string): string {
  return `${folder}${OWN_PREFIX}${id}.journal`;
}

export async function writeJournal(
  fs: SafeFileSystem,
  pattern: PathPattern,
  journal: Journal,
): Promise<void> {
  const newFolders = new Set<string>();
  const files = journal.entries.map(({ path, realPath, isCompanion, before, after }): StoredFile => {
    if (isCompanion) return { path: wayFrom(journal.folder, realPath), before, after, isCompanion };
    const own = entryOf(pattern, path);
    const { folder } = own;
    for (const made of journal.newFolders)
      if (path.startsWith(made) && made.length > folder.length) newFolders.add(made.slice(folder.length));
    const entry = pattern.entries.length > 1 ? { folder, index: pattern.entries.indexOf(own) } : undefined;
    return { path: path.slice(folder.length), before, after, entry };
  });
  const [inode] = await inodesOf(fs, pattern);
  const stored: JournalFile = { version: 1, inode, files, newFolders: [...newFolders] };
  await fs.writeFile(
    fileOf(journal.folder, journal.id),
    new TextEncoder().encode(JSON.stringify(stored)),
    FLUSH,
  );
}

/** Removes all that a save left beside the files. Where that fails, the journal stays for the next save. */
export async function clearAway(fs: SafeFileSystem, journal: Journal): Promise<void> {
  if (!(await remove(fs, movingMarkOf(journal)))) return;
  let isClear = true;
  for (const { staged, backup, undoMark } of journal.entries)
    for (const path of [staged, backup, undoMark]) if (!(await remove(fs, path))) isClear = false;
  await removeEmptyFolders(fs, journal.newFolders);
  if (isClear) await remove(fs, fileOf(journal.folder, journal.id));
}

/** The journals in a real folder that are about this pattern's files. */
export async function findJournals(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folder: string,
  companions: string[],
): Promise<Journal[]> {
  const journals: Journal[] = [];
  for (const name of (await namesIn(fs, folder)) ?? []) {
    const id = JOURNAL_NAME.exec(name)?.[1];
    const journal = id && (await readJournal(fs, pattern, folder, id, companions));
    if (journal) journals.push(journal);
  }
  return journals;
}

/** A journal may have come with a repository, so it is believed only about files that fit the pattern, and companions. */
async function readJournal(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folder: string,
  id: string,
  companions: string[],
): Promise<Journal | undefined> {
  const stored = parseJson(await textOf(fs, fileOf(folder, id)));
  // Its save was killed while writing it, and had done nothing else.
  if (stored === undefined) return { id, folder, entries: [], newFolders: [] };
  if (!isJournalFile(stored)) return undefined;

  const homes = await Promise.all(pattern.entries.map((entry) => realFolderOf(fs, entry.folder)));
  const ownFolder = pattern.entries[homes.indexOf(folder)]?.folder;
  const entries: JournalEntry[] = [];
  const newFolders = new Set<string>();
  for (const [index, file] of stored.files.entries()) {
    const { isCompanion, before, after } = file;
    const start = file.path.startsWith(".") ? folder : "";
    const home = isCompanion ? start : homeOf(file, pattern, ownFolder);
    if (home === undefined) return undefined;
    const path = home + file.path;
    const realPath = await realPathOf(fs, path);
    entries.push({ path, realPath, isCompanion, before, after, ...filesBeside(realPath, id, index) });
    for (const made of stored.newFolders)
      if (made.endsWith("/") && file.path.startsWith(made)) newFolders.add(home + made);
  }
  if (!(await isTrusted(fs, pattern, folder, entries, stored, companions))) return undefined;
  return { id, folder, entries, newFolders: [...newFolders] };
}

/**
 * The folder that a stored path starts from. Gives nothing if the file does not fit the pattern.
 *
 * @param ownFolder The entry's folder in which the journal lies.
 */
function homeOf(
  { path, entry }: StoredFile,
  { entries }: PathPattern,
  ownFolder: string | undefined,
): string | undefined {
  // Windows drops the dots and spaces that end a name.
  if (path.split(/[\\/]/).some((name) => /^[. ]*$/.test(name))) return undefined;
  const fitting = (folder: string | undefined): string | undefined =>
    folder !== undefined && entries.some((other) => other.match(folder + path)) ? folder : undefined;
  // A save of one pattern keeps its journal in that pattern's folder.
  if (!entry) return entries.length === 1 ? fitting(entries[0].folder) : fitting(ownFolder);
  const inPosition = entries.length > 1 ? entries[entry.index] : undefined;
  return fitting((entries.find(({ folder }) => folder === entry.folder) ?? inPosition)?.folder);
}

/**
 * A link that leads out of the pattern's folders, or a companion that the caller does not name, is followed only for a
 * save that was made in these very folders.
 */
async function isTrusted(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folder: string,
  entries: JournalEntry[],
  { inode }: JournalFile,
  companions: string[],
): Promise<boolean> {
  const homes = await Promise.all(pattern.entries.map((entry) => realFolderOf(fs, entry.folder)));
  // An `fs` that cannot spell out the working folder gives "" for it, which every path begins with.
  const isInside = ({ path, realPath }: JournalEntry): boolean =>
    homes.some((home) => (home === "" ? realPath === path : realPath.startsWith(home)));
  const named = await Promise.all(companions.map((path) => realPathOf(fs, path)));
  const isOurs = (entry: JournalEntry): boolean =>
    entry.isCompanion ? named.includes(entry.realPath) : isInside(entry);
  if (homes.includes(folder) && entries.every(isOurs)) return true;
  return inode !== undefined && (await inodesOf(fs, pattern)).includes(inode);
}

async function inodesOf(fs: SafeFileSystem, { entries }: PathPattern): Promise<number[]> {
  const statuses = await Promise.all(entries.map(({ folder }) => statusOf(fs, folderAsPath(folder))));
  return statuses.flatMap((status) => status?.ino ?? []);
}

function parseJson(text = ""): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isJournalFile(value: unknown): value is JournalFile {
  const { version, files, newFolders } = (value ?? {}) as Partial<JournalFile>;
  if (version !== 1 || !Array.isArray(files) || !Array.isArray(newFolders)) return false;
  const texts = [...files.flatMap((file) => [file?.path, file?.after]), ...newFolders];
  return texts.every((text) => typeof text === "string");
}
