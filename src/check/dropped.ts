/** Turns what the variants of a translation lack into findings. */
import type { Variant } from "../ast/nodes.ts";
import { list } from "./finding.ts";
import { keysOf } from "./matcher.ts";
import type { Pair } from "./pairs.ts";

export interface Dropped {
  names: string[];
  /** Absent where the whole message lacks them. */
  variant?: Variant;
}

/** What all of several variants lack is the whole message's fault, and is said once. */
export function findDropped(pairs: Pair[], lacking: (pair: Pair) => string[]): Dropped[] {
  const all = pairs.map((pair) => ({ names: [...new Set(lacking(pair))], variant: pair.variant }));
  const dropped = all.filter(({ names }) => names.length > 0);
  const [first] = dropped;
  const isEverywhere = first && all.length > 1 && all.every(({ names }) => list(names) === list(first.names));
  return isEverywhere ? [{ names: first.names }] : dropped;
}

/** How a sentence names a variant, or else the message. */
export function subjectOf(variant: Variant | undefined): string {
  if (!variant) return "this one";
  const keys = keysOf(variant).map((key) => key ?? "other");
  return `the variant "${keys.join(" ")}"`;
}
