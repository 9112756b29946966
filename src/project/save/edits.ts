/** Finds our edits: where the catalog differs from what some documents hold. */

import { fingerprint } from "../../ast/fingerprint.ts";
import type { Message } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { Stored } from "../document.ts";
import { isStoredIn, messageOf } from "../entry.ts";
import { descriptionOf } from "../items.ts";
import type { Edit, Wanted } from "./types.ts";

/** Two messages mean the same if their fingerprints are equal. An untranslated one has none. */
export function meaningOf(message: Message | undefined): string | undefined {
  return message && fingerprint(message);
}

export function storedMeaning(stored: Stored | undefined): string | undefined {
  return meaningOf(messageOf(stored));
}

/** Stands for whatever message a file has. */
export const AS_IN_FILE: Message = patternMessage([]);

/** Whether a file has this very message, or like the catalog has none. */
export function isUnchanged(message: Message | undefined, stored: Stored | undefined): boolean {
  return message === AS_IN_FILE || (stored ? isStoredIn(message, stored) : !message);
}

export function storedDescription(stored: Stored | undefined): string {
  return (stored && descriptionOf(stored.item)) ?? "";
}

export function findEdits(base: Map<string, Stored>, wantedById: Map<string, Wanted>): Edit[] {
  const edits: Edit[] = [];
  for (const id of base.keys()) if (!wantedById.has(id)) edits.push({ type: "remove", id });
  for (const [id, wanted] of wantedById) {
    const stored = base.get(id);
    const { message, blank, description } = wanted;
    // An untranslated string equals a missing message, so it stays for as long as its bundle does.
    if (!isUnchanged(message, stored))
      edits.push(message ? { type: "write", id, wanted } : { type: "remove", id });
    else if (blank && !stored) edits.push({ type: "write", id, wanted });
    if (message && description !== undefined && description !== storedDescription(stored)) {
      edits.push({ type: "describe", id, description });
    }
  }
  return edits;
}

/** The edits for a change of syntax, in which even a message that stays the same is written anew. */
export function rewriteAll(base: Map<string, Stored>, wantedById: Map<string, Wanted>): Edit[] {
  const edits = findEdits(base, wantedById).filter(({ type }) => type === "describe");
  for (const id of new Set([...base.keys(), ...wantedById.keys()])) {
    const wanted = wantedById.get(id);
    if (wanted?.message || wanted?.blank) edits.push({ type: "write", id, wanted });
    else if (base.has(id)) edits.push({ type: "remove", id });
  }
  return edits;
}
