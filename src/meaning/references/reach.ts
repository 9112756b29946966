/** How far a message's references are sure to lead. That shows a hopeless message before any work is spent on it. */
import type { Message } from "../../ast/nodes.ts";
import { isReference, literalIdOf } from "../../ast/references.ts";
import type { Lookup } from "./find.ts";
import type { InlineOptions } from "./types.ts";

interface Reach {
  /** The longest chain of references. */
  depth: number;
  /** How many references are followed in all. */
  count: number;
}

const NOWHERE: Reach = { depth: 0, count: 0 };

/** Measures each id once, and without recursion, since a chain can be as long as the catalog. */
export function createReachFinder(lookup: Lookup, options: InlineOptions): (message: Message) => Reach {
  const known = new Map<string, Reach>();
  const sum = (ids: string[]): Reach => {
    const total = { ...NOWHERE };
    for (const id of ids) {
      const { depth, count } = known.get(id) ?? NOWHERE;
      total.depth = Math.max(total.depth, depth + 1);
      total.count += count + 1;
    }
    return total;
  };

  return (message) => {
    const ids = sureTargetsOf(message, options);
    const pending: { id: string; targets?: string[] }[] = ids.map((id) => ({ id }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { id } = next;
      if (next.targets) known.set(id, sum(next.targets));
      else if (!known.has(id)) {
        // A cycle comes back to this entry, and ends there.
        known.set(id, NOWHERE);
        const targets = sureTargetsOf(lookup(id), options);
        pending.push({ id, targets });
        for (const target of targets) pending.push({ id: target });
      }
    }
    return sum(ids);
  };
}

/** Which variant shows can depend on a reference's options, so only a message with one variant counts. */
function sureTargetsOf(message: Message | undefined, { keeps }: InlineOptions): string[] {
  const pattern = message?.variants.length === 1 ? message.variants[0]?.pattern : undefined;
  return (pattern ?? []).flatMap((node) =>
    isReference(node) && !keeps?.(node, false) ? (literalIdOf(node) ?? []) : [],
  );
}
