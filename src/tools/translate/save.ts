/**
 * A catalog as the translation commands see it: what each locale needs, segments that suit its files, and a save
 * that lets no faulty message through.
 *
 *     const translations = openTranslations(project.catalog, { functions });
 *     for (const { id, state } of translations.needsOf("pl")) translations.draftOf(id, "pl");
 *     const { saved, refused } = await translations.save([{ id, locale: "pl", message }], { dryRun });
 *
 * A plural map in the manner of Rails has an id for each form, so Polish needs `days.few`, which English lacks.
 */
import { canonicalLocale } from "../../files/locale-names.ts";
import { memoize } from "../../meaning/memoize.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { knownFunctions, type OwnFunctions } from "../../registry/signatures.ts";
import { createContext } from "../check/index.ts";
import type { Draft } from "./segments/index.ts";
import { draftIn } from "./stored/draft.ts";
import { type Need, neededIds, needOf } from "./stored/needs.ts";
import { saveSound } from "./stored/save-sound.ts";
import type { SaveOptions, SaveResult, Translation } from "./stored/types.ts";

export type { Need, Translation };

export interface Translations {
  /** With the files as the latest save left them. The catalog that was given stays as it was read. */
  readonly catalog: CatalogIndex;
  /** In the source's order. The locale may be a new one. */
  needsOf(locale: string): Need[];
  needOf(id: string, locale: string): Need | undefined;
  /** @param options `afresh` sets the existing translation aside. */
  draftOf(id: string, locale: string, options?: { afresh?: boolean }): Draft;
  /**
   * Saves the sound messages, all at once. Calls wait for each other. It rejects only where the disk fails. A call
   * takes time in step with the files of its locales, so give it many messages at a time.
   */
  save(messages: readonly Translation[], options?: SaveOptions): Promise<SaveResult>;
}

/** @param options `functions` names the app's own functions, as for `checkCatalog`. */
export function openTranslations(
  catalog: CatalogIndex,
  options: { functions?: OwnFunctions } = {},
): Translations {
  let context = createContext(catalog, knownFunctions(options.functions));
  let latest: Promise<unknown> = Promise.resolve();
  const tagOf = memoize(canonicalLocale);
  return {
    get catalog() {
      return context.catalog;
    },
    needsOf: (locale) =>
      [...neededIds(context, tagOf(locale))].flatMap((id) => needOf(context, id, tagOf(locale)) ?? []),
    needOf: (id, locale) => needOf(context, id, tagOf(locale)),
    draftOf: (id, locale, { afresh = false } = {}) => draftIn(context, id, tagOf(locale), afresh),
    save(messages, saving = {}) {
      const given = messages.map(({ id, locale, message }) => ({ id, locale: tagOf(locale), message }));
      const result = latest.then(async () => {
        const { after, ...result } = await saveSound(context, given, saving);
        context = after;
        return result;
      });
      latest = result.catch(() => undefined);
      return result;
    },
  };
}
