/** Rules on what one locale has and the other lacks. */
import type { CatalogFile } from "../../project/file.ts";
import { entryBeside } from "../../project/path-pattern.ts";
import type { IdContext } from "./context.ts";
import type { Finding, Place } from "./finding.ts";
import { isReferredTo } from "./references.ts";

export function* checkGaps(context: IdContext): Generator<Finding> {
  const { id, locale, message, sources, catalog } = context;
  const absence = context.stored?.item.entries[0].absence;
  if (sources.isNeeded(id, locale) && absence !== "unneeded" && !context.library.isPrivate?.(context)) {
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
