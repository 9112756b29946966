import type { FileSystem } from "../types.ts";

/** A file system on which a save can hold a lock, and change all files or none. */
export type SafeFileSystem = FileSystem & Required<Pick<FileSystem, "rename" | "unlink">>;

export function isSafe(fs: FileSystem): fs is SafeFileSystem {
  return fs.rename !== undefined && fs.unlink !== undefined;
}

/** Asked for at run time, so that a bundle for the browser has nothing of Node's to resolve. */
export function defaultFileSystem(): FileSystem {
  const fs = globalThis.process?.getBuiltinModule?.("fs/promises");
  if (!fs) throw new TypeError("There is no file system here. Pass one as the option fs.");
  return fs;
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
      const plain = (path: string): string => path.replace(/^\.\//, "");
      const prefix = folder === "." ? "" : plain(folder.replace(/\/?$/, "/"));
      const inside = Array.from(files.keys(), plain).filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split("/", 1)[0] as string))];
    },
    writeFile: async (path, content) => files.set(path, content),
    mkdir: async () => undefined,
  };
}
