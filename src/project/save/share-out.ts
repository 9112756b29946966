/** Shares out a catalog's messages among the files that should hold them. */

import { MessageError } from "../../ast/errors.ts";
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import type { FileFormat } from "../../files/types.ts";
import { syntaxNameOf } from "../defaults.ts";
import { isMadeOfKeys, type Stored } from "../document.ts";
import { hasMessage, messageOf } from "../entry.ts";
import { descriptionOf, isSchemaPath, type Reading, readingFor } from "../items.ts";
import type { PathPattern } from "../path-pattern.ts";
import { AS_IN_FILE, isUnchanged, meaningOf } from "./edits.ts";
import { createLayout } from "./layout.ts";
import type { Placement, Placer } from "./placement.ts";
import { isSameSyntax } from "./same-syntax.ts";
import type { Report, Save, Target, Wanted } from "./types.ts";

export type TargetOf = (locale: string, file: Pick<Target, "namespace" | "entry">) => Target;

/** What one locale has, by id. */
interface LocaleIndex {
  locale: string;
  onDisk: ReadonlyMap<string, Stored>;
  originals: ReadonlyMap<string, Stored>;
}

/** Gives each target what it should hold, and returns the rank of each id. */
export function shareOutMessages(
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
      onDisk: save.disk.open(locale).stored,
      originals: save.origin?.open(locale).stored ?? new Map(),
    }),
  );
  const usualPlaceOf = createUsualPlaces(indexes, placer, sourceLocale);

  const ranks = new Map<string, number>();
  const canonical = rememberingCanonicalLocale();
  for (const [rank, bundle] of catalog.bundles.entries()) {
    const { id } = bundle;
    const formerId = save.renaming?.formerIds.get(id);
    const usualPlace = usualPlaceOf(id, formerId);
    if (!usualPlace || ranks.has(id)) {
      const sentence = usualPlace ? "Two bundles have this id." : explainNoPlace(pattern);
      report({ error: new MessageError("unrepresentable", sentence), id, isLeftOut: true });
      continue;
    }
    ranks.set(id, rank);
    const messages = messagesByLocale(bundle, canonical, report);
    let inSource: { namespace: string | undefined; wanted: Wanted } | undefined;
    const kept: Wanted = { rank, path: usualPlace.path, message: AS_IN_FILE };
    for (const { locale, onDisk, originals } of indexes) {
      const moved = formerId === undefined ? undefined : originals.get(formerId);
      const original = originals.get(id) ?? moved;
      const isInKeys = original && isMadeOfKeys(original.document) && !save.changesSyntax;
      if (isInKeys && (!messages.has(locale) || isUnchanged(messages.get(locale), original))) continue;
      const isKept = catalog.keepsTranslations && !messages.has(locale);
      if (isKept && original && !moved && hasMessage(original)) {
        const target = targetOf(locale, original.document.file);
        target.wanted.set(id, kept);
        target.idsInLocale.add(id);
        continue;
      }
      const hasCounterpart = original && !moved && save.counterparts.has(original.document.file.entry);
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
        message: isKept ? messageOf(moved) : messages.get(locale),
        description:
          (locale === sourceLocale ? bundle.description : undefined) ?? (moved && descriptionOf(moved.item)),
        metadata: original?.item.entries[0].metadata,
        blank: moved || keepsBlank(original, placement, save) ? blankOf(bundle) : undefined,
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
type UsualPlace = Placement & {
  locale: string;
  /** Set where a key of the file names its namespace. */
  isInNamespace?: boolean;
};

/** Gives nothing for an id that no entry can hold. */
function createUsualPlaces(
  indexes: LocaleIndex[],
  placer: Placer,
  sourceLocale: string,
): (id: string, formerId: string | undefined) => UsualPlace | undefined {
  // The destination counts before the originals, and the source locale before the others.
  const known = new Map<string, UsualPlace>();
  for (const side of ["onDisk", "originals"] as const) {
    for (const index of indexes) {
      for (const [id, stored] of index[side]) {
        const placement = known.has(id) ? undefined : placer.keep(stored);
        const isInNamespace = stored.item.entries[0].namespace !== undefined;
        if (placement) known.set(id, { ...placement, locale: index.locale, isInNamespace });
      }
    }
  }
  let layout: ReturnType<typeof createLayout<UsualPlace>> | undefined;
  return (id, formerId) => {
    if (known.has(id)) return known.get(id);
    layout ??= createLayout([...known.values()]);
    const { kin, ...place } = layout(id, formerId === undefined ? [] : known.get(formerId)?.path);
    // An app that merges such files takes each namespace from one of them.
    const placement = kin?.isInNamespace
      ? placer.beside({ ...place, entry: kin.entry }, sourceLocale)
      : placer.first(place, sourceLocale, kin !== undefined);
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
  const format = save.formatOf(entry);
  const { file, reading: own } = original.document;
  if (format === file.format && !reading.syntaxByFormat && !origin?.syntaxByFormat) return true;
  return isSameSyntax(syntaxIn(file.format, own), syntaxIn(format, reading));
}

function syntaxIn(format: FileFormat, reading: Reading): SyntaxOptions {
  const { syntax } = readingFor(format, reading);
  return format.refineSyntax?.(syntax) ?? syntax;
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

/**
 * `""` shows translators what is left to do, so a copy has it too. In its own file it simply stays. Most libraries
 * show it as it is, and fall back only for a missing key, so it is not brought to one that did not have it.
 */
function keepsBlank(original: Stored | undefined, { entry }: Placement, save: Save): boolean {
  const staysAsItIs = save.isInPlace && !save.changesSyntax;
  if (staysAsItIs || !original?.item.entries.some(({ value }) => value === "")) return false;
  const { file, reading } = original.document;
  const format = save.formatOf(entry);
  const target = syntaxNameOf(syntaxIn(format, save.reading));
  const fallsBack = format.embedsSource || target === "mf2";
  return fallsBack || (!file.format.embedsSource && target === syntaxNameOf(syntaxIn(file.format, reading)));
}

/** It has the source message's variants, so that a plural gets a `""` for each form. */
function blankOf({ messages }: MessageBundle): Message {
  const source = messages[0] ?? patternMessage([]);
  return { ...source, variants: source.variants.map(({ matches }) => ({ matches, pattern: [] })) };
}
