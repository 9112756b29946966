/** Changes the bundles where the destination's syntax needs more than one message at a time can give. */
import { withWritableReferences } from "./references.ts";
import type { Plan, Report, Save } from "./types.ts";

export function adaptToSyntax(save: Save, report: Report): { save: Save; filledIn: Plan["filledIn"] } {
  const { catalog, reading } = save;
  const filledIn: Plan["filledIn"] = [];
  const inlined = withWritableReferences(save, report, (id, locale) => filledIn.push({ id, locale }));
  const bundles =
    reading.syntax.syntax?.adaptBundles?.(inlined, reading.sourceLocale, (error, id) =>
      report({ error, id }),
    ) ?? inlined;
  return { save: { ...save, catalog: { ...catalog, bundles } }, filledIn };
}
