import type { FormatOptions } from "../../../format/types.ts";
import type { MessageValue } from "../../../registry/types.ts";

export type CallOptions = Pick<FormatOptions, "registry" | "timeZone">;

/** How the messages of one locale are formatted for one requested tag. */
export interface Rules {
  /** The requested tag. */
  tag: string;
  /** The tag that `Intl` gets. */
  locale: string;
  /** The direction of that tag, and so of numbers and dates. */
  dir: "ltr" | "rtl";
  /** The direction of the messages. */
  messageDir: "ltr" | "rtl";
}

/** One call of a message's function. */
export interface Call {
  rules: Rules;
  args: unknown;
  options?: CallOptions;
}

/** A message in one locale. */
export type Entry<Result = string> = string | ((call: Call) => Result);

/** A resolved value. It is absent where the specification has a fallback value. */
export type Value = MessageValue | undefined;

/** An argument's name, or what another function gave. */
export type Operand = string | Value;

/** An MF2 function, with its options fixed. */
export type BoundFunction = (call: Call, operand: Operand) => Value;
