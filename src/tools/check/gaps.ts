/** Rules on what one locale has and the other lacks. */
import { marksUnread } from "../../files/fault.ts";
import { SEVERITIES } from "../../libraries/rule-names.ts";
import { groupBy } from "../../meaning/maps.ts";
import { memoize } from "../../meaning/memoize.ts";
import type { CatalogFile } from "../../project/file.ts";
import { isMereBase } from "../../project/parent-locales.ts";
import { entryBeside } from "../../project/path-pattern.ts";
import type { Diagnostic } from "../../project/types.ts";
import { type CatalogContext, idContextOf } from "./context.ts";
import { type CatalogFinding, type Found, foundIn } from "./finding.ts";
import { isReferredTo } from "./references.ts";

/** A catalog may lack a million translations, so a missing one gets its sentence only from `explainGap`. */
export function findGap(context: CatalogContext, id: string, locale: string): Found | undefined {
  const isTranslated = context.catalog.has(id, locale);
  const isEmpty = isBlank(context, id, locale);
  if ((isTranslated && !isEmpty) || !isWanted(context, id, locale)) return undefined;
  if (isEmpty) {
    const message = isTranslated
      ? "A form of this translation is empty, so another text shows. Translate it."
      : `This translation is empty, so ${context.catalog.messageOf(id, locale) ? "nothing" : "a fallback"} shows. Translate it.`;
    return { rule: "empty-translation", severity: SEVERITIES["empty-translation"], message, id, locale };
  }
  if (isUnread(context, id, locale)) return undefined;
  return {
    rule: "missing-translation",
    severity: SEVERITIES["missing-translation"],
    message: "",
    id,
    locale,
  };
}

/** It stands at the top of the file that the translation belongs in. */
export function explainGap(context: CatalogContext, id: string, locale: string): Partial<Diagnostic> {
  const message = `"${id}" has no translation. Add it.`;
  const { origin } = context;
  if (!origin) return { message };
  const { namespace, entry: sourceEntry = origin.pattern.entries[0] } =
    knownFileOf(context, id, locale) ?? {};
  const entry = entryBeside(origin.pattern, sourceEntry, locale, namespace);
  const { byNamespace, localeName } = context.once(indexFiles)(locale);
  const existing = byNamespace.get(namespace)?.find((file) => file.entry.key === entry.key);
  const file = existing?.path ?? entry.fill(localeName, namespace);
  return file ? { message, file, line: 1, column: 1 } : { message };
}

/** For a message whose id the source locale lacks. */
export function findStale(context: CatalogContext, id: string, locale: string): Found[] {
  const { catalog, sources } = context;
  if (sources.of(id).length > 0) return [];
  if (isUnread(context, id, catalog.sourceLocale, locale) || isReferredTo(context, id, locale)) return [];
  const own = idContextOf(context, id, locale);
  const message = `${catalog.sourceLocale} has no such message. Remove it, or correct its key.`;
  const findings = own.library.explainExtra?.(own) ?? [
    { rule: "stale-translation", message, remedy: { type: "removal" } },
  ];
  return findings.map((finding) => foundIn(id, locale, finding));
}

function isWanted(context: CatalogContext, id: string, locale: string): boolean {
  if (!context.sources.isNeeded(id, locale) || isMereBase(locale, context.catalog)) return false;
  if (isMarkedUnneeded(context, id, locale) || isLeftToParent(context, id, locale)) return false;
  return !isPrivate(context, id, locale);
}

export function isPrivate(context: CatalogContext, id: string, locale: string): boolean {
  if (!context.library.isPrivate && !context.origin?.syntaxByFormat) return false;
  const own = idContextOf(context, id, locale);
  return own.library.isPrivate?.(own) === true;
}

/** Whether the locale's own file says that it needs no translation, or it has none and the source's file says so. */
export function isMarkedUnneeded({ catalog }: CatalogContext, id: string, locale: string): boolean {
  const own = catalog.storedOf(id, locale)?.item.entries[0];
  if (own?.value || own?.absence === "unneeded") return own.absence === "unneeded";
  return catalog.storedOf(id, catalog.sourceLocale)?.item.entries[0].absence === "unneeded";
}

/** A `""` asks for a translation, except where the file has an entry for every source message anyway. */
export function isLeftToParent({ sources, catalog }: CatalogContext, id: string, locale: string): boolean {
  if (!sources.isInherited(id, locale)) return false;
  const stored = catalog.storedOf(id, locale);
  return !stored || stored.document.file.format.embedsSource === true;
}

/** With no messages there are no gaps either, and all would seem well. */
export function* checkEmptyCatalog({ catalog, origin }: CatalogContext): Generator<CatalogFinding> {
  const { locales, entriesIn, diagnostics, sourceLocale: locale } = catalog;
  const [first] = origin?.files ?? [];
  if (!first || locales.some((tag) => entriesIn(tag).size > 0) || diagnostics().some(marksUnread)) return;
  const message = "No file has a message. Add one, or correct the path pattern.";
  yield { rule: "empty-catalog", message, locale, place: { file: first.path, line: 1, column: 1 } };
}

function isBlank({ catalog }: CatalogContext, id: string, locale: string): boolean {
  const item = catalog.storedOf(id, locale)?.item;
  if (!item || item.entries[0].absence || locale === catalog.sourceLocale) return false;
  const wasFilledInMemory = !item.isGroup && catalog.has(id, locale);
  return !wasFilledInMemory && item.entries.some(({ value, mayBeEmpty }) => value === "" && !mayBeEmpty);
}

/** The file that has the id, in this locale or else in the source locale. */
function knownFileOf({ catalog }: CatalogContext, id: string, locale: string): CatalogFile | undefined {
  return (catalog.storedOf(id, locale) ?? catalog.storedOf(id, catalog.sourceLocale))?.document.file;
}

/**
 * Whether a locale may have the message in a file that could not be read, or in a value that is no text by mistake.
 *
 * @param knownIn A locale whose file tells the namespace.
 */
function isUnread(context: CatalogContext, id: string, locale: string, knownIn = locale): boolean {
  if (context.warningsIn(locale).has(id) || context.lookups.isPassedOver(id, locale)) return true;
  const { byNamespace, hasFault } = context.once(indexFiles)(locale);
  const namespace = hasFault ? knownFileOf(context, id, knownIn)?.namespace : undefined;
  return namespace === undefined ? hasFault : byNamespace.get(namespace)?.some(({ fault }) => fault) === true;
}

interface LocaleFiles {
  byNamespace: Map<string | undefined, CatalogFile[]>;
  localeName: string;
  hasFault: boolean;
}

function indexFiles({ origin }: CatalogContext): (locale: string) => LocaleFiles {
  return memoize((locale) => {
    const documents = origin?.open(locale).documents ?? [];
    const files = documents.flatMap(({ file }) => (file.locale === locale ? file : []));
    const byNamespace = groupBy(files, (file) => file.namespace);
    return {
      byNamespace,
      localeName: files[0]?.localeName ?? locale,
      hasFault: files.some(({ fault }) => fault),
    };
  });
}
