import * as disk from "node:fs/promises";
import type { Command } from "commander";
import { indexCatalog } from "../project/catalog-index.ts";
import { findFiles } from "../project/find-files.ts";
import { type Origin, originOf } from "../project/origin.ts";
import { compilePattern, namesLocale } from "../project/path-pattern.ts";
import { previewSave, saveCatalog } from "../project/save/index.ts";
import type { Catalog } from "../project/types.ts";
import { carryLockOver, noteForeignLock } from "./conversion-lock.ts";
import { refuseExisting, refuseSecondRun } from "./conversion-refusals.ts";
import { printConversion } from "./conversion-report.ts";
import { openLock } from "./lock-file.ts";
import { type CommonFlags, openCatalog, targetSyntaxOf } from "./options.ts";
import { patternOf } from "./patterns.ts";
import { repairKilledSave } from "./repair.ts";
import { configuredSettings, resolveSettings } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, note, progress, stdout } from "./terminal.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

interface ConvertFlags extends CommonFlags {
  from?: string;
  to?: string;
  toOptions?: object;
  out?: string[];
  dryRun?: boolean;
  force?: boolean;
  lock?: string;
}

export async function convert(operands: string[], flags: ConvertFlags, command: Command): Promise<void> {
  const given = { ...flags, syntax: flags.from ?? flags.syntax, out: undefined };
  const patterns = flags.out ? operands : operands.slice(0, -1);
  // With no configuration, a lone operand is more likely the source than the target.
  const isLone = !flags.out && patterns.length === 0;
  const from = await (isLone ? configuredSettings(given) : resolveSettings(patterns, given));
  if (!from || (isLone && operands.length === 0))
    command.error("error: missing required argument 'outPattern'");
  const target = patternOf(flags.out ?? operands.slice(-1));
  const pattern = compilePattern(target, from.localeNames);
  if (flags.force && !flags.dryRun) await repairKilledSave({ pathPattern: target });
  const lock = await openLock(from, { mustExist: flags.lock !== undefined, willChange: !flags.dryRun });
  const catalog = await openCatalog(from, { reportsFiles: true });

  progress(`Converting ${count(catalog.bundles.length, "message")}…`);
  const origin = originOf(catalog) as Origin;
  const read = origin.hasDefaultSyntax ? { ...from, syntax: origin.syntax.syntax?.name } : from;
  const destination = { pattern, syntax: targetSyntaxOf(read, flags), fs: disk };
  await refuseSecondRun(catalog, destination, flags.to);
  if (stopsAtWrongSyntax(indexCatalog(catalog), from)) return;
  const review = flags.force ? () => {} : refuseExisting;
  const plan = flags.dryRun
    ? await previewSave(catalog, destination)
    : await withSignalsDeferred(async (signal) => {
        const saved = await saveCatalog({ ...catalog }, destination, review, signal);
        if (lock && saved.files.length > 0) await carryLockOver(from, catalog, saved, target);
        return saved;
      });

  const conversion = {
    catalog,
    from: origin.givenSyntax,
    to: plan.syntax === origin.syntax ? origin.givenSyntax : plan.syntax,
    isSyntaxChosen: !destination.syntax && plan.syntax !== origin.syntax,
    plan,
    isDryRun: flags.dryRun === true,
  };
  process.exitCode = printConversion(conversion, stdout).hasFaults ? 1 : 0;
  if (plan.files.length === 0) return;
  await noteUnlistedLocales(catalog, origin);
  if (flags.dryRun) return;
  noteForeignLock(from);
  if (from.configFile)
    note(`${from.configFile} is unchanged. To use the new files, see that it has their pattern and syntax.`);
}

/** Who deletes the old files next would lose these. */
async function noteUnlistedLocales({ locales }: Catalog, { pattern }: Origin): Promise<void> {
  const found = (await findFiles(pattern, disk, () => {})).filter(namesLocale).map(({ locale }) => locale);
  const unlisted = [...new Set(found)].filter((locale) => !locales.includes(locale));
  if (unlisted.length > 0) note(`Not converted, since "locales" leaves them out: ${unlisted.join(", ")}.`);
}
