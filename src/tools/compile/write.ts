/** Brings a folder up to date. Only what an earlier run wrote is replaced or removed. */
import * as disk from "node:fs/promises";
import { join, posix } from "node:path";
import { writeWhole } from "../../project/disk/write-file.ts";
import { HEADER } from "../../project/generated.ts";
import type { FileSystem } from "../../project/types.ts";

/** It makes the modules ESM in a CommonJS project too. */
const PACKAGE = '{ "type": "module", "sideEffects": false }\n';

/** A checkout on Windows may have given the header another line end. */
const MARK = Buffer.from(HEADER.trimEnd());

/** The modules that an app imports. */
const ENTRIES = ["index.js", "locales.js", "functions.js"];

/** In a message's text the quotes would be escaped. */
const IMPORT = /(?:from |import\()("\.\/(?:[^"\\\p{Cc}]|\\u[\da-f]{4})+\.js")/gu;

/** The modules can be made again, so thousands of them need not each wait for the disk. */
const UNFLUSHED: FileSystem = { ...disk, writeFile: (path, data) => disk.writeFile(path, data) };

/** A folder with only these is as good as empty. */
const INERT = [".gitignore", ".gitkeep", ".gitattributes", ".keep", ".DS_Store"];

/**
 * Leaves unchanged files untouched. Throws before it writes if a file of the user's is in the way.
 *
 * @returns The paths that were written or removed, which lead from the folder.
 */
export async function writeModules(folder: string, files: ReadonlyMap<string, string>): Promise<string[]> {
  // An importer goes after what it imports, so that a run that is cut short loses track of nothing.
  const stale = (await findWritten(folder)).filter((path) => !files.has(path)).reverse();
  // Where the disk ignores case, a stale `locales/PT.js` is also the new `locales/pt.js`.
  const staleNames = new Set(stale.map((path) => path.toLowerCase()));
  const changed = new Map<string, string>();
  // It would change the meaning of a user's files in the folder.
  const names = await disk.readdir(folder).catch(() => []);
  if (names.every((name) => INERT.includes(name))) changed.set("package.json", PACKAGE);
  for (const [path, code] of files) {
    const before = await disk.readFile(`${folder}/${path}`).catch(() => undefined);
    if (before && !isMarked(before))
      throw new Error(`${folder}/${path} was not written by mf2kit. Choose another folder.`);
    if (!before?.equals(Buffer.from(code)) || staleNames.has(path.toLowerCase())) changed.set(path, code);
  }

  for (const path of stale) await removeWithEmptyFolders(folder, path);
  for (const [path, code] of changed) await writeWhole(UNFLUSHED, `${folder}/${path}`, Buffer.from(code));
  return [...changed.keys(), ...stale];
}

function isMarked(content: Buffer): boolean {
  return MARK.equals(content.subarray(0, MARK.length));
}

/** What the last run wrote: its entries, all that those import, and their types. A copy is imported by none of them. */
async function findWritten(folder: string): Promise<string[]> {
  const root = await disk.realpath(folder).catch(() => folder);
  const written: string[] = [];
  const candidates = new Set(ENTRIES);
  for (const path of candidates) {
    const content = await disk.readFile(`${folder}/${path}`).catch(() => undefined);
    if (content && !isMarked(content)) continue;
    candidates.add(path.replace(/\.js$/, ".d.ts"));
    // What a link leads to is outside the folder.
    if (!content || (await disk.realpath(`${folder}/${path}`)) !== join(root, path)) continue;
    written.push(path);
    // Types import only the entries, and their comments hold users' text unescaped.
    if (!path.endsWith(".js")) continue;
    for (const [, specifier = ""] of content.toString().matchAll(IMPORT))
      candidates.add(posix.join(posix.dirname(path), JSON.parse(specifier)));
  }
  return written;
}

async function removeWithEmptyFolders(folder: string, path: string): Promise<void> {
  await disk.rm(`${folder}/${path}`, { force: true });
  for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent))
    await disk.rmdir(`${folder}/${parent}`).catch(() => undefined);
}
