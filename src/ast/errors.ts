import type { Range } from "./nodes.ts";

/** The specification's error names, and five of our own at the end. */
export type MessageErrorType =
  | "syntax-error"
  | "variant-key-mismatch"
  | "missing-fallback-variant"
  | "missing-selector-annotation"
  | "duplicate-declaration"
  | "duplicate-option-name"
  | "duplicate-variant"
  | "unresolved-variable"
  | "unknown-function"
  | "bad-selector"
  | "bad-operand"
  | "bad-option"
  | "bad-variant-key"
  | "unsupported-operation"
  | "message-function-error"
  | "limit-exceeded"
  | "unrepresentable"
  | "missing-message"
  | "invalid-tree"
  | "file-error";

/**
 * What `onError` receives. A custom function throws one to choose the error's `type`.
 *
 * @example
 * throw new MessageError("bad-operand", "The value must be a colour.");
 */
export class MessageError extends Error {
  override name = "MessageError";
  declare readonly type: MessageErrorType;
  /** The place in the source, where there is a source. */
  declare readonly range?: Range;

  constructor(type: MessageErrorType, message: string, options?: { range?: Range; cause?: unknown }) {
    super(message, options);
    this.type = type;
    this.range = options?.range;
  }
}

export type ErrorHandler = (error: MessageError) => void;

export const throwError: ErrorHandler = (error) => {
  throw error;
};
