import type { Path } from "../ast/entries.ts";

/** A path as a key for maps. The index 0 and the name "0" are the same step, as they are in an id. */
export function pathKey(path: Path): string {
  return JSON.stringify(path.map(String));
}

/** The paths of the containers around a value, outermost first, without the file's top level. */
export function ancestorsOf(path: Path): Path[] {
  return path.slice(1).map((_, index) => path.slice(0, index + 1));
}

/** Makes one dotted key of all keys from `depth` on. The path still gives the same id. */
export function joinFrom(path: Path, depth: number): Path {
  return [...path.slice(0, depth), path.slice(depth).join(".")];
}

/** Whether a path is another, or leads through it. */
export function isWithin(path: Path, outer: Path): boolean {
  return outer.every((key, at) => key === path[at]);
}
