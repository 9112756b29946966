import { existsSync } from "node:fs";
import { join } from "node:path";

/** In a submodule or a linked work tree, `.git` is a file. */
const MARKERS = [".git", ".hg", ".jj"];

export function isRepositoryRoot(folder: string): boolean {
  return MARKERS.some((name) => existsSync(join(folder, name)));
}
