/** What a referenced message gets for its arguments. */
import type { Expression, Option } from "../../ast/nodes.ts";
import {
  ARGUMENT_OPTION,
  CASE_OPTION,
  INHERIT_OPTION,
  inheritsArguments,
  PREFIX_OPTION,
  type Reference,
} from "../../ast/references.ts";
import { declare, definitionOf, type Operand, variable } from "./locals.ts";
import type { Frame, Job } from "./types.ts";

const OWN_OPTIONS = [ARGUMENT_OPTION, INHERIT_OPTION, CASE_OPTION, PREFIX_OPTION, "u:dir", "u:id"];

/** `$_0` also reads the argument `0`. */
const POSITION = /^_\d+$/;

/** These only say how a number shows, and leave its value as it is. */
const NUMBER_STYLES = ["number", "plural", "percent"];

/** Whether an option of a reference is an argument for its message. */
export const isArgument = ({ name }: Option): boolean => !OWN_OPTIONS.includes(name);

/** Gives nothing for an argument that cannot reach the message. */
export function readArgument(name: string, frame: Frame, job: Job): Operand | undefined {
  const { given, inherits } = frame;
  const own = given.get(name.normalize()) ?? (POSITION.test(name) ? given.get(name.slice(1)) : undefined);
  if (own) return own;
  const [first = "", ...path] = name.split(".");
  const owner = path.length > 0 ? given.get(first.normalize()) : undefined;
  const ownerIsArgument = owner?.type === "variable-reference" && !definitionOf(job.locals, owner);
  if (ownerIsArgument) return variable([owner.name, ...path].join("."));
  return inherits ? variable(name) : undefined;
}

/** An option hands on a local's value, and not the way that the local is formatted. */
export function plainValueOf(operand: Operand, id: string, job: Job): Operand {
  let value = operand;
  let definition = definitionOf(job.locals, value);
  while (definition?.arg?.type === "variable-reference" && isNumberStyle(definition)) {
    value = definition.arg;
    definition = definitionOf(job.locals, value);
  }
  if (!definition?.annotation || definition.annotation.name === "string") return value;

  const { arg, annotation } = definition;
  const isNumber = isNumberStyle(definition) || ["integer", "offset"].includes(annotation.name);
  if (!isNumber || !arg) {
    const message = `"${id}" is given the result of :${annotation.name}, which keeps its format when the two are joined.`;
    job.report({ kind: "inexact", message });
    return value;
  }
  const name = isNumberStyle(definition) ? "number" : annotation.name;
  const options = name === "offset" ? annotation.options : [];
  return declare(job.locals, "value", {
    type: "expression",
    arg: plainValueOf(arg, id, job),
    annotation: { type: "function-reference", name, options },
  });
}

const isNumberStyle = ({ annotation }: Expression): boolean => NUMBER_STYLES.includes(annotation?.name ?? "");

/** A reference that stays moves out of its message, so it has to say which arguments that message had. */
export function detach(reference: Reference, { given, inherits }: Frame): Reference {
  if (!inheritsArguments(reference)) return reference;
  const { annotation } = reference;
  const own = new Map(annotation.options.map(({ name, value }) => [name.normalize(), value]));
  for (const [name, value] of given) if (!own.has(name)) own.set(name, value);
  if (!inherits) own.set(INHERIT_OPTION, { type: "literal", value: "false" });
  const options = Array.from(own, ([name, value]) => ({ name, value }));
  return { ...reference, annotation: { ...annotation, options } };
}
