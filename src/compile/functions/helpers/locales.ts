import { remember } from "../../../registry/cache.ts";
import { directionOf, parseLocale } from "../../../registry/locale.ts";
import type { Rules } from "./types.ts";

// `compile` writes these above the helpers. See `locale-table.ts`.
declare const LOCALES: string[];
declare const SERVING: Record<string, number[]>;
declare const IS_IRREGULAR: boolean;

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

/** Spells out the tag's script, and shortens the tag until the table has it. */
function orderOf(tag: string): number[] {
  const parsed = parseLocale(tag);
  let serving: number[] | undefined;
  if (parsed) {
    const { canonical, likely } = parsed;
    const subtags = `${canonical}`.split("-");
    subtags.splice(1, canonical.script ? 1 : 0, likely.script ?? "Zzzz");
    for (; subtags.length > 0 && !serving; subtags.pop()) {
      const name = subtags.join("-");
      serving = (IS_IRREGULAR && canonical.script && SERVING[`${name}, spelled out`]) || SERVING[name];
    }
  }
  const order = [...(serving ?? []), ...LOCALES.keys()];
  return IS_IRREGULAR && LOCALES.includes(tag) ? [LOCALES.indexOf(tag), ...order] : order;
}

/** A message in the requested language follows the requested locale's rules, and any other its own. */
export function createRules(tag: string, index: number): Rules {
  const requested = parseLocale(tag)?.canonical;
  const own = parseLocale(LOCALES[index] as string)?.canonical ?? requested;
  const locale = `${(requested?.language === own?.language ? requested : own) ?? "en"}`;
  return { tag, locale, dir: directionOf(locale), messageDir: directionOf(`${own}`) };
}
