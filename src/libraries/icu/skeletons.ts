import {
  parseDateTimeSkeleton,
  parseNumberSkeleton,
  parseNumberSkeletonFromString,
} from "@formatjs/icu-skeleton-parser";
import { type Literals, sameLiterals } from "../../meaning/annotations.ts";

const MAX_SKELETON_LENGTH = 500;

type SkeletonKind = "number" | "datetime";

/** The `Intl` options of a skeleton, as FormatJS reads it. Throws for one that it does not support. */
export function readSkeleton(kind: SkeletonKind, skeleton: string): Literals {
  // FormatJS's patterns take quadratic time.
  if (skeleton.length > MAX_SKELETON_LENGTH) throw new Error(`it has over ${MAX_SKELETON_LENGTH} characters`);
  // `j` is the locale's own hour, which is what `Intl` shows when it is given no hour cycle.
  const parsed: Record<string, unknown> =
    kind === "number"
      ? { ...parseNumberSkeleton(parseNumberSkeletonFromString(skeleton)) }
      : { ...parseDateTimeSkeleton(skeleton.replace(/[jJ]/g, "H")) };
  if (kind === "datetime" && skeleton.includes("j")) delete parsed.hourCycle;
  if (parsed.useGrouping === false) parsed.useGrouping = "never";
  return Object.fromEntries(
    Object.entries(parsed)
      .sort()
      .flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])),
  );
}

const DATE_SYMBOLS =
  "G GGGG GGGGG y yy M MM MMM MMMM MMMMM E EEEE EEEEE d dd h hh H HH K KK k kk j jj m mm s ss a z zzzz";
const NUMBER_STEMS = `percent compact-short compact-long scientific engineering notation-simple group-off precision-integer
  unit-width-narrow unit-width-short unit-width-full-name unit-width-iso-code sign-accounting-always
  sign-accounting-except-zero sign-auto sign-accounting sign-always sign-except-zero sign-never rounding-mode-floor
  rounding-mode-ceiling rounding-mode-down rounding-mode-up rounding-mode-half-even rounding-mode-half-down
  rounding-mode-half-up`;

/** The skeleton for some `Intl` options, if there is one. It is made of the tokens that each say a part of them. */
export function writeSkeleton(kind: SkeletonKind, given: Literals): string | undefined {
  const wanted = relevant(given);
  const tokens: string[] = [];
  const said = new Set<string>();
  for (const token of kind === "number" ? numberTokens(wanted) : DATE_SYMBOLS.split(" ")) {
    const says = Object.entries(relevant({ ...tryToRead(kind, token), style: wanted.style ?? "" })).filter(
      ([name]) => name !== "style",
    );
    const style = tryToRead(kind, token).style;
    if (style) says.push(["style", style]);
    if (!says.every(([name, value]) => wanted[name] === value) || says.every(([name]) => said.has(name)))
      continue;
    tokens.push(token);
    for (const [name] of says) said.add(name);
  }
  const skeleton = tokens.join(kind === "number" ? " " : "");
  return skeleton && sameLiterals(relevant(tryToRead(kind, skeleton)), wanted) ? skeleton : undefined;
}

function tryToRead(kind: SkeletonKind, skeleton: string): Literals {
  try {
    return readSkeleton(kind, skeleton);
  } catch {
    return {};
  }
}

/** One token sets the width of both currencies and units, and only one of them can matter. */
export function relevant(options: Literals): Literals {
  const kept = { ...options };
  if (options.style !== "currency") delete kept.currencyDisplay;
  if (options.style !== "unit") delete kept.unitDisplay;
  if (options.notation === "compact") kept.compactDisplay ??= "short";
  return kept;
}

function numberTokens(options: Literals): string[] {
  const run = (char: string, count: unknown): string =>
    char.repeat(Math.max(0, Math.min(Number(count) || 0, 100)));
  const precision = (
    least: string | undefined,
    most: string | undefined,
    digit: string,
    open: string,
  ): string => run(digit, least) + (most ? run("#", Number(most) - Number(least ?? 0)) : open);
  const fraction = `.${precision(options.minimumFractionDigits, options.maximumFractionDigits, "0", "*")}`;
  const significant = precision(options.minimumSignificantDigits, options.maximumSignificantDigits, "@", "+");
  return [
    // Such a value cannot stand in a token.
    ...[`currency/${options.currency}`, `unit/${options.unit}`].filter((token) => /^[\w/-]+$/.test(token)),
    ...NUMBER_STEMS.split(/\s+/),
    `${fraction}/w`,
    fraction,
    significant,
    `integer-width/*${run("0", options.minimumIntegerDigits)}`,
    `scale/${Number(options.scale)}`,
  ];
}
