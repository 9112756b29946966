import { createFilter } from "../tools/check/filter.ts";
import { createContext } from "../tools/check/index.ts";
import { planPrune, type Removal } from "../tools/refactor/prune.ts";
import { type RefactorFlags, readCode, refactor } from "./refactor.ts";
import { resolveSettings } from "./settings.ts";
import { count, shortId } from "./terminal.ts";

interface PruneFlags extends RefactorFlags {
  unused?: boolean;
}

export async function prune(operands: string[], flags: PruneFlags): Promise<void> {
  const settings = await resolveSettings(operands, flags);
  if (flags.unused && !settings.check?.sources?.length)
    throw new Error("--unused needs the app's code. Name it with --sources, or in check.sources.");
  await refactor(settings, flags, async (project) => {
    const code = await readCode(project);
    const isWanted = createFilter(settings.check?.rules, settings.check?.ignore);
    const usage =
      code &&
      (await import("../tools/check/usage/index.ts")).judgeUsage(
        createContext(project.catalog),
        code,
        isWanted,
      );
    const plan = planPrune(project, { code, usage, removesUnused: flags.unused });
    return { ...plan, lines: describe(plan.removals) };
  });
}

function describe(removals: Removal[]): string[] {
  const stale = removals.filter(({ reason }) => reason === "stale");
  const unused = removals.filter(({ reason }) => reason === "unused");
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`${title}:`, ...lines] : [];
  return [
    ...section(
      count(stale.flatMap(({ locales }) => locales).length, "stale translation"),
      stale.map(({ id, locales }) => `  ${shortId(id)} (${locales.join(", ")})`),
    ),
    ...section(
      count(unused.length, "unused message"),
      unused.map(({ id }) => `  ${shortId(id)}`),
    ),
  ];
}
