/** What JSON and YAML share: turning changes to leaves into changes to the containers that hold them. */
import { countAtMost } from "../position.ts";
import type { Addition, Changes, Leaf, Scalar } from "../types.ts";

/** A value in a file. A container has `members`. */
export interface Value {
  start: number;
  end: number;
  members?: Member[];
  isList?: boolean;
}

export interface Member {
  key: string | number;
  start: number;
  keyEnd: number;
  value: Value;
}

/** A new value. A map with number keys is a list. */
export type Draft = Scalar | Map<string | number, Draft>;

export type NewMember = [key: string | number, draft: Draft];

export interface ContainerEdit<V extends Value> {
  container: V;
  removed: Set<Member>;
  /** By the member that they follow. Those under `undefined` come first. */
  added: Map<Member | undefined, NewMember[]>;
}

export interface TreeEdits<V extends Value> {
  containers: ContainerEdit<V>[];
  replaced: [member: Member, draft: Draft][];
}

export function isListDraft(draft: Map<string | number, Draft>): boolean {
  return draft.size > 0 && [...draft.keys()].every((key) => typeof key === "number");
}

/** A list's gaps hold `""`, which is untranslated. */
export function membersOf(draft: Map<string | number, Draft>): NewMember[] {
  if (!isListDraft(draft)) return [...draft];
  const length = [...draft.keys()].reduce<number>((most, key) => Math.max(most, key as number), 0) + 1;
  return Array.from({ length }, (_, index) => [index, draft.has(index) ? (draft.get(index) as Draft) : ""]);
}

function byKey(additions: Addition[], depth: number): Map<string, Addition[]> {
  const groups = new Map<string, Addition[]>();
  for (const addition of additions) {
    const key = `${addition.path[depth]}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(addition);
  }
  return groups;
}

export function toDraft(additions: Addition[], depth: number): Draft {
  const [first] = additions;
  if (first?.path.length === depth) return first.value;
  return new Map(
    Array.from(byKey(additions, depth).values(), (group) => [
      group[0]?.path[depth] as string | number,
      toDraft(group, depth + 1),
    ]),
  );
}

/** @param changes Its additions are sorted by rank. */
export function planEdits<V extends Value>(root: V, changes: Changes): TreeEdits<V> {
  const edits: TreeEdits<V> = { containers: [], replaced: [] };
  const byStart = <T>(entries: Iterable<readonly [Leaf, T]>) =>
    new Map(Array.from(entries, ([leaf, value]) => [leaf.start, value]));
  const replacements = byStart(changes.replace);
  const ranks = byStart(changes.ranks);
  const removals = new Set(Array.from(changes.remove, ({ start }) => start));

  const isEmptied = ({ members, start }: Value): boolean =>
    members ? members.length > 0 && members.every(({ value }) => isEmptied(value)) : removals.has(start);
  const rankOf = ({ members, start }: Value): number =>
    members
      ? members.reduce((least, { value }) => Math.min(least, rankOf(value)), Number.POSITIVE_INFINITY)
      : (ranks.get(start) ?? Number.POSITIVE_INFINITY);

  const visit = (container: V, additions: Addition[], depth: number): void => {
    const members = container.members ?? [];
    const groups = byKey(additions, depth);
    const edit: ContainerEdit<V> = { container, removed: new Set(), added: new Map() };
    const addedRanks = new Map<Member, number>();
    // Of two members with one key, the last counts.
    for (const member of members.toReversed()) {
      const { value } = member;
      const group = groups.get(`${member.key}`) ?? [];
      groups.delete(`${member.key}`);
      if (group[0]) addedRanks.set(member, group[0].rank);
      const isGone = isEmptied(value);
      if (group.length > 0 && (isGone || !value.members?.length))
        edits.replaced.push([member, toDraft(group, depth + 1)]);
      else if (
        isGone &&
        container.isList &&
        (groups.size > 0 || edit.removed.size < members.length - 1 - (member.key as number))
      ) {
        // Removing it would give every later item another id.
        edits.replaced.push([member, ""]);
      } else if (isGone) edit.removed.add(member);
      else if (value.members) visit(value as V, group, depth + 1);
      else if (replacements.has(value.start))
        edits.replaced.push([member, replacements.get(value.start) as string]);
    }

    const kept = members.filter((member) => !edit.removed.has(member));
    if (groups.size > 0 && container.isList) {
      const draft = new Map(Array.from(groups, ([key, group]) => [Number(key), toDraft(group, depth + 1)]));
      edit.added.set(kept.at(-1), membersOf(draft).slice(members.length));
    } else if (groups.size > 0) {
      const ranked = kept.map((member) => ({
        member,
        rank: Math.min(rankOf(member.value), addedRanks.get(member) ?? Number.POSITIVE_INFINITY),
      }));
      const firstRanked = ranked.findIndex(({ rank }) => Number.isFinite(rank));
      const lead = firstRanked < 0 ? kept.at(-1) : kept[firstRanked - 1];
      const sorted = ranked.filter(({ rank }) => Number.isFinite(rank)).sort((a, b) => a.rank - b.rank);
      const sortedRanks = sorted.map(({ rank }) => rank);
      for (const [key, group] of groups) {
        const after = sorted[countAtMost(sortedRanks, group[0]?.rank as number) - 1]?.member ?? lead;
        if (!edit.added.has(after)) edit.added.set(after, []);
        edit.added.get(after)?.push([key, toDraft(group, depth + 1)]);
      }
    }
    if (edit.removed.size + edit.added.size > 0) edits.containers.push(edit);
  };
  visit(root, changes.add, 0);
  return edits;
}
