import { printable } from "../tools/check/code-frame.ts";
import { planFormat } from "../tools/refactor/fmt/index.ts";
import { openWithNotes } from "./options.ts";
import { saveChanges } from "./save-changes.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, note, stderr, stdout } from "./terminal.ts";

interface FmtFlags extends SettingFlags {
  sort?: boolean;
  check?: boolean;
  dryRun?: boolean;
}

export async function fmt(operands: string[], { sort, check, dryRun, ...flags }: FmtFlags): Promise<void> {
  const project = await openWithNotes(await resolveSettings(operands, flags));
  const { changes, refusals } = planFormat(project.catalog, { sort });
  for (const { path, reason } of refusals) stderr.print(printable(`${path} is left as it is. ${reason}`));
  if (!sort && !project.catalog.origin?.files.some(({ format }) => format.layOut))
    note("These files keep their layout. --sort orders their entries.");

  if (check && changes.length > 0) {
    stdout.print(`mf2kit fmt${sort ? " --sort" : ""} would change ${count(changes.length, "file")}:`);
    for (const { path } of changes) stdout.print(`  ${printable(path)}`);
  } else await saveChanges(project, changes, { dryRun });
  if (refusals.length > 0 || (check && changes.length > 0)) process.exitCode = 1;
}
