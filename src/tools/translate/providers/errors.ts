/** How much of a run a failure ends. A wrong key ends all of it, and a missing program its locale. */
export type Reach = "batch" | "locale" | "run";

/** A failure of one of our providers. Its message holds no secret, and it has no `cause` that might. */
export class ProviderError extends Error {
  override name = "ProviderError";
  readonly reach: Reach;

  constructor(message: string, reach: Reach = "batch") {
    super(message);
    this.reach = reach;
  }
}

/** A batch that was translated only in part. It carries that part, so that it is not paid for twice. */
export class IncompleteError extends ProviderError {
  /** For each segment, its translation or why it has none. */
  readonly results: readonly (string | ProviderError)[];

  constructor(results: readonly (string | ProviderError)[], reason: ProviderError) {
    super(reason.message, reason.reach);
    this.results = results;
  }
}

/** A model gave no translation of one segment, though the server works. */
export class UnansweredError extends ProviderError {}

const MAX_QUOTE_LENGTH = 300;

/** A server's or a program's own words, as one short line that cannot steer a terminal. */
export function quote(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > MAX_QUOTE_LENGTH ? `${line.slice(0, MAX_QUOTE_LENGTH)}…` : line;
}
