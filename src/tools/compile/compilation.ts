/** A catalog as it is compiled: with its references inlined, so that each bundle formats with no other, and its gaps filled. */
import { defaultsOf, haveSameDefaults } from "../../ast/defaults.ts";
import type { BundleDefaults, LocalizedMessage, MessageBundle } from "../../ast/nodes.ts";
import { findInvalidities } from "../../ast/validity.ts";
import { memoize } from "../../meaning/memoize.ts";
import { type BundleProblem, inlineBundle } from "../../meaning/references/bundles.ts";
import { hasReferences } from "../../meaning/references/find.ts";
import { createInliner, type Inliner } from "../../meaning/references/inline.ts";
import { fillPartial } from "../../meaning/references/partial.ts";
import type { InlineOptions, InlineProblem } from "../../meaning/references/types.ts";
import { type CatalogIndex, hasAnyMessage } from "../../project/catalog-index.ts";
import { createServing } from "./locale-table.ts";

export interface Compilation {
  catalog: CatalogIndex;
  /** Those that have a message. */
  ids: string[];
  /** Those of the first id, which the modules are made for. */
  defaults: BundleDefaults;
  /** Gives nothing where an id has those too, as all do unless a catalog mixes syntaxes or frontmatters. */
  ownDefaultsOf(id: string): BundleDefaults | undefined;
  /** The locales that serve a tag, best first. */
  serving(tag: string): string[];
  /** Of some things by locale, the one that a locale shows. */
  choose<Thing>(locale: string, byLocale: ReadonlyMap<string, Thing>): Thing | undefined;
  /** Gives nothing for an id with no message. */
  resolve(id: string): Resolved | undefined;
}

export interface Resolved {
  written: MessageBundle;
  /** With no description, and with its references as they are written. */
  accepted: MessageBundle;
  /** The same with its references inlined. */
  inlined: MessageBundle;
  /** Those of its messages that `format` does not pass over. */
  valid: LocalizedMessage[];
  problems: BundleProblem[];
  /** Whether `inlined` shows something else than the references do, in some locale. */
  isInexact: boolean;
  /** As a locale's module has it. It is alone in its bundle there, so it can keep the locale of a fallback language. */
  messageIn(locale: string): LocalizedMessage;
}

/** @param bareNumbers The option of the functions. Bundles are shown without it. */
export function startCompilation(
  catalog: CatalogIndex,
  bareNumbers?: InlineOptions["bareNumbers"],
): Compilation {
  const { sourceLocale, locales } = catalog;
  const bundleOf = (id: string): MessageBundle | undefined => {
    const bundle = catalog.bundleOf(id);
    return bundle && fillPartial(bundle, sourceLocale);
  };
  const ids = [...catalog.ids()].filter((id) => hasAnyMessage(catalog, id));
  const defaults = defaultsOf(catalog.notesOn(ids[0] ?? ""));
  const inline = createInliner(
    { bundleOf, notesOn: catalog.notesOn, sourceLocale },
    { bareNumbers: bareNumbers === "raw" ? undefined : bareNumbers },
  );
  const serving = memoize(createServing(locales));
  const orderFor = memoize((locale) => [...serving(locale), ...serving(sourceLocale)]);
  const compilation: Compilation = {
    catalog,
    ids,
    defaults,
    ownDefaultsOf(id) {
      const notes = catalog.notesOn(id);
      return haveSameDefaults(notes, defaults) ? undefined : defaultsOf(notes);
    },
    serving,
    choose(locale, byLocale) {
      for (const tag of orderFor(locale)) if (byLocale.has(tag)) return byLocale.get(tag);
      return byLocale.values().next().value;
    },
    resolve: memoize((id) => {
      const written = bundleOf(id);
      return written?.messages.length ? resolveBundle(written, compilation, inline) : undefined;
    }),
  };
  return compilation;
}

function resolveBundle(
  written: MessageBundle,
  { catalog: { sourceLocale, locales }, choose }: Compilation,
  inline: Inliner,
): Resolved {
  const { id } = written;
  const messages = written.messages.map(asAccepted);
  const defaults = defaultsOf(written);
  const accepted = { id, ...defaults, messages };
  const valid = messages.filter(isValid);
  const byLocale = new Map((valid.length > 0 ? valid : messages).map((message) => [message.locale, message]));
  const chosenIn = (locale: string): LocalizedMessage => choose(locale, byLocale) as LocalizedMessage;
  const problems: BundleProblem[] = [];
  if (!valid.some(hasReferences))
    return { written, accepted, inlined: accepted, valid, problems, isInexact: false, messageIn: chosenIn };

  const inlineFor = memoize((locale) => inline(id, chosenIn(locale), locale));
  const inlineOnce: Inliner = (_, message, locale) =>
    message === chosenIn(locale) ? inlineFor(locale) : inline(id, message, locale);
  const onProblem = (problem: BundleProblem): void => void problems.push(problem);
  const inlined = inlineBundle({ ...written, messages }, inlineOnce, { sourceLocale, locales, onProblem });
  const keepsReferences = memoize((locale) => {
    if (!hasReferences(chosenIn(locale))) return false;
    const { message, problems, problemsAs } = inlineFor(locale);
    return [...problems, ...problemsAs(message.locale)].some(keepsFromInlining);
  });
  // The module is for a translator, so a reference stays where its text would be wrong.
  const messageIn = (locale: string): LocalizedMessage =>
    hasReferences(chosenIn(locale)) && !keepsReferences(locale)
      ? inlineFor(locale).message
      : chosenIn(locale);
  return {
    written,
    accepted,
    inlined: { id, ...defaults, messages: inlined.messages },
    valid: inlined.messages.filter(isValid),
    problems,
    isInexact: problems.some(keepsFromInlining) || locales.some(keepsReferences),
    messageIn,
  };
}

/** Whether the references have to stay. With the other kinds they stay anyway, and are an error. */
export const keepsFromInlining = ({ kind }: InlineProblem): boolean =>
  kind === "inexact" || kind === "variable" || kind === "missing-argument";

/** A build fails on an unsupported message, unless that rule is off. Then its nearest text is wanted. */
function asAccepted(message: LocalizedMessage): LocalizedMessage {
  const { unsupported, ...accepted } = message;
  return unsupported ? accepted : message;
}

const isValid = (message: LocalizedMessage): boolean => findInvalidities(message).length === 0;
