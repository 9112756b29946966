import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { remember } from "../registry/cache.ts";
import { directionOf, parseLocale } from "../registry/locale.ts";
import { prepareMessage } from "./prepare.ts";
import { report, type Scope } from "./scope.ts";
import type { FormatOptions } from "./types.ts";

/** Formats the message that a locale gets from a bundle. Gives nothing if there is none. */
type Choice = (scope: Scope) => string | null | undefined;

const choices = new WeakMap<object, Map<string, Choice>>();

/** An edit would not reach the cached choices and closures, so it is made impossible. */
function deepFreeze(value: unknown): void {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(deepFreeze);
}

export function chooseMessage(
  bundle: MessageBundle<unknown>,
  locale: string,
  fallback: FormatOptions["fallbackLocale"],
): Choice {
  let cache = choices.get(bundle);
  if (!cache) {
    deepFreeze(bundle);
    cache = new Map();
    choices.set(bundle, cache);
  }
  const key = fallback ? `${locale} ${fallback}` : locale;
  return (
    cache.get(key) ??
    remember(cache, key, choose(rank(bundle.messages, [locale, fallback ?? []].flat()), locale))
  );
}

/** All the messages, best first. */
export function rank(messages: LocalizedMessage[], wanted: string[]): LocalizedMessage[] {
  const ranked = wanted.flatMap((tag) => {
    const score = (message: LocalizedMessage): number => closeness(tag, message?.locale);
    return messages.filter(score).sort((a, b) => score(b) - score(a));
  });
  return [...new Set([...ranked, ...messages])];
}

/** Takes the first valid message. Each invalid one before it is reported on every call. */
function choose(messages: LocalizedMessage[], requestedTag: string): Choice {
  const message = messages.shift();
  if (!message) return (scope) => report(scope, requestedTag, "missing-message");
  const formatter = prepareMessage(message);
  if (typeof formatter === "string") {
    const next = messages[0] && choose(messages, requestedTag);
    return (scope) => report(scope, message.locale, formatter) ?? next?.(scope);
  }
  const requested = parseLocale(requestedTag)?.canonical;
  const own = parseLocale(message.locale)?.canonical ?? requested;
  const locale = `${(requested?.language === own?.language ? requested : own) ?? "en"}`;
  const dir = directionOf(`${own}`);
  return (scope) => {
    scope.locale = locale;
    scope.dir = dir;
    return formatter(scope);
  };
}

/** How well a message's locale serves a wanted one. Zero is not at all. */
function closeness(wantedTag: string, offeredTag: string): number {
  if (wantedTag === offeredTag) return 99;
  const { canonical: wanted, likely: likelyWanted } = parseLocale(wantedTag) ?? {};
  const { canonical: offered, likely: likelyOffered } = parseLocale(offeredTag) ?? {};
  if (!offered || offered.language !== wanted?.language) return 0;
  const isParent = `${wanted}-`.startsWith(`${offered}-`);
  // A parent in another script, as zh is to zh-TW, comes after every message in the right script.
  if (likelyWanted?.script !== likelyOffered?.script) return +isParent;
  return isParent ? 3 + `${offered}`.length : likelyWanted?.region === likelyOffered?.region ? 3 : 2;
}
