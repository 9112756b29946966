import type { FileSystem } from "../types.ts";

/** Asked for at run time, so that a bundle for the browser has nothing of Node's to resolve. */
export function defaultFileSystem(): FileSystem {
  const fs = globalThis.process?.getBuiltinModule?.("fs/promises");
  if (!fs) throw new TypeError("There is no file system here. Pass one as the option fs.");
  return fs;
}

/** Whether two paths name one place, as far as can be told without asking the file systems. */
export function isSamePlace(
  [fs, path]: [FileSystem, string],
  [otherFs, otherPath]: [FileSystem, string],
): boolean {
  const disk = globalThis.process?.getBuiltinModule?.("fs/promises");
  if (fs.readFile !== disk?.readFile || otherFs.readFile !== disk?.readFile)
    return fs === otherFs && path.replace(/^\.\//, "") === otherPath.replace(/^\.\//, "");
  const { resolve } = process.getBuiltinModule("path");
  return resolve(path) === resolve(otherPath);
}

/** Writes a file whole or not at all. */
export async function writeWhole(fs: FileSystem, given: string, content: Uint8Array): Promise<void> {
  const folder = given.slice(0, Math.max(given.lastIndexOf("/"), 0));
  if (folder) await fs.mkdir(folder, { recursive: true });
  if (!fs.rename) return void (await fs.writeFile(given, content));

  const path = (await fs.realpath?.(given).catch(() => undefined)) ?? given;
  const mode = (await fs.stat?.(path).catch(() => undefined))?.mode;
  const temporary = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    await fs.writeFile(temporary, content);
    if (mode !== undefined) await fs.chmod?.(temporary, mode);
    await fs.rename(temporary, path);
  } catch (error) {
    await fs.unlink?.(temporary).catch(() => undefined);
    throw error;
  }
}

/** A file system on a map from paths to contents. */
export function memoryFileSystem(files: Map<string, Uint8Array | string>): FileSystem {
  return {
    async readFile(path) {
      const content = files.get(path);
      if (content === undefined)
        throw Object.assign(new Error(`There is no file ${path}.`), { code: "ENOENT" });
      return content;
    },
    async readdir(folder) {
      const prefix = folder === "." ? "" : folder.replace(/\/?$/, "/");
      const inside = [...files.keys()]
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length));
      return [
        ...new Set(
          inside.map((path) => (prefix ? path : path.replace(/^\.\//, "")).split("/", 1)[0] as string),
        ),
      ];
    },
    writeFile: async (path, content) => files.set(path, content),
    mkdir: async () => undefined,
  };
}
