/** Rules on what one locale has and the other lacks. */
import { marksUnread } from "../../files/fault.ts";
import type { CatalogFile } from "../../project/file.ts";
import { entryBeside } from "../../project/path-pattern.ts";
import type { CatalogContext, IdContext } from "./context.ts";
import type { CatalogFinding, Finding, Place } from "./finding.ts";
import { isReferredTo } from "./references.ts";

export function* checkGaps(context: IdContext): Generator<Finding> {
  const { id, locale, message, sources, catalog } = context;
  const absence = context.stored?.item.entries[0].absence;
  const isNeeded = sources.isNeeded(id, locale) && !isMarkedUnneeded(context, id, locale);
  if (isNeeded && !context.library.isPrivate?.(context) && !isLeftToParent(context, id, locale)) {
    if (!absence && isBlank(context)) yield emptyTranslation(context);
    else if (!message && !isUnread(locale, context)) {
      const text = `"${id}" has no translation. Add it.`;
      yield { rule: "missing-translation", message: text, place: placeForTranslation(context) };
    }
  }
  if (message && sources.of(id).length === 0 && !isUnread(catalog.sourceLocale, context)) {
    if (isReferredTo(context)) return;
    const text = `${catalog.sourceLocale} has no such message. Remove it, or correct its key.`;
    yield* context.library.explainExtra?.(context) ?? [{ rule: "stale-translation", message: text }];
  }
}

/** Whether the locale's own file says that it needs no translation, or it has none and the source's file says so. */
export function isMarkedUnneeded(
  { storedItems, catalog }: CatalogContext,
  id: string,
  locale: string,
): boolean {
  const leafIn = (tag: string) => storedItems.get(tag)?.get(id)?.item.entries[0];
  const own = leafIn(locale);
  return own?.absence === "unneeded" || (!own?.value && leafIn(catalog.sourceLocale)?.absence === "unneeded");
}

/** A `""` asks for a translation, except where the file has an entry for every source message anyway. */
export function isLeftToParent(
  { sources, storedItems }: CatalogContext,
  id: string,
  locale: string,
): boolean {
  if (!sources.isInherited(id, locale)) return false;
  const stored = storedItems.get(locale)?.get(id);
  return !stored || stored.document.file.format.embedsSource === true;
}

/** With no messages there are no gaps either, and all would seem well. */
export function* checkEmptyCatalog({ catalog, origin }: CatalogContext): Generator<CatalogFinding> {
  const { bundles, diagnostics, sourceLocale: locale } = catalog;
  const [first] = origin?.files ?? [];
  if (!first || bundles.length > 0 || diagnostics.some(marksUnread)) return;
  const message = "No file has a message. Add one, or correct the path pattern.";
  yield { rule: "empty-catalog", message, locale, place: { file: first.path, line: 1, column: 1 } };
}

function isBlank({ locale, message, stored, catalog }: IdContext): boolean {
  if (!stored || locale === catalog.sourceLocale) return false;
  const wasFilledInMemory = message !== undefined && !stored.item.isGroup;
  return (
    !wasFilledInMemory && stored.item.entries.some(({ value, mayBeEmpty }) => value === "" && !mayBeEmpty)
  );
}

function emptyTranslation({ message }: IdContext): Finding {
  return {
    rule: "empty-translation",
    message: message
      ? "A form of this translation is empty, so another form shows. Translate it."
      : "This translation is empty, so a fallback shows. Translate it.",
  };
}

/** The file that has the id, in this locale or else in the source locale. */
function knownFileOf({ id, stored, storedItems, catalog }: IdContext): CatalogFile | undefined {
  return (stored ?? storedItems.get(catalog.sourceLocale)?.get(id))?.document.file;
}

/** Whether a locale may have the message in a file that could not be read, or in a value that is no text by mistake. */
function isUnread(locale: string, context: IdContext): boolean {
  if (context.warnings.get(locale)?.has(context.id)) return true;
  const namespace = knownFileOf(context)?.namespace;
  const { byNamespace, hasFault } = filesOf(locale, context);
  return namespace === undefined ? hasFault : byNamespace.get(namespace)?.some(({ fault }) => fault) === true;
}

/** The top of the file that a missing translation belongs in. */
function placeForTranslation(context: IdContext): Place | undefined {
  const { origin, locale } = context;
  if (!origin) return undefined;
  const { namespace, entry: sourceEntry = origin.pattern.entries[0] } = knownFileOf(context) ?? {};
  const entry = entryBeside(origin.pattern, sourceEntry, locale, namespace);
  const { byNamespace, localeName } = filesOf(locale, context);
  const existing = byNamespace.get(namespace)?.find((file) => file.entry.key === entry.key);
  const path = existing?.path ?? entry.fill(localeName, namespace);
  return path ? { file: path, line: 1, column: 1 } : undefined;
}

interface LocaleFiles {
  byNamespace: Map<string | undefined, CatalogFile[]>;
  localeName: string;
  hasFault: boolean;
}

const filesByLocale = new WeakMap<readonly CatalogFile[], Map<string, LocaleFiles>>();

function filesOf(locale: string, { origin }: IdContext): LocaleFiles {
  const all = origin?.files ?? [];
  const byLocale = filesByLocale.get(all) ?? new Map<string, LocaleFiles>();
  const known = byLocale.get(locale);
  if (known) return known;
  const files = all.filter((file) => file.locale === locale);
  const byNamespace: LocaleFiles["byNamespace"] = new Map();
  for (const file of files)
    byNamespace.set(file.namespace, [...(byNamespace.get(file.namespace) ?? []), file]);
  const found = {
    byNamespace,
    localeName: files[0]?.localeName ?? locale,
    hasFault: files.some(({ fault }) => fault),
  };
  filesByLocale.set(all, byLocale.set(locale, found));
  return found;
}
