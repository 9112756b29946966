import type { FormatOptions } from "../../../../format/types.ts";
import type { Numeric } from "../../../../registry/numeric.ts";
import type { MessageValue } from "../../../../registry/types.ts";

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
  textDir: "ltr" | "rtl";
  /** For numbers with no options. It is made when first needed. */
  plain?: (value: Numeric) => IntlValue;
  /** The plural category of such a number. */
  categoryOf?: (value: Numeric) => string;
}

/** One call of a message's function. */
export interface Call {
  rules: Rules;
  args: unknown;
  options?: CallOptions;
  /** What a function gave, while the next is called on it. */
  operand?: Value;
}

/** A message in one locale. */
export type Entry<Result = string> = string | ((call: Call) => Result);

/** A resolved value. It is absent where the specification has a fallback value. */
export type Value = MessageValue | undefined;

/** A number or a time, with what formats it. That gives its parts too, to the few pages that ask for them. */
export interface IntlValue extends MessageValue {
  intl: Intl.NumberFormat | Intl.DateTimeFormat;
}

/** An MF2 function, with its options fixed. It takes the name of its operand. */
export type BoundFunction = (call: Call, argument: string) => Value;
