/**
 * Makes the files of a killed save all new, or else all old. A file that is neither has been edited since, and is
 * never touched.
 */
import type { PathPattern } from "../path-pattern.ts";
import { saveError } from "./errors.ts";
import type { SafeFileSystem } from "./file-system.ts";
import { clearAway, findJournals, type Journal, type JournalEntry, movingMarkOf } from "./journal.ts";
import { bytesOf, hashOfFile, realPathOf } from "./look.ts";
import { hashOf } from "./names.ts";
import { copyAccess } from "./write-file.ts";

const UNREPAIRED = "An earlier save was cut off and is not yet repaired. Nothing of this save was written.";

type State =
  /** Old, with its new content beside it. */
  | "waiting"
  /** New. */
  | "moved"
  /** Old again, or still old with its new content lost. */
  | "reverted"
  /** Cut short while its old content was written back. */
  | "torn"
  /** Edited by someone since, starting from its old content. */
  | "edited-old"
  /** Edited by someone since, starting from its new content. */
  | "edited-new";

interface Found extends JournalEntry {
  state: State;
}

/** The caller holds the lock on `folders`, so any journal in them is a dead save's. */
export async function repair(
  fs: SafeFileSystem,
  pattern: PathPattern,
  folders: string[],
  companions: string[],
): Promise<void> {
  try {
    for (const folder of folders) {
      for (const journal of await findJournals(fs, pattern, folder, companions)) {
        if (await bytesOf(fs, movingMarkOf(journal))) await settle(fs, journal);
        await clearAway(fs, journal);
      }
    }
  } catch (cause) {
    throw saveError(pattern.source, cause, UNREPAIRED);
  }
}

/** Moves each file that nobody has edited to the side that was chosen for all. */
async function settle(fs: SafeFileSystem, journal: Journal): Promise<void> {
  const files: Found[] = [];
  for (const entry of journal.entries) files.push({ ...entry, state: await stateOf(fs, entry) });
  const goesForward = shouldFinish(files.map(({ state }) => state));
  for (const file of files) {
    if (goesForward && file.state === "waiting") {
      // Its mode or its owner may have been changed since.
      await copyAccess(fs, file.realPath, file.staged);
      await fs.rename(file.staged, file.realPath);
    } else if (file.state === "torn" || (!goesForward && file.state === "moved")) {
      const canGoBack = file.before === undefined || (await holds(fs, file.backup, file.before));
      if (canGoBack) await moveBack(fs, file);
    }
  }
}

/**
 * Forward is the rule, since the catalog that is now being saved may have been read from the moved files. A file
 * that has to stay old takes the others back, unless one of those has to stay new because it was edited since.
 */
function shouldFinish(states: State[]): boolean {
  return states.includes("edited-new") || states.every((state) => state === "waiting" || state === "moved");
}

async function stateOf(fs: SafeFileSystem, entry: JournalEntry): Promise<State> {
  const content = await bytesOf(fs, entry.realPath);
  const found = content && hashOf(content);
  if (found === entry.after) return "moved";
  const isStaged = await holds(fs, entry.staged, entry.after);
  if (found === entry.before) return isStaged ? "waiting" : "reverted";
  if (content && (await isTorn(fs, entry, content))) return "torn";
  return isStaged ? "edited-old" : "edited-new";
}

async function isTorn(fs: SafeFileSystem, { undoMark }: JournalEntry, content: Uint8Array): Promise<boolean> {
  const whole = await bytesOf(fs, undoMark);
  return whole !== undefined && content.every((byte, index) => byte === whole[index]);
}

/** Whether a file of ours is whole, and no link that someone put in its place. */
async function holds(fs: SafeFileSystem, path: string, expected: string): Promise<boolean> {
  return (await hashOfFile(fs, path)) === expected && (await realPathOf(fs, path)) === path;
}

export async function moveBack(
  fs: SafeFileSystem,
  { before, backup, realPath }: JournalEntry,
): Promise<void> {
  if (before === undefined) await fs.unlink(realPath);
  else await fs.rename(backup, realPath);
}
