import { lockPathOf, type Settings } from "../../config/settings.ts";
import { compareWithLock } from "../../tools/check/lock/index.ts";
import { openTranslations } from "../../tools/translate/save.ts";
import { keepLock, LOCK_NOT_OURS, openLock } from "../lock-file.ts";
import { openCatalog } from "../options.ts";
import { repairKilledSave } from "../repair.ts";
import { resolveSettings, type SettingFlags } from "../settings.ts";
import { withSignalsDeferred } from "../signals.ts";
import { note } from "../terminal.ts";
import { stopsAtUnreadFiles } from "../unread-files.ts";
import { stopsAtWrongSyntax } from "../wrong-syntax.ts";
import { mayAdd, noteUnlisted, targetLocales } from "./locales.ts";
import { providerOf } from "./provider.ts";
import { printEstimate, printResult } from "./report.ts";
import { run } from "./run.ts";
import { findWork } from "./work.ts";

export interface TranslateFlags extends SettingFlags {
  outdated?: boolean;
  dryRun?: boolean;
}

export async function translate(operands: string[], flags: TranslateFlags): Promise<void> {
  const given = await resolveSettings(operands, { ...flags, locales: undefined });
  const settings: Settings = { ...given, locales: given.locales?.concat(mayAdd(given, flags.locales)) };
  const provider = flags.dryRun ? undefined : providerOf(settings);
  if (lockPathOf(settings) === undefined) {
    if (flags.outdated) throw new Error(LOCK_NOT_OURS);
    if (provider)
      note(`No lock is kept, so what the machine writes will count as a person's. ${LOCK_NOT_OURS}`);
  }

  if (provider) await repairKilledSave(settings);
  const lock = await openLock(settings);
  const catalog = await openCatalog(settings);
  const locales = targetLocales(catalog, given, flags.locales);
  if (stopsAtWrongSyntax(catalog, settings) || stopsAtUnreadFiles(catalog, locales)) return;
  const translations = openTranslations(catalog, { functions: settings.functions });
  const locked = compareWithLock(catalog, lock ?? new Map());
  const work = locales.map((locale) => findWork(translations, locked, locale, flags.outdated === true));

  const scope = { locales: flags.locales && locales };
  if (!provider) printEstimate(work, translations, settings);
  else
    await withSignalsDeferred(async (interrupt) => {
      // First, so that no record of a translation that is gone can pass for that of a new one.
      await keepLock(settings, { ...scope, known: catalog });
      const isCutShort = await run(work, { settings, translations, locked, provider, interrupt });
      if (work.some(({ saved }) => saved.size > 0))
        await keepLock(settings, { ...scope, known: translations.catalog });
      printResult(work, isCutShort);
      if (work.some(({ failures }) => failures.length > 0)) process.exitCode = 1;
    });
  noteUnlisted(locales, given);
}
