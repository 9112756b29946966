import { type RefactorFlags, readCode, refactor } from "./refactor.ts";
import { resolveSettings } from "./settings.ts";
import { shortId } from "./terminal.ts";

interface RenameFlags extends RefactorFlags {
  variable?: { from: string; to: string };
}

export async function rename(
  id: string,
  newId: string | undefined,
  operands: string[],
  flags: RenameFlags,
): Promise<void> {
  const { variable } = flags;
  if (!variable && (newId === undefined || /\{(?:locale|languageTag)\}/.test(newId)))
    throw new Error("Give the new id, or a variable with --variable name=who.");
  if (variable && newId !== undefined && !/[{=]/.test(newId))
    throw new Error("Rename the id and the variable one after the other.");
  const patterns = variable && newId !== undefined ? [newId, ...operands] : operands;
  // A locale that the configuration leaves out would lose its translation.
  const settings = { ...(await resolveSettings(patterns, flags)), locales: undefined };
  await refactor(settings, flags, async (project) => {
    const code = await readCode(project);
    if (variable) {
      const { planVariableRename } = await import("../tools/refactor/rename-variable.ts");
      const plan = await planVariableRename(project, { id, ...variable }, code);
      return { ...plan, lines: [`${shortId(id)}: ${variable.from} → ${variable.to}`] };
    }
    const { planRename } = await import("../tools/refactor/rename.ts");
    const plan = await planRename(project, id, newId ?? "", code);
    return { ...plan, lines: Array.from(plan.ids, (ids) => ids.map(shortId).join(" → ")) };
  });
}
