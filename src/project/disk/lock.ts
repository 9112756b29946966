/**
 * Keeps other processes away from a catalog's folders. A save writes a claim into each folder, and then lists
 * them. If it sees no claim but its own, it has the lock: of two that claim at once, at least one sees the other.
 * No name is used twice, so any number of waiters may remove a dead save's claim without harming a live one.
 */
import { findFiles } from "../find-files.ts";
import type { PathPattern } from "../path-pattern.ts";
import { type Claimant, claimantOf, type Life, lifeOf, newClaimName, thisClaimant } from "./claimant.ts";
import { hasCode } from "./errors.ts";
import type { SafeFileSystem } from "./file-system.ts";
import { bytesOf, namesIn, realFolderOf, realPathOf, textOf } from "./look.ts";
import { folderOf } from "./names.ts";
import { repeat } from "./repeat.ts";
import { remove } from "./write-file.ts";

/** How often a save writes the time into its claims, in milliseconds, to show that it is still at work. */
const RENEW_EVERY = 2_000;

/** A claim that is not renewed for so long is given up, if nothing else tells whether its process lives. */
export const LEASE = 20_000;

/** How far two hosts' clocks may differ. A claim that is older still needs no watching. */
const CLOCK_SKEW = 300_000;

/** A process that lives but is silent, as after Ctrl-Z, keeps its lock. After so long, the waiter fails. */
export const PATIENCE = 120_000;

/** Pauses are random up to this, so that two saves that met do not meet again. */
const LONGEST_PAUSE = 30;

/** We can replace no file in such a folder, so it needs no claim. */
const READ_ONLY = ["EACCES", "EPERM", "EROFS"];

export interface Lock {
  /** The real folders that hold our claim. One of the pattern's own is the first, unless it is read-only. */
  folders: string[];
  /** Throws if another save took this one for dead. */
  confirm(): Promise<void>;
  release(): Promise<void>;
}

interface Claim {
  path: string;
  name: string;
  claimant: Claimant;
}

/** The claims of the saves that run in this instance. Any other of ours is one that could not be removed. */
const namesInUse = new Set<string>();

/** @param companions The paths of further files, whose folders are claimed too. */
export async function lock(
  fs: SafeFileSystem,
  pattern: PathPattern,
  signal?: AbortSignal,
  companions: string[] = [],
): Promise<Lock> {
  const abandoned = new Set<string>();
  for (;;) {
    signal?.throwIfAborted();
    const folders = await foldersOf(fs, pattern, companions);
    const rival = await findRival(fs, folders, abandoned);
    if (!rival) {
      const held = await tryToClaim(fs, folders, abandoned);
      if (held) return held;
      await pause();
    } else if ((await waitFor(fs, rival, signal)) === "abandoned") {
      // If it cannot be removed, it still counts no more.
      abandoned.add(rival.name);
      for (const folder of folders) await remove(fs, folder + rival.name);
    }
  }
}

/** Gives nothing, and leaves no claim, if another save claimed one of the folders at the same moment. */
async function tryToClaim(
  fs: SafeFileSystem,
  folders: string[],
  abandoned: Set<string>,
): Promise<Lock | undefined> {
  const name = newClaimName();
  const held = await claim(fs, folders, name);
  let isAlone = false;
  try {
    isAlone = !(await findRival(fs, folders, new Set([...abandoned, name])));
  } finally {
    if (!isAlone) await held.release();
  }
  return isAlone ? held : undefined;
}

/** Each file's own folder is claimed too, since another pattern or a link may lead to the same file. */
async function foldersOf(fs: SafeFileSystem, pattern: PathPattern, companions: string[]): Promise<string[]> {
  const files = (await findFiles(pattern, fs)).map(({ path }) => path);
  for (const path of companions) if (await namesIn(fs, folderOf(path))) files.push(path);
  // Where a link is broken, the plan cannot read the file, and says so.
  const paths = await Promise.all(files.map((path) => realPathOf(fs, path).catch(() => path)));
  const homes = await Promise.all(
    (await existingFolders(fs, pattern)).map((folder) => realFolderOf(fs, folder)),
  );
  return [...new Set([...homes, ...paths.map(folderOf)])];
}

/** The entries' own folders, less those that are still to be made. Any other failure comes up when one is locked. */
export async function existingFolders(fs: SafeFileSystem, { entries }: PathPattern): Promise<string[]> {
  const existing: string[] = [];
  for (const folder of new Set(entries.map(({ folder }) => folder)))
    if (await namesIn(fs, folder).catch(() => [])) existing.push(folder);
  return existing;
}

async function findRival(
  fs: SafeFileSystem,
  folders: string[],
  ignored: Set<string>,
): Promise<Claim | undefined> {
  for (const folder of folders) {
    for (const name of (await namesIn(fs, folder)) ?? []) {
      const claimant = claimantOf(name);
      if (claimant && !ignored.has(name)) return { path: folder + name, name, claimant };
    }
  }
  return undefined;
}

/** Writes our claim into each folder, and renews it until it is released. */
async function claim(fs: SafeFileSystem, wanted: string[], name: string): Promise<Lock> {
  const folders: string[] = [];
  const stamp = (folder: string): Promise<unknown> =>
    fs.writeFile(folder + name, new TextEncoder().encode(new Date().toISOString()));
  const confirm = async (): Promise<void> => {
    for (const folder of folders)
      if (!(await bytesOf(fs, folder + name))) throw new Error(`The lock ${folder}${name} was taken away.`);
  };
  const renewals = repeat(RENEW_EVERY, async () => {
    // A claim that was taken away must not come back.
    await confirm();
    for (const folder of folders) await stamp(folder);
  });
  const release = async (): Promise<void> => {
    await renewals.stop();
    for (const folder of folders) await remove(fs, folder + name);
    namesInUse.delete(name);
  };

  namesInUse.add(name);
  for (const folder of wanted) {
    try {
      await stamp(folder);
      folders.push(folder);
    } catch (error) {
      await remove(fs, folder + name);
      if (hasCode(error, READ_ONLY)) continue;
      await release();
      throw error;
    }
  }
  // A renewal under way could find a claim just as it is rewritten.
  return { folders, confirm: () => renewals.settled().then(confirm), release };
}

/** Watches a claim until it goes, or until its save is known or presumed to be dead. */
async function waitFor(
  fs: SafeFileSystem,
  rival: Claim,
  signal: AbortSignal | undefined,
): Promise<"released" | "abandoned"> {
  let lastStamp = "";
  let lastRenewal = performance.now();
  for (;;) {
    signal?.throwIfAborted();
    const life = lifeBehind(rival);
    if (life === "dead") return "abandoned";
    // Another user's claim may be unreadable. It is silent, then.
    const stamp = await textOf(fs, rival.path).catch(() => lastStamp);
    if (stamp === undefined && !(await isListed(fs, rival))) return "released";
    if (stamp && stamp !== lastStamp) {
      lastStamp = stamp;
      lastRenewal = performance.now();
    }

    const silence = performance.now() - lastRenewal;
    const isLongExpired = Date.now() - Date.parse(lastStamp) > LEASE + CLOCK_SKEW;
    if (life === "unknown" && (silence > LEASE || isLongExpired)) return "abandoned";
    if (silence > PATIENCE)
      throw new Error(`Process ${rival.claimant.pid} holds the lock ${rival.path}, and seems to be stopped.`);
    await pause();
  }
}

/** A claim that is a broken link cannot be read, yet `findRival` would find it again at once. */
async function isListed(fs: SafeFileSystem, { path, name }: Claim): Promise<boolean> {
  return (await namesIn(fs, folderOf(path)))?.includes(name) ?? false;
}

function lifeBehind({ name, claimant }: Claim): Life {
  if (claimant.instance !== thisClaimant().instance) return lifeOf(claimant);
  return namesInUse.has(name) ? "alive" : "dead";
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE));
}
