/** Keeps one project open, and brings it up to date with the disk. */
import { readFile } from "node:fs/promises";
import { openProject, type Project, requireSource } from "../../project/index.ts";
import { readBaseline } from "../../project/settings/baseline-file.ts";
import { readLock } from "../../project/settings/lock-file.ts";
import { baselinePathOf, lockPathOf, type Settings } from "../../project/settings/settings.ts";
import type { FileSystem } from "../../project/types.ts";
import { changedPaths, findInputs, type Inputs } from "./inputs.ts";
import { type CompiledProject, type CompileOptions, createCompiler } from "./project.ts";

export interface Follower {
  /** As they stood when the last compile began, so that an edit during it is not lost. */
  inputs?: Inputs;
  /** Whether an input differs from that. */
  isBehind(): Promise<boolean>;
  /** A fault in the catalog is a diagnostic. One in the settings, the lock or the baseline is thrown. */
  compile(): Promise<CompiledProject & { settings: Settings }>;
}

interface Opened {
  project: Project;
  compile(): CompiledProject;
  inputs: Inputs;
}

/** Each update looks at the whole catalog, so after a checkout or the like a fresh start is faster. */
const MOST_UPDATES = 10;

/** Wait for one compile before the next. */
export function followProject(
  readSettings: () => Promise<Settings>,
  options: CompileOptions & { fs?: FileSystem },
): Follower {
  let settings: Settings | undefined;
  let opened: Opened | undefined;
  const follower: Follower = {
    async isBehind() {
      const [before, now] = [follower.inputs, settings && (await findInputs(settings))];
      if (!before || !now || `${before.faults}` !== `${now.faults}`) return true;
      // A new folder is not compiled, but is to be watched.
      before.folders = now.folders;
      return (
        changedPaths(before.catalog, now.catalog).length + changedPaths(before.others, now.others).length > 0
      );
    },
    async compile() {
      // If the new settings are at fault, the old ones still say which files to wait for.
      const earlier = settings && (await findInputs(settings));
      follower.inputs = earlier;
      const latest = await readSettings();
      const isAsBefore = JSON.stringify(latest) === JSON.stringify(settings);
      const inputs = (isAsBefore && earlier) || (await findInputs(latest));
      follower.inputs = inputs;
      settings = latest;

      // A throw may leave the project half updated, so the next compile then starts afresh.
      let current = isAsBefore ? opened : undefined;
      opened = undefined;
      if (!current || !(await catchUp(current, inputs))) {
        const project = await openProject(latest, options.fs);
        current = { project, compile: createCompiler(project, options), inputs };
      }
      const compiled = current.compile();
      opened = { ...current, inputs };
      return { ...compiled, settings: latest };
    },
  };
  return follower;
}

/** Tells whether it could. What keeps a file or a folder from being read is left for a fresh opening to explain. */
async function catchUp({ project, inputs: before }: Opened, now: Inputs): Promise<boolean> {
  const changed = changedPaths(before.catalog, now.catalog);
  if (changed.length > MOST_UPDATES || `${before.faults}` !== `${now.faults}`) return false;
  for (const path of changed) {
    const content = await readFile(path).catch(() => undefined);
    if (!content && now.catalog.has(path)) return false;
    await project.update(path, content);
  }
  requireSource(project.catalog);

  for (const path of changedPaths(before.others, now.others)) {
    if (path === lockPathOf(project.settings)) project.lock = await readLock(path);
    else if (path === baselinePathOf(project.settings)) project.baseline = await readBaseline(path);
    // It no longer counts, as when a configuration has come.
    else if (!now.others.has(path)) return false;
  }
  return true;
}
