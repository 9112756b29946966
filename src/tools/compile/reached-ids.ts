import type { Target } from "../../ast/references.ts";
import { memoize } from "../../meaning/memoize.ts";

/**
 * Gives the ids that some targets name, and all that their references may show, at any depth.
 *
 * @param targetsOf What the references of an id's message name, in one locale.
 */
export function createReach(
  all: readonly string[],
  targetsOf: (id: string) => readonly Target[],
): (start: Target[]) => Set<string> {
  const idsWith = memoize((prefix) => all.filter((id) => id.startsWith(prefix)));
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
    for (const id of ids) targetsOf(id).forEach(add);
    return ids;
  };
}
