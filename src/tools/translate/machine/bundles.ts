import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { parseLocale } from "../../../registry/locale.ts";
import { isSameLocale } from "../providers/same-locale.ts";
import { type Draft, draftOf } from "../segments/index.ts";
import { type MachineOptions, translateDrafts } from "./drafts.ts";

/** Options of `translateBundles`. */
export interface TranslateOptions extends MachineOptions {
  /** The locales to fill. A bundle keeps each message that it has. */
  locales: readonly string[];
}

/**
 * Gives new bundles, with their gaps filled by a machine. A message that gets no sound translation is left out, and
 * goes to `onError`.
 *
 * @example
 * const translated = await translateBundles(bundles, { sourceLocale: "en", locales: ["en-XA"], provider: pseudo() });
 */
export async function translateBundles<Bundle extends MessageBundle<unknown>>(
  bundles: readonly Bundle[],
  options: TranslateOptions,
): Promise<Bundle[]> {
  const locales = targetLocales(options);
  const work = bundles.map((bundle) => ({ bundle, drafts: gapsOf(bundle, options.sourceLocale, locales) }));
  const messages = new Map<Draft, LocalizedMessage>();
  await translateDrafts(
    work.flatMap(({ drafts }) => drafts),
    { ...options, onMessage: ({ draft, message }) => messages.set(draft, message) },
  );
  return work.map(({ bundle, drafts }) => ({
    ...bundle,
    messages: [...bundle.messages, ...drafts.flatMap((draft) => messages.get(draft) ?? [])],
  }));
}

/** Each once, however it is spelled. */
function targetLocales({ sourceLocale, locales }: TranslateOptions): string[] {
  if (typeof sourceLocale !== "string" || !Array.isArray(locales))
    throw new TypeError("translateBundles needs a sourceLocale and a list of locales.");
  for (const locale of locales) {
    if (typeof locale !== "string" || !parseLocale(locale))
      throw new RangeError(`${JSON.stringify(locale)} is not a locale.`);
  }
  return locales.filter(
    (locale, index) =>
      ![sourceLocale, ...locales.slice(0, index)].some((other) => isSameLocale(other, locale)),
  );
}

function gapsOf(bundle: MessageBundle<unknown>, sourceLocale: string, locales: readonly string[]): Draft[] {
  if (bundle.doNotTranslate) return [];
  const present = bundle.messages.map(({ locale }) => locale);
  const spellingOf = (locale: string): string | undefined =>
    present.includes(locale) ? locale : present.find((other) => isSameLocale(other, locale));
  return locales
    .filter((locale) => spellingOf(locale) === undefined)
    .map((locale) => draftOf(bundle, { sourceLocale: spellingOf(sourceLocale) ?? sourceLocale, locale }));
}
