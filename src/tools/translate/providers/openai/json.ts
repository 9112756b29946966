/** A server may send anything, so its JSON is read one field at a time. */

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const field = (value: unknown, name: string): unknown => (isObject(value) ? value[name] : undefined);
