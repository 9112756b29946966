import type { MessageErrorType } from "../ast/errors.ts";
import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { remember } from "../registry/cache.ts";
import { directionOf, parseLocale } from "../registry/locale.ts";
import { prepareMessage } from "./prepare.ts";
import type { PreparedMessage } from "./prepared.ts";
import { rank } from "./rank.ts";
import type { FormatOptions } from "./types.ts";

/** What a locale gets from a bundle: its best valid message, if there is one. */
export type Choice = (Chosen | { message?: undefined }) & {
  /** Why each better message was passed over, or why there is none. Every call reports these. */
  faults: { locale: string; type: MessageErrorType }[];
};

interface Chosen {
  message: PreparedMessage;
  /** The locale whose rules format it. */
  locale: string;
  dir: "ltr" | "rtl";
}

/** The choices made from one bundle, by locale and fallbacks. */
interface Choices {
  byKey: Map<string, Choice>;
  /** Most calls ask for the same as the one before, and need no look-up. */
  last?: Choice;
  lastKey?: string;
}

const choicesByBundle = new WeakMap<object, Choices>();

/** Chooses once for each bundle, locale and list of fallbacks. */
export function chooseMessage(
  bundle: MessageBundle<unknown>,
  locale: string,
  fallback: FormatOptions["fallbackLocale"],
): Choice {
  const key = fallback ? `${locale} ${fallback}` : locale;
  let choices = choicesByBundle.get(bundle);
  if (!choices) {
    if (!Array.isArray(bundle?.messages))
      throw new TypeError("expected a bundle, as from createMessageBundle");
    deepFreeze(bundle);
    choices = { byKey: new Map(), last: undefined, lastKey: undefined };
    choicesByBundle.set(bundle, choices);
  }
  if (choices.last && choices.lastKey === key) return choices.last;

  const { byKey } = choices;
  choices.last =
    byKey.get(key) ??
    remember(byKey, key, chooseFirstValid(rank(bundle.messages, [locale].concat(fallback ?? [])), locale));
  choices.lastKey = key;
  return choices.last;
}

/** An edit would not reach the choices and prepared messages that are kept, so it is made impossible. */
function deepFreeze(value: unknown): void {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(deepFreeze);
}

function chooseFirstValid(ranked: LocalizedMessage[], requestedTag: string): Choice {
  const faults: Choice["faults"] = [];
  for (const candidate of ranked) {
    // A foreign tree may have a gap where a message should be.
    if (!candidate) break;
    const message = prepareMessage(candidate);
    if (typeof message === "string") {
      faults.push({ locale: candidate.locale, type: message });
      continue;
    }
    // A message in the requested language follows the requested locale's rules, and any other its own.
    const requested = parseLocale(requestedTag)?.canonical;
    const own = parseLocale(candidate.locale)?.canonical ?? requested;
    const rules = requested?.language === own?.language ? requested : own;
    return { faults, message, locale: `${rules ?? "en"}`, dir: directionOf(`${own}`) };
  }
  if (faults.length === 0) faults.push({ locale: requestedTag, type: "missing-message" });
  return { faults };
}
