import { readLock } from "../../project/settings/lock-file.ts";
import { lockPathOf, type Settings } from "../../project/settings/settings.ts";
import { configuredLockOf } from "../../tools/translate/fill/configured-lock.ts";
import { estimateGaps, fillGaps, findGaps } from "../../tools/translate/fill/index.ts";
import { mayAdd, targetLocales } from "../../tools/translate/fill/locales.ts";
import { chooseProvider } from "../../tools/translate/fill/provider.ts";
import { LOCK_NOT_OURS, refuseReadOnlyLock } from "../lock-file.ts";
import { openWithNotes } from "../options.ts";
import { repairKilledSave } from "../repair.ts";
import { resolveSettings, type SettingFlags } from "../settings.ts";
import { withSignalsDeferred } from "../signals.ts";
import { note } from "../terminal.ts";
import { stopsAtUnreadFiles } from "../unread-files.ts";
import { stopsAtWrongSyntax } from "../wrong-syntax.ts";
import { createProgressBar } from "./progress-bar.ts";
import { noteUnlisted, noteUnserved, printDestinations, printEstimate, printResult } from "./report.ts";

interface TranslateFlags extends SettingFlags {
  outdated?: boolean;
  dryRun?: boolean;
}

export async function translate(operands: string[], flags: TranslateFlags): Promise<void> {
  const given = await resolveSettings(operands, { ...flags, locales: undefined });
  const settings: Settings = { ...given, locales: given.locales?.concat(mayAdd(given, flags.locales)) };
  refuseIdleFlags(flags, settings);
  const chosen = flags.dryRun ? undefined : chooseProvider(settings, flags);
  if (chosen) {
    printDestinations(chosen.destinations);
    await repairKilledSave(settings);
  }

  const project = await openWithNotes(settings);
  const { catalog } = project;
  const locales = targetLocales(catalog, given, flags.locales, noteUnserved);
  if (stopsAtWrongSyntax(catalog, settings) || stopsAtUnreadFiles(catalog, locales)) return;
  if (operands.length > 0 && settings.lock === undefined) {
    settings.lock = await configuredLockOf(catalog);
    if (settings.lock !== undefined) project.lock = await readLock(settings.lock);
  }
  if (lockPathOf(settings) === undefined) {
    if (flags.outdated) throw new Error(LOCK_NOT_OURS);
    if (chosen) note(`No lock records what the machine writes. ${LOCK_NOT_OURS}`);
  }
  if (chosen) await refuseReadOnlyLock(settings);
  const gaps = await findGaps(project, locales, flags.outdated === true);

  if (!chosen) printEstimate(gaps.work, estimateGaps(gaps));
  else
    await withSignalsDeferred(async (interrupt) => {
      const { isCutShort } = await fillGaps(gaps, {
        provider: chosen.provider,
        interrupt,
        lockedLocales: flags.locales && locales,
        watch: createProgressBar,
        onWarning: note,
      });
      printResult(gaps.work, isCutShort);
      if (gaps.work.some(({ failures }) => failures.length > 0)) process.exitCode = 1;
    });
  noteUnlisted(locales, given);
}

function refuseIdleFlags({ model, baseUrl }: TranslateFlags, { translate }: Settings): void {
  const provider = translate?.provider ?? "openai";
  if (provider === "openai" || (model ?? baseUrl) === undefined) return;
  const flag = model === undefined ? "--base-url" : "--model";
  throw new Error(`${flag} is for the provider openai, and has no effect on ${provider}. Leave it out.`);
}
