/** Plans a save, takes out what is at fault, and plans again, until all that is left reads back soundly. */
import { validateMessage } from "../../../ast/validate.ts";
import { indexCatalog } from "../../../project/catalog-index.ts";
import { type Origin, originOf, withFiles } from "../../../project/origin.ts";
import { previewSave, saveCatalog } from "../../../project/save/index.ts";
import type { Destination, Plan } from "../../../project/save/types.ts";
import type { Catalog } from "../../../project/types.ts";
import type { CatalogContext } from "../../check/context.ts";
import { createContext } from "../../check/index.ts";
import { blameFiles, blameMessages, hasRefusedFile, keyOf } from "./blame.ts";
import { errorIn } from "./lookup.ts";
import { type ReadBack, readBack } from "./read-back.ts";
import { narrow, withOrigin, withTranslations } from "./scope.ts";
import type { Refusal, Translation } from "./types.ts";

/** Stops a save before it writes. */
const NOT_SOUND = Symbol("not sound");

export async function saveSound(
  before: CatalogContext,
  given: readonly Translation[],
  dryRun: boolean,
): Promise<ReadBack> {
  const { catalog, origin } = before;
  if (!origin) throw new TypeError("Only a catalog that was read from files can be saved.");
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

  const catalogWith = (translations: readonly Translation[]): Catalog => {
    const touched = [...new Set(translations.map(({ locale }) => locale))];
    return withTranslations(narrow(catalog.view(), origin, touched), translations);
  };
  const preview = (translations: readonly Translation[]) =>
    previewSave(catalogWith(translations), placeOf(origin));
  for (;;) {
    remaining = remaining.filter((one) => !refused.has(keyOf(one)));
    if (remaining.length === 0) return { saved: [], refused: [...refused.values()], after: before };
    const edited = catalogWith(remaining);
    const { plan, result } = await attempt(before, edited, remaining, dryRun);
    if (result.refused.length === 0) {
      const after = dryRun ? before : withSavedFiles(result.after, origin, edited);
      return { saved: result.saved, refused: [...refused.values()], after };
    }
    const ofFiles = hasRefusedFile(plan) ? await blameFiles(plan, remaining, preview) : [];
    // What else is missing from a refused file may be sound, and gets another try.
    refuse(ofFiles.length > 0 ? ofFiles : result.refused);
  }
}

const placeOf = ({ pattern, fs }: Origin): Destination => ({ pattern, fs });

function explainMisfit(context: CatalogContext, id: string, locale: string): string | undefined {
  const { sourceLocale } = context.catalog;
  if (locale === sourceLocale) return `${locale} is the source locale.`;
  if (context.sources.of(id).length === 0) return `${sourceLocale} has no such message.`;
  if (context.origin?.excerpts().has(id)) return "It is one form of another message. Translate that one.";
  const error = errorIn(context, id, sourceLocale);
  return error && `The source message is broken: ${error}`;
}

/** Writes only if nothing is refused. The plan that is reviewed is the one that is written, under one lock. */
async function attempt(
  before: CatalogContext,
  edited: Catalog,
  translations: readonly Translation[],
  dryRun: boolean,
): Promise<{ plan: Plan; result: ReadBack }> {
  const place = placeOf(originOf(edited) as Origin);
  const review = (plan: Plan): { plan: Plan; result: ReadBack } => {
    const result = readBack(before, plan, translations);
    return {
      plan,
      result: { ...result, refused: [...blameMessages(plan, translations), ...result.refused] },
    };
  };
  if (dryRun) return review(await previewSave(edited, place));

  let outcome!: { plan: Plan; result: ReadBack };
  try {
    await saveCatalog(edited, place, (plan) => {
      outcome = review(plan);
      if (outcome.result.refused.length > 0) throw NOT_SOUND;
    });
  } catch (error) {
    if (error !== NOT_SOUND) throw error;
  }
  return outcome;
}

/** The save has noted its edits in the narrow catalog's origin. They are the base of the next one. */
function withSavedFiles(after: CatalogContext, before: Origin, edited: Catalog): CatalogContext {
  const saved = originOf(edited)?.files ?? [];
  const files = new Map([...before.files, ...saved].map((file) => [file.path, file]));
  const origin = withFiles(before, [...files.values()]);
  return createContext(indexCatalog(withOrigin(after.catalog.view(), origin)), after.functions);
}
