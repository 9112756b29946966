/** What JSON and YAML share: turning changes to leaves into changes to the containers that hold them. */
import { getOrCreate } from "../../meaning/maps.ts";
import { type ChangesByStart, changesByStart } from "../by-start.ts";
import { createPredecessorFinder } from "../ranks.ts";
import type { Addition, Changes } from "../types.ts";
import { type Draft, groupByKey, type Key, membersOf, type NewMember, toDraft } from "./draft.ts";

/** A value in a file. A container has `members`. */
export interface Value {
  start: number;
  end: number;
  members?: Member[];
  isList?: boolean;
  /** In YAML: whether it is in brackets, or inside something that is. */
  isFlow?: boolean;
}

export interface Member {
  key: Key;
  start: number;
  keyEnd: number;
  value: Value;
  /** Set where it goes on after its value, as with `as const`. */
  end?: number;
}

export interface ContainerEdit {
  container: Value;
  removed: Set<Member>;
  /** By the member that they follow. Those under `undefined` come first. */
  added: Map<Member | undefined, NewMember[]>;
}

export interface Replacement {
  member: Member;
  draft: Draft;
}

interface TreeEdits {
  containers: ContainerEdit[];
  replaced: Replacement[];
}

export function planEdits(root: Value, changes: Changes): TreeEdits {
  const edits: TreeEdits = { containers: [], replaced: [] };
  const byStart = changesByStart(changes);

  const visit = (container: Value, additions: Addition[], depth: number): void => {
    const members = container.members ?? [];
    // Each member takes its additions out of here. What is left needs new members.
    const homeless = groupByKey(additions, depth);
    const removed = new Set<Member>();
    const addedRanks = new Map<Member, number>();
    // Backwards, since of two members with one key the last counts.
    for (const [countAfter, member] of members.toReversed().entries()) {
      const { key, value } = member;
      const own = homeless.get(`${key}`) ?? [];
      homeless.delete(`${key}`);
      if (own[0]) addedRanks.set(member, own[0].rank);
      const isGone = isEmptied(value, byStart);
      const replacement = byStart.replace.get(value.start);
      // Removing such an item would give every later one another id.
      const holdsUpLaterItems = container.isList && (homeless.size > 0 || removed.size < countAfter);

      if (own.length > 0 && (isGone || !value.members?.length))
        edits.replaced.push({ member, draft: toDraft(own, depth + 1) });
      else if (isGone && holdsUpLaterItems) edits.replaced.push({ member, draft: null });
      else if (isGone) removed.add(member);
      else if (value.members) visit(value, own, depth + 1);
      else if (replacement !== undefined) edits.replaced.push({ member, draft: replacement });
    }

    const kept = members.filter((member) => !removed.has(member));
    const rankOf = (member: Member): number | undefined =>
      least([lowestRank(member.value, byStart), addedRanks.get(member)]);
    let added: ContainerEdit["added"] = new Map();
    if (homeless.size > 0 && container.isList) {
      const items = new Map<number, Draft>(
        Array.from(homeless, ([key, own]) => [Number(key), toDraft(own, depth + 1)]),
      );
      added.set(kept.at(-1), membersOf(items).slice(members.length));
    } else if (homeless.size > 0) added = placeByRank(homeless, depth, kept, rankOf);
    if (removed.size + added.size > 0) edits.containers.push({ container, removed, added });
  };
  visit(root, changes.add, 0);
  return edits;
}

/** Whether every leaf in a value is removed. */
function isEmptied({ members, start }: Value, changes: ChangesByStart): boolean {
  if (!members?.length) return changes.remove.has(start);
  return members.every(({ value }) => isEmptied(value, changes));
}

function lowestRank({ members, start }: Value, changes: ChangesByStart): number | undefined {
  return members?.length
    ? least(members.map(({ value }) => lowestRank(value, changes)))
    : changes.ranks.get(start);
}

function least(ranks: (number | undefined)[]): number | undefined {
  return ranks.reduce((a, b) => (a === undefined || (b !== undefined && b < a) ? b : a), undefined);
}

/** Puts each new member of a map after the one that precedes it in the source locale. */
function placeByRank(
  homeless: Map<string, Addition[]>,
  depth: number,
  kept: Member[],
  rankOf: (member: Member) => number | undefined,
): ContainerEdit["added"] {
  const predecessorOf = createPredecessorFinder(kept, rankOf);
  // What stands above the first message, such as `$schema`, stays on top.
  const firstRanked = kept.findIndex((member) => rankOf(member) !== undefined);
  const lastOnTop = firstRanked < 0 ? kept.at(-1) : kept[firstRanked - 1];
  const added: ContainerEdit["added"] = new Map();
  for (const [key, own] of homeless) {
    const after = predecessorOf((own[0] as Addition).rank) ?? lastOnTop;
    getOrCreate(added, after, () => []).push({ key, draft: toDraft(own, depth + 1) });
  }
  return added;
}
