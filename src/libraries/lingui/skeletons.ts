/** Date skeletons as Lingui's compiler reads them. It refuses whatever `Intl` has no option for. */
import { type Literals, sameLiterals } from "../../meaning/annotations.ts";

/** The `Intl` options for a run of one letter, if Lingui supports that length. */
type Read = (length: number) => Literals | undefined;

const MONTHS = ["numeric", "2-digit", "short", "long", "narrow"];

const digits = (length: number): string => (length % 2 === 0 ? "2-digit" : "numeric");
const width = (length: number): string => (length < 4 ? "short" : length === 4 ? "long" : "narrow");
const month: Read = (length) =>
  length > MONTHS.length ? undefined : { month: MONTHS[length - 1] as string };
const namedWeekday: Read = (length) => (length < 3 ? undefined : { weekday: width(length) });
const hour: Read = (length) => ({ hour: digits(length) });
const hourIn =
  (hourCycle: string): Read =>
  (length) => ({ hour: digits(length), hourCycle });
const zone: Read = (length) => ({ timeZoneName: length === 4 ? "long" : "short" });
const shortZone: Read = () => ({ timeZoneName: "short" });
const nothing: Read = () => ({});

/** The letters of each field. A skeleton may have each field once. */
const FIELDS: Record<string, Read>[] = [
  { G: (length) => ({ era: width(length) }) },
  { y: (length) => ({ year: digits(length) }), r: () => ({ calendar: "gregory", year: "numeric" }) },
  { M: month, L: month },
  { E: (length) => ({ weekday: width(length) }), e: namedWeekday, c: namedWeekday },
  { d: (length) => ({ day: digits(length) }) },
  { j: hour, J: hour, C: hour, h: hourIn("h12"), H: hourIn("h23"), k: hourIn("h24"), K: hourIn("h11") },
  { a: nothing, b: nothing, B: nothing },
  { m: (length) => ({ minute: digits(length) }) },
  { s: (length) => ({ second: digits(length) }) },
  {
    z: zone,
    v: zone,
    V: (length) => (length === 4 ? zone(length) : undefined),
    Z: shortZone,
    O: shortZone,
    x: shortZone,
  },
];

/** Throws an error that completes "The skeleton is not supported: …". */
export function readSkeleton(skeleton: string): Literals {
  const options: Literals = {};
  const seen = new Set<object>();
  for (let start = 0, end = 0; start < skeleton.length; start = end) {
    const letter = skeleton.charAt(start);
    while (skeleton[end] === letter) end++;
    const field = FIELDS.find((letters) => Object.hasOwn(letters, letter));
    const own = field?.[letter]?.(end - start);
    if (!field || !own)
      throw new Error(`the library cannot show "${skeleton.slice(start, Math.min(end, start + 9))}"`);
    if (seen.has(field)) throw new Error(`the field of "${letter}" stands twice`);
    seen.add(field);
    Object.assign(options, own);
  }
  return Object.fromEntries(Object.entries(options).sort());
}

/** The skeleton for some `Intl` options, if there is one. Each field takes the first symbol that says most of them. */
export function writeSkeleton(wanted: Literals): string | undefined {
  let skeleton = "";
  for (const field of FIELDS) {
    let best = { symbol: "", size: 0 };
    for (const [letter, read] of Object.entries(field)) {
      for (let length = 1; length <= MONTHS.length; length++) {
        const says = Object.entries(read(length) ?? {});
        const fits = says.every(([name, value]) => wanted[name] === value);
        if (fits && says.length > best.size) best = { symbol: letter.repeat(length), size: says.length };
      }
    }
    skeleton += best.symbol;
  }
  return sameLiterals(readSkeleton(skeleton), wanted) ? skeleton : undefined;
}
