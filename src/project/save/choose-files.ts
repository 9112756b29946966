import { type Document, isEmbedded } from "../document.ts";
import { fileKey } from "../file.ts";
import { isSchemaPath } from "../items.ts";
import { entryBeside } from "../path-pattern.ts";
import { holdsLocale, holdsNamespace } from "../pattern-entry.ts";
import { findExtras } from "./extras.ts";
import { createPlacer } from "./placement.ts";
import { shareOutMessages, type TargetOf } from "./share-out.ts";
import type { Report, Save, Target } from "./types.ts";

export function chooseFiles(save: Save, report: Report): Target[] {
  const { locales, pattern } = save;
  const targets = new Map<string, Target>();
  const targetOf = createTargetFinder(targets, save);
  const placer = createPlacer(save);

  for (const document of save.onDisk.filter(hasOwnFile))
    targetOf(document.locale, document.file).onDisk ??= document;
  attachOriginals(save, targetOf);
  const ranks = shareOutMessages(save, placer, targetOf, report);
  for (const { locale, placement, addition } of findExtras(save, placer, ranks))
    targetOf(locale, placement).extras.push(addition);
  for (const locale of locales) {
    const entry = pattern.entries.find((entry) => !entry.hasNamespace && holdsLocale(entry, locale));
    if (entry) targetOf(locale, { entry, namespace: undefined });
  }
  const selected = selectFiles([...targets.values()], save);
  return [...new Set([...selected, ...selected.flatMap((target) => missingBaseOf(target, save, targetOf))])];
}

/** The file for `pt` that a format may demand beside a new one for `pt-BR`. It needs no messages. */
function missingBaseOf(target: Target, { pattern, locations }: Save, targetOf: TargetOf): Target[] {
  const { locale, namespace, onDisk } = target;
  const [base = locale] = locale.split("-");
  if (onDisk || !target.entry.format.needsBaseLocale) return [];
  const entry = entryBeside(pattern, target.entry, base, namespace);
  const exists = locations.some(
    (other) => other.locale === base && other.namespace === namespace && other.entry === entry,
  );
  return exists || !holdsLocale(entry, base) ? [] : [targetOf(base, { entry, namespace })];
}

/** Makes a target when it is first asked for. Every message asks, so the last answer for a locale is kept at hand. */
function createTargetFinder(targets: Map<string, Target>, { pattern, reading }: Save): TargetOf {
  const { sourceLocale } = reading;
  const latest = new Map<string, Target>();
  const targetOf: TargetOf = (locale, { namespace, entry }) => {
    const last = latest.get(locale);
    if (last?.entry === entry && last.namespace === namespace) return last;
    const key = fileKey(locale, namespace, entry.key);
    let target = targets.get(key);
    if (!target) {
      const sourceEntry = entryBeside(pattern, entry, sourceLocale, namespace);
      const source =
        locale === sourceLocale ? undefined : targetOf(sourceLocale, { namespace, entry: sourceEntry });
      const own = { wanted: new Map(), extras: [] };
      const wantedInSource = source ? new Map() : own.wanted;
      const idsInLocale = last?.idsInLocale ?? new Set<string>();
      target = {
        locale,
        namespace,
        entry,
        ...own,
        idsInLocale,
        wantedInSource,
        extrasInSource: (source ?? own).extras,
      };
      targets.set(key, target);
    }
    latest.set(locale, target);
    return target;
  };
  return targetOf;
}

/** A file that is cut or joined differently has no original to begin as. */
function attachOriginals({ originals, counterparts }: Save, targetOf: TargetOf): void {
  const seen = new Set<Target>();
  for (const document of originals.filter(hasOwnFile)) {
    const { locale, file } = document;
    const entry = counterparts.get(file.entry);
    if (!entry || !holdsLocale(entry, locale) || !holdsNamespace(entry, file.namespace)) continue;
    const target = targetOf(locale, { entry, namespace: file.namespace });
    target.original = seen.has(target) ? undefined : document;
    seen.add(target);
  }
}

export const hasMessages = ({ wanted }: Target): boolean =>
  [...wanted.values()].some(({ message }) => message);

const hasOwnFile = (document: Document): boolean => !isEmbedded(document);

/** The targets that have a file, or get one. */
function selectFiles(targets: Target[], save: Save): Target[] {
  const selected = new Set(targets.filter((target) => needsFile(target, save)));
  const covered = new Set(Array.from(selected, ({ locale }) => locale));
  // A locale with no messages would vanish, so it gets one empty file.
  const wereRead = new Set(
    save.originals
      .filter((document) => hasOwnFile(document) && !document.file.fault)
      .map(({ locale }) => locale),
  );
  for (const target of targets.filter(({ entry, locale }) => holdsLocale(entry, locale))) {
    if (target.original || covered.has(target.locale) || !wereRead.has(target.locale)) continue;
    selected.add(target);
    covered.add(target.locale);
  }
  return targets.filter((target) => selected.has(target));
}

function needsFile(target: Target, save: Save): boolean {
  const { original, onDisk, namespace, wanted, extras } = target;
  if (hasMessages(target)) return onDisk !== undefined || !staysEmbedded(target, save);
  // What could not be read is not thereby gone, nor is a namespace that the catalog never had.
  if (original) return !original.file.fault;
  if (namespace !== undefined && wanted.size === 0) return false;
  if ([...wanted].some(([id, { blank }]) => blank && save.renaming?.formerIds.has(id))) return true;
  // A file at the destination is emptied. A new one is worth making only for values such as numbers.
  return onDisk !== undefined || extras.some(({ path }) => !isSchemaPath(path));
}

/** Whether it is the source locale, which had no file of its own and needs none at the destination. */
function staysEmbedded(target: Target, { findOriginals, formatOf }: Save): boolean {
  if (target.entry.fixed.locale === target.locale) return false;
  return findOriginals(target).some(
    (document) => isEmbedded(document) && document.file.format === formatOf(target.entry),
  );
}
