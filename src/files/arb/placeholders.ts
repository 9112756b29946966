/**
 * What `@key.placeholders` says, as far as it changes a message. The catalog sees it as a second string of that
 * message, in JSON. For a translation, that string includes what it inherits.
 */
import type { Path } from "../../ast/entries.ts";
import type { Format } from "../../libraries/flutter/format.ts";

export interface Placeholder extends Partial<Format> {
  /** The Dart type. */
  type?: string;
}

/** By name, in the order of the Dart method's parameters. */
export type Placeholders = Map<string, Placeholder>;

/** The attributes that a `Placeholder` stands for. Others, such as `example`, are left alone. */
export const ATTRIBUTES = ["type", "format", "optionalParameters", "isCustomDateFormat"] as const;

export const isNumeric = (type: string | undefined): boolean =>
  type === "int" || type === "num" || type === "double";

/** No key of a file or part of an id is below zero, so this path is no message's. */
const PLACEHOLDERS = -1;

export const placeholdersPath = (key: string): Path => [key, PLACEHOLDERS];

export const isPlaceholdersPath = (path: Path): boolean => path.at(-1) === PLACEHOLDERS;

/** Gives nothing if there is nothing to say. In a translation only formats count, since the source decides the rest. */
export function stringify(placeholders: Placeholders, isSource: boolean): string | undefined {
  const entries = [...placeholders]
    .filter(([, { type, format }]) => isSource || format !== undefined || type === "DateTime")
    .map(([name, placeholder]) => ({ name, ...inOrder(placeholder) }));
  if (!isSource) entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.length > 0 ? JSON.stringify(entries) : undefined;
}

export function parse(text: string | undefined): Placeholders {
  const entries: (Placeholder & { name: string })[] = text === undefined ? [] : JSON.parse(text);
  return new Map(entries.map(({ name, ...placeholder }) => [name, placeholder]));
}

function inOrder({ type, format, optionalParameters, isCustomDateFormat }: Placeholder): Placeholder {
  return { type, format, optionalParameters, isCustomDateFormat };
}
