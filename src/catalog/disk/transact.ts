import type { PathPattern } from "../path-pattern.ts";
import type { FileSystem } from "../types.ts";
import { writeWhole } from "./file-system.ts";
import { inTurn } from "./queue.ts";

/** A file's new content. */
export interface Write {
  path: string;
  content: Uint8Array;
}

/**
 * Writes the files that `plan` gives, while no other save runs on them. `plan` reads the disk afresh. It is
 * called again if another save made the folder in the meantime, and then its last result counts.
 */
export function transact(
  fs: FileSystem,
  pattern: PathPattern,
  plan: () => Promise<Write[]>,
  signal?: AbortSignal,
): Promise<void> {
  return inTurn(pattern.folder, async () => {
    const writes = await plan();
    signal?.throwIfAborted();
    for (const { path, content } of writes) await writeWhole(fs, path, content);
  });
}
