/** Keeps a new message from taking the place of a value that was not read. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { canonicalLocale } from "../locale-names.ts";
import { type Draft, isListDraft, type Key, type NewMember } from "../tree/draft.ts";
import type { ContainerEdit, Member, Value } from "../tree/edits.ts";
import { NO_KEY } from "../tree/flow.ts";
import type { Addition, FileContext } from "../types.ts";
import { dottedName } from "./exports.ts";
import { pathsSetBy } from "./overrides.ts";
import { unwrap } from "./parse.ts";
import type { Module, Unknown } from "./read.ts";
import { isIdentifier } from "./style.ts";

/** Refuses an id that an unread value has, or may have below it. */
export function withoutShadows(additions: Addition[], module: Module, onError: ErrorHandler): Addition[] {
  const taken = new Set(module.unread.map((path) => path.join(".")));
  for (const { path, argument } of module.unknowns) {
    for (const below of argument ? pathsSetBy(argument, module.scope) : [])
      if (below.length > 0) taken.add([...path, ...below].join("."));
  }
  if (taken.size === 0) return additions;
  return additions.filter(({ path }) => {
    const id = path.join(".");
    const owner = [...beginningsOf(id)].find((beginning) => taken.has(beginning));
    if (owner === undefined) return true;
    const sentence = `"${owner}" has a value that is no literal, and the message "${id}" would hide it. Edit the module by hand.`;
    onError(new MessageError("unrepresentable", sentence));
    return false;
  });
}

function* beginningsOf(id: string): Generator<string> {
  for (let dot = id.indexOf("."); dot >= 0; dot = id.indexOf(".", dot + 1)) yield id.slice(0, dot);
  yield id;
}

/**
 * Of two members with one key the last counts, so new ones go above a spread or a computed key. A spread of the
 * source locale's module is there to be overridden, and they go below it.
 */
export function placeAroundUnknowns(
  edit: ContainerEdit,
  unknowns: Unknown[],
  module: Module,
  context: FileContext,
  readSource: () => Value | undefined,
): ContainerEdit {
  const kept = edit.container.members?.filter((member) => !edit.removed.has(member)) ?? [];
  const spread = unknowns.findLast((unknown) => isFallback(unknown, module, context));
  const fallback = spread?.member;
  const name = spread?.argument && dottedName(unwrap(spread.argument));
  const source = spread?.path.reduce(valueAt, readSource());
  const guarded = unknowns.find(({ member }) => member.start > (fallback?.start ?? -1))?.member;
  const lastAbove = guarded && kept[kept.indexOf(guarded) - 1];

  const added = new Map<Member | undefined, NewMember[]>();
  for (const [wished, members] of edit.added) {
    let after = wished;
    if (fallback && (wished?.start ?? -1) < fallback.start) after = fallback;
    else if (guarded && wished && wished.start >= guarded.start) after = lastAbove;
    const list = added.get(after) ?? [];
    for (const member of members) list.push(name ? withFallback(member, name, source) : member);
    added.set(after, list);
  }
  return { ...edit, added };
}

const valueAt = (container: Value | undefined, key: Key): Value | undefined =>
  container?.members?.findLast((member) => member.key === key)?.value;

/** A new group takes the place of the source's whole one, so it spreads that unless it has all of its keys. */
function withFallback({ key, draft }: NewMember, outerName: string, outer: Value | undefined): NewMember {
  if (!(draft instanceof Map) || isListDraft(draft)) return { key, draft };
  const source = valueAt(outer, key);
  const step = isIdentifier(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`;
  const name = outerName + (outer ? step : step.replace(/^\.?/, "?."));
  const isWhole = source?.members?.every((member) => draft.has(member.key));
  const group = new Map<Key, Draft>(isWhole ? [] : [[NO_KEY, { symbol: `...${name}` }]]);
  for (const [key, inner] of draft) group.set(key, withFallback({ key, draft: inner }, name, source).draft);
  return { key, draft: group };
}

/** Whether it spreads what was imported from a path with the source locale's name. */
function isFallback({ argument }: Unknown, { scope }: Module, { side, sourceLocale }: FileContext): boolean {
  const [name = ""] = (argument && dottedName(unwrap(argument)))?.split(".") ?? [];
  const parts = scope.imports.get(name)?.from.split(/[./]/) ?? [];
  return (
    side === "translation" && parts.some((part) => part !== "" && canonicalLocale(part) === sourceLocale)
  );
}
