import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Command } from "commander";
import { type Origin, originOf } from "../catalog/origin.ts";
import { compareWithLock } from "../check/lock/index.ts";
import type { Settings } from "../config/settings.ts";
import type { Merge, Present, Returned } from "../translate/exchange/index.ts";
import type { Translations } from "../translate/save.ts";
import { SheetError } from "../translate/sheet-files/error.ts";
import { type ImportOutcome, printImport } from "./import-report.ts";
import { keepLock, LOCK_NOT_OURS, lockOption, openLock } from "./lock-file.ts";
import { addCommand, openCatalog } from "./options.ts";
import { PATTERN_HELP } from "./patterns.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax, trustOption } from "./wrong-syntax.ts";

interface ImportFlags extends SettingFlags {
  dryRun?: boolean;
}

interface Project {
  settings: Settings;
  translations: Translations;
  present: Present;
}

export function addImport(program: Command): void {
  addCommand(
    program,
    "import",
    "Save what translators changed in a spreadsheet or an XLIFF file.",
    "mf2kit import polish.xlsx --dry-run",
  )
    .argument("<file>", "the file that came back: .xlsx, .csv or .xlf")
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--dry-run", "report, and write nothing")
    .addOption(lockOption())
    .addOption(trustOption())
    .action(importFile);
}

async function importFile(file: string, operands: string[], flags: ImportFlags): Promise<void> {
  const imported = await mergeFile(file, await resolveSettings(operands, flags), flags.dryRun === true);
  if (!imported) return;
  const { outcome, settings } = imported;
  printImport(file, outcome);
  process.exitCode = outcome.problems.length > 0 ? 1 : 0;

  const vouched = [...outcome.saved, ...outcome.approved];
  if (outcome.isDryRun || vouched.length === 0) return;
  const keys = new Set(vouched.map(({ id, locale }) => `${locale} ${id}`));
  const locales = [...new Set(vouched.map(({ locale }) => locale))];
  const accepts = (id: string, locale: string): boolean => keys.has(`${locale} ${id}`);
  const kept = await withSignalsDeferred(() => keepLock(settings, { locales, accepts }));
  if (!kept) note(LOCK_NOT_OURS);
}

/** It keeps nothing of the catalog or the file, so that their memory is free before the lock reads the catalog anew. */
async function mergeFile(
  file: string,
  given: Settings,
  isDryRun: boolean,
): Promise<{ outcome: ImportOutcome; settings: Settings } | undefined> {
  const { merge } = await import("../translate/exchange/index.ts");
  const first = await openProject(given);
  if (stopsAtWrongSyntax(first.translations.catalog, given)) return undefined;
  const { rows, notices } = await readReturned(file, first.present);
  for (const notice of notices) note(notice);

  const locales = [...new Set(rows.flatMap(({ cells }) => cells.map(({ locale }) => locale)))];
  // A locale that the configuration leaves out may have files all the same.
  const unlisted = given.locales ? locales.filter((locale) => !first.present.locales.includes(locale)) : [];
  if (unlisted.length > 0) note(`${given.configFile} does not list ${unlisted.join(", ")} under "locales".`);
  const project =
    unlisted.length > 0 ? await openProject({ ...given, locales: given.locales?.concat(unlisted) }) : first;
  if (stopsAtUnreadFiles(project.translations.catalog, locales)) return undefined;

  progress(`Importing ${file}…`);
  const merged = merge(rows, project.present);
  for (const notice of merged.notices) note(notice);
  rows.length = 0;
  const outcome = await withSignalsDeferred(() => save(merged, project, isDryRun));
  return { outcome, settings: project.settings };
}

async function openProject(settings: Settings): Promise<Project> {
  const { openTranslations } = await import("../translate/save.ts");
  const { presentOf } = await import("../translate/exchange/index.ts");
  const lock = await openLock(settings);
  const catalog = await openCatalog(settings);
  const translations = openTranslations(catalog, { functions: settings.functions });
  return { settings, translations, present: presentOf(translations, lock && compareWithLock(catalog, lock)) };
}

async function readReturned(file: string, present: Present): Promise<Returned> {
  const { readExchange } = await import("../translate/exchange/index.ts");
  progress(`Reading ${file}…`);
  const bytes = await readFile(file).catch((cause) => {
    const reason = cause.code === "ENOENT" ? "There is no such file." : cause.message;
    throw new Error(`${file}: ${reason}`, { cause });
  });
  return readExchange(bytes, extname(file), present).catch((cause) => {
    throw cause instanceof SheetError ? new Error(`${file}: ${cause.message}`, { cause }) : cause;
  });
}

async function save(
  merged: Merge,
  { translations, present }: Project,
  isDryRun: boolean,
): Promise<ImportOutcome> {
  const { clearMarks } = await import("../translate/exchange/index.ts");
  const { changes, approvals, problems } = merged;
  const { refused } = await translations.save(changes, { dryRun: isDryRun });
  const reasons = new Map(refused.map(({ id, locale, reason }) => [`${locale} ${id}`, reason]));
  const saved: ImportOutcome["saved"] = [];
  for (const { id, locale, places, isBlind } of changes) {
    const reason = reasons.get(`${locale} ${id}`);
    if (reason === undefined) saved.push({ id, locale, isBlind });
    else for (const place of places) problems.push({ place, id, locale, reason });
  }
  const marked = approvals.flatMap(({ id, locale, review }) =>
    review === "marked" ? (present.storedIn(id, locale) ?? []) : [],
  );
  if (!isDryRun) await clearMarks(marked, originOf(translations.catalog) as Origin);
  return { saved, approved: approvals, problems, knownLocales: present.locales, isDryRun };
}
