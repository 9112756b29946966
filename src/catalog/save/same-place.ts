import type { PathPattern } from "../path-pattern.ts";
import type { FileSystem } from "../types.ts";

interface Place {
  fs: FileSystem;
  pattern: PathPattern;
}

/** Whether two patterns name the same files, however they are spelled. */
export async function isSamePlace(a: Place, b: Place): Promise<boolean> {
  const withinFolder = ({ pattern }: Place): string => pattern.source.slice(pattern.folder.length);
  if (!isSameStore(a.fs, b.fs) || withinFolder(a) !== withinFolder(b)) return false;
  const fs = a.fs.realpath ? a.fs : b.fs;
  return (await realFolder(fs, a.pattern.folder)) === (await realFolder(fs, b.pattern.folder));
}

/** A wrapper such as `{ ...fs, readFile }` shares a function with its `fs`. Instances of a class share theirs too, but inherit them. */
function isSameStore(a: FileSystem, b: FileSystem): boolean {
  const isShared = (name: keyof FileSystem): boolean => Object.hasOwn(a, name) && a[name] === b[name];
  return a === b || isShared("readFile") || isShared("readdir");
}

async function realFolder(fs: FileSystem, folder: string): Promise<string> {
  const real = await fs.realpath?.(folder || ".").catch(() => undefined);
  return (
    real ?? globalThis.process?.getBuiltinModule?.("path").resolve(folder) ?? folder.replace(/^\.\//, "")
  );
}
