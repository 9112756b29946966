import type { Fault } from "./baseline.ts";
import type { Lock } from "./lock/index.ts";

/** What a change of the catalog asks of its lock and its baseline. */
export interface RecordEdits {
  /** Edits the lock in place, and says whether that changed it. */
  lock?(lock: Lock): boolean;
  /** Gives an entry itself if it stays as it is, and nothing if it goes. */
  baseline?(fault: Fault): Fault | undefined;
}
