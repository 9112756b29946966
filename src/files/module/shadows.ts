/** Keeps a new message from taking the place of a value that was not read. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { canonicalLocale } from "../locale-names.ts";
import type { NewMember } from "../tree/draft.ts";
import type { ContainerEdit, Member } from "../tree/edits.ts";
import type { Addition, FileContext } from "../types.ts";
import { dottedName, resolveObject } from "./exports.ts";
import { keyOf, unwrap } from "./parse.ts";
import type { Module, Unknown } from "./read.ts";

/** Refuses an id that an unread value has, or may have below it. */
export function withoutShadows(additions: Addition[], module: Module, onError: ErrorHandler): Addition[] {
  const taken = new Set(module.unread.map((path) => path.join(".")));
  for (const { path, argument } of module.unknowns) {
    const spread = argument && resolveObject(argument, module.scope);
    for (const key of spread?.object.properties.map(keyOf) ?? [])
      if (key !== undefined) taken.add([...path, key].join("."));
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
): ContainerEdit {
  const kept = edit.container.members?.filter((member) => !edit.removed.has(member)) ?? [];
  const fallback = unknowns.findLast((unknown) => isFallback(unknown, module, context))?.member;
  const guarded = unknowns.find(({ member }) => member.start > (fallback?.start ?? -1))?.member;
  const lastAbove = guarded && kept[kept.indexOf(guarded) - 1];

  const added = new Map<Member | undefined, NewMember[]>();
  for (const [wished, members] of edit.added) {
    let after = wished;
    if (fallback && (wished?.start ?? -1) < fallback.start) after = fallback;
    else if (guarded && wished && wished.start >= guarded.start) after = lastAbove;
    const list = added.get(after) ?? [];
    for (const member of members) list.push(member);
    added.set(after, list);
  }
  return { ...edit, added };
}

/** Whether it spreads what was imported from a path with the source locale's name. */
function isFallback({ argument }: Unknown, { scope }: Module, { side, sourceLocale }: FileContext): boolean {
  const [name = ""] = (argument && dottedName(unwrap(argument)))?.split(".") ?? [];
  const parts = scope.imports.get(name)?.from.split(/[./]/) ?? [];
  return (
    side === "translation" && parts.some((part) => part !== "" && canonicalLocale(part) === sourceLocale)
  );
}
