/** A server may send anything, so its JSON is read one field at a time. */
import { isObject } from "../../../../ast/walk.ts";

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const field = (value: unknown, name: string): unknown => (isObject(value) ? value[name] : undefined);
