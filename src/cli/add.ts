import { planAdd } from "../tools/refactor/add.ts";
import { type RefactorFlags, refactor } from "./refactor.ts";
import { resolveSettings } from "./settings.ts";
import { shortId } from "./terminal.ts";

interface AddFlags extends RefactorFlags {
  description?: string;
}

export async function add(id: string, text: string, operands: string[], flags: AddFlags): Promise<void> {
  const message = { id, text, description: flags.description };
  await refactor(
    await resolveSettings(operands, flags),
    flags,
    async (project) => ({ ...(await planAdd(project, message)), lines: [`${shortId(id)} = ${text}`] }),
    { needsTranslations: false },
  );
}
