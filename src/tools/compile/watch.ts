/** Waits for the file system's events. Folders are watched and not files, since editors replace a file as they save it. */
import { type FSWatcher, realpathSync, watch } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hasCode } from "../../project/disk/errors.ts";
import type { Follower } from "./follow.ts";
import type { Inputs } from "./inputs.ts";

/** In milliseconds. It lets an editor finish writing. */
const DELAY = 25;

/** The folder above tells when such a one comes within reach. */
const OUT_OF_REACH = ["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"];

/**
 * Resolves once an input differs from what was last compiled.
 *
 * @param holdsProcess Whether the wait alone keeps the process running.
 */
export async function nextChange(follower: Follower, holdsProcess = true): Promise<void> {
  for (;;) {
    const { inputs } = follower;
    if (!inputs) return;
    const folders = `${inputs.folders}`;
    const watchers: FSWatcher[] = [];
    try {
      let wake = (): void => {};
      const event = new Promise<void>((resolve) => (wake = resolve));
      watchInputs(inputs, watchers, wake);
      if (!holdsProcess) for (const watcher of watchers) watcher.unref();
      // Only now that the watchers stand can a look at the disk miss nothing.
      if (await follower.isBehind()) return;
      if (folders !== `${inputs.folders}`) continue;
      await event;
      await sleep(DELAY);
    } finally {
      for (const watcher of watchers) watcher.close();
    }
  }
}

function watchInputs({ catalog, others, folders }: Inputs, watchers: FSWatcher[], wake: () => void): void {
  const listed = new Set(folders.map((folder) => resolve(folder)));
  const files = [...catalog.keys(), ...others.keys()].flatMap((path) => [resolve(path), targetOf(path)]);
  // A folder on the way to an input may be made, renamed or replaced too. The loop also reaches those that it adds.
  const awaited = new Set([...listed, ...files]);
  const parents = new Set<string>();
  for (const path of awaited) {
    if (!holdsWorkingFolder(path)) parents.add(dirname(path));
    if (!holdsWorkingFolder(dirname(path)) && dirname(path) !== path) awaited.add(dirname(path));
  }
  for (const folder of new Set([...listed, ...parents])) {
    const onEvent = (_: string, name: string | null): void => {
      if (listed.has(folder) || name === null || awaited.has(join(folder, name))) wake();
    };
    try {
      watchers.push(watch(folder, onEvent).on("error", wake));
    } catch (error) {
      if (!hasCode(error, OUT_OF_REACH)) throw error;
    }
  }
}

const holdsWorkingFolder = (folder: string): boolean => /^(\.\.[\\/]?)*$/.test(relative(".", folder));

/** An edit to what a link leads to is no event in the link's folder. */
function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
