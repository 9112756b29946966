/** A message is referred to with its caller's arguments and no others. A term gets literals, and nothing else. */
import type { Option } from "../../ast/nodes.ts";
import {
  INHERIT_OPTION,
  inheritsArguments,
  literalIdOf,
  PREFIX_OPTION,
  type Reference,
} from "../../ast/references.ts";
import { entryOf, type Homes, isAttribute, isFluentName, isTerm, namesIn, nearestIdentifier } from "./ids.ts";
import { LITERAL_LOCAL } from "./names.ts";

export function argumentsOf({ annotation }: Reference): Option[] {
  return annotation.options.filter(({ name }) => name !== INHERIT_OPTION && name !== PREFIX_OPTION);
}

/** Whether the reference can stand as this name. An attribute of a term can only select, and nothing else can. */
export function fitsName(reference: Reference, name: string, isSelector: boolean): boolean {
  const args = argumentsOf(reference);
  if (!isTerm(name)) return !isSelector && inheritsArguments(reference) && args.length === 0;
  const isConstant = ({ name, value }: Option): boolean =>
    nearestIdentifier(name) === name && (value.type === "literal" || value.name.startsWith(LITERAL_LOCAL));
  return isAttribute(name) === isSelector && !inheritsArguments(reference) && args.every(isConstant);
}

/** It is asked with no namespace. So a shorter name counts if the source locale has it there, or if it is a term's. */
export function canWriteReference(reference: Reference, isSelector: boolean, homes: Homes): boolean {
  const id = literalIdOf(reference);
  if (id === undefined) return false;
  const isKnown = (name: string): boolean =>
    isTerm(name) || homes.get(entryOf(name))?.has(id.slice(0, -name.length - 1)) === true;
  const name = namesIn(id).find(isKnown) ?? id;
  return isFluentName(name) && fitsName(reference, name, isSelector);
}
