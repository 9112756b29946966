import { MAX_NESTING } from "../ast/limits.ts";

/** Something wrong at a place in a file. Thrown, it makes the whole file unreadable. */
export class FileFault extends Error {
  readonly offset: number;
  readonly rule: "malformed-file" | "limit-exceeded" | "duplicate-key";
  /** What can be made of a file that could not be decoded, to find the place in. */
  text?: string;

  constructor(message: string, offset: number, rule: FileFault["rule"] = "malformed-file") {
    super(message);
    this.offset = offset;
    this.rule = rule;
  }
}

/** Thrown by an edit that would make a sound file unsound. Its message says why. */
export class RefusedEdit extends FileFault {}

export function tooDeep(offset: number): FileFault {
  return new FileFault(`The file is nested over ${MAX_NESTING} levels deep.`, offset, "limit-exceeded");
}

export function duplicateKey(key: string, offset: number): FileFault {
  return new FileFault(
    `The key "${key}" stands twice. Join the two, or remove one.`,
    offset,
    "duplicate-key",
  );
}

/** Whether a catalog's diagnostic says that a file, or a part of one, was not read. */
export function marksUnread({ rule }: { rule: string }): boolean {
  return rule === "malformed-file" || rule === "limit-exceeded";
}
