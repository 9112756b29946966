/** Checks of what a caller hands in. A message, a pattern and a bundle are easily taken for one another. */
import type { Message } from "./nodes.ts";
import type { LoosePattern } from "./shape.ts";
import { isObject } from "./walk.ts";

/** The error for a wrong call: `serializeMessage expects a message, not a pattern.` */
export function wrongArgument(caller: string, expected: string, given: unknown): TypeError {
  return new TypeError(`${caller} expects ${expected}, not ${describe(given)}.`);
}

export function expectMessage(caller: string, message: Message): void {
  if (!isMessage(message)) throw wrongArgument(caller, "a message, as from parseMessage", message);
}

export function expectPattern(caller: string, pattern: LoosePattern): void {
  if (!Array.isArray(pattern)) throw wrongArgument(caller, "a pattern, as from parsePattern", pattern);
  const stray = pattern.findIndex((element) => typeof element?.type !== "string");
  if (stray >= 0) throw wrongArgument(caller, `a node at index ${stray} of the pattern`, pattern[stray]);
}

const isMessage = (value: unknown): boolean => isObject(value) && Array.isArray(value.variants);

function describe(value: unknown): string {
  if (value === undefined || value === null) return `${value}`;
  if (!isObject(value)) return `a ${typeof value}`;
  if (Array.isArray(value)) return value.every((item) => item?.type) ? "a pattern" : "a list";
  if (isMessage(value)) return "a message";
  if (Array.isArray(value.messages)) return "a bundle";
  if (Array.isArray(value.matches)) return "a variant";
  return typeof value.type === "string" ? `a node of the type ${value.type}` : "another object";
}
