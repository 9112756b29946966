/**
 * A catalog as the translation commands see it: what each locale needs, segments that suit its files, and a save
 * that lets no faulty message through.
 *
 *     const translations = openTranslations(await readCatalog(options), { functions });
 *     for (const { id, state } of translations.needsOf("pl")) translations.draftOf(id, "pl");
 *     const { saved, refused } = await translations.save([{ id, locale: "pl", message }], { dryRun });
 *
 * A plural map in the manner of Rails has an id for each form, so Polish needs `days.few`, which English lacks.
 */
import type { Message } from "../../ast/nodes.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import type { Catalog } from "../../project/types.ts";
import type { CatalogContext } from "../check/context.ts";
import { createContext } from "../check/index.ts";
import type { Draft } from "./segments/index.ts";
import { draftIn } from "./stored/draft.ts";
import { findNeeds, type Need } from "./stored/needs.ts";
import { saveSound } from "./stored/save-sound.ts";
import type { Refusal, SaveResult, Translation } from "./stored/types.ts";

export type { Need, Refusal, SaveResult, Translation };

export interface Translations {
  /** With all that was saved. The catalog that was given stays as it was read. */
  readonly catalog: Catalog;
  /** In the source's order. The locale may be a new one. */
  needsOf(locale: string): Need[];
  /** The source message that an id answers to. */
  sourceOf(id: string): Message | undefined;
  /** @param options `afresh` sets the existing translation aside. */
  draftOf(id: string, locale: string, options?: { afresh?: boolean }): Draft;
  /**
   * Saves the sound messages, all at once. Calls wait for each other. It rejects only where the disk fails. A call
   * takes time in step with the files of its locales, so give it many messages at a time.
   */
  save(messages: readonly Translation[], options?: { dryRun?: boolean }): Promise<SaveResult>;
}

/** @param options `functions` names the app's own functions, as for `checkCatalog`. */
export function openTranslations(
  catalog: Catalog,
  options: { functions?: readonly string[] } = {},
): Translations {
  let context: CatalogContext = createContext(indexCatalog(catalog), options.functions);
  let latest: Promise<unknown> = Promise.resolve();
  const tags = new Map<string, string>();
  const tagOf = (locale: string): string => {
    if (!tags.has(locale)) tags.set(locale, canonicalLocale(locale));
    return tags.get(locale) as string;
  };
  return {
    get catalog() {
      return context.catalog.view();
    },
    needsOf: (locale) => findNeeds(context, tagOf(locale)),
    sourceOf: (id) => context.sources.of(id)[0],
    draftOf: (id, locale, { afresh = false } = {}) => draftIn(context, id, tagOf(locale), afresh),
    save(messages, { dryRun = false } = {}) {
      const given = messages.map(({ id, locale, message }) => ({ id, locale: tagOf(locale), message }));
      const result = latest.then(async () => {
        const { after, ...result } = await saveSound(context, given, dryRun);
        context = after;
        return result;
      });
      latest = result.catch(() => undefined);
      return result;
    },
  };
}
