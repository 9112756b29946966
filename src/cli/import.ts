import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { Project } from "../project/index.ts";
import { lockPathOf, type Settings } from "../project/settings/settings.ts";
import {
  type Merge,
  mergeRows,
  type Present,
  presentOf,
  type Returned,
  readExchange,
  saveMerge,
} from "../tools/translate/exchange/index.ts";
import { SheetError } from "../tools/translate/sheet-files/error.ts";
import { printImport } from "./import-report.ts";
import { LOCK_NOT_OURS, refuseReadOnlyLock } from "./lock-file.ts";
import { openWithNotes } from "./options.ts";
import { repairKilledSave } from "./repair.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

interface ImportFlags extends SettingFlags {
  dryRun?: boolean;
}

export async function importFile(file: string, operands: string[], flags: ImportFlags): Promise<void> {
  // Each step leaves the one before as garbage, and V8 would let its heap grow to four times what is in use.
  setFlagsFromString("--heap-growing-percent=20");
  const { dryRun = false } = flags;
  const settings = await resolveSettings(operands, flags);
  if (!dryRun) {
    await refuseReadOnlyLock(settings);
    await repairKilledSave(settings);
  }
  const found = await mergeFile(file, settings);
  if (!found) return;
  const { merged, project } = found;
  await withSignalsDeferred(async (signal) => {
    const imported = await saveMerge(merged, project, { dryRun, signal });
    printImport(file, { ...imported, knownLocales: project.catalog.locales, isDryRun: dryRun });
    process.exitCode = imported.problems.length > 0 ? 1 : 0;
    if (!dryRun && imported.saved.length + imported.approved.length > 0 && lockPathOf(settings) === undefined)
      note(`No lock records these translations. ${LOCK_NOT_OURS}`);
  });
}

/** Gives nothing where the import cannot start. */
async function mergeFile(
  file: string,
  settings: Settings,
): Promise<{ merged: Merge; project: Project } | undefined> {
  let project = await openWithNotes(settings);
  if (stopsAtWrongSyntax(project.catalog, settings)) return undefined;
  let present = presentOf(project.catalog, project.lock);
  const { rows, notices } = await readReturned(file, present);
  for (const notice of notices) note(notice);

  const locales = new Set<string>();
  for (const { cells } of rows) for (const { locale } of cells) locales.add(locale);
  // A locale that the configuration leaves out may have files all the same.
  const unlisted = [...locales].filter((locale) => !project.catalog.locales.includes(locale));
  if (settings.locales && unlisted.length > 0) {
    note(`${settings.configFile} does not list ${unlisted.join(", ")} under "locales".`);
    project = await openWithNotes({ ...settings, locales: settings.locales.concat(unlisted) });
    present = presentOf(project.catalog, project.lock);
  }
  if (stopsAtUnreadFiles(project.catalog, [...locales])) return undefined;

  progress(`Importing ${file}…`);
  return { merged: mergeRows(rows, project.catalog, present), project };
}

async function readReturned(file: string, present: Present): Promise<Returned> {
  progress(`Reading ${file}…`);
  const bytes = await readFile(file).catch((cause) => {
    const reason = cause.code === "ENOENT" ? "There is no such file." : cause.message;
    throw new Error(`${file}: ${reason}`, { cause });
  });
  return readExchange(bytes, extname(file), present).catch((cause) => {
    throw cause instanceof SheetError ? new Error(`${file}: ${cause.message}`, { cause }) : cause;
  });
}
