/**
 * The disk's half of a save: wait for our turn, lock, repair, plan, commit, release. Where `fs` has `rename` and
 * `unlink`, all files change or none, and saves in any process follow one another. Elsewhere the files are written
 * one by one, and only the saves of this process wait for each other.
 */
import { findFiles } from "../find-files.ts";
import type { PathPattern } from "../path-pattern.ts";
import type { FileSystem } from "../types.ts";
import { commit } from "./commit.ts";
import { NOTHING_CHANGED, saveError } from "./errors.ts";
import { isSafe, type SafeFileSystem } from "./file-system.ts";
import { entryOf } from "./journal.ts";
import { existingFolders, type Lock, lock } from "./lock.ts";
import { bytesOf } from "./look.ts";
import { inTurn } from "./queue.ts";
import { repair } from "./repair.ts";
import type { Companion, Write, Writes } from "./types.ts";
import { makeFolder, missingFolders, refuseReadOnly, removeEmptyFolders, writeWhole } from "./write-file.ts";

export type { Write };

type Planner = () => Promise<Write[]>;

interface Transaction {
  fs: SafeFileSystem;
  pattern: PathPattern;
  signal: AbortSignal | undefined;
  companions: readonly Companion[];
}

/**
 * Writes the files that `plan` gives and their `companions`, while no other save runs on them. `plan` reads the disk afresh. It is
 * called again if another save made the folder in the meantime, and then its last result counts. `signal` stops
 * a save that has changed no file yet.
 */
export function transact(
  fs: FileSystem,
  pattern: PathPattern,
  plan: Planner,
  signal?: AbortSignal,
  companions: readonly Companion[] = [],
): Promise<void> {
  return inTurn(
    pattern.entries.map(({ folder }) => folder),
    async () => {
      if (!isSafe(fs)) return writeOneByOne(fs, await withCompanions(fs, plan, companions), signal);
      const save = { fs, pattern, signal, companions };
      // One folder is enough to hold the lock. The commit makes the others.
      const isMissing = (await existingFolders(fs, pattern)).length === 0;
      return isMissing ? saveInNewFolder(save, plan) : saveInFolder(save, plan);
    },
  );
}

async function saveInFolder(save: Transaction, plan: Planner): Promise<void> {
  let held: Lock;
  try {
    held = await lock(save.fs, save.pattern, save.signal, pathsOf(save));
  } catch (cause) {
    save.signal?.throwIfAborted();
    // A save that changes nothing needs no lock, so it succeeds on a full disk.
    const [first] = await withCompanions(save.fs, plan, save.companions);
    if (first) throw saveError(first.path, cause, NOTHING_CHANGED);
    return;
  }
  await saveAndRelease(save, held, plan);
}

/** The lock needs the folder, and only the plan can tell whether the folder is wanted. So the plan comes first. */
async function saveInNewFolder(save: Transaction, plan: Planner): Promise<void> {
  const { fs, pattern, signal } = save;
  const writes = await plan();
  if (!hasAny(writes)) return;
  const { folder } = entryOf(pattern, writes[0].path);
  const planAgainIfOvertaken = async (): Promise<Write[]> => {
    // If the folder cannot be listed, the plan finds that out too.
    const isStillEmpty = (await findFiles(pattern, fs).catch(() => undefined))?.length === 0;
    return isStillEmpty ? writes : plan();
  };

  let made: string[] = [];
  let held: Lock;
  try {
    made = await missingFolders(fs, folder);
    await makeFolder(fs, folder);
    held = await lock(fs, pattern, signal, pathsOf(save));
  } catch (cause) {
    await removeEmptyFolders(fs, made);
    signal?.throwIfAborted();
    throw saveError(writes[0].path, cause, NOTHING_CHANGED);
  }
  await saveAndRelease(save, held, planAgainIfOvertaken).catch(async (error) => {
    await removeEmptyFolders(fs, made);
    throw error;
  });
}

async function saveAndRelease(save: Transaction, held: Lock, plan: Planner): Promise<void> {
  const { fs, pattern, signal, companions } = save;
  try {
    await repair(fs, pattern, held.folders, pathsOf(save));
    const writes = await withCompanions(fs, plan, companions);
    if (hasAny(writes)) await commit(fs, pattern, held, writes, signal);
  } finally {
    await held.release();
  }
}

const pathsOf = ({ companions }: Transaction): string[] => companions.map(({ path }) => path);

async function withCompanions(
  fs: FileSystem,
  plan: Planner,
  companions: readonly Companion[],
): Promise<Write[]> {
  const writes = [...(await plan())];
  for (const { path, revise } of companions) {
    const current = await bytesOf(fs, path);
    const content = await revise(current);
    if (!content || (current?.length === content.length && current.every((byte, at) => byte === content[at])))
      continue;
    await refuseReadOnly(fs, path);
    writes.push({ path, content, isCompanion: true });
  }
  return writes;
}

async function writeOneByOne(fs: FileSystem, writes: Write[], signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  const written: string[] = [];
  for (const { path, content } of writes) {
    await writeWhole(fs, path, content).catch((cause) => {
      const itself = fs.rename ? "It is as before." : "It may be half written.";
      const others =
        written.length > 0
          ? `These files were written: ${written.join(", ")}.`
          : "No other file was written.";
      throw saveError(path, cause, `${itself} ${others}`);
    });
    written.push(path);
  }
}

function hasAny(writes: Write[]): writes is Writes {
  return writes.length > 0;
}
