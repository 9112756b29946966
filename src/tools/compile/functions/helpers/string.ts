import { read } from "./arguments.ts";
import { bind, stringValue } from "./function.ts";
import { select } from "./select.ts";
import type { BoundFunction, Call } from "./types.ts";

/** `:string` */
export const string: BoundFunction = /* @__PURE__ */ bind("string", {}, stringValue);

/** The fast path beside `select` on `:string`, for keys that a string matches only by being the same. */
export function selectString(call: Call, name: string, keys: string[]): string | undefined {
  const value = read(call, name);
  return typeof value === "string" && !call.options?.registry ? value : select(string(call, name), ...keys);
}
