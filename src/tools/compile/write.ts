/** Brings a folder up to date. Only what an earlier run wrote is replaced or removed. */
import { readFileSync, realpathSync } from "node:fs";
import * as disk from "node:fs/promises";
import { join, posix } from "node:path";
import { writeWhole } from "../../project/disk/write-file.ts";
import { HEADER } from "../../project/generated.ts";
import type { FileSystem } from "../../project/types.ts";
import { stampOf } from "./inputs.ts";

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

/** By path, what this process has left in a folder. A file that still has its stamp need not be read. */
export type Written = Map<string, { code: string; stamp: string | undefined }>;

/**
 * Leaves unchanged files untouched. Throws before it writes if a file of the user's is in the way.
 *
 * @returns The paths that were written or removed, which lead from the folder.
 */
export async function writeModules(
  folder: string,
  files: ReadonlyMap<string, string>,
  written: Written = new Map(),
): Promise<string[]> {
  // Only the imports of the old modules tell in which order to remove some.
  if ([...written.keys()].some((path) => !files.has(path))) written.clear();
  const { current, stale } = surveyFolder(folder, files, written);
  // Where the disk ignores case, a stale `locales/PT.js` is also the new `locales/pt.js`.
  const staleNames = new Set(stale.map((path) => path.toLowerCase()));
  const changed = [...files].filter(([path]) => !current.has(path) || staleNames.has(path.toLowerCase()));
  // It would change the meaning of a user's files in the folder.
  const names = await disk.readdir(folder).catch(() => []);
  if (names.every((name) => INERT.includes(name))) changed.unshift(["package.json", PACKAGE]);

  // An importer goes after what it imports, so that a run that is cut short loses track of nothing.
  for (const path of stale.toReversed()) await removeWithEmptyFolders(folder, path);
  for (const [path, code] of changed) {
    await writeWhole(UNFLUSHED, `${folder}/${path}`, Buffer.from(code));
    if (files.has(path)) written.set(path, { code, stamp: stampOf(`${folder}/${path}`) });
  }
  return [...changed.map(([path]) => path), ...stale];
}

/** What an earlier run wrote is its entries, all that those import, and their types. A copy is imported by none of them. */
function surveyFolder(
  folder: string,
  files: ReadonlyMap<string, string>,
  written: Written,
): { current: Set<string>; stale: string[] } {
  const current = new Set<string>();
  const stale: string[] = [];
  // The loop also reaches the paths that it adds.
  const paths = new Set([...ENTRIES, ...files.keys()]);
  for (const path of paths) {
    const [code, known, stamp] = [files.get(path), written.get(path), stampOf(`${folder}/${path}`)];
    if (known && known.stamp === stamp) {
      if (known.code === code) current.add(path);
      continue;
    }
    const content = stamp === undefined ? undefined : readIfFile(`${folder}/${path}`);
    if (content && !MARK.equals(content.subarray(0, MARK.length))) {
      if (code === undefined) continue;
      throw new Error(`${folder}/${path} was not written by mf2kit. Choose another folder.`);
    }
    paths.add(path.replace(/\.js$/, ".d.ts"));
    if (code !== undefined && content?.equals(Buffer.from(code))) {
      current.add(path);
      written.set(path, { code, stamp });
    } else if (content && isInside(folder, path)) {
      if (code === undefined) stale.push(path);
      for (const imported of importsOf(path, content)) paths.add(imported);
    }
  }
  return { current, stale };
}

function readIfFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** What a link leads to is outside the folder. */
function isInside(folder: string, path: string): boolean {
  return realpathSync.native(`${folder}/${path}`) === join(realpathSync.native(folder), path);
}

function importsOf(path: string, content: Buffer): string[] {
  // Types import only the entries, and their comments hold users' text unescaped.
  if (!path.endsWith(".js") || !content.includes('"./')) return [];
  return Array.from(content.toString().matchAll(IMPORT), ([, specifier = ""]) =>
    posix.join(posix.dirname(path), JSON.parse(specifier)),
  );
}

async function removeWithEmptyFolders(folder: string, path: string): Promise<void> {
  await disk.rm(`${folder}/${path}`, { force: true });
  for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent))
    await disk.rmdir(`${folder}/${parent}`).catch(() => undefined);
}
