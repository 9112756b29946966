/** Plans a save, takes out what is at fault, and plans again, until all that is left reads back soundly. */
import { validateMessage } from "../../../ast/validate.ts";
import { previewSave, saveCatalog } from "../../../project/save/index.ts";
import type { Plan } from "../../../project/save/types.ts";
import { lockCompanion } from "../../../project/settings/lock-file.ts";
import type { CatalogContext } from "../../check/context.ts";
import { blameFiles, blameMessages, hasRefusedFile, keyOf } from "./blame.ts";
import { firstErrorOf } from "./draft.ts";
import { editedCatalog } from "./edited-catalog.ts";
import { type ReadBack, readBack } from "./read-back.ts";
import type { Refusal, SaveOptions, Translation } from "./types.ts";

/** Stops a save before it writes. */
const NOT_SOUND = Symbol("not sound");

export async function saveSound(
  before: CatalogContext,
  given: readonly Translation[],
  { dryRun, signal, lock, amendment }: SaveOptions,
): Promise<ReadBack> {
  if (!before.origin) throw new TypeError("Only a catalog that was read from files can be saved.");
  const place = { pattern: before.origin.pattern, fs: before.origin.fs };
  const refused = new Map<string, Refusal>();
  const refuse = (refusals: Refusal[]): void => {
    for (const refusal of refusals) if (!refused.has(keyOf(refusal))) refused.set(keyOf(refusal), refusal);
  };
  // Of two messages for one id, the last counts.
  let remaining = [...new Map(given.map((one) => [keyOf(one), one])).values()];
  for (const { id, locale, message } of remaining) {
    const reason = explainMisfit(before, id, locale) ?? validateMessage(message)[0]?.message;
    if (reason) refuse([{ id, locale, reason }]);
  }

  const catalogWith = (translations: readonly Translation[]) => {
    const touched = new Set([...translations.map(({ locale }) => locale), ...(amendment?.locales ?? [])]);
    return editedCatalog(before.catalog, translations, [...touched]);
  };
  const preview = (translations: readonly Translation[]) => previewSave(catalogWith(translations), place);

  /** Writes only if nothing is refused. The plan that is reviewed is the one that is written, under one lock. */
  const attempt = async (): Promise<ReadBack & { plan: Plan }> => {
    let outcome!: ReadBack & { plan: Plan };
    const review = (plan: Plan): void => {
      amendment?.apply(plan);
      const { saved, refused, after } = readBack(before, plan, remaining);
      outcome = { plan, saved, after, refused: [...blameMessages(plan, remaining), ...refused] };
      if (outcome.refused.length > 0) throw NOT_SOUND;
    };
    const companions = lock && [
      lockCompanion<Plan>(
        lock.path,
        (current) => lock.change(current, outcome.saved, outcome.after.catalog),
        lock.known,
      ),
    ];
    try {
      if (dryRun) review(await preview(remaining));
      else await saveCatalog(catalogWith(remaining), { ...place, companions }, review, signal);
    } catch (error) {
      if (error !== NOT_SOUND) throw error;
    }
    return outcome;
  };

  for (;;) {
    remaining = remaining.filter((one) => !refused.has(keyOf(one)));
    if (remaining.length === 0 && !amendment)
      return { saved: [], refused: [...refused.values()], after: before };
    const { plan, saved, after, refused: faulty } = await attempt();
    if (faulty.length === 0) return { saved, refused: [...refused.values()], after: dryRun ? before : after };
    const ofFiles = hasRefusedFile(plan) ? await blameFiles(plan, remaining, preview) : [];
    // What else is missing from a refused file may be sound, and gets another try.
    refuse(ofFiles.length > 0 ? ofFiles : faulty);
  }
}

function explainMisfit(
  { catalog, sources, origin }: CatalogContext,
  id: string,
  locale: string,
): string | undefined {
  const { sourceLocale } = catalog;
  if (locale === sourceLocale) return `${locale} is the source locale.`;
  if (sources.of(id).length === 0) return `${sourceLocale} has no such message.`;
  if (origin?.excerpts().has(id)) return "It is one form of another message. Translate that one.";
  const error = firstErrorOf(catalog.entriesIn(sourceLocale).get(id));
  return error && `The source message is broken: ${error}`;
}
