/** The latest compilation, which the parts of the plugin share. */
import { realpath } from "node:fs/promises";
import { posix, resolve } from "node:path";
import { normalizePath, type ResolvedConfig } from "vite";
import { followProject } from "../../tools/compile/follow.ts";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import { readPluginSettings } from "../../tools/compile/plugin-settings.ts";
import { type Problem, problemsOf } from "../../tools/compile/problems.ts";
import { type Written, writeModules } from "../../tools/compile/write.ts";

export interface Output {
  /** As in the ids that Vite gives to modules. */
  folder: string;
  functionsId: string;
  /** The code of each module, by its path in the folder. */
  files: ReadonlyMap<string, string>;
  locales: readonly string[];
  /** By the name of the export. */
  functions: ReadonlyMap<string, CompiledFunction>;
  /** Each order of the locales' indexes that a tag can have. */
  orders: number[][];
  /** What every function depends on. A page cannot mix the functions of outputs that differ in it. */
  basis: string;
}

export interface Project {
  /** It stays as it was while the catalog cannot be read. */
  output?: Output;
  problems: Problem[];
  /** Absolute paths. */
  inputs: { files: string[]; folders: string[] };
  /** Compiles and writes, if an input has changed, and says whether one has. Throws for a fault in the configuration. */
  refresh(config: ResolvedConfig): Promise<boolean>;
}

export function createProject(): Project {
  let root = "";
  let hasThrown = false;
  let queue: Promise<unknown> = Promise.resolve();
  const follower = followProject(() => readPluginSettings(root), { emitFunctions: true });
  const written: Written = new Map();

  async function compileIfChanged(config: ResolvedConfig): Promise<boolean> {
    if (!hasThrown && root === config.root && !(await follower.isBehind())) return false;
    root = config.root;
    hasThrown = true;
    await compile(config);
    hasThrown = false;
    return true;
  }

  async function compile(config: ResolvedConfig): Promise<void> {
    const { settings, catalog, diagnostics, files, functions } = await follower.compile().finally(noteInputs);
    project.problems = problemsOf(diagnostics, catalog);
    if (!files || !functions) return;
    const out = settings.compile?.out as string;
    await writeModules(out, files, written);
    const folder = absolute(config.resolve.preserveSymlinks ? out : await realpath(out));
    project.output = {
      folder,
      functionsId: `${folder}/functions.js`,
      files,
      locales: catalog.locales,
      functions: new Map(functions.functions.map((compiled) => [compiled.exportName, compiled])),
      orders: functions.orders,
      basis: JSON.stringify([folder, catalog.locales, settings.compile]),
    };
  }

  function noteInputs(): void {
    if (!follower.inputs) return;
    const { catalog, others, roots } = follower.inputs;
    project.inputs = {
      files: [...catalog.keys(), ...others.keys()].map(absolute),
      folders: roots.map(absolute),
    };
  }

  const project: Project = {
    problems: [],
    inputs: { files: [], folders: [] },
    refresh(config) {
      const run = queue.then(() => compileIfChanged(config));
      queue = run.catch(() => {});
      return run;
    },
  };
  return project;
}

export function isGenerated(file: string, output: Output | undefined): boolean {
  return output?.files.has(posix.relative(output.folder, file)) ?? false;
}

const absolute = (path: string): string => normalizePath(resolve(path));
