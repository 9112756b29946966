/** The latest compilation, which the parts of the plugin share. */
import { realpath } from "node:fs/promises";
import { posix, resolve } from "node:path";
import { normalizePath, type ResolvedConfig } from "vite";
import { CONFIG_NAME, findConfig } from "../../project/settings/find.ts";
import type { Settings } from "../../project/settings/settings.ts";
import type { CompiledFunction } from "../../tools/compile/functions/index.ts";
import { findInputs, type Inputs, stampOf } from "../../tools/compile/inputs.ts";
import { compileProject } from "../../tools/compile/project.ts";
import { writeModules } from "../../tools/compile/write.ts";
import { type Problem, problemsOf } from "./problems.ts";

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
  sharedHelpers: ReadonlyMap<string, string>;
  /** What every function depends on. A page cannot mix the functions of outputs that differ in it. */
  basis: string;
}

export interface Project {
  /** It stays as it was while the catalog cannot be read. */
  output?: Output;
  problems: Problem[];
  /** Absolute paths. */
  inputs: Inputs;
  /** Compiles and writes, if an input has changed, and says whether one has. Throws for a fault in the configuration. */
  refresh(config: ResolvedConfig): Promise<boolean>;
}

export function createProject(): Project {
  let lastStamp: string | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function compileIfChanged(config: ResolvedConfig): Promise<boolean> {
    const previousStamp = lastStamp;
    // After a throw, the next run must compile.
    lastStamp = undefined;
    const { settings, out } = await readSettings(config.root);
    const stamp = await stampOf(settings);
    if (stamp !== previousStamp) await compile(settings, out, config);
    lastStamp = stamp;
    return stamp !== previousStamp;
  }

  async function compile(settings: Settings, out: string, config: ResolvedConfig): Promise<void> {
    const inputs = await findInputs(settings);
    project.inputs = { files: inputs.files.map(absolute), folders: inputs.folders.map(absolute) };
    const { catalog, diagnostics, files, functions } = await compileProject(settings, {
      emitFunctions: true,
    });
    project.problems = problemsOf(diagnostics, catalog);
    if (!files || !functions) return;
    await writeModules(out, files);
    const folder = absolute(config.resolve.preserveSymlinks ? out : await realpath(out));
    project.output = {
      folder,
      functionsId: `${folder}/functions.js`,
      files,
      locales: catalog.locales,
      functions: new Map(functions.functions.map((compiled) => [compiled.exportName, compiled])),
      orders: functions.orders,
      sharedHelpers: functions.sharedHelpers,
      basis: JSON.stringify([folder, catalog.locales, settings.compile]),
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

async function readSettings(root: string): Promise<{ settings: Settings; out: string }> {
  const found = await findConfig(root, process.cwd());
  if (!found) throw new Error(`There is no ${CONFIG_NAME} in ${root} or above. Run mf2kit init.`);
  const out = found.config.compile?.out;
  if (out === undefined)
    throw new Error(`Name the folder to write to, as "compile": { "out": … } in ${found.file}.`);
  return { settings: { ...found.config, configFile: found.file }, out };
}
