import type { Message } from "../../ast/nodes.ts";
import { type Target, targetOf } from "../../ast/references.ts";
import { memoize } from "../../meaning/memoize.ts";
import { referencesOf } from "../../meaning/references/find.ts";

/**
 * Gives the ids that some targets name, and all that their references may show, at any depth.
 *
 * @param messages One locale's, by id.
 */
export function createReach(messages: ReadonlyMap<string, Message>): (start: Target[]) => Set<string> {
  const idsWith = memoize((prefix) => [...messages.keys()].filter((id) => id.startsWith(prefix)));
  return (start) => {
    const ids = new Set<string>();
    const prefixes = new Set<string>();
    const add = ({ text, isPrefix }: Target): void => {
      if (!isPrefix) ids.add(text);
      else if (!prefixes.has(text)) {
        prefixes.add(text);
        for (const id of idsWith(text)) ids.add(id);
      }
    };
    start.forEach(add);
    // The loop also reaches the ids that it adds.
    for (const id of ids) {
      const message = messages.get(id);
      if (message) referencesOf(message).map(targetOf).forEach(add);
    }
    return ids;
  };
}
