/** Strings of which only parts are known, as in `errors.${code}.title`. */
import type { Shape } from "../../../libraries/calls.ts";

export const ANYTHING: Shape = ["", ""];

const ANCHOR_LENGTH = 6;

/** An id is compared with this many shapes of one anchor at most. Past that it counts as fitting. */
const MAX_PER_ANCHOR = 200;

export function literalOf(shape: Shape | undefined): string | undefined {
  return shape?.length === 1 ? shape[0] : undefined;
}

export function isAnything(shape: Shape): boolean {
  return shape.length > 1 && shape.every((part) => part === "");
}

export function concatenate(shapes: readonly Shape[]): Shape {
  const parts = [""];
  for (const shape of shapes) {
    for (const [index, part] of shape.entries()) {
      if (index === 0) parts[parts.length - 1] += part;
      else parts.push(part);
    }
  }
  return parts;
}

export function dotted(prefix: Shape | undefined, key: Shape): Shape {
  return prefix === undefined || literalOf(prefix) === "" ? key : concatenate([prefix, ["."], key]);
}

/** Whether a text fits from `start` on. */
export function fits(shape: Shape, text: string, start = 0): boolean {
  const head = shape[0] ?? "";
  const tail = shape.at(-1) ?? "";
  if (shape.length === 1) return text.slice(start) === head;
  if (!text.startsWith(head, start) || !text.endsWith(tail)) return false;
  let position = start + head.length;
  for (const part of shape.slice(1, -1)) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return position <= text.length - tail.length;
}

/**
 * Gives a test of whether a text fits any of the shapes, from any of some offsets on. Each shape is filed under an
 * anchor, a few characters that it holds and few others do, so that a text meets only the shapes that may fit it.
 */
export function createShapeTest(shapes: Shape[]): (text: string, starts: readonly number[]) => boolean {
  const byAnchor = new Map<string, Shape[]>();
  const sizeOf = (anchor: string): number => byAnchor.get(anchor)?.length ?? 0;
  for (const shape of new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()) {
    const anchor = anchorsOf(shape).reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best));
    if (!byAnchor.has(anchor)) byAnchor.set(anchor, []);
    byAnchor.get(anchor)?.push(shape);
  }
  const lengths = new Set(Array.from(byAnchor.keys(), ({ length }) => length));
  return (text, starts) => {
    const met = new Set<Shape[]>();
    for (const length of lengths) {
      for (let index = 0; index + length <= text.length; index++) {
        const filed = byAnchor.get(text.slice(index, index + length));
        if (filed) met.add(filed);
      }
    }
    const fitsText = (shape: Shape): boolean => starts.some((start) => fits(shape, text, start));
    return [...met].some((filed) => filed.length > MAX_PER_ANCHOR || filed.some(fitsText));
  };
}

function anchorsOf(shape: Shape): string[] {
  const longest = shape.reduce((most, part) => Math.max(most, part.length), 0);
  const length = Math.min(longest, ANCHOR_LENGTH);
  return shape.flatMap((part) =>
    Array.from({ length: part.length - length + 1 }, (_, index) => part.slice(index, index + length)),
  );
}
