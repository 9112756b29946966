/** Changes the bundles where the destination's syntax needs more than one message at a time can give. */
import { canonicalLocale } from "../../files/locale-names.ts";
import { fillPartial } from "../../meaning/references/partial.ts";
import { withWritableReferences } from "./references.ts";
import type { Plan, Report, Save } from "./types.ts";

export function adaptToSyntax(given: Save, report: Report): { save: Save; filledIn: Plan["filledIn"] } {
  const save = withNamespacedIds(given);
  const { catalog, reading } = save;
  const filledIn: Plan["filledIn"] = [];
  const onAdded = (id: string, locale: string): void => void filledIn.push({ id, locale });
  const inlined = withWritableReferences(withGapsFilled(save, onAdded), report, onAdded);
  const mayRenameIds =
    (save.changesSyntax || !save.origin) && !save.pattern.entries.some(({ hasNamespace }) => hasNamespace);
  const bundles =
    reading.syntax.syntax?.adaptBundles?.(
      inlined,
      reading.sourceLocale,
      (error, id) => report({ error, id }),
      mayRenameIds,
    ) ?? inlined;
  return { save: { ...save, catalog: { ...catalog, bundles } }, filledIn };
}

/** Only the library that it was read for falls back within a message. */
function withGapsFilled(save: Save, onFilled: (id: string, locale: string) => void): Save {
  const { catalog, origin, reading } = save;
  if (!origin || origin.syntax.syntax?.name === reading.syntax.syntax?.name) return save;
  const bundles = catalog.bundles.map((bundle) =>
    fillPartial(bundle, reading.sourceLocale, (locale) => onFilled(bundle.id, locale)),
  );
  return { ...save, catalog: { ...catalog, bundles } };
}

/** The files settled the syntax as they were before the save. A reference has to suit them as they will be. */
function withNamespacedIds(save: Save): Save {
  const { catalog, reading, pattern } = save;
  const { syntax } = reading.syntax;
  if (!syntax?.withNamespacedIds || !pattern.entries.every(({ hasNamespace }) => hasNamespace)) return save;
  const inSource = catalog.bundles.filter(({ messages }) =>
    messages.some(({ locale }) => canonicalLocale(locale) === reading.sourceLocale),
  );
  const ids = inSource.map(({ id }) => id);
  return { ...save, reading: { ...reading, syntax: { syntax: syntax.withNamespacedIds(ids) } } };
}
