import type { CatalogIndex } from "../project/catalog-index.ts";
import type { Settings } from "../project/settings/settings.ts";
import { followProject } from "../tools/compile/follow.ts";
import { nextChange } from "../tools/compile/watch.ts";
import { type Written, writeModules } from "../tools/compile/write.ts";
import { createReporter } from "./compile-report.ts";
import { diskWithProgress } from "./options.ts";
import { chosenLocales } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";

interface CompileFlags extends SettingFlags {
  emitFunctions?: boolean;
  watch?: boolean;
}

export async function run(operands: string[], flags: CompileFlags): Promise<void> {
  const { emitFunctions, locales } = flags;
  const readSettings = async (): Promise<Settings> => {
    const settings = await resolveSettings(operands, flags);
    outOf(settings);
    return settings;
  };
  const hasFunctions = emitFunctions || operands.length === 0;
  if (!hasFunctions && (flags.bareNumbers ?? flags.bidiIsolation))
    note("--bare-numbers and --bidi-isolation hold only for the functions. Add --emit-functions.");

  const chooseLocales = locales && ((catalog: CatalogIndex) => chosenLocales(locales, catalog));
  const follower = followProject(readSettings, { emitFunctions, chooseLocales, fs: diskWithProgress() });
  const reporter = createReporter();
  const written: Written = new Map();
  const compile = async (): Promise<void> => {
    progress("Compiling…");
    const project = await follower.compile();
    reporter.findings(project);
    process.exitCode = project.failed ? 1 : 0;
    const [{ files }, out] = [project, outOf(project.settings)];
    // The modules import each other, so Ctrl-C waits for the last of them.
    if (files)
      reporter.written(project, out, await withSignalsDeferred(() => writeModules(out, files, written)));
  };

  await compile();
  while (flags.watch) {
    await nextChange(follower);
    await compile().catch(reporter.failure);
  }
}

function outOf({ compile, configFile }: Settings): string {
  if (compile?.out !== undefined) return compile.out;
  const key = configFile ? `, or as "compile": { "out": … } in ${configFile}` : "";
  throw new Error(`Name the folder to write to with --out <dir>${key}.`);
}
