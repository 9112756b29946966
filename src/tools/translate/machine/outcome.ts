import type { Reach } from "../providers/errors.ts";
import type { ProviderSegment } from "../providers/types.ts";

/** A text to translate into one locale. Equal segments of several messages are one question. */
export interface Question {
  /** All that the answer depends on. */
  key: string;
  to: string;
  segment: ProviderSegment;
  accepts(translation: string): boolean;
}

export interface ProviderFailure {
  type: "provider-error";
  reason: string;
  reach: Reach;
  /** What the provider threw. */
  cause?: unknown;
}

export type Outcome =
  | { type: "translated"; text: string }
  /** The text failed the checks. */
  | { type: "rejected"; text: string }
  /** The provider works, and gave no text for this one. */
  | { type: "unanswered"; reason: string }
  | ProviderFailure;
