import * as disk from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "commander";
import { writeWhole } from "../catalog/disk/write-file.ts";
import { findFiles } from "../catalog/find-files.ts";
import { compilePattern } from "../catalog/path-pattern.ts";
import type { Diagnostic } from "../catalog/types.ts";
import { compareWithBaseline } from "../check/baseline.ts";
import { createFilter, withLevels } from "../check/filter.ts";
import { checkCatalog } from "../check/index.ts";
import { compileCatalog, HEADER } from "../compile/index.ts";
import type { BundleProblem } from "../references/bundles.ts";
import { baselinePathOf, openBaseline } from "./baseline.ts";
import { diagnosticsOf } from "./compile-problems.ts";
import { addCommand, openCatalog } from "./options.ts";
import { PATTERN_HELP } from "./patterns.ts";
import { printDiagnostics } from "./report.ts";
import { resolveSettings, type SettingFlags, type Settings } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, printable, progress, stderr } from "./terminal.ts";
import { stopsAtWrongSyntax, trustOption } from "./wrong-syntax.ts";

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

async function stampOf(settings: Settings): Promise<string> {
  const files = await findFiles(compilePattern(settings.pathPattern), disk);
  const paths = [...files.map(({ path }) => path), settings.configFile ?? [], baselinePathOf(settings) ?? []];
  const stamps = paths
    .flat()
    .map((path) => disk.stat(path).then(({ mtimeMs, size }) => [path, mtimeMs, size], String));
  return `${await Promise.all(stamps)}`;
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

async function compile(settings: Settings): Promise<void> {
  const out = settings.compile?.out;
  if (out === undefined) {
    const key = settings.configFile ? `, or as "compile": { "out": … } in ${settings.configFile}` : "";
    throw new Error(`Name the folder to write to with --out <dir>${key}.`);
  }
  const catalog = await openCatalog(settings);
  if (stopsAtWrongSyntax(catalog, settings)) return;
  progress(`Compiling ${count(catalog.bundles.length, "message")}…`);
  const found = checkCatalog(catalog, { functions: settings.functions }).filter(
    ({ rule }) => rule !== "wrong-syntax",
  );
  const faults = found.filter(isError);
  // Without a file's messages the modules would be wrong, whatever the project has excused.
  const unread = faults.filter(({ id }) => id === undefined);
  const { rules, ignore } = settings.check ?? {};
  const wanted = found
    .filter(createFilter(rules, ignore))
    .filter((diagnostic) => !unread.includes(diagnostic));
  const { fresh } = compareWithBaseline(wanted, (await openBaseline(settings)).entries);
  const errors = [...unread, ...withLevels(fresh, rules).filter(isError)];
  printDiagnostics(errors, catalog, stderr);
  process.exitCode = errors.length > 0 ? 1 : 0;
  if (unread.length > 0) return stderr.print("Nothing is written until every file can be read.");

  const problems: BundleProblem[] = [];
  const modules = compileCatalog(catalog, (problem) => problems.push(problem));
  const diagnostics = diagnosticsOf(problems, faults);
  printDiagnostics(diagnostics, catalog, stderr);
  if (diagnostics.some(isError)) process.exitCode = 1;
  await writeModules(out, modules);
  stderr.print(
    `Compiled ${count(catalog.bundles.length, "message")} in ${count(catalog.locales.length, "locale")} to ${out}.`,
  );
}

/** Replaces and removes only what an earlier run wrote, and leaves unchanged files untouched. */
async function writeModules(folder: string, modules: Map<string, string>): Promise<void> {
  const list = (path: string): Promise<string[]> => disk.readdir(path).catch(() => []);
  const isNewFolder = (await list(folder)).length === 0;
  const inLocales = (await list(`${folder}/locales`)).map((name) => `locales/${name}`);
  const before = new Map<string, string | undefined>();
  for (const path of new Set([...modules.keys(), ...inLocales])) {
    const text = await disk.readFile(`${folder}/${path}`, "utf8").catch(() => undefined);
    const isOurs = text?.startsWith(HEADER.trimEnd());
    if (isOurs === false && modules.has(path))
      throw new Error(`${folder}/${path} was not written by mf2kit. Choose another folder.`);
    if (isOurs) before.set(path, text);
  }
  // It makes the modules ESM in a CommonJS project too. In a folder with other files it would change those.
  if (isNewFolder) modules.set("package.json", '{ "type": "module", "sideEffects": false }\n');
  // The modules import each other, so Ctrl-C waits for the last of them.
  await withSignalsDeferred(async () => {
    for (const [path, code] of modules)
      if (before.get(path) !== code)
        await writeWhole(disk, `${folder}/${path}`, new TextEncoder().encode(code));
    for (const path of before.keys()) if (!modules.has(path)) await disk.unlink(`${folder}/${path}`);
  });
}
