import type { Message } from "../ast/nodes.ts";
import type { Catalog } from "../catalog/types.ts";
import { parseLocale } from "../registry/locale.ts";
import { getIntl } from "../registry/shared-intl.ts";

/**
 * What the source locale asks of the others. Files in the manner of Rails keep a plural as keys of their own, such
 * as `days.one` and `days.other`. Each language has its own set of those, so they are compared as a family.
 */
export interface Sources {
  /** The source messages that a translation answers to, its own first. */
  of(id: string): Message[];
  /** Whether a locale should have the id. */
  isNeeded(id: string, locale: string): boolean;
}

const FORM = /^(.*)\.(zero|one|two|few|many|other)$/s;

export function indexSources({ bundles, sourceLocale }: Catalog): Sources {
  const byId = new Map<string, Message>();
  const ids = new Map<string, Set<string>>();
  for (const { id, messages } of bundles) {
    const message = messages.find(({ locale }) => locale === sourceLocale);
    if (message) byId.set(id, message);
    ids.set(id, new Set(messages.map(({ locale }) => locale)));
  }
  const familyOf = (stem: string): Message[] =>
    byId.has(`${stem}.one`) && byId.has(`${stem}.other`)
      ? [`${stem}.other`, `${stem}.one`].map((id) => byId.get(id) as Message)
      : [];

  return {
    of(id) {
      const stem = FORM.exec(id)?.[1];
      // A language may need forms where the source has one text, or one text where the source has forms.
      const others =
        stem === undefined
          ? familyOf(id)
          : [
              ...familyOf(stem),
              ...(byId.has(stem) ? [byId.get(stem) as Message, byId.get(stem) as Message] : []),
            ];
      return byId.has(id) ? [byId.get(id) as Message, ...others] : others;
    },
    isNeeded(id, locale) {
      const message = byId.get(id);
      if (!message || (message.selectors.length === 0 && message.variants[0]?.pattern.length === 0))
        return false;
      if (ids.get(`${id}.other`)?.has(locale) && !byId.has(`${id}.other`)) return false;
      const [, stem, category] = FORM.exec(id) ?? [];
      if (stem === undefined || familyOf(stem).length === 0 || !parseLocale(locale)) return true;
      const categories: string[] = getIntl("PluralRules", locale, { type: "cardinal" }).resolvedOptions()
        .pluralCategories;
      return !ids.get(stem)?.has(locale) && categories.includes(category as string);
    },
  };
}

export interface Coverage {
  locale: string;
  translated: number;
  total: number;
}

/** How many of the source locale's messages each locale has. */
export function coverageOf(catalog: Catalog): Coverage[] {
  const sources = indexSources(catalog);
  return catalog.locales.map((locale) => {
    const needed = catalog.bundles.filter(({ id }) => sources.isNeeded(id, locale));
    return {
      locale,
      translated: needed.filter(({ messages }) => messages.some((message) => message.locale === locale))
        .length,
      total: needed.length,
    };
  });
}
