/** Shares out a catalog's messages among the files that should hold them. */
import { MessageError } from "../../ast/errors.ts";
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { type Document, indexById, type Stored } from "../document.ts";
import { isSchemaPath } from "../items.ts";
import { findExtras } from "./extras.ts";
import { adapt, createLayout, type Place } from "./layout.ts";
import type { Report, Save, Target, Wanted } from "./types.ts";

type TargetOf = (locale: string, namespace: string | undefined) => Target;

export function chooseFiles(save: Save, report: Report): Target[] {
  const { locales, pattern, reading } = save;
  const targets = new Map<string, Target>();
  const targetOf: TargetOf = (locale, namespace) => {
    const key = JSON.stringify([locale, namespace]);
    let target = targets.get(key);
    if (!target) {
      const source = locale === reading.sourceLocale ? undefined : targetOf(reading.sourceLocale, namespace);
      const own = { wanted: new Map(), extras: [] };
      const { wanted: wantedInSource, extras: extrasInSource } = source ?? own;
      target = { locale, namespace, ...own, wantedInSource, extrasInSource };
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

const hasOwnFile = ({ side }: Document): boolean => side !== "embedded-source";

/** Gives each target what it should hold, and returns the rank of each id. */
function shareOutMessages(save: Save, targetOf: TargetOf, report: Report): Map<string, number> {
  const { catalog, locales, pattern } = save;
  const placeOf = (stored: Stored | undefined): Place | undefined =>
    stored &&
    adapt({ namespace: stored.document.file.namespace, path: stored.item.path }, pattern.hasNamespace);
  const indexes = locales.map((locale) => ({
    locale,
    onDisk: indexById(save.onDisk.filter((document) => document.locale === locale)),
    originals: indexById(save.originals.filter((document) => document.locale === locale)),
  }));

  const known = new Map<string, Place>();
  for (const index of [
    ...indexes.map(({ onDisk }) => onDisk),
    ...indexes.map(({ originals }) => originals),
  ]) {
    for (const [id, stored] of index) {
      const place = known.has(id) ? undefined : placeOf(stored);
      if (place) known.set(id, place);
    }
  }
  const layout = createLayout(known, pattern.hasNamespace);

  const ranks = new Map<string, number>();
  const canonical = rememberingCanonicalLocale();
  for (const [rank, bundle] of catalog.bundles.entries()) {
    const { id } = bundle;
    const usualPlace = layout(id);
    if (!usualPlace || ranks.has(id)) {
      const sentence = usualPlace
        ? "Two bundles have this id."
        : "The id needs a namespace before its first dot, as in common.title.";
      report({ error: new MessageError("unrepresentable", sentence), id });
      continue;
    }
    ranks.set(id, rank);
    for (const { locale, onDisk, originals } of indexes) {
      const original = originals.get(id);
      // A message stays where its locale has it, even if the source locale has it elsewhere.
      const { namespace, path } = placeOf(onDisk.get(id)) ?? placeOf(original) ?? usualPlace;
      const wanted: Wanted = {
        rank,
        path,
        message: bundle.messages.find((message) => canonical(message.locale) === locale),
        description: locale === save.reading.sourceLocale ? bundle.description : undefined,
        blank: keepsBlank(original, save) ? blankOf(bundle) : undefined,
        spelling: save.changesSyntax ? undefined : original,
      };
      targetOf(locale, namespace).wanted.set(id, wanted);
    }
  }
  return ranks;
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
  for (const { locale, file } of save.originals.filter(hasOwnFile)) {
    const target =
      covered.has(locale) || file.fault
        ? undefined
        : targets.find((other) => other.locale === locale && !other.original);
    if (!target) continue;
    selected.add(target);
    covered.add(locale);
  }
  return targets.filter((target) => selected.has(target));
}

function needsFile(target: Target, save: Save): boolean {
  const { original, onDisk, namespace, wanted, extras } = target;
  if (hasMessages(target)) return onDisk !== undefined || !staysEmbedded(target, save);
  // What could not be read is not thereby gone, nor is a namespace that the catalog never had.
  if (original) return !original.file.fault;
  if (namespace !== undefined && wanted.size === 0) return false;
  return onDisk !== undefined || extras.some(({ path }) => !isSchemaPath(path));
}

/** Whether it is the source locale, which had no file of its own and needs none at the destination. */
function staysEmbedded({ locale, namespace }: Target, { originals, format }: Save): boolean {
  return originals.some(
    (document) =>
      !hasOwnFile(document) &&
      document.locale === locale &&
      document.file.namespace === namespace &&
      document.file.format === format,
  );
}
