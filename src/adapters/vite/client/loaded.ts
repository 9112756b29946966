/** Which locales the page has asked for. Development and a build share this, so they behave alike. */
import type { MessagePart } from "../../../format/types.ts";

// The plugin imports this from the generated helpers, above this code.
declare function readerOf(tag: string): { order: number[] };

export interface MessageFunction {
  (tag: string, args?: unknown, options?: unknown): string;
  parts?: (tag: string, args?: unknown, options?: unknown) => MessagePart[];
}

/** The indexes of the locales that have been loaded. */
export const loaded = new Set<number>();

let lastLoaded = "";

/** The index of the locale that serves a tag best. */
export const indexOf = (tag: string): number => readerOf(tag).order[0] as number;

export function markLoaded(tag: string): void {
  loaded.add(indexOf(tag));
  lastLoaded = tag;
}

/** Takes the place of a message's function. `find` gives the real one, for a locale that is loaded. */
export function standIn(
  hasParts: unknown,
  find: (index: number, requested: string) => MessageFunction,
): MessageFunction {
  const available = (tag: string): string => (loaded.has(indexOf(tag)) ? tag : lastLoaded);
  const text: MessageFunction = (requested, args, options) => {
    const tag = available(requested);
    return find(indexOf(tag), requested)(tag, args, options);
  };
  if (hasParts)
    text.parts = (requested, args, options) => {
      const tag = available(requested);
      return find(indexOf(tag), requested).parts?.(tag, args, options) ?? [];
    };
  return text;
}
