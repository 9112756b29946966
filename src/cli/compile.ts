import { setTimeout as sleep } from "node:timers/promises";
import { indexCatalog } from "../project/catalog-index.ts";
import type { Settings } from "../project/settings/settings.ts";
import type { Catalog } from "../project/types.ts";
import { stampOf } from "../tools/compile/inputs.ts";
import { withOnlyLocales } from "../tools/compile/only-locales.ts";
import { compileProject } from "../tools/compile/project.ts";
import { writeModules } from "../tools/compile/write.ts";
import { createReporter, type Reporter } from "./compile-report.ts";
import { diskWithProgress } from "./options.ts";
import { chosenLocales } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";

interface CompileFlags extends SettingFlags {
  emitFunctions?: boolean;
  watch?: boolean;
}

/** Polling sees editors that replace a file, new folders and network drives alike. */
const POLL_INTERVAL = 200;

export async function run(operands: string[], flags: CompileFlags): Promise<void> {
  const reporter = createReporter();
  let settings = await resolveSettings(operands, flags);
  const hasFunctions = flags.emitFunctions || settings.configFile !== undefined;
  if (!hasFunctions && (flags.bareNumbers ?? flags.bidiIsolation))
    note("--bare-numbers and --bidi-isolation hold only for the functions. Add --emit-functions.");
  if (!flags.watch) return compile(settings, flags, reporter);

  // Taken before each run, so that an edit during the run is not lost.
  let last = await stampOf(settings);
  await compile(settings, flags, reporter);
  for (;;) {
    await sleep(POLL_INTERVAL);
    // Where a folder cannot be listed, the run will say so.
    const stamp = await stampOf(settings).catch(String);
    if (stamp === last) continue;
    last = stamp;
    try {
      if (settings.configFile) settings = await resolveSettings(operands, flags);
      await compile(settings, flags, reporter);
    } catch (error) {
      reporter.failure(error as Error);
    }
  }
}

async function compile(
  settings: Settings,
  { emitFunctions, locales }: CompileFlags,
  reporter: Reporter,
): Promise<void> {
  const out = settings.compile?.out;
  if (out === undefined) {
    const key = settings.configFile ? `, or as "compile": { "out": … } in ${settings.configFile}` : "";
    throw new Error(`Name the folder to write to with --out <dir>${key}.`);
  }
  progress("Compiling…");
  const narrow =
    locales &&
    ((catalog: Catalog) => withOnlyLocales(catalog, chosenLocales(locales, indexCatalog(catalog))));
  const project = await compileProject(settings, { emitFunctions, narrow, fs: diskWithProgress() });
  reporter.findings(project);
  process.exitCode = project.failed ? 1 : 0;
  const { files } = project;
  // The modules import each other, so Ctrl-C waits for the last of them.
  if (files) reporter.written(project, out, await withSignalsDeferred(() => writeModules(out, files)));
}
