/** Object literals that hold any key. */
import { literal } from "../argument-types.ts";

export function keyCode(key: string): string {
  // In a literal, a plain `__proto__` key would set the prototype.
  if (key === "__proto__") return `[${literal(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key);
}

/** An object lists the keys that are integers first, in ascending order. */
export function inObjectOrder(keys: readonly string[]): string[] {
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true])));
}

/** Whether an object would give these keys back, each once and in this order. */
export function keepsOrder(keys: readonly string[]): boolean {
  if (!keys.some((key) => /^\d+$/.test(key))) return new Set(keys).size === keys.length;
  const listed = inObjectOrder(keys);
  return keys.every((key, index) => key === listed[index]);
}
