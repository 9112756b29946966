import { remember } from "../../../../registry/cache.ts";
import { directionOfScript, readLocale } from "../../../../registry/locale.ts";
import { oncePerRules } from "./intl.ts";
import { findServing } from "./serving.ts";
import type { Call, Rules } from "./types.ts";

// `compile` writes these above the helpers. See `locale-table.ts`.
declare const LOCALES: string[];
declare const SERVING: Record<string, number[]>;
declare const IS_IRREGULAR: boolean;
declare const HAS_ONLY_LANGUAGES: boolean;

/** What a requested tag gets from the catalog. */
interface Reader {
  tag: string;
  /** The indexes of all locales, best first. */
  order: number[];
  /** By the index of the locale, once one of its messages has needed them. */
  rules: Rules[];
}

const readers = new Map<string, Reader>();

/** Most calls ask for the same as the one before, and need no look-up. */
let last: Reader | undefined;

export function readerOf(tag: string): Reader {
  if (!last || last.tag !== tag)
    last = readers.get(tag) ?? remember(readers, tag, { tag, order: orderOf(tag), rules: [] });
  return last;
}

function orderOf(tag: string): number[] {
  const requested = readLocale(tag);
  if (HAS_ONLY_LANGUAGES)
    return [Math.max(LOCALES.indexOf(requested?.language as string), 0), ...LOCALES.keys()];
  const order = [...((requested && findServing(SERVING, requested)) ?? []), ...LOCALES.keys()];
  return IS_IRREGULAR && LOCALES.includes(tag) ? [LOCALES.indexOf(tag), ...order] : order;
}

/** A message in the requested language follows the requested locale's rules, and any other its own. */
export function createRules(tag: string, index: number): Rules {
  const requested = readLocale(tag);
  const own = readLocale(LOCALES[index] as string) ?? requested;
  const locale = requested?.language === own?.language ? requested : own;
  return { tag, locale: `${locale ?? "en"}`, dir: directionOf(locale), textDir: directionOf(own) };
}

const otherRulesOf = /* @__PURE__ */ oncePerRules((): Record<string, Rules> => ({}));

/**
 * The same call for a text in another locale, which a reference has led to.
 *
 * @param textDir That of the outermost message.
 */
export function withRules(call: Call, index: number, textDir: Rules["textDir"]): Call {
  const known = otherRulesOf(call.rules);
  known[index + textDir] ??= { ...createRules(call.rules.tag, index), textDir };
  return { ...call, rules: known[index + textDir] as Rules };
}

const directionOf = (locale?: Intl.Locale): Rules["dir"] => directionOfScript(locale?.maximize().script);
