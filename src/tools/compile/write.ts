/** Brings a folder up to date. Only what an earlier run wrote is replaced or removed. */
import * as disk from "node:fs/promises";
import { posix } from "node:path";
import { writeWhole } from "../../project/disk/write-file.ts";
import { HEADER } from "../../project/generated.ts";

/** It makes the modules ESM in a CommonJS project too. */
const PACKAGE = '{ "type": "module", "sideEffects": false }\n';

/** A checkout on Windows may have given the header another line end. */
const MARK = Buffer.from(HEADER.trimEnd());

/** Every run writes it at the top, so a subfolder that has one is the output of another project. */
const LANDMARK = "locales.d.ts";

/** A folder with only these is as good as empty. */
const INERT = [".gitignore", ".gitkeep", ".gitattributes", ".keep", ".DS_Store"];

/**
 * Leaves unchanged files untouched. Throws before it writes if a file of the user's is in the way.
 *
 * @returns The paths that were written or removed, which lead from the folder.
 */
export async function writeModules(folder: string, files: ReadonlyMap<string, string>): Promise<string[]> {
  const stale = await findStale(folder, files);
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
  for (const [path, code] of changed) await writeWhole(disk, `${folder}/${path}`, Buffer.from(code));
  return [...changed.keys(), ...stale];
}

function isMarked(content: Buffer): boolean {
  return MARK.equals(content.subarray(0, MARK.length));
}

/** Links are not followed, since what they lead to is outside the folder. */
async function findStale(folder: string, files: ReadonlyMap<string, string>, under = ""): Promise<string[]> {
  const entries = await disk.readdir(`${folder}/${under}`, { withFileTypes: true }).catch(() => []);
  const stale: string[] = [];
  for (const entry of entries) {
    const path = under + entry.name;
    if (entry.name.startsWith(".") || entry.name === "node_modules" || files.has(path)) continue;
    if (entry.isDirectory()) {
      // Within `locales/`, that is the name of a namespace.
      if (!path.startsWith("locales/") && (await isGenerated(`${folder}/${path}/${LANDMARK}`))) continue;
      for (const inner of await findStale(folder, files, `${path}/`)) stale.push(inner);
    } else if (entry.isFile() && /\.(js|d\.ts)$/.test(path) && (await isGenerated(`${folder}/${path}`)))
      stale.push(path);
  }
  return stale;
}

async function isGenerated(path: string): Promise<boolean> {
  const file = await disk.open(path).catch(() => undefined);
  try {
    return file !== undefined && isMarked((await file.read(Buffer.alloc(MARK.length))).buffer);
  } finally {
    await file?.close();
  }
}

async function removeWithEmptyFolders(folder: string, path: string): Promise<void> {
  await disk.rm(`${folder}/${path}`, { force: true });
  for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent))
    await disk.rmdir(`${folder}/${parent}`).catch(() => undefined);
}
