import { planRename } from "../tools/refactor/rename.ts";
import { type RefactorFlags, readCode, refactor } from "./refactor.ts";
import { resolveSettings } from "./settings.ts";
import { shortId } from "./terminal.ts";

export async function rename(
  from: string,
  to: string,
  operands: string[],
  flags: RefactorFlags,
): Promise<void> {
  // A locale that the configuration leaves out would lose its translation.
  const settings = { ...(await resolveSettings(operands, flags)), locales: undefined };
  await refactor(settings, flags, async (project) => {
    const plan = await planRename(project, from, to, await readCode(project));
    return { ...plan, lines: Array.from(plan.ids, (ids) => ids.map(shortId).join(" → ")) };
  });
}
