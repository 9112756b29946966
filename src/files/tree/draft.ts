/** New values for JSON and YAML, before they are text. */
import { groupBy } from "../../meaning/maps.ts";
import { type Addition, EMPTY_LIST, EMPTY_MAP, isSymbol, type Scalar } from "../types.ts";

export type Key = string | number;

/** A map with number keys is a list. */
export type Draft = Scalar | Map<Key, Draft>;

export interface NewMember {
  key: Key;
  draft: Draft;
}

export function isListDraft(draft: Map<Key, Draft>): boolean {
  return draft.size > 0 && [...draft.keys()].every((key) => typeof key === "number");
}

/** A list's gaps hold `null`. Unlike `""`, that makes i18next fall back to another language. */
export function membersOf(draft: Map<Key, Draft>): NewMember[] {
  if (!isListDraft(draft)) return Array.from(draft, ([key, draft]) => ({ key, draft }));
  const length = [...draft.keys()].reduce<number>((most, key) => Math.max(most, Number(key)), 0) + 1;
  return Array.from({ length }, (_, key) => ({ key, draft: draft.get(key) ?? null }));
}

/** Groups additions by their key at a depth, in the order of their first members. */
export function groupByKey(additions: Addition[], depth: number): Map<string, Addition[]> {
  return groupBy(additions, (addition) => `${addition.path[depth]}`);
}

/** @param additions They share their keys above `depth`. */
export function toDraft(additions: Addition[], depth: number): Draft {
  const [first] = additions;
  if (first?.path.length === depth) return first.value;
  return new Map(
    Array.from(groupByKey(additions, depth).values(), (group) => [
      group[0]?.path[depth] as Key,
      toDraft(group, depth + 1),
    ]),
  );
}

/** A value that is no string, as both JSON and YAML spell it. Only YAML admits a symbol. */
export function writeNonString(value: Exclude<Scalar, string>): string {
  if (isSymbol(value)) return value.symbol;
  if (value === EMPTY_MAP) return "{}";
  return value === EMPTY_LIST ? "[]" : JSON.stringify(value);
}
