import { MessageError, type MessageErrorType } from "../ast/errors.ts";
import { MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import type { FunctionContext, MessageValue } from "../registry/types.ts";
import type { BundleFinder } from "./bundles.ts";
import type { LetterCase } from "./letter-case.ts";
import type { PreparedExpression, PreparedMarkup, ResolvedOptions } from "./prepared.ts";
import type { FormatOptions, MessagePart } from "./types.ts";

/**
 * What one call may spend on references, in characters of the trees that it follows and of the text that they give.
 * A limit on the result alone would not stop references that multiply and show nothing.
 */
const MAX_REFERENCE_WORK = 32 * MAX_SOURCE_LENGTH;

/** References multiply errors too, and an error takes far more memory than its cause. */
const MAX_REFERENCE_ERRORS = 1000;

/** What all the messages of one call share. */
export interface Call {
  /** The requested locale. */
  locale: string;
  /** Passed here, since it formats a whole message, and so depends on the code that calls it. */
  resolveReference(scope: Scope, reference: PreparedExpression): Resolved | null;
  work: number;
}

/** Is told of each step in the walk of a pattern. */
export interface PartCollector {
  list: MessagePart[];
  addText(value: string): void;
  addMarkup(markup: PreparedMarkup, options: ResolvedOptions): void;
  /** Throws what a function's `formatToParts` throws, and then adds nothing. */
  addValue(resolved: Resolved, text: string, locale: string): void;
  addFallback(source: string): void;
  /** This and the next act on the parts from `start` on, or else on the last. */
  isolate(opener: string, start?: number): void;
  changeCase(letterCase: LetterCase, start?: number): void;
  /** Puts one fallback in the place of all parts. */
  fail(source: string): void;
}

/** The state of one message in one call: the specification's formatting context. */
export interface Scope {
  /** The bundle's id. */
  id: string;
  args: unknown;
  options: FormatOptions;
  /** The locale whose rules apply, once the message is chosen. */
  locale: string;
  /** Its defaults say how the message's library formats. */
  bundle: MessageBundle<unknown>;
  /** The message's direction. */
  dir: "ltr" | "rtl";
  /** The declarations resolved so far, by index. `null` is a fallback value. */
  declared: (Resolved | null)[];
  /** Present when formatting to parts. */
  parts?: PartCollector;
  /** Present when someone listens. They are delivered at the end, outside every `try`. */
  errors?: MessageError[];
  /** A translator's bundles. */
  find?: BundleFinder;
  /** Made for the first message that has a reference, so that other calls do not pay for it. */
  call?: Call;
  /** The number of references that led here. */
  depth?: number;
  /** The declarations of this message and of those that led here. Together they bound the stack. */
  declarationCount?: number;
  /** The scope of the last of them. */
  referrer?: Scope;
  /** Whether the referrer's arguments stand behind `args`. */
  inherits?: boolean;
}

export const showsRawNumbers = ({ options, bundle }: Scope): boolean =>
  (options.bareNumbers ?? bundle.bareNumbers) === "raw";

/** This error is thrown, and ends the call. */
export const limitExceeded = (cause: string): MessageError => new MessageError("limit-exceeded", cause);

export function spend({ call }: Scope, work: number): void {
  if (!call) return;
  call.work += work;
  if (call.work > MAX_REFERENCE_WORK) throw limitExceeded("too many references");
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
  const { errors, referrer } = scope;
  if (!errors || (referrer && errors.length >= MAX_REFERENCE_ERRORS)) return null;
  let detail = "";
  try {
    if (cause instanceof MessageError) type = cause.type;
    if (cause) detail = ` (${(cause as Error).message ?? cause})`;
  } catch {
    // Foreign code can throw what cannot even be shown.
  }
  errors.push(
    new MessageError(type, `In "${scope.id}" at ${place}: ${type.replaceAll("-", " ")}${detail}`, { cause }),
  );
  return null;
}
