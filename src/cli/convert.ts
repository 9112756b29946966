import { existsSync } from "node:fs";
import * as disk from "node:fs/promises";
import type { Command } from "commander";
import type { Origin } from "../project/origin.ts";
import { compilePattern } from "../project/path-pattern.ts";
import { LOCK_NAME } from "../project/settings/lock-file.ts";
import { lockPathOf } from "../project/settings/settings.ts";
import { type Conversion, convertProject } from "../tools/convert/index.ts";
import { refuseSecondRun } from "../tools/convert/refusals.ts";
import { printConversion } from "./conversion-report.ts";
import { refuseReadOnlyLock, requireNamedLock } from "./lock-file.ts";
import { type CommonFlags, openWithNotes, targetSyntaxOf } from "./options.ts";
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
  const { dryRun: isDryRun = false, force: replaces = false } = flags;
  if (replaces && !isDryRun) await repairKilledSave({ ...from, pathPattern: target });
  const project = await openWithNotes(from, { reportsFiles: true });
  requireNamedLock(project);
  if (!isDryRun) await refuseReadOnlyLock(from);
  const { catalog } = project;

  progress(`Converting ${count(catalog.ids().size, "message")}…`);
  const origin = catalog.origin as Origin;
  const read = origin.hasDefaultSyntax ? { ...from, syntax: origin.syntax.syntax?.name } : from;
  const destination = { pattern, syntax: await targetSyntaxOf(read, flags), fs: disk };
  if (flags.to !== undefined) await refuseSecondRun(origin, destination);
  if (stopsAtWrongSyntax(catalog, from)) return;
  const run = (signal?: AbortSignal): Promise<Conversion> =>
    convertProject(project, destination, { isDryRun, replaces, signal });
  const conversion = await (isDryRun ? run() : withSignalsDeferred(run));

  await printConversion(conversion, catalog, isDryRun, stdout);
  process.exitCode = conversion.hasFaults ? 1 : 0;
  const { plan, unlistedLocales } = conversion;
  if (plan.files.length === 0) return;
  if (unlistedLocales.length > 0)
    note(`Not converted, since "locales" leaves them out: ${unlistedLocales.join(", ")}.`);
  if (isDryRun) return;
  if (lockPathOf(from) === undefined && existsSync(LOCK_NAME))
    note(
      `${LOCK_NAME} does not know of the messages that had to change. If it is for this catalog, add --lock ${LOCK_NAME}.`,
    );
  if (from.configFile)
    note(`${from.configFile} is unchanged. To use the new files, see that it has their pattern and syntax.`);
}
