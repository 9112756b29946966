/** The catalog as it is now. An export shows it, and an import compares with it. */

import { textNode } from "../../../ast/pattern.ts";
import { mf2 } from "../../../libraries/mf2/index.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { indexCatalog, indexFiles } from "../../../project/catalog-index.ts";
import type { Stored } from "../../../project/document.ts";
import { formerIdOf, storedOf } from "../../../project/entry.ts";
import { fingerprintOf } from "../../../project/lock/fingerprint.ts";
import { compareWithLock, type Lock } from "../../../project/lock/index.ts";
import { originOf, withFiles } from "../../../project/origin.ts";
import type { Catalog } from "../../../project/types.ts";
import { serializePattern } from "../../../serialize/serialize.ts";
import { type Need, openTranslations, type Translations } from "../save.ts";
import type { Draft } from "../segments/index.ts";
import { digestOf } from "./stamp.ts";

export interface Present {
  sourceLocale: string;
  /** The source locale first. */
  locales: readonly string[];
  hasId(id: string): boolean;
  /** The id of the message that an older sheet knows by another. */
  idAfter(formerId: string): string | undefined;
  /** The ids that a locale should have, in the source's order. */
  needsOf(locale: string): ReadonlyMap<string, Need["state"]>;
  /** Unlike the catalog, it has the text of a fuzzy translation. */
  draftOf(id: string, locale: string): Draft;
  /** A message's strings and their file. */
  storedIn(id: string, locale: string): Stored | undefined;
  /** It changes with the source's meaning, and not with its syntax. */
  sourceDigestOf(id: string): string | undefined;
  reviewOf(id: string, locale: string): Review | undefined;
  descriptionOf(id: string): string | undefined;
  /** Whether `<b>` in a text stays text, since the syntax escapes it or has other markup. */
  keepsHtmlAsText: boolean;
}

/** Why a translation needs a look. A `fuzzy` one is not in use, and a `marked` one is. */
export type Review = "fuzzy" | "marked" | "outdated";

export function presentOf(translations: Translations, lock: Lock | undefined): Present {
  const { catalog } = translations;
  const { sourceLocale, locales } = catalog;
  const index = indexCatalog(catalog);
  const locked = compareWithLock(index, lock ?? new Map());
  const bundles = new Map(catalog.bundles.map((bundle) => [bundle.id, bundle]));
  const needsOf = memoize(
    (locale) => new Map(translations.needsOf(locale).map(({ id, state }) => [id, state])),
  );
  const renamed = new Map(
    Array.from(index.entriesIn(sourceLocale), ([id, entry]) => [formerIdOf(storedOf(entry)), id]),
  );
  const isFuzzy = (id: string, locale: string): boolean =>
    needsOf(locale).get(id) === "needs-review" &&
    !bundles.get(id)?.messages.some((message) => message.locale === locale);
  let withFuzzy: Translations | undefined;

  return {
    sourceLocale,
    locales,
    needsOf,
    hasId: (id) => translations.sourceOf(id) !== undefined,
    descriptionOf: (id) => bundles.get(id)?.description,
    keepsHtmlAsText: keepsHtmlAsText(catalog),
    idAfter: (formerId) => renamed.get(formerId),
    draftOf(id, locale) {
      if (!isFuzzy(id, locale)) return translations.draftOf(id, locale);
      withFuzzy ??= openTranslations(withoutFuzzyFlags(catalog));
      return withFuzzy.draftOf(id, locale);
    },
    storedIn: index.storedOf,
    sourceDigestOf: memoize((id) => {
      const source = translations.sourceOf(id);
      return source && digestOf(fingerprintOf(source, sourceLocale));
    }),
    reviewOf(id, locale) {
      if (needsOf(locale).get(id) === "needs-review") return isFuzzy(id, locale) ? "fuzzy" : "marked";
      return locked.statusOf(id, locale).isOutdated ? "outdated" : undefined;
    },
  };
}

function keepsHtmlAsText(catalog: Catalog): boolean {
  const origin = originOf(catalog);
  const syntaxes = origin ? [origin.syntax, ...(origin.syntaxByFormat?.values() ?? [])] : [];
  return syntaxes.every((options) => {
    const isMf2 = (options.syntax ?? mf2).name === mf2.name && !options.variableReferencePattern;
    return isMf2 || serializePattern([textNode("<b>")], { ...options, onError() {} }) !== "<b>";
  });
}

/** The catalog that its PO files would be if their fuzzy entries counted. */
function withoutFuzzyFlags(catalog: Catalog): Catalog {
  const origin = originOf(catalog);
  if (!origin) return catalog;
  const files = origin.files.map((file) =>
    /\.po$/i.test(file.path) && file.locale !== catalog.sourceLocale
      ? { ...file, text: file.text.replace(/^[ \t]*#,.*/gm, (flags) => flags.replace(/\bfuzzy\b/g, "")) }
      : file,
  );
  return indexFiles(withFiles(origin, files), catalog.locales, () => catalog.diagnostics).view();
}
