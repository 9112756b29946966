/** Changes all files or none. All that needs room is written first, and only then is each file moved into place. */
import type { PathPattern } from "../path-pattern.ts";
import { NOTHING_CHANGED, saveError } from "./errors.ts";
import type { SafeFileSystem } from "./file-system.ts";
import {
  clearAway,
  filesBeside,
  type Journal,
  type JournalEntry,
  movingMarkOf,
  writeJournal,
} from "./journal.ts";
import type { Lock } from "./lock.ts";
import { bytesOf, hashOfFile, realPathOf } from "./look.ts";
import { folderOf, hashOf, randomId } from "./names.ts";
import { moveBack } from "./repair.ts";
import type { Write, Writes } from "./types.ts";
import { copyAccess, FLUSH, makeFolder, missingFolders } from "./write-file.ts";

/** A file's entry in the journal, with its contents. */
interface Change extends JournalEntry {
  content: Uint8Array;
  oldContent: Uint8Array | undefined;
}

export async function commit(
  fs: SafeFileSystem,
  pattern: PathPattern,
  lock: Lock,
  writes: Writes,
  signal?: AbortSignal,
): Promise<void> {
  const id = randomId();
  const firstPath = writes[0].path;
  const changes = await describeChanges(fs, writes, id);
  const newFolders = await orNothingChanged(firstPath, foldersToMake(fs, writes));
  const journal: Journal = {
    id,
    folder: lock.folders[0] ?? pattern.entries[0].folder,
    entries: changes,
    newFolders,
  };
  try {
    await orNothingChanged(firstPath, writeJournal(fs, pattern, journal));
    for (const change of changes) {
      await orNothingChanged(change.path, stage(fs, change));
      signal?.throwIfAborted();
    }
    for (const change of changes) await orNothingChanged(change.path, confirmUnchanged(fs, change));
    await orNothingChanged(firstPath, lock.confirm());
    await orNothingChanged(firstPath, fs.writeFile(movingMarkOf(journal), new Uint8Array()));
  } catch (error) {
    await clearAway(fs, journal);
    throw error;
  }
  await moveIntoPlace(fs, journal, changes);
}

/** Names the file in the failure of a step that changes no catalog file. */
function orNothingChanged<Result>(path: string, step: Promise<Result>): Promise<Result> {
  return step.catch((cause) => {
    throw saveError(path, cause, NOTHING_CHANGED);
  });
}

/** Links can give one file two names. It is written once, and only if both names want the same content. */
async function describeChanges(fs: SafeFileSystem, writes: Write[], id: string): Promise<Change[]> {
  const byRealPath = new Map<string, Change>();
  for (const { path, content, isCompanion } of writes) {
    const realPath = await orNothingChanged(path, realPathOf(fs, path));
    const after = hashOf(content);
    const twin = byRealPath.get(realPath);
    if (twin?.after === after) continue;
    if (twin) {
      const cause = new Error(`It is the same file as ${twin.path}, and the two were edited differently.`);
      throw saveError(path, cause, NOTHING_CHANGED);
    }
    const oldContent = await orNothingChanged(path, bytesOf(fs, realPath));
    const before = oldContent && hashOf(oldContent);
    const beside = filesBeside(realPath, id, byRealPath.size);
    byRealPath.set(realPath, { path, realPath, isCompanion, before, after, content, oldContent, ...beside });
  }
  return [...byRealPath.values()];
}

async function foldersToMake(fs: SafeFileSystem, writes: Write[]): Promise<string[]> {
  const missing: string[] = [];
  for (const folder of new Set(writes.map(({ path }) => folderOf(path))))
    missing.push(...(await missingFolders(fs, folder)));
  return [...new Set(missing)];
}

/** Writes the new content beside the file, and the old one too, so that going back needs no room. */
async function stage(fs: SafeFileSystem, change: Change): Promise<void> {
  const { path, realPath, content, oldContent, staged, backup } = change;
  if (oldContent) {
    await fs.writeFile(backup, oldContent, FLUSH);
    await copyAccess(fs, realPath, backup);
  } else {
    await makeFolder(fs, folderOf(path));
  }
  await fs.writeFile(staged, content, FLUSH);
  await copyAccess(fs, realPath, staged);
}

/** An editor takes no lock, so it may have saved the file while ours were staged. */
async function confirmUnchanged(fs: SafeFileSystem, { realPath, before }: Change): Promise<void> {
  if ((await hashOfFile(fs, realPath)) !== before) throw new Error("Another program has just changed it.");
}

async function moveIntoPlace(fs: SafeFileSystem, journal: Journal, changes: Change[]): Promise<void> {
  const moved: Change[] = [];
  for (const change of changes) {
    try {
      await fs.rename(change.staged, change.realPath);
      moved.push(change);
    } catch (cause) {
      // Over a network, a rename can take effect and still fail.
      const found = await hashOfFile(fs, change.realPath).catch(() => undefined);
      if (found === change.after) moved.push(change);
      throw saveError(change.path, cause, await undo(fs, journal, moved));
    }
  }
  await clearAway(fs, journal);
}

/** Puts the old files back, and says how that went. */
async function undo(fs: SafeFileSystem, journal: Journal, moved: Change[]): Promise<string> {
  const stuck: string[] = [];
  for (const change of moved) {
    await moveBack(fs, change)
      .catch((error) => writeBack(fs, change, error))
      .catch(() => stuck.push(change.path));
  }
  if (stuck.length > 0)
    return `These files were changed and could not be put back: ${stuck.join(", ")}. The next save makes all files old or all new.`;
  await clearAway(fs, journal);
  return NOTHING_CHANGED;
}

/** The last resort, where `rename` has stopped working. */
async function writeBack(fs: SafeFileSystem, change: Change, failure: unknown): Promise<void> {
  if (!change.oldContent) throw failure;
  // The mark proves that there is room, and tells a repair that a file cut short is our doing.
  await fs.writeFile(change.undoMark, change.oldContent);
  await fs.writeFile(change.realPath, change.oldContent);
}
