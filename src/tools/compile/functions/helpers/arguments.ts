import { readArgument } from "../../../../format/arguments.ts";
import type { Call } from "./types.ts";

/** Reads an argument with a plain name. A getter that throws counts as a missing argument. */
export function read({ args }: Call, name: string): unknown {
  try {
    return typeof args === "object" ? (args as Record<string, unknown>)[name] : undefined;
  } catch {
    return undefined;
  }
}

/** For a message with a name that is not plain: a path, a position, or one that every object inherits. */
export function withArguments<Result>(
  names: string[],
  entry: (call: Call) => Result,
): (call: Call) => Result {
  return (call) => {
    const args: Record<string, unknown> = Object.create(null);
    for (const name of names) {
      try {
        args[name] = readArgument(call.args, name);
      } catch {
        // It is missing, then.
      }
    }
    return entry({ ...call, args });
  };
}
