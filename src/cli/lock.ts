import { keepLock } from "../project/settings/keep-lock.ts";
import { lockPathOf } from "../project/settings/settings.ts";
import { printable } from "../tools/check/code-frame.ts";
import { LOCK_NOT_OURS } from "./lock-file.ts";
import { openWithNotes } from "./options.ts";
import { chosenLocales } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, stdout } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

export async function lock(operands: string[], flags: SettingFlags): Promise<void> {
  const settings = await resolveSettings(operands, flags);
  const project = await openWithNotes(settings);
  const { catalog } = project;
  const locales = flags.locales && chosenLocales(flags.locales, catalog);
  if (stopsAtWrongSyntax(catalog, settings) || stopsAtUnreadFiles(catalog, locales)) return;
  const result = await withSignalsDeferred(() => keepLock(project, { locales, accepts: () => true }));
  if (!result) throw new Error(LOCK_NOT_OURS);
  const { recorded, accepted } = result;
  const outdated =
    accepted > 0
      ? ` ${count(accepted, "outdated one")} now count${accepted === 1 ? "s" : ""} as up to date.`
      : "";
  stdout.print(
    printable(`Recorded ${count(recorded, "translation")} in ${lockPathOf(settings)}.${outdated}`),
  );
}
