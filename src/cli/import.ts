import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { keepLock } from "../project/settings/keep-lock.ts";
import type { Settings } from "../project/settings/settings.ts";
import type { Catalog } from "../project/types.ts";
import type { Present, Returned } from "../tools/translate/exchange/index.ts";
import type { Translations } from "../tools/translate/save.ts";
import { SheetError } from "../tools/translate/sheet-files/error.ts";
import { collectGarbageSooner } from "./heap.ts";
import { type ImportOutcome, printImport } from "./import-report.ts";
import { LOCK_NOT_OURS, openLock } from "./lock-file.ts";
import { openCatalog } from "./options.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { note, progress } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

interface ImportFlags extends SettingFlags {
  dryRun?: boolean;
}

export async function importFile(file: string, operands: string[], flags: ImportFlags): Promise<void> {
  collectGarbageSooner();
  const imported = await importInto(await resolveSettings(operands, flags), file, flags.dryRun === true);
  if (!imported) return;
  const { outcome, settings, catalog } = imported;
  printImport(file, outcome);
  process.exitCode = outcome.problems.length > 0 ? 1 : 0;

  const vouched = [...outcome.saved, ...outcome.approved];
  if (outcome.isDryRun || vouched.length === 0) return;
  const keys = new Set(vouched.map(({ id, locale }) => `${locale} ${id}`));
  const locales = [...new Set(vouched.map(({ locale }) => locale))];
  const accepts = (id: string, locale: string): boolean => keys.has(`${locale} ${id}`);
  const kept = await withSignalsDeferred(() => keepLock(settings, { locales, accepts, known: catalog }));
  if (!kept) note(`No lock records these translations. ${LOCK_NOT_OURS}`);
}

/** Gives the catalog as it is afterwards, or nothing where the import cannot start. */
async function importInto(
  given: Settings,
  file: string,
  isDryRun: boolean,
): Promise<{ outcome: ImportOutcome; settings: Settings; catalog: Catalog } | undefined> {
  const { importRows, presentOf } = await import("../tools/translate/exchange/index.ts");
  const lock = await openLock(given, { willChange: !isDryRun });
  let translations = await open(given);
  if (stopsAtWrongSyntax(translations.catalog, given)) return undefined;
  const { rows, notices } = await readReturned(file, presentOf(translations, lock));
  for (const notice of notices) note(notice);

  const locales = [...new Set(rows.flatMap(({ cells }) => cells.map(({ locale }) => locale)))];
  // A locale that the configuration leaves out may have files all the same.
  const unlisted = given.locales
    ? locales.filter((locale) => !translations.catalog.locales.includes(locale))
    : [];
  const settings = { ...given, locales: given.locales?.concat(unlisted) };
  if (unlisted.length > 0) {
    note(`${given.configFile} does not list ${unlisted.join(", ")} under "locales".`);
    translations = await open(settings);
  }
  if (stopsAtUnreadFiles(translations.catalog, locales)) return undefined;

  progress(`Importing ${file}…`);
  const knownLocales = translations.catalog.locales;
  const imported = await withSignalsDeferred((signal) =>
    importRows(rows, translations, { lock, isDryRun, signal }),
  );
  return { outcome: { ...imported, knownLocales, isDryRun }, settings, catalog: translations.catalog };
}

async function open(settings: Settings): Promise<Translations> {
  const { openTranslations } = await import("../tools/translate/save.ts");
  return openTranslations(await openCatalog(settings), { functions: settings.functions });
}

async function readReturned(file: string, present: Present): Promise<Returned> {
  const { readExchange } = await import("../tools/translate/exchange/index.ts");
  progress(`Reading ${file}…`);
  const bytes = await readFile(file).catch((cause) => {
    const reason = cause.code === "ENOENT" ? "There is no such file." : cause.message;
    throw new Error(`${file}: ${reason}`, { cause });
  });
  return readExchange(bytes, extname(file), present).catch((cause) => {
    throw cause instanceof SheetError ? new Error(`${file}: ${cause.message}`, { cause }) : cause;
  });
}
