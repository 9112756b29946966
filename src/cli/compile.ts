import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "commander";
import { stampOf } from "../compile/inputs.ts";
import { compileProject } from "../compile/project.ts";
import { writeModules } from "../compile/write.ts";
import type { Settings } from "../config/settings.ts";
import { addCommand, diskWithProgress, explainEmptyEntries } from "./options.ts";
import { PATTERN_HELP } from "./patterns.ts";
import { printDiagnostics } from "./report.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, note, printable, stderr } from "./terminal.ts";
import { isWrongSyntax, STOPPED_AT_SYNTAX, trustOption } from "./wrong-syntax.ts";

interface CompileFlags extends SettingFlags {
  watch?: boolean;
}

/** Polling sees editors that replace a file, new folders and network drives alike. */
const POLL_INTERVAL = 300;

export function addCompile(program: Command): void {
  addCommand(
    program,
    "compile",
    "Write typed ES modules, so that an app ships no parser.",
    "mf2kit compile 'messages/{locale}.json' --out src/messages --watch",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--out <dir>", "the folder to write to (default: compile.out of the configuration)")
    .addOption(trustOption())
    .option("--watch", "compile again whenever a file changes")
    .action(async (operands: string[], flags: CompileFlags) => {
      let settings = await resolveSettings(operands, flags);
      let last = await stampOf(settings);
      await compile(settings);
      while (flags.watch) {
        await sleep(POLL_INTERVAL);
        const stamp = await stampOf(settings);
        if (stamp === last) continue;
        last = stamp;
        try {
          if (settings.configFile) settings = await resolveSettings(operands, flags);
          await compile(settings);
        } catch (error) {
          stderr.print(printable((error as Error).message));
        }
      }
    });
}

async function compile(settings: Settings): Promise<void> {
  const out = settings.compile?.out;
  if (out === undefined) {
    const key = settings.configFile ? `, or as "compile": { "out": … } in ${settings.configFile}` : "";
    throw new Error(`Name the folder to write to with --out <dir>${key}.`);
  }
  const { catalog, diagnostics, failed, files } = await compileProject(settings, { fs: diskWithProgress() });
  for (const text of explainEmptyEntries(catalog)) note(text);
  printDiagnostics(diagnostics, catalog, stderr);
  process.exitCode = failed ? 1 : 0;
  if (!files)
    return stderr.print(
      diagnostics.some(isWrongSyntax)
        ? STOPPED_AT_SYNTAX
        : "Nothing is written until every file can be read.",
    );
  // The modules import each other, so Ctrl-C waits for the last of them.
  await withSignalsDeferred(() => writeModules(out, files));
  stderr.print(
    `Compiled ${count(catalog.bundles.length, "message")} in ${count(catalog.locales.length, "locale")} to ${out}.`,
  );
}
