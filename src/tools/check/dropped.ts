/** Turns what the variants of a translation lack into findings. */
import type { Variant } from "../../ast/nodes.ts";
import { keysOf } from "../../meaning/matcher.ts";
import { list } from "../../meaning/wording.ts";
import type { Pair } from "./pairs.ts";

export interface Dropped {
  names: string[];
  /** Absent where the whole message lacks them. */
  variant?: Variant;
  /** Each name with each variant that lacks it, however the findings are joined. */
  about: string[];
}

/** What all of several variants lack is the whole message's fault, and is said once. */
export function findDropped(pairs: Pair[], lacking: (pair: Pair) => string[]): Dropped[] {
  const all = pairs.map((pair) => {
    const names = [...new Set(lacking(pair))];
    return { names, variant: pair.variant, about: inVariant(names, pair.variant) };
  });
  const dropped = all.filter(({ names }) => names.length > 0);
  const [first] = dropped;
  const isEverywhere = first && all.length > 1 && all.every(({ names }) => list(names) === list(first.names));
  return isEverywhere ? [{ names: first.names, about: all.flatMap(({ about }) => about) }] : dropped;
}

/** For a finding's `about`. */
export function inVariant(names: string[], variant: Variant | undefined): string[] {
  const keys = variant ? keysOf(variant).map((key) => key ?? "other") : [];
  return keys.length === 0 ? names : names.map((name) => `${name} in ${keys.join(" ")}`);
}

/** How a sentence names a variant, or else the message. */
export function subjectOf(variant: Variant | undefined): string {
  if (!variant) return "this one";
  const keys = keysOf(variant).map((key) => key ?? "other");
  return `the variant "${keys.join(" ")}"`;
}
