import type { Column } from "../types.ts";

/** In characters. A translation's column may be empty, and needs its room all the same. */
const BOUNDS: Record<Column["kind"], { min: number; max: number }> = {
  id: { min: 12, max: 34 },
  variant: { min: 11, max: 22 },
  note: { min: 14, max: 36 },
  source: { min: 36, max: 50 },
  translation: { min: 44, max: 50 },
  stamp: { min: 10, max: 10 },
};
const SHARE_THAT_FITS = 0.9;
const PADDING = 2;

/** As wide as most of the column's texts need, within the bounds of its kind. */
export function widthOf({ kind }: Column, texts: string[]): number {
  const { min, max } = BOUNDS[kind];
  const lengths = Uint32Array.from(texts.filter(Boolean), (text) => text.length).sort();
  const needed = (lengths[Math.floor(lengths.length * SHARE_THAT_FITS)] ?? 0) + PADDING;
  return Math.min(Math.max(needed, min), max);
}
