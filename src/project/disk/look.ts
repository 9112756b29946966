/** Questions to the disk. A file that is missing is an answer. Any other failure is thrown, and never taken for that. */
import type { FileSystem } from "../types.ts";
import { codeOf, hasCode } from "./errors.ts";
import { folderAsPath, folderOf, hashOf, hasNoParent, nameOf } from "./names.ts";

const MISSING = ["ENOENT", "ENOTDIR"];

/** What a file system answers if it has no links, modes or owners. */
export const UNSUPPORTED = ["ENOSYS", "ENOTSUP", "EOPNOTSUPP"];

type Status = Awaited<ReturnType<Required<FileSystem>["stat"]>>;

/** The result of a call on `path`, or nothing if it failed since there is no such file. */
export async function unlessMissing<Result>(
  fs: FileSystem,
  path: string,
  call: Promise<Result> | undefined,
): Promise<Result | undefined> {
  try {
    return await call;
  } catch (error) {
    if (hasCode(error, MISSING)) return undefined;
    // Not every `fs` has Node's codes, so the folder is asked. If that fails too, its parent is, up to the root.
    const names = await namesIn(fs, folderOf(path));
    if (names?.includes(nameOf(path))) throw error;
    return undefined;
  }
}

/** Gives nothing for a missing folder. As in `findFiles`, a failure with no code means that too. */
export function namesIn(fs: FileSystem, folder: string): Promise<string[] | undefined> {
  const listing = fs.readdir(folderAsPath(folder)).catch((error) => {
    if (codeOf(error) === undefined) return undefined;
    throw error;
  });
  return hasNoParent(folder) ? listing.catch(ignoring(MISSING)) : unlessMissing(fs, folder, listing);
}

export async function bytesOf(fs: FileSystem, path: string): Promise<Uint8Array | undefined> {
  const content = await unlessMissing(fs, path, fs.readFile(path));
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export async function textOf(fs: FileSystem, path: string): Promise<string | undefined> {
  const bytes = await bytesOf(fs, path);
  return bytes && new TextDecoder().decode(bytes);
}

export async function hashOfFile(fs: FileSystem, path: string): Promise<string | undefined> {
  const bytes = await bytesOf(fs, path);
  return bytes && hashOf(bytes);
}

export function statusOf(fs: FileSystem, path: string): Promise<Status | undefined> {
  return unlessMissing(fs, path, fs.stat?.(path).catch(ignoring(UNSUPPORTED)));
}

/** Where a file is behind all links, or where it will be once it is written. */
export async function realPathOf(fs: FileSystem, path: string): Promise<string> {
  if (!fs.realpath) return path;
  const real = await unlessMissing(fs, path, fs.realpath(path).catch(ignoring(UNSUPPORTED)));
  if (real !== undefined) return globalThis.process?.platform === "win32" ? real.replaceAll("\\", "/") : real;
  return hasNoParent(path) ? path : (await realFolderOf(fs, folderOf(path))) + nameOf(path);
}

export async function realFolderOf(fs: FileSystem, folder: string): Promise<string> {
  const real = await realPathOf(fs, folderAsPath(folder));
  return real === "." ? "" : real.replace(/\/?$/, "/");
}

function ignoring(codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasCode(error, codes)) throw error;
  };
}
