import { decode } from "../../files/encoding.ts";
import { bytesOf } from "../disk/look.ts";
import type { Project } from "../index.ts";
import type { RecordEdits } from "../record-edits.ts";
import type { TextChange } from "../text-change.ts";
import { baselineContent, parseBaseline } from "./baseline-file.ts";
import { lockContent, parseLock } from "./lock-file.ts";
import { baselinePathOf, lockPathOf } from "./settings.ts";

/** The new texts of the lock and the baseline. They are read afresh, so the project's own stay as they are. */
export async function planRecords({ settings, catalog }: Project, edits: RecordEdits): Promise<TextChange[]> {
  const changes: TextChange[] = [];
  const revise = async (
    path: string | undefined,
    change: (before: Uint8Array, path: string) => Uint8Array | undefined,
  ): Promise<void> => {
    if (path === undefined || !catalog.origin) return;
    const before = await bytesOf(catalog.origin.fs, path);
    const after = before && change(before, path);
    if (after) changes.push({ path, before: decode(before).text, after: decode(after).text });
  };
  await revise(edits.lock && lockPathOf(settings), (before, path) => {
    const lock = parseLock(before, path);
    return edits.lock?.(lock) ? lockContent(lock, before) : undefined;
  });
  await revise(edits.baseline && baselinePathOf(settings), (before, path) => {
    const faults = parseBaseline(before, path);
    const revised = faults.flatMap((fault) => edits.baseline?.(fault) ?? []);
    const isSame = faults.every((fault, index) => fault === revised[index]);
    return isSame ? undefined : baselineContent(revised, path, before);
  });
  return changes;
}
