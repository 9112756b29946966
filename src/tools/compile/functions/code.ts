/** Users' text as JavaScript. It stays text, also in a script inside an HTML page. */
import { literal } from "../argument-types.ts";
import { keyCode } from "../bundles/object-code.ts";

/** The text as it stands within a template literal. */
export function templateText(text: string): string {
  return literal(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (found) => {
      if (found === '\\"') return '"';
      return found.length === 1 ? `\\${found}` : found;
    });
}

/** An object literal, from the code of each value. */
export function objectCode(fields: [name: string, code: string][]): string {
  return fields.length > 0
    ? `{ ${fields.map(([name, code]) => `${keyCode(name)}: ${code}`).join(", ")} }`
    : "{}";
}

/** An object literal of plain values. Those that are undefined are left out. */
export const recordCode = (record: Record<string, unknown>): string =>
  objectCode(
    Object.entries(record).flatMap(([name, value]) => (value === undefined ? [] : [[name, literal(value)]])),
  );

export const indent = (code: string): string => `  ${code.replaceAll("\n", "\n  ")}`;

/** A name in quotes is ES2022, of which a bundler with an older target warns. */
export const exportNameCode = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name);
