import { MessageError } from "../../ast/errors.ts";

export const NOTHING_CHANGED = "No file was changed.";

/** Says where a save failed, why, and in what state that leaves the files. */
export function saveError(path: string, cause: unknown, state: string): MessageError {
  const reason = String((cause as Error | undefined)?.message ?? cause).replace(/\.$/, "");
  return new MessageError("file-error", `${path}: The file cannot be saved: ${reason}. ${state}`, { cause });
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function hasCode(error: unknown, codes: readonly string[]): boolean {
  return codes.includes(codeOf(error) ?? "");
}
