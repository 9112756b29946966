import { MAX_NESTING } from "../ast/limits.ts";

/** Something wrong at a place in a file. Thrown, it makes the whole file unreadable. */
export class FileFault extends Error {
  readonly offset: number;
  readonly rule: "malformed-file" | "limit-exceeded" | "duplicate-key" | "lenient-xml";
  /** Set where the file is read as its library reads it all the same, and nothing is lost. It is a warning then. */
  isHarmless = false;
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

export function harmless(fault: FileFault): FileFault {
  return Object.assign(fault, { isHarmless: true });
}

/** @param agrees Whether it holds the same both times. */
export function duplicateKey(key: string, offset: number, agrees = false): FileFault {
  const advice = agrees ? ", and holds the same both times. Remove one." : ". Join the two, or remove one.";
  const fault = new FileFault(`The key "${key}" stands twice${advice}`, offset, "duplicate-key");
  return agrees ? harmless(fault) : fault;
}

/** Whether a catalog's diagnostic says that a file, or a part of one, was not read. */
export function marksUnread({ rule }: { rule: string }): boolean {
  return rule === "malformed-file" || rule === "limit-exceeded";
}
