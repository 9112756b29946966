/** Real folders to save into, and file systems that fail on cue. */
import * as disk from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const isRoot = process.geteuid?.() === 0;

/** Node's `fs` without the members that locks and ownership added. */
const { readFile, readdir, writeFile, mkdir, rename, unlink, realpath, stat, chmod } = disk;
export const released = { readFile, readdir, writeFile, mkdir, rename, unlink, realpath, stat, chmod };

export const failure = (code) => Object.assign(new Error(code), { code });

/** A folder with these files, which lasts for one test. */
export async function scratch(given) {
  const root = await disk.realpath(await disk.mkdtemp(join(tmpdir(), "mf2kit-")));
  onTestFinished(() => disk.rm(root, { recursive: true }));
  const path = (name) => `${root}/${name}`;
  const write = async (files) => {
    for (const [name, text] of Object.entries(files)) {
      await disk.mkdir(name.endsWith("/") ? path(name) : dirname(path(name)), { recursive: true });
      if (!name.endsWith("/")) await disk.writeFile(path(name), text);
    }
  };
  /** Every file's text, hidden ones too, and each empty folder. */
  const files = async () => {
    const found = {};
    for (const name of (await disk.readdir(root, { recursive: true })).toSorted()) {
      if ((await disk.stat(path(name))).isFile()) found[name] = await disk.readFile(path(name), "utf8");
      else if ((await disk.readdir(path(name))).length === 0) found[`${name}/`] = "";
    }
    return found;
  };
  await write(given);
  return { path, write, files };
}

/**
 * Fails the first call that `when(name, args, index)` picks. A failing `writeFile` writes half. With `acts` the
 * call takes full effect before it fails, and with `isFinal` all later calls fail too.
 */
export function failsAt(fs, when, { error = failure("EIO"), acts = false, isFinal = false } = {}) {
  let calls = 0;
  let failedCall = null;
  const wrap =
    (name) =>
    async (...args) => {
      if (failedCall && isFinal) throw error;
      if (failedCall || !when(name, args, calls++)) return fs[name](...args);
      failedCall = { name, path: args[0] };
      if (acts) await fs[name](...args).catch(() => {});
      else if (name === "writeFile") await fs.writeFile(args[0], args[1].slice(0, args[1].length >> 1));
      throw error;
    };
  const names = Object.keys(fs).filter((name) => typeof fs[name] === "function");
  return {
    ...Object.fromEntries(names.map((name) => [name, wrap(name)])),
    hasFailed: () => failedCall !== null,
    failedCall: () => failedCall,
  };
}

/** As if the process were killed in that call: nothing reaches the disk after it. */
export const diesAt = (fs, when) => failsAt(fs, when, { isFinal: true });
