/**
 * Chrome reads a message in two passes. On loading, each `$NAME$` gives way to its placeholder's content. On each
 * call, `$1` to `$9` give way to the arguments, and a run of dollar signs loses one.
 */

/** The contents of a message's placeholders, by their names in lower case. */
export type Placeholders = ReadonlyMap<string, string>;

/** A `$NAME$` in a message. */
export interface Use {
  name: string;
  start: number;
  end: number;
}

/** `$1` is the position 0. */
export const POSITIONS = 9;

/** Whether Chrome takes it as the name of a message or a placeholder. */
export const isChromeName = (name: string): boolean => /^[\w@]+$/.test(name);

export const nearestChromeName = (name: string): string => name.replace(/[^\w@]/gu, "_") || "_";

export function findUses(source: string): Use[] {
  return Array.from(source.matchAll(/\$[\w@]+\$/g), ({ 0: whole, index }) => ({
    name: whole.slice(1, -1),
    start: index,
    end: index + whole.length,
  }));
}

/** The position that a variable stands for, if it is one. MF2 spells the variable `0` as `_0`. */
export function positionOf(name: string): number | undefined {
  return /^_?(0|[1-9]\d*)$/.test(name) ? Number(name.replace("_", "")) : undefined;
}
