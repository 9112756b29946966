import { MessageError, type MessageErrorType } from "../ast/errors.ts";
import type { FunctionContext, MessageValue } from "../registry/types.ts";
import type { FormatOptions, MessagePart } from "./types.ts";

/** The state of one call: the specification's formatting context. */
export interface Scope {
  /** The bundle's id. */
  id: string;
  args: unknown;
  options: FormatOptions;
  /** The locale whose rules apply, once the message is chosen. */
  locale: string;
  /** The message's direction. */
  dir: "ltr" | "rtl";
  /** The declarations resolved so far, by index. `null` is a fallback value. */
  declared: (Resolved | null)[];
  /** Present when formatting to parts. */
  parts?: MessagePart[];
  /** Present when someone listens. They are delivered at the end, outside every `try`. */
  errors?: MessageError[];
}

/** A resolved value. */
export interface Resolved {
  value: unknown;
  /** What a function made of the value. An argument or a literal with no function has none. */
  result?: MessageValue;
  /** Its `u:dir`. */
  dir?: FunctionContext["dir"];
  /** Its `u:id`. */
  id?: string;
}

/**
 * Reports an error such as `In "inbox" at $n: bad option (signDisplay=loud)`. Its words come from its type,
 * which keeps the runtime small. It returns the fallback value, `null`.
 *
 * @param place The placeholder or the locale at fault.
 * @param cause A detail, or whatever was thrown. A `MessageError` brings its own type.
 */
export function report(scope: Scope, place: string, type: MessageErrorType, cause?: unknown): null {
  let detail = "";
  try {
    if (cause instanceof MessageError) type = cause.type;
    if (cause) detail = ` (${(cause as Error).message ?? cause})`;
  } catch {
    // Foreign code can throw what cannot even be shown.
  }
  scope.errors?.push(
    new MessageError(type, `In "${scope.id}" at ${place}: ${type.replaceAll("-", " ")}${detail}`, { cause }),
  );
  return null;
}
