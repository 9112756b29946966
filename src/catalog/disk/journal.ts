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
import type { SafeFileSystem } from "./file-system.ts";
import { namesIn, realFolderOf, realPathOf, statusOf, textOf } from "./look.ts";
import { folderAsPath, folderOf, OWN_PREFIX } from "./names.ts";
import { remove, removeEmptyFolders } from "./write-file.ts";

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
  /** The hashes of its contents. A new file has none before. */
  before?: string;
  after: string;
  staged: string;
  backup: string;
  undoMark: string;
}

/** What the journal's file holds. Paths start from the pattern's folder, so that a project can be moved. */
interface JournalFile {
  version: 1;
  /** The inode of the pattern's folder, which a copy or a clone of it does not have. */
  inode?: number;
  files: { path: string; before?: string; after: string }[];
  newFolders: string[];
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
  return `${folder}${OWN_PREFIX}${id}.moving`;
}

function fileOf(folder: string, id: string): string {
  return `${folder}${OWN_PREFIX}${id}.journal`;
}

export async function writeJournal(
  fs: SafeFileSystem,
  pattern: PathPattern,
  journal: Journal,
): Promise<void> {
  const relative = (path: string): string => path.slice(pattern.folder.length);
  const stored: JournalFile = {
    version: 1,
    inode: await inodeOf(fs, pattern),
    files: journal.entries.map(({ path, before, after }) => ({ path: relative(path), before, after })),
    newFolders: journal.newFolders.map(relative),
  };
  await fs.writeFile(fileOf(journal.folder, journal.id), new TextEncoder().encode(JSON.stringify(stored)));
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
): Promise<Journal[]> {
  const journals: Journal[] = [];
  for (const name of (await namesIn(fs, folder)) ?? []) {
    const id = JOURNAL_NAME.exec(name)?.[1];
    const journal = id && (await readJournal(fs, pattern, folder, id));
    if (journal) journals.push(journal);
  }
  return journals;
}

/** A journal may have come with a repository, so it is believed only about files that fit the pattern. */
async function readJournal(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folder: string,
  id: string,
): Promise<Journal | undefined> {
  const stored = parseJson(await textOf(fs, fileOf(folder, id)));
  // Its save was killed while writing it, and had done nothing else.
  if (stored === undefined) return { id, folder, entries: [], newFolders: [] };
  if (!isJournalFile(stored) || !stored.files.every(({ path }) => fits(pattern, path))) return undefined;

  const entries: JournalEntry[] = [];
  for (const [index, { path, before, after }] of stored.files.entries()) {
    const realPath = await realPathOf(fs, pattern.folder + path);
    entries.push({
      path: pattern.folder + path,
      realPath,
      before,
      after,
      ...filesBeside(realPath, id, index),
    });
  }
  if (!(await isTrusted(fs, pattern, folder, entries, stored))) return undefined;

  const newFolders = stored.newFolders
    .filter((made) => made.endsWith("/") && stored.files.some(({ path }) => path.startsWith(made)))
    .map((made) => pattern.folder + made);
  return { id, folder, entries, newFolders };
}

/** A link that leads out of the pattern's folder is followed only for a save that was made in this very folder. */
async function isTrusted(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folder: string,
  entries: JournalEntry[],
  { inode }: JournalFile,
): Promise<boolean> {
  const home = await realFolderOf(fs, pattern.folder);
  // An `fs` that cannot spell out the working folder gives "" for it, which every path begins with.
  const isInside = ({ path, realPath }: JournalEntry): boolean =>
    home === "" ? realPath === path : realPath.startsWith(home);
  if (folder === home && entries.every(isInside)) return true;
  return inode !== undefined && inode === (await inodeOf(fs, pattern));
}

function fits(pattern: PathPattern, relative: string): boolean {
  // Windows drops the dots and spaces that end a name.
  const leadsElsewhere = relative.split(/[\\/]/).some((name) => /^[. ]*$/.test(name));
  return !leadsElsewhere && pattern.match(pattern.folder + relative) !== undefined;
}

async function inodeOf(fs: SafeFileSystem, pattern: PathPattern): Promise<number | undefined> {
  return (await statusOf(fs, folderAsPath(pattern.folder)))?.ino;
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
