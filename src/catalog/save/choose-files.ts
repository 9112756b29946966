/** Shares out a catalog's messages among the files that should hold them. */
import { MessageError } from "../../ast/errors.ts";
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { type Document, indexById, isEmbedded, type Stored } from "../document.ts";
import { fileKey } from "../file.ts";
import { isSchemaPath } from "../items.ts";
import { meaningOf } from "./edits.ts";
import { findExtras } from "./extras.ts";
import { adapt, createLayout, type Place } from "./layout.ts";
import type { Report, Save, Target, Wanted } from "./types.ts";

type TargetOf = (locale: string, namespace: string | undefined) => Target;

/** What one locale has, by id. */
interface LocaleIndex {
  locale: string;
  onDisk: Map<string, Stored>;
  originals: Map<string, Stored>;
}

export function chooseFiles(save: Save, report: Report): Target[] {
  const { locales, pattern, reading } = save;
  const targets = new Map<string, Target>();
  const idsByLocale = new Map<string, Set<string>>();
  const targetOf: TargetOf = (locale, namespace) => {
    const key = fileKey(locale, namespace);
    let target = targets.get(key);
    if (!target) {
      const source = locale === reading.sourceLocale ? undefined : targetOf(reading.sourceLocale, namespace);
      const own = { wanted: new Map(), extras: [] };
      const { wanted: wantedInSource, extras: extrasInSource } = source ?? own;
      const idsInLocale = idsByLocale.get(locale) ?? new Set<string>();
      idsByLocale.set(locale, idsInLocale);
      target = { locale, namespace, ...own, idsInLocale, wantedInSource, extrasInSource };
      targets.set(key, target);
    }
    return target;
  };

  for (const document of save.onDisk.filter(hasOwnFile)) {
    targetOf(document.locale, document.file.namespace).onDisk ??= document;
  }
  for (const document of save.originals.filter(hasOwnFile)) {
    const { namespace } = document.file;
    if (pattern.hasNamespace === (namespace !== undefined))
      targetOf(document.locale, namespace).original = document;
  }
  const ranks = shareOutMessages(save, targetOf, report);
  for (const { locale, namespace, addition } of findExtras(save, ranks))
    targetOf(locale, namespace).extras.push(addition);
  if (!pattern.hasNamespace) for (const locale of locales) targetOf(locale, undefined);
  return selectFiles([...targets.values()], save);
}

export const hasMessages = ({ wanted }: Target): boolean =>
  [...wanted.values()].some(({ message }) => message);

const hasOwnFile = (document: Document): boolean => !isEmbedded(document);

/** Gives each target what it should hold, and returns the rank of each id. */
function shareOutMessages(save: Save, targetOf: TargetOf, report: Report): Map<string, number> {
  const { catalog, locales, pattern } = save;
  const indexes = locales.map(
    (locale): LocaleIndex => ({
      locale,
      onDisk: indexById(save.onDisk.filter((document) => document.locale === locale)),
      originals: indexById(save.originals.filter((document) => document.locale === locale)),
    }),
  );
  const layout = createLayout(knownPlaces(indexes, save), pattern.hasNamespace);

  const ranks = new Map<string, number>();
  const canonical = rememberingCanonicalLocale();
  for (const [rank, bundle] of catalog.bundles.entries()) {
    const { id } = bundle;
    const usualPlace = layout(id);
    if (!usualPlace || ranks.has(id)) {
      const sentence = usualPlace
        ? "Two bundles have this id."
        : "The id needs a namespace before its first dot, as in common.title.";
      report({ error: new MessageError("unrepresentable", sentence), id, isLeftOut: true });
      continue;
    }
    ranks.set(id, rank);
    const messages = messagesByLocale(bundle, canonical, report);
    for (const { locale, onDisk, originals } of indexes) {
      const original = originals.get(id);
      // A message stays where its locale has it, even if the source locale has it elsewhere.
      const { namespace, path } = placeOf(onDisk.get(id), save) ?? placeOf(original, save) ?? usualPlace;
      if (messages.has(locale) && isSchemaPath(path)) {
        const sentence = "At the top of a file, $schema names its schema and is no message. Rename the key.";
        report({ error: new MessageError("unrepresentable", sentence), id, locale, isLeftOut: true });
        continue;
      }
      const wanted: Wanted = {
        rank,
        path,
        message: messages.get(locale),
        description: locale === save.reading.sourceLocale ? bundle.description : undefined,
        blank: keepsBlank(original, save) ? blankOf(bundle) : undefined,
        spelling: save.changesSyntax ? undefined : original,
      };
      const target = targetOf(locale, namespace);
      target.wanted.set(id, wanted);
      if (wanted.message) target.idsInLocale.add(id);
    }
  }
  return ranks;
}

/** Where a stored message belongs under the destination's pattern. */
function placeOf(stored: Stored | undefined, { pattern }: Save): Place | undefined {
  return (
    stored &&
    adapt({ namespace: stored.document.file.namespace, path: stored.item.path }, pattern.hasNamespace)
  );
}

/** Where each id stands already. The destination counts before the originals, and the source locale before the others. */
function knownPlaces(indexes: LocaleIndex[], save: Save): Map<string, Place> {
  const known = new Map<string, Place>();
  for (const side of ["onDisk", "originals"] as const) {
    for (const index of indexes) {
      for (const [id, stored] of index[side]) {
        const place = known.has(id) ? undefined : placeOf(stored, save);
        if (place) known.set(id, place);
      }
    }
  }
  return known;
}

/** A file holds one message for an id. The first counts, and a second that differs is reported, as it may be an edit. */
function messagesByLocale(
  { id, messages }: MessageBundle,
  canonical: (name: string) => string,
  report: Report,
): Map<string, Message> {
  const byLocale = new Map<string, Message>();
  for (const message of messages) {
    const locale = canonical(message.locale);
    const first = byLocale.get(locale);
    if (!first) byLocale.set(locale, message);
    else if (meaningOf(first) !== meaningOf(message)) {
      const sentence = `The bundle has two messages for ${locale}, and only the first can be saved. Remove one.`;
      report({ error: new MessageError("unrepresentable", sentence), id, locale, isLeftOut: true });
    }
  }
  return byLocale;
}

function rememberingCanonicalLocale(): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    if (!known.has(name)) known.set(name, canonicalLocale(name));
    return known.get(name) as string;
  };
}

/** `""` shows translators what is left to do, so a copy has it too. In its own file it simply stays. */
function keepsBlank(original: Stored | undefined, { isInPlace, changesSyntax }: Save): boolean {
  const staysAsItIs = isInPlace && !changesSyntax;
  return !staysAsItIs && original !== undefined && original.item.entries.some(({ value }) => value === "");
}

/** It has the source message's variants, so that a plural gets a `""` for each form. */
function blankOf({ messages }: MessageBundle): Message {
  const source = messages[0] ?? patternMessage([]);
  return { ...source, variants: source.variants.map(({ matches }) => ({ matches, pattern: [] })) };
}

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
  for (const target of targets) {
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
  // A file at the destination is emptied. A new one is worth making only for values such as numbers.
  return onDisk !== undefined || extras.some(({ path }) => !isSchemaPath(path));
}

/** Whether it is the source locale, which had no file of its own and needs none at the destination. */
function staysEmbedded({ locale, namespace }: Target, { findOriginals, format }: Save): boolean {
  return findOriginals(locale, namespace).some(
    (document) => isEmbedded(document) && document.file.format === format,
  );
}
