export type TranslationErrorType = "bad-source" | "bad-translation" | "provider-error" | "cache-error";

/** What `onError` receives: why a message was left out, or that the cache fails. */
export class TranslationError extends Error {
  override name = "TranslationError";
  readonly type: TranslationErrorType;
  /** The message that was left out. A `cache-error` has none. */
  readonly id?: string;
  readonly locale?: string;

  constructor(
    type: TranslationErrorType,
    message: string,
    { id, locale, cause }: { id?: string; locale?: string; cause?: unknown },
  ) {
    super(message, cause === undefined ? undefined : { cause });
    this.type = type;
    this.id = id;
    this.locale = locale;
  }
}

/** The words of whatever was thrown. */
export function reasonOf(thrown: unknown): string {
  const reason =
    typeof thrown === "object" && thrown !== null && "message" in thrown ? thrown.message : thrown;
  return typeof reason === "string" && reason !== "" ? reason : "It failed, and gave no reason.";
}
