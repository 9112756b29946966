import type { MessageErrorType } from "../ast/errors.ts";
import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { remember } from "../registry/cache.ts";
import { directionOf, parseLocale } from "../registry/locale.ts";
import { prepareMessage } from "./prepare.ts";
import type { PreparedMessage } from "./prepared.ts";
import { rank } from "./rank.ts";
import type { FormatOptions } from "./types.ts";

/** What a locale gets from a bundle: its best valid message, if there is one. */
export type Choice = (Chosen | { message?: undefined; next?: undefined }) & {
  /** Why each better message was passed over, or why there is none. Every call reports these. */
  faults: { place: string; type: MessageErrorType }[];
};

interface Chosen {
  message: PreparedMessage;
  /** The locale whose rules format it. */
  locale: string;
  dir: "ltr" | "rtl";
  /** What a partial message gives way to. */
  next?: Choice;
}

/** The choices made from one bundle, by locale and fallbacks. */
interface Choices {
  byKey: Map<string, Choice>;
  /** Most calls ask for the same as the one before, and need no look-up. */
  last?: Choice;
  lastKey?: string;
}

/** Much-used tags that are canonical and left-to-right. */
export const COMMON_TAGS = /* @__PURE__ */ "de en en-GB en-US es fr it ja ko pt pt-BR ru zh zh-CN".split(" ");

const choicesByBundle = new WeakMap<object, Choices>();

/** Chooses once for each bundle, locale and list of fallbacks. */
export function chooseMessage(
  bundle: MessageBundle<unknown>,
  locale: string,
  fallback: FormatOptions["fallbackLocale"],
): Choice {
  const key = fallback ? `${locale} ${fallback}` : locale;
  const choices = choicesByBundle.get(bundle) ?? startChoices(bundle);
  if (choices.last && choices.lastKey === key) return choices.last;

  const { byKey } = choices;
  choices.last =
    byKey.get(key) ??
    remember(
      byKey,
      key,
      chooseCommon(bundle.messages, locale) ?? chooseFirstValid(bundle.messages, locale, fallback),
    );
  choices.lastKey = key;
  return choices.last;
}

function startChoices(bundle: MessageBundle<unknown>): Choices {
  if (!Array.isArray(bundle?.messages)) throw new TypeError("expected a bundle, as from createMessageBundle");
  deepFreeze(bundle);
  const choices = { byKey: new Map(), last: undefined, lastKey: undefined };
  choicesByBundle.set(bundle, choices);
  return choices;
}

/** An edit would not reach the choices and prepared messages that are kept, so it is made impossible. */
function deepFreeze(value: unknown): void {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(deepFreeze);
}

/**
 * The fast path beside `chooseFirstValid`, for a valid message under the very tag that is asked for. It reads no
 * tag, which spares a process the milliseconds in which `Intl` loads its likely subtags.
 */
function chooseCommon(messages: LocalizedMessage[], locale: string): Choice | undefined {
  const exact = COMMON_TAGS.includes(locale) && messages.find((message) => message?.locale === locale);
  const message = exact && !exact.partial && prepareMessage(exact);
  if (typeof message === "object") return { faults: [], message, locale, dir: "ltr" };
}

export function chooseFirstValid(
  messages: LocalizedMessage[],
  requestedTag: string,
  fallback: FormatOptions["fallbackLocale"],
): Choice {
  const faults: Choice["faults"] = [];
  for (const candidate of rank(messages, [requestedTag].concat(fallback ?? []))) {
    // A foreign tree may have a gap where a message should be.
    if (!candidate) break;
    const message = prepareMessage(candidate);
    if (typeof message === "string") {
      faults.push({ place: candidate.unsupported ?? candidate.locale, type: message });
      continue;
    }
    // A message in the requested language follows the requested locale's rules, and any other its own.
    const requested = parseLocale(requestedTag)?.canonical;
    const own = parseLocale(candidate.locale)?.canonical ?? requested;
    const rules = requested?.language === own?.language ? requested : own;
    // The first message is the last resort.
    const givesWay = candidate.partial && candidate !== messages[0];
    const next = givesWay
      ? chooseFirstValid(
          messages.filter((other) => other !== candidate),
          requestedTag,
          fallback,
        )
      : undefined;
    return { faults, message, locale: `${rules ?? "en"}`, dir: directionOf(`${own}`), next };
  }
  if (faults.length === 0) faults.push({ place: requestedTag, type: "missing-message" });
  return { faults };
}
