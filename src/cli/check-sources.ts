import type { Settings } from "../config/settings.ts";
import type { Catalog } from "../project/types.ts";
import type { Usage } from "../tools/check/usage/index.ts";
import { progress } from "./terminal.ts";

/** The JavaScript parser is loaded only for a run that has sources. */
export async function checkSources(
  catalog: Catalog,
  { check, compile }: Settings,
  baseline: string | undefined,
): Promise<Usage | undefined> {
  if (!check?.sources?.length) return undefined;
  progress("Reading the sources…");
  const { checkUsage } = await import("../tools/check/usage/index.ts");
  return checkUsage(catalog, { sources: check.sources, out: compile?.out, baseline });
}
