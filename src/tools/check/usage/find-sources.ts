/** Lists the files that may hold ids. */
import { closeSync, type Dirent, existsSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import type { Naming } from "../../../libraries/calls.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { HEADER } from "../../../project/generated.ts";
import { walkFiles } from "../../../project/walk.ts";
import { GENERATED, namingOfModule } from "./known-calls.ts";

export interface SourcePath {
  path: string;
  extension: string;
  /** Only code is parsed. The others are searched for ids as text. */
  kind: "code" | "markup" | "data";
}

const EXTENSIONS: Record<SourcePath["kind"], string[]> = {
  code: ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "vue", "svelte"],
  markup: ["astro", "mdx", "html", "hbs", "ejs", "pug"],
  // A server in another language sends ids too, and has them in strings as data does.
  data: ["json", "yaml", "yml", "go", "py", "rb", "php", "java", "kt", "cs", "rs", "ex"],
};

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

/** Declarations may list every id, and these data files name ids or packages without using them. */
const SKIPPED_FILE = /\.d\.[cm]?ts$|^(?:mf2kit\..*|package|package-lock|pnpm-lock)\.(?:json|yaml)$/;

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

function withoutOutput(entries: Dirent[]): Dirent[] {
  const names = entries.map(({ name }) => name);
  const isOfLibrary = GENERATED.some(({ folderHas }) => folderHas.every((name) => names.includes(name)));
  const skipped = names.includes("package.json") ? [...TOOL_FOLDERS, ...OUTPUT_FOLDERS] : TOOL_FOLDERS;
  return isOfLibrary ? [] : entries.filter(({ name }) => !skipped.includes(name));
}

function describe(path: string): SourcePath[] {
  const extension = extname(path).slice(1);
  const kind = (["code", "markup", "data"] as const).find((kind) => EXTENSIONS[kind].includes(extension));
  if (!kind || SKIPPED_FILE.test(basename(path)) || (extension === "js" && isGenerated(path))) return [];
  return [{ path: path.replaceAll("\\", "/"), extension, kind }];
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
