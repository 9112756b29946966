import type { Message } from "../../../ast/nodes.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Lock } from "../../../project/lock/index.ts";
import type { Plan } from "../../../project/save/types.ts";

export interface Translation {
  id: string;
  locale: string;
  message: Message;
}

export interface Refusal {
  id: string;
  locale: string;
  reason: string;
  /** The message with which it could be saved. */
  awaits?: string;
}

export interface SaveOptions {
  dryRun?: boolean;
  /** Stops a save that has changed no file yet. */
  signal?: AbortSignal;
  /** The lock is part of the same save, so it and the catalog are both old or both new. */
  lock?: {
    path: string;
    /** As it was read, if it was. */
    known: Lock | undefined;
    change(lock: Lock, saved: Translation[], after: CatalogIndex): void;
  };
  /** A change to these locales' files that is none of a message. With it, even no messages make a save. */
  amendment?: { locales: readonly string[]; apply(plan: Plan): void };
}

/** Locales are canonical tags. */
export interface SaveResult {
  saved: Translation[];
  refused: Refusal[];
}
