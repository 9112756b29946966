import { MessageError, type MessageErrorType } from "../ast/errors.ts";
import type { FunctionContext, MessageValue } from "../registry/types.ts";
import type { FormatOptions, MessagePart } from "./types.ts";

/** The state of one call: the specification's formatting context. */
export interface Scope {
  /** The bundle's id, for errors. */
  id: string;
  args: unknown;
  options: FormatOptions;
  locale: string;
  /** Whether the message runs from right to left. */
  rtl: boolean;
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
  dir?: FunctionContext["dir"];
  id?: string;
}

/** Resolves one expression or operand. `null` is a fallback value, whose cause has been reported. */
export type Resolver = (scope: Scope) => Resolved | null;

/** @param place The placeholder or the locale at fault. */
export function report(
  scope: Scope,
  place: string,
  type: MessageErrorType,
  sentence: string,
  cause?: unknown,
): null {
  scope.errors?.push(new MessageError(type, `${scope.id}, ${place}: ${sentence}`, cause ? { cause } : {}));
  return null;
}

/** Reports what foreign code threw, which may be anything at all. */
export function reportThrown(scope: Scope, place: string, thrown: unknown, type: MessageErrorType): null {
  let sentence = "It failed.";
  try {
    if (thrown instanceof MessageError) return report(scope, place, thrown.type, thrown.message);
    sentence = String(thrown);
  } catch {
    // It cannot even be shown.
  }
  return report(scope, place, type, sentence, thrown);
}
