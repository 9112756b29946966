/** Paths and names. A folder ends in a slash, or is empty, so that a name can be appended to it. */
import { fnv1a, secondHash } from "../../meaning/hash.ts";

/** Starts the name of each file of our own. The dot hides it from `findFiles`. */
export const OWN_PREFIX = ".mf2kit-";

/** Ends the name of the mark that is there while a save moves its files into place. */
export const MOVING = ".moving";

export function folderOf(path: string): string {
  return path.slice(0, withoutSlash(path).lastIndexOf("/") + 1);
}

export function nameOf(path: string): string {
  return withoutSlash(path).slice(folderOf(path).length);
}

/** The way from a real folder to a real path. It starts with a dot, unless there is none, as to another drive. */
export function wayFrom(folder: string, path: string): string {
  let way = "./";
  for (let above = folder; above !== ""; above = folderOf(above), way += "../")
    if (path.startsWith(above)) return way + path.slice(above.length);
  return path;
}

/** Whether no folder lists it by the name that ends this path, as with `/` and `..`. */
export function hasNoParent(path: string): boolean {
  return ["", ".", ".."].includes(nameOf(path));
}

/** A folder as `fs` takes it. */
export function folderAsPath(folder: string): string {
  return folder === "/" || folder.endsWith(":/") ? folder : withoutSlash(folder) || ".";
}

function withoutSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : path;
}

export function randomId(): string {
  return hexadecimal([...crypto.getRandomValues(new Uint32Array(2))]);
}

/** Tells contents apart. */
export function hashOf(content: Uint8Array): string {
  return hexadecimal([fnv1a(content), secondHash(content)]);
}

function hexadecimal(words: number[]): string {
  return words.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}

/** From the root, with no `.` or `..`, and with a slash after each name. */
export function plainSpelling(folder: string): string {
  const absolute = globalThis.process?.getBuiltinModule?.("path").resolve(folder) ?? folder;
  const names: string[] = [];
  for (const name of absolute.split(/[\\/]/)) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.map((name) => `${name}/`).join("");
}
