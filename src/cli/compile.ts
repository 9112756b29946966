import { setTimeout as sleep } from "node:timers/promises";
import { type Command, Option } from "commander";
import { indexCatalog } from "../project/catalog-index.ts";
import { BARE_NUMBERS, BIDI_ISOLATION, ON_ERROR } from "../project/settings/keys.ts";
import type { Settings } from "../project/settings/settings.ts";
import type { Catalog } from "../project/types.ts";
import { stampOf } from "../tools/compile/inputs.ts";
import { withOnlyLocales } from "../tools/compile/only-locales.ts";
import { compileProject } from "../tools/compile/project.ts";
import { writeModules } from "../tools/compile/write.ts";
import { createReporter, type Reporter } from "./compile-report.ts";
import { addCommand, diskWithProgress } from "./options.ts";
import { collectNames, PATTERN_HELP } from "./patterns.ts";
import { chosenLocales } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";
import { trustOption } from "./wrong-syntax.ts";

interface CompileFlags extends SettingFlags {
  emitFunctions?: boolean;
  watch?: boolean;
}

/** Polling sees editors that replace a file, new folders and network drives alike. */
const POLL_INTERVAL = 200;

export function addCompile(program: Command): void {
  addCommand(
    program,
    "compile",
    "Write typed ES modules, so that an app ships no parser.",
    "mf2kit compile 'messages/{locale}.json' --out src/messages --emit-functions --watch",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--out <dir>", "the folder to write to (default: compile.out of the configuration)")
    .option(
      "--locales <locales>",
      "compile only these and the source locale, separated by commas",
      collectNames,
    )
    .option("--emit-functions", "also write a function for each message (default: with a configuration)")
    .addOption(
      new Option(
        "--on-error <action>",
        "with fallback, a broken translation gives way to the next locale",
      ).choices(ON_ERROR),
    )
    .addOption(
      new Option("--bare-numbers <style>", "how the functions show {$n}: 2,026 or 2026").choices(
        BARE_NUMBERS,
      ),
    )
    .addOption(
      new Option("--bidi-isolation <mode>", "whether the functions isolate placeholders").choices(
        BIDI_ISOLATION,
      ),
    )
    .addOption(trustOption())
    .option("--watch", "compile again whenever a file changes")
    .action(run);
}

async function run(operands: string[], flags: CompileFlags): Promise<void> {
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
