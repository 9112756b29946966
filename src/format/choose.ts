import type { MessageError } from "../ast/errors.ts";
import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { remember } from "../registry/cache.ts";
import { getLocaleInfo } from "../registry/locale.ts";
import type { Formatter } from "./pattern.ts";
import { prepareMessage } from "./prepare.ts";
import type { FormatOptions } from "./types.ts";

/** The message that a locale gets from a bundle. */
export interface Choice {
  /** Absent when the bundle has no valid message. */
  formatter?: Formatter;
  /** The locale whose rules apply. */
  locale: string;
  rtl: boolean;
  /** The errors of the invalid messages that were passed over, each with its message's locale. */
  errors: [locale: string, error: MessageError][];
}

/** Every bundle has a cache of its own, so each is kept small. */
const CHOICES_PER_BUNDLE = 64;

const choices = new WeakMap<object, Map<string, Choice>>();

export function chooseMessage(
  bundle: MessageBundle<unknown>,
  locale: string,
  fallback: FormatOptions["fallbackLocale"],
): Choice {
  let cache = choices.get(bundle);
  if (!cache) {
    // The cached choices hold only while the bundle keeps its messages and they keep their locales.
    Object.freeze(Object.freeze(bundle).messages).forEach(Object.freeze);
    cache = new Map();
    choices.set(bundle, cache);
  }
  const key = fallback ? `${locale}\n${fallback}` : locale;
  return (
    cache.get(key) ?? remember(cache, key, choose(bundle.messages, locale, fallback), CHOICES_PER_BUNDLE)
  );
}

function choose(
  messages: LocalizedMessage[],
  locale: string,
  fallback: FormatOptions["fallbackLocale"] = [],
): Choice {
  const ranked = [locale, fallback].flat().flatMap((wanted) => {
    const score = (message: LocalizedMessage): number => closeness(wanted, message?.locale);
    return messages.filter(score).sort((a, b) => score(b) - score(a));
  });
  const errors: Choice["errors"] = [];
  for (const message of new Set([...ranked, ...messages])) {
    const formatter = prepareMessage(message);
    if (Array.isArray(formatter)) {
      for (const error of formatter) errors.push([message?.locale, error]);
      continue;
    }
    const requested = getLocaleInfo(locale);
    const own = getLocaleInfo(message.locale) ?? requested;
    const rules = requested?.likely.language === own?.likely.language ? requested : own;
    return { formatter, locale: rules?.tag ?? "en", rtl: own?.dir === "rtl", errors };
  }
  return { locale, rtl: false, errors };
}

/** How well a message's locale serves a wanted one. Zero is not at all. */
function closeness(wantedTag: string, offeredTag: string): number {
  if (wantedTag === offeredTag) return Number.MAX_SAFE_INTEGER;
  const wanted = getLocaleInfo(wantedTag);
  const offered = getLocaleInfo(offeredTag);
  if (!wanted || wanted.likely.language !== offered?.likely.language || !offered) return 0;
  const isParent = `${wanted.base}-`.startsWith(`${offered.base}-`);
  // A parent in another script, as zh is to zh-TW, comes after every message in the right script.
  if (wanted.likely.script !== offered.likely.script) return isParent ? 1 : 0;
  if (isParent) return 3 + offered.base.length;
  return wanted.likely.region === offered.likely.region ? 3 : 2;
}
