/** Which of a project's files are its own, and what the small ones say. */

import { type Dirent, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { LIBRARIES } from "../../libraries/table.ts";
import { walkFiles } from "../../project/walk.ts";

const DEPENDENCIES = ["node_modules", "bower_components", "jspm_packages", "site-packages", "venv", "pods"];
const COPIES = ["vendor", "vendors", "vendored", "third_party", "third-party", "thirdparty", "3rdparty"];
const OUTPUT = ["dist", "build", "_build", "out", "target", "coverage", "tmp", "storybook-static"];
const GENERATED = ["generated", "compiled", "compiled-lang"];
const OF_LIBRARIES = LIBRARIES.flatMap(({ signs }) => signs?.outputFolder ?? []);
const TESTS = ["test", "tests", "spec", "e2e", "cypress", "fixture", "fixtures", "testdata", "mocks"];
const SKIPPED = new Set([...DEPENDENCIES, ...COPIES, ...OUTPUT, ...GENERATED, ...OF_LIBRARIES, ...TESTS]);

/** A home folder is no project, and should not take minutes. The folders nearest the top are listed first. */
const MOST_FILES = 200_000;
/** No file that says something about a project is larger. */
const LARGEST_HINT = 1 << 20;

/** Paths from `root`, with forward slashes. */
export function listFiles(root: string): string[] {
  const files: string[] = [];
  for (const path of walkFiles([root], { choose: (entries) => entries.filter(isOwn) }))
    if (files.push(relative(root, path).replaceAll(sep, "/")) === MOST_FILES) break;
  return files.sort();
}

function isOwn(entry: Dirent): boolean {
  return !entry.name.startsWith(".") && !(entry.isDirectory() && isSkipped(entry.name));
}

/** `__fixtures__` is as `fixtures`. */
function isSkipped(name: string): boolean {
  return SKIPPED.has(name.toLowerCase().replace(/^__(.+)__$/, "$1"));
}

/** 0 for what is no file, such as a broken link or a pipe. */
export function sizeOf(root: string, path: string): number {
  try {
    const stats = statSync(join(root, path));
    return stats.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** A small file's text, or `""` if it cannot be had. */
export function readHint(root: string, path: string, largest = LARGEST_HINT): string {
  const size = sizeOf(root, path);
  try {
    return size > 0 && size <= largest ? readFileSync(join(root, path), "utf8") : "";
  } catch {
    return "";
  }
}
