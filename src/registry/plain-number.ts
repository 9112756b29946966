/**
 * The fast path beside an `Intl.NumberFormat` with few or no options. Numbers with the same sign, length and decimals
 * share a layout, which is learned from the first of them: in German, -1234.5 teaches `-#` `.###` `,#`.
 * Later ones get their own digits put in. So digits, grouping and signs are always the locale's own.
 */
import { remember } from "./cache.ts";
import { directionOf } from "./locale.ts";
import { isSmallInteger, type Numeric, toUnits } from "./numeric.ts";
import { getIntl } from "./shared-intl.ts";

/** Up to three digits, with the sign or separator before them. */
interface Group {
  prefix: string;
  width: number;
  /** 10 to the power of `width`. */
  scale: number;
  /** The group's text for each value met so far: `.007` at 7. */
  texts: string[];
}

interface Layout {
  /** From right to left. */
  groups: Group[];
  suffix: string;
}

/** `Intl` rounds to thousandths by default. */
export const MAX_DECIMALS = 3;
const POWERS_OF_TEN = [1, 10, 100, 1000];

/** How many digits follow the point. */
export interface Decimals {
  least: number;
  most: number;
}

interface PlainNumbers {
  dir: "ltr" | "rtl";
  format(value: Numeric): string;
}

const byLocale = new Map<string, PlainNumbers>();

/** How a locale shows numbers with no options. */
export const getPlainNumbers = (locale: string): PlainNumbers =>
  byLocale.get(locale) ??
  remember(byLocale, locale, {
    dir: directionOf(locale),
    format: createLayoutFormatter(getIntl("NumberFormat", locale, {})),
  });

/** @param plain Spells single digits. */
export function createLayoutFormatter(
  intl: Intl.NumberFormat,
  shown: Decimals = { least: 0, most: MAX_DECIMALS },
  plain = intl,
): (value: Numeric) => string {
  const positiveLayouts: Layout[] = [];
  const negativeLayouts: Layout[] = [];
  const knownGroups: Record<string, Group> = {};

  return (value) => {
    if (typeof value !== "number") return intl.format(value);
    const magnitude = Math.abs(value);
    const decimals = countDecimals(magnitude, shown);
    if (decimals === undefined) return intl.format(value);

    // 1234.5 has the digits 12345.
    const digits = Math.round(magnitude * (POWERS_OF_TEN[decimals] as number));
    const layouts = value < 0 || Object.is(value, -0) ? negativeLayouts : positiveLayouts;
    const shape = countDigits(digits) * (MAX_DECIMALS + 1) + decimals;
    layouts[shape] ??= learnLayout(intl.formatToParts(value), knownGroups);
    return fillLayout(layouts[shape], digits, plain);
  };
}

/** How many decimals a number shows. Gives nothing where binary arithmetic could round otherwise than `Intl`. */
function countDecimals(magnitude: number, { least, most }: Decimals): number | undefined {
  if (least === 0 && isSmallInteger(magnitude)) return 0;
  let rounded = toUnits(magnitude, POWERS_OF_TEN[most] as number);
  if (rounded === undefined) return undefined;

  let decimals = most;
  while (decimals > least && rounded % 10 === 0) {
    rounded /= 10;
    decimals--;
  }
  return decimals;
}

function countDigits(integer: number): number {
  let count = 1;
  for (let limit = 10; limit <= integer; limit *= 10) count++;
  return count;
}

/** @param knownGroups Layouts share their groups, so that each text is made and kept once. */
function learnLayout(parts: Intl.NumberFormatPart[], knownGroups: Record<string, Group>): Layout {
  const groups: Group[] = [];
  let prefix = "";
  for (const { type, value } of parts) {
    if (type === "integer" || type === "fraction") {
      // Some scripts' digits take two code units.
      const width = [...value].length;
      const scale = 10 ** width;
      const key = prefix + width;
      knownGroups[key] ??= { prefix, width, scale, texts: Array(Math.min(scale, 1000)) };
      groups.unshift(knownGroups[key]);
      prefix = "";
    } else prefix += value;
  }
  return { groups, suffix: prefix };
}

function fillLayout({ groups, suffix }: Layout, digits: number, intl: Intl.NumberFormat): string {
  let text = suffix;
  let remaining = digits;
  for (const group of groups) {
    const higher = Math.floor(remaining / group.scale);
    const own = remaining - higher * group.scale;
    group.texts[own] ??= spellGroup(group, own, intl);
    text = group.texts[own] + text;
    remaining = higher;
  }
  return text;
}

function spellGroup({ prefix, width }: Group, value: number, intl: Intl.NumberFormat): string {
  return prefix + `${value}`.padStart(width, "0").replace(/\d/g, (digit) => intl.format(Number(digit)));
}
