/** Lists the files that may hold ids. */
import { closeSync, type Dirent, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Naming } from "../../../libraries/calls.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { HEADER } from "../../../project/generated.ts";
import { walkFiles } from "../../../project/walk.ts";
import { GENERATED, namingOfModule } from "./known-calls.ts";
import { EXTENSIONS, type SourcePath, sourceAt } from "./source-kinds.ts";

const TOOL_FOLDERS = [
  "node_modules",
  ".git",
  ".next",
  ".nuxt",
  ".output",
  ".svelte-kit",
  ".vercel",
  ".turbo",
  ".cache",
  ".yarn",
];

/** Only beside a package.json, since deeper down a route may have such a name. */
const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage", "storybook-static"];

/** @param onClosed Gets each folder that cannot be listed. */
export function findSources(
  roots: readonly string[],
  onClosed: (path: string, error: Error) => void,
): SourcePath[] {
  const missing = roots.map((root) => join(root)).find((root) => !existsSync(root));
  if (missing !== undefined) throw new Error(`There is no folder ${missing} to read sources from.`);
  return [...walkFiles(roots, { choose: withoutOutput, followsLinks: true, onClosed })].flatMap((path) => {
    try {
      return describe(path);
    } catch (error) {
      onClosed(path, error as Error);
      return [];
    }
  });
}

/** Whether `findSources` lists a file, or would once it is saved. */
export function isAmongSources(roots: readonly string[], path: string): boolean {
  const isLeftOut = (folder: string, name: string): boolean => {
    const entries = existsSync(join(folder, name)) ? readdirSync(folder, { withFileTypes: true }) : [];
    return entries.length > 0 && !withoutOutput(entries).some((entry) => entry.name === name);
  };
  const isUnder = (root: string): boolean => {
    const way = relative(root, path);
    const names = way.split(sep).filter(Boolean);
    if (names[0] === ".." || isAbsolute(way)) return false;
    return !names.some((name, depth) => isLeftOut(join(root, ...names.slice(0, depth)), name));
  };
  try {
    return roots.some(isUnder) && describe(path).length > 0;
  } catch {
    return false;
  }
}

/** The finder gives the nearest folder above a file that has a package.json. */
export function createRootFinder(): (file: string) => string {
  const rootOf = memoize((folder: string): string =>
    existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : rootOf(dirname(folder)),
  );
  return memoize((file) => rootOf(dirname(resolve(file))));
}

function withoutOutput(entries: Dirent[]): Dirent[] {
  const names = entries.map(({ name }) => name);
  const isOfLibrary = GENERATED.some(({ folderHas }) => folderHas.every((name) => names.includes(name)));
  const skipped = names.includes("package.json") ? [...TOOL_FOLDERS, ...OUTPUT_FOLDERS] : TOOL_FOLDERS;
  return isOfLibrary ? [] : entries.filter(({ name }) => !skipped.includes(name));
}

function describe(path: string): SourcePath[] {
  const source = sourceAt(path);
  return !source || (source.extension === "js" && isGenerated(path)) ? [] : [source];
}

function isGenerated(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const start = Buffer.from(HEADER.trimEnd());
  const bytes = Buffer.alloc(start.length);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, bytes);
  } finally {
    closeSync(descriptor);
  }
  return bytes.equals(start);
}

/**
 * Gives a test of whether an import leads to generated messages.
 *
 * @param out The folder that `compile` writes to, which may not have run yet.
 */
export function createModuleNaming(
  out: string | undefined,
): (from: string, module: string) => Naming | undefined {
  const isOutput = memoize((folder) => {
    if (out !== undefined && folder === resolve(out)) return true;
    try {
      return isGenerated(join(folder, "index.js"));
    } catch {
      // The path leads through a file, or into a closed folder.
      return false;
    }
  });
  return (from, module) => {
    if (!module.startsWith(".")) return namingOfModule(module);
    const path = resolve(dirname(from), module);
    const name = basename(path, ".js");
    if (name === "functions" && isOutput(dirname(path))) return "function";
    const isIndex = name === "index" ? isOutput(dirname(path)) : isOutput(path) && !isShadowed(path);
    return isIndex ? "export" : namingOfModule(module);
  };
}

/** `./messages` is `messages.ts` before it is `messages/index.js`. */
function isShadowed(path: string): boolean {
  return EXTENSIONS.code.some((extension) => existsSync(`${path}.${extension}`));
}
