/** Cuts a format string into text and placeholders. */
import type { Range } from "../../ast/nodes.ts";
import type { Arguments, Format } from "./format.ts";

export interface Shown {
  type: "argument";
  /** A position counts from 0. */
  name: string;
  /** The name as the string has it. A position has none, unless it counts from 0 there too. */
  spelled: string | undefined;
  style: "next" | "numbered" | "named";
  specification: string;
  /** The positions that give its width and its precision. */
  stars: number[];
}

export type Piece = { range: Range } & (
  | Shown
  | { type: "text" | "stray" | "ordered" | "unordered" | "optional"; value: string }
);

const MARKS = ["stray", "ordered", "unordered", "optional"] as const;

export function piecesOf(source: string, format: Format): Piece[] {
  const pieces: Piece[] = [];
  const readArgument = format.arguments && createArgumentReader(format.arguments);
  let at = 0;
  for (const { 0: written, index, groups = {} } of source.matchAll(format.pattern)) {
    if (index > at) pieces.push({ type: "text", value: source.slice(at, index), range: [at, index] });
    at = index + written.length;
    const range: Range = [index, at];
    const mark = MARKS.find((name) => groups[name] !== undefined);
    if (groups.escaped)
      pieces.push({ type: "text", value: format.unescape?.(written) ?? written.charAt(0), range });
    else
      pieces.push({
        ...((!mark && readArgument?.(groups)) || { type: mark ?? "stray", value: written }),
        range,
      });
  }
  if (at < source.length) pieces.push({ type: "text", value: source.slice(at), range: [at, source.length] });
  return pieces;
}

/** The reader gives nothing for a placeholder that names its argument in another way than the string's others. */
function createArgumentReader({
  family,
  first,
  mixing,
}: Arguments): (groups: Record<string, string | undefined>) => Shown | undefined {
  let next = 0;
  let usualStyle: Shown["style"] | undefined;
  return (groups) => {
    const { position, before = "", verb, specification = verb ?? (family === "printf" ? "s" : "") } = groups;
    const name = groups.name ?? groups.bareName ?? (groups.count && "count");
    const style = name ? "named" : position ? "numbered" : "next";
    const stars =
      family === "printf" ? [...specification.matchAll(/(?<!')\*(\d*)/g)].map(([, number]) => number) : [];
    const hasOneStyle = stars.every((number) => style === (number ? "numbered" : "next"));
    const mixesFreely = mixing !== undefined || (family === "brace" && style === "named");
    if (!mixesFreely) usualStyle ??= style;
    if (!mixesFreely && (style !== usualStyle || !hasOneStyle)) return undefined;

    const numbered = Number(position) - first;
    if (position && mixing === "moves") next = numbered;
    const starPositions = stars.map((number) => (number ? Number(number) - 1 : next++));
    const isNext = style === "next" || mixing === "moves";
    const own = name?.replace(/\[(\d+)\]/g, ".$1") ?? `${isNext ? next++ : numbered}`;
    return {
      type: "argument",
      name: own,
      spelled: groups.name ?? groups.bareName ?? (position === own ? position : undefined),
      style,
      specification: before + specification,
      stars: starPositions,
    };
  };
}

export const isShown = (piece: Piece): piece is Piece & Shown => piece.type === "argument";
