/** Lists a project's own files. */
import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const DEPENDENCIES = ["node_modules", "bower_components", "jspm_packages", "site-packages", "venv", "pods"];
const COPIES = ["vendor", "vendors", "vendored", "third_party", "third-party", "thirdparty", "3rdparty"];
const OUTPUT = ["dist", "build", "_build", "out", "target", "coverage", "tmp", "storybook-static"];
const GENERATED = ["generated", "compiled", "compiled-lang", "paraglide"];
const TESTS = ["test", "tests", "spec", "e2e", "cypress", "fixture", "fixtures", "testdata", "mocks"];
const SKIPPED = new Set([...DEPENDENCIES, ...COPIES, ...OUTPUT, ...GENERATED, ...TESTS]);

/** A home folder is no project, and should not take minutes. The folders nearest the top are listed first. */
const MOST_FILES = 200_000;
/** No file that says something about a project is larger. */
const LARGEST_HINT = 1 << 20;

/** Paths from `root`, with forward slashes. Links to folders are not followed, so none can loop. */
export function listFiles(root: string): string[] {
  const files: string[] = [];
  const queue = [{ folder: "", ignored: new Set<string>() }];
  for (const { folder, ignored: above } of queue) {
    if (files.length > MOST_FILES) break;
    const entries = list(join(root, folder));
    const hasIgnores = entries.some(({ name }) => name === ".gitignore");
    const ignored = hasIgnores ? new Set([...above, ...ignoredIn(root, folder)]) : above;
    for (const entry of entries) {
      const { name } = entry;
      const path = folder + name;
      if (name.startsWith(".")) continue;
      if (!entry.isDirectory()) files.push(path);
      else if (!isSkipped(name) && !ignored.has(name) && !ignored.has(`/${path}`))
        queue.push({ folder: `${path}/`, ignored });
    }
  }
  return files.sort();
}

/** `__fixtures__` is as `fixtures`. */
function isSkipped(name: string): boolean {
  return SKIPPED.has(name.toLowerCase().replace(/^__(.+)__$/, "$1"));
}

function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The plain lines of a `.gitignore`: names that hold at any depth, and paths from the root with a slash before. */
function ignoredIn(root: string, folder: string): string[] {
  const lines = readHint(root, `${folder}.gitignore`)
    .split("\n")
    .map((line) => line.trim().replace(/^\*\*\/|\/$/g, ""));
  return lines
    .filter((line) => !lines.includes(`!${line}`))
    .map((line) => (line.includes("/") ? `/${folder}${line.replace(/^\//, "")}` : line));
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
export function readHint(root: string, path: string): string {
  const size = sizeOf(root, path);
  try {
    return size > 0 && size <= LARGEST_HINT ? readFileSync(join(root, path), "utf8") : "";
  } catch {
    return "";
  }
}
