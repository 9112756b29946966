/** A reference shows another message: `{brand :catalog:message}`. Its operand is a full id, or a variable that holds one. */
import type { Expression, FunctionReference, Node } from "./nodes.ts";

export const REFERENCE = "catalog:message";

/** With `false`, the message gets only the reference's options as arguments, and none of the caller's. */
export const INHERIT_OPTION = "catalog:inherit";
/** `upper`, `lower` or `capitalize`. */
export const CASE_OPTION = "catalog:case";
/** Put before the operand, to make the id. */
export const PREFIX_OPTION = "catalog:prefix";
/** With `true`, an argument whose name is the id shows in the message's place, if the call has one. */
export const ARGUMENT_OPTION = "catalog:argument";

export type Reference = Expression & { annotation: FunctionReference };

export function isReference(node: Node): node is Reference {
  return node.type === "expression" && node.annotation?.name === REFERENCE;
}

/** The id that a reference names. Gives nothing if a variable sets any part of it. */
export function literalIdOf({ arg, annotation }: Reference): string | undefined {
  const prefix = annotation.options.find(({ name }) => name === PREFIX_OPTION)?.value;
  if (arg?.type !== "literal" || prefix?.type === "variable-reference") return undefined;
  return (prefix?.value ?? "") + arg.value;
}

/** What a reference names: one id, or with a variable, any id that begins with the text. */
export interface Target {
  text: string;
  isPrefix: boolean;
}

export function targetOf(reference: Reference): Target {
  const id = literalIdOf(reference);
  if (id !== undefined) return { text: id, isPrefix: false };
  const prefix = reference.annotation.options.find(({ name }) => name === PREFIX_OPTION)?.value;
  return { text: prefix?.type === "literal" ? prefix.value : "", isPrefix: true };
}

/** Whether its message can get the caller's arguments. */
export function inheritsArguments({ annotation }: Reference): boolean {
  const value = annotation.options.find(({ name }) => name === INHERIT_OPTION)?.value;
  return value?.type !== "literal" || value.value !== "false";
}

/** Whether an argument that is named like the id shows in its message's place. */
export const yieldsToArgument = ({ annotation }: Reference): boolean =>
  annotation.options.some(({ name }) => name === ARGUMENT_OPTION);

export function withoutYielding(reference: Reference): Reference {
  const options = reference.annotation.options.filter(({ name }) => name !== ARGUMENT_OPTION);
  return { ...reference, annotation: { ...reference.annotation, options } };
}

/** Whether a prefix can lead to any of the ids, which are sorted. */
export function hasPrefix(sorted: string[], prefix: string): boolean {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    if ((sorted[middle] as string) < prefix) low = middle + 1;
    else high = middle;
  }
  return sorted[low]?.startsWith(prefix) === true;
}
