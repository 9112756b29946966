import type { Message } from "../../../ast/nodes.ts";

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

/** Locales are canonical tags. */
export interface SaveResult {
  /** As they read back from their files, which may be another tree than was given. */
  saved: Translation[];
  refused: Refusal[];
}
