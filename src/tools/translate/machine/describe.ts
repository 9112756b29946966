/** What a machine must know of a segment, and cannot see in its text. */
import { type Column, isNumber, type Key, matcherOf } from "../../../meaning/matcher.ts";
import type { Draft, Segment } from "../segments/index.ts";

/** The message's description, and then the case: `This text shows when gender is "female".` */
export function createDescriber({
  description,
  frame,
  locale,
  segments,
}: Draft): (segment: Segment) => string | undefined {
  if (frame.selectors.length === 0) return () => description || undefined;
  const { columns } = matcherOf(frame, locale);
  return ({ keys, samples }) => {
    const matters = (index: number): boolean =>
      keys[index] !== undefined || segments.some((other) => differsAt(index, keys, other.keys));
    // A plural with an offset has two selectors for one argument, and the one with a key says more.
    const byArgument = new Map<string, string>();
    for (const [index, column] of columns.entries()) {
      const key = keys[index];
      if (matters(index) && (key !== undefined || !byArgument.has(column.arg)))
        byArgument.set(column.arg, describeValue(column, key, samples.get(column.arg)));
    }
    const conditions = [...byArgument].map(([arg, value]) => `${arg} is ${value}`);
    const when = conditions.length > 0 && `This text shows when ${conditions.join(" and ")}.`;
    return [description, when].filter(Boolean).join("\n") || undefined;
  };
}

/** Whether two cases part at a selector. Where none does, the catch-all there stands for any value. */
function differsAt(index: number, keys: readonly Key[], others: readonly Key[]): boolean {
  return keys.findIndex((key, at) => key !== others[at]) === index;
}

function describeValue({ kind, keys }: Column, key: Key, sample: number | undefined): string {
  if (kind === "string") {
    if (key !== undefined) return JSON.stringify(key);
    return `none of ${[...keys].map((other) => JSON.stringify(other)).join(", ")}`;
  }
  if (key !== undefined && isNumber(key)) return `exactly ${key}`;
  const number = sample === undefined ? "a number" : `a number such as ${sample}`;
  return `${number} (${kind === "ordinal" ? "ordinal" : "plural"} category "${key ?? "other"}")`;
}
