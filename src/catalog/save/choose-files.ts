/** Shares out a catalog's messages among the files that should hold them. */
import { MessageError } from "../../ast/errors.ts";
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { type Document, indexById, isEmbedded, type Stored } from "../document.ts";
import { fileKey } from "../file.ts";
import { isSchemaPath, readingFor } from "../items.ts";
import { entryBeside, type PathPattern } from "../path-pattern.ts";
import { holdsLocale, holdsNamespace } from "../pattern-entry.ts";
import { meaningOf } from "./edits.ts";
import { findExtras } from "./extras.ts";
import { createLayout } from "./layout.ts";
import { createPlacer, type Placement, type Placer } from "./placement.ts";
import { isSameSyntax } from "./same-syntax.ts";
import type { Report, Save, Target, Wanted } from "./types.ts";

type TargetOf = (locale: string, file: Pick<Target, "namespace" | "entry">) => Target;

/** What one locale has, by id. */
interface LocaleIndex {
  locale: string;
  onDisk: Map<string, Stored>;
  originals: Map<string, Stored>;
}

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
  return selectFiles([...targets.values()], save);
}

/** Makes a target when it is first asked for. A million messages may ask, so the last answer for a locale is kept at hand. */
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

/** Gives each target what it should hold, and returns the rank of each id. */
function shareOutMessages(
  save: Save,
  placer: Placer,
  targetOf: TargetOf,
  report: Report,
): Map<string, number> {
  const { catalog, locales, pattern } = save;
  const { sourceLocale } = save.reading;
  const indexes = locales.map(
    (locale): LocaleIndex => ({
      locale,
      onDisk: indexById(save.onDisk.filter((document) => document.locale === locale)),
      originals: indexById(save.originals.filter((document) => document.locale === locale)),
    }),
  );
  const usualPlaceOf = createUsualPlaces(indexes, placer, sourceLocale);

  const ranks = new Map<string, number>();
  const canonical = rememberingCanonicalLocale();
  for (const [rank, bundle] of catalog.bundles.entries()) {
    const { id } = bundle;
    const usualPlace = usualPlaceOf(id);
    if (!usualPlace || ranks.has(id)) {
      const sentence = usualPlace ? "Two bundles have this id." : explainNoPlace(pattern);
      report({ error: new MessageError("unrepresentable", sentence), id, isLeftOut: true });
      continue;
    }
    ranks.set(id, rank);
    const messages = messagesByLocale(bundle, canonical, report);
    let inSource: { namespace: string | undefined; wanted: Wanted } | undefined;
    for (const { locale, onDisk, originals } of indexes) {
      const original = originals.get(id);
      const hasCounterpart = original && save.counterparts.has(original.document.file.entry);
      // A message stays where its locale has it, even if the source locale has it elsewhere.
      const placement =
        placer.keep(onDisk.get(id)) ??
        (hasCounterpart ? placer.keep(original) : undefined) ??
        (locale === usualPlace.locale ? usualPlace : placer.beside(usualPlace, locale));
      const { namespace, path } = placement;
      if (messages.has(locale) && isSchemaPath(path)) {
        const sentence = "At the top of a file, $schema names its schema and is no message. Rename the key.";
        report({ error: new MessageError("unrepresentable", sentence), id, locale, isLeftOut: true });
        continue;
      }
      const wanted: Wanted = {
        rank,
        path,
        message: messages.get(locale),
        description: locale === sourceLocale ? bundle.description : undefined,
        blank: keepsBlank(original, save) ? blankOf(bundle) : undefined,
        spelling: keepsSpelling(original, placement, save) ? original : undefined,
      };
      const target = targetOf(locale, placement);
      target.wanted.set(id, wanted);
      if (locale === sourceLocale) inSource = { namespace, wanted };
      else if (inSource && inSource.namespace === namespace) target.wantedInSource.set(id, inSource.wanted);
      if (wanted.message) target.idsInLocale.add(id);
    }
  }
  return ranks;
}

/** Where one locale has an id, or is to have it. The others go beside that. */
type UsualPlace = Placement & { locale: string };

/** Gives nothing for an id that no entry can hold. */
function createUsualPlaces(
  indexes: LocaleIndex[],
  placer: Placer,
  sourceLocale: string,
): (id: string) => UsualPlace | undefined {
  // The destination counts before the originals, and the source locale before the others.
  const known = new Map<string, UsualPlace>();
  for (const side of ["onDisk", "originals"] as const) {
    for (const index of indexes) {
      for (const [id, stored] of index[side]) {
        const placement = known.has(id) ? undefined : placer.keep(stored);
        if (placement) known.set(id, { ...placement, locale: index.locale });
      }
    }
  }
  let layout: ReturnType<typeof createLayout> | undefined;
  return (id) => {
    if (known.has(id)) return known.get(id);
    layout ??= createLayout([...known.values()]);
    const { hasKin, ...place } = layout(id);
    const placement = placer.first(place, sourceLocale, hasKin);
    return placement && { ...placement, locale: sourceLocale };
  };
}

function explainNoPlace({ entries }: PathPattern): string {
  const fixed = entries.flatMap(({ fixed }) => fixed.namespace ?? []);
  return fixed.length < entries.length
    ? "The id needs a namespace before its first dot, as in common.title."
    : `The id needs one of these namespaces before a dot: ${[...new Set(fixed)].join(", ")}.`;
}

/** Where file formats have syntaxes of their own, a message can change its syntax by changing its file. */
function keepsSpelling(original: Stored | undefined, { entry }: Placement, save: Save): boolean {
  const { reading, origin, changesSyntax } = save;
  if (!original || changesSyntax) return false;
  if (!reading.syntaxByFormat && !origin?.syntaxByFormat) return true;
  return isSameSyntax(original.document.reading.syntax, readingFor(save.formatOf(entry), reading).syntax);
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
