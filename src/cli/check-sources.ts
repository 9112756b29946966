import type { Project } from "../project/index.ts";
import { baselinePathOf } from "../project/settings/settings.ts";
import { createFilter } from "../tools/check/filter.ts";
import { createContext } from "../tools/check/index.ts";
import type { Usage } from "../tools/check/usage/index.ts";
import { progress } from "./terminal.ts";

/** The JavaScript parser is loaded only for a run that has sources. */
export async function checkSources({ catalog, settings }: Project): Promise<Usage | undefined> {
  const { check, compile } = settings;
  if (!check?.sources?.length) return undefined;
  progress("Reading the sources…");
  const { checkUsage } = await import("../tools/check/usage/index.ts");
  return checkUsage(createContext(catalog), {
    sources: check.sources,
    out: compile?.out,
    baseline: baselinePathOf(settings),
    isWanted: createFilter(check.rules, check.ignore),
  });
}
