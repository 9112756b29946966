/** Inlines the references of whole bundles, in each locale of a catalog. */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { LocalizedMessage, MessageBundle } from "../../ast/nodes.ts";
import { findInvalidities } from "../../ast/validity.ts";
import { parseLocale } from "../../registry/locale.ts";
import { chooseMessage, hasReferences, type Library } from "./find.ts";
import { createInliner, type Inlined, type Inliner } from "./inline.ts";
import type { InlineOptions, InlineProblem } from "./types.ts";

export interface BundleProblem extends InlineProblem {
  id: string;
  locale: string;
}

interface InlineBundlesOptions extends InlineOptions {
  sourceLocale: string;
  /** By default, those of the bundles' messages. */
  locales?: readonly string[];
  /** Whether a message is to be left as it is. */
  skips?(id: string, message: LocalizedMessage): boolean;
  onProblem?(problem: BundleProblem): void;
  /** Told of each message that a locale gains, since it has a text of its own for a referenced one. */
  onAdded?(id: string, locale: string): void;
}

/**
 * Gives bundles that need no other bundle. A bundle with no reference is the same object as before.
 *
 * @example
 * inlineBundles(catalog.bundles, { sourceLocale: "en", onProblem: ({ id, message }) => console.warn(id, message) });
 */
export function inlineBundles(
  bundles: readonly MessageBundle[],
  options: InlineBundlesOptions,
): MessageBundle[] {
  const referring = new Set(bundles.filter(({ messages }) => messages.some(hasReferences)));
  if (referring.size === 0) return [...bundles];
  const library: Library = { bundles, sourceLocale: options.sourceLocale };
  const inline = createInliner(library, options);
  const locales = [...(options.locales ?? localesOf(bundles))];
  return bundles.map((bundle) =>
    referring.has(bundle) ? inlineBundle(bundle, inline, { ...options, locales }) : bundle,
  );
}

function localesOf(bundles: readonly MessageBundle[]): Set<string> {
  return new Set(bundles.flatMap(({ messages }) => messages.map(({ locale }) => locale)));
}

const canonical = (locale: string): string => `${parseLocale(locale)?.canonical ?? locale}`;

export function inlineBundle(
  bundle: MessageBundle,
  inline: Inliner,
  options: InlineBundlesOptions,
): MessageBundle {
  const { id } = bundle;
  const { sourceLocale, locales = [], skips, onProblem, onAdded } = options;
  const needsWork = (message: LocalizedMessage): boolean =>
    hasReferences(message) && findInvalidities(message).length === 0 && !skips?.(id, message);
  const store = ({ message, problems, problemsAs }: Inlined, locale: string): LocalizedMessage => {
    for (const problem of [...problems, ...problemsAs(locale)]) onProblem?.({ ...problem, id, locale });
    return { ...message, locale };
  };

  const messages = bundle.messages.map((message) =>
    needsWork(message) ? store(inline(id, message, message.locale), message.locale) : message,
  );
  // A locale with no message of its own falls back to another's, but chooses the referenced messages for itself.
  const covered = new Set(messages.map(({ locale }) => canonical(locale)));
  const gaps = new Map<string, Inlined>();
  const uncovered = locales.filter((tag) => !covered.has(canonical(tag)));
  // A parent comes before its regions, which then need no message of their own.
  for (const locale of uncovered.sort((a, b) => a.length - b.length)) {
    const fallback = chooseMessage(bundle.messages, locale, sourceLocale);
    if (!fallback) continue;
    if (needsWork(fallback)) gaps.set(locale, inline(id, fallback, locale));
    else if (!hasReferences(fallback))
      gaps.set(locale, { message: fallback, problems: [], problemsAs: () => [] });
  }
  // Each new message can become the fallback of a locale that was served well until then.
  for (let count = -1; count !== messages.length; ) {
    count = messages.length;
    for (const [locale, wanted] of gaps) {
      if (serves(chooseMessage(messages, locale, sourceLocale), wanted, locale)) continue;
      gaps.delete(locale);
      messages.splice(placeAmong(messages, locale, locales), 0, store(wanted, locale));
      onAdded?.(id, locale);
    }
  }
  for (const [locale, { problemsAs }] of gaps) {
    const stored = chooseMessage(messages, locale, sourceLocale)?.locale ?? locale;
    for (const problem of problemsAs(stored)) onProblem?.({ ...problem, id, locale });
  }
  return { ...bundle, messages };
}

/** Between two locales that serve a tag equally, the order decides. So a new message keeps that of the catalog. */
function placeAmong(messages: LocalizedMessage[], locale: string, locales: readonly string[]): number {
  const later = locales.slice(locales.indexOf(locale) + 1);
  // The first message stays first, since it names the arguments and is the last resort.
  const place = messages.findIndex((message, index) => index > 0 && later.includes(message.locale));
  return place < 0 ? messages.length : place;
}

/** Whether a locale's fallback already says what is wanted, by rules that suit it as well as the locale's own. */
function serves(fallback: LocalizedMessage | undefined, wanted: Inlined, locale: string): boolean {
  if (!fallback || fingerprint(fallback) !== fingerprint(wanted.message)) return false;
  return wanted.problemsAs(fallback.locale).length <= wanted.problemsAs(locale).length;
}
