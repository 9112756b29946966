/**
 * In some formats a translation takes part of its meaning from the source locale's file, as ARB's number formats do.
 * That file is planned first, and the translations are then written against its new text.
 */
import { indexById, openDocument } from "../document.ts";
import { messageOf } from "../entry.ts";
import type { Reading } from "../items.ts";
import type { Approach } from "./approach.ts";
import { stringsOf } from "./strings.ts";
import type { Edit, Target } from "./types.ts";

/** A translation that nobody edited must keep its meaning, so it is written again where it would inherit another. */
export function underPlannedSource(approach: Approach, target: Target, { sourceLeaves }: Reading): Approach {
  const { start: before, edits } = approach;
  if (before.side !== "translation" || !before.file.format.inheritsFromSource) return approach;
  if (before.reading.sourceLeaves === sourceLeaves) return approach;
  const start = openDocument(before.file, { ...before.reading, sourceLeaves });
  const after = indexById([start]);
  const edited = new Set(edits.map(({ id }) => id));
  const kept: Edit[] = [];
  for (const [id, stored] of indexById([before])) {
    const wanted = target.wanted.get(id);
    if (!wanted || edited.has(id) || stringsOf(stored.item) === stringsOf(after.get(id)?.item)) continue;
    kept.push({ type: "write", id, wanted: { ...wanted, message: messageOf(stored) } });
  }
  return { ...approach, start, edits: [...edits, ...kept] };
}
