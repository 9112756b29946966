/** Says one message's expressions in the terms of the whole: its arguments, and the shared locals. */
import type { Expression, Option, Pattern } from "../../ast/nodes.ts";
import { literalIdOf, type Reference } from "../../ast/references.ts";
import { call } from "../annotations.ts";
import { detach, readArgument } from "./arguments.ts";
import { COST } from "./budget.ts";
import { countsText } from "./counts.ts";
import { declare, type Operand } from "./locals.ts";
import type { Frame, Job } from "./types.ts";

/** A declared reference, in one variant of its message. */
export interface Shown {
  type: "shown";
  name: string;
  reference: Reference;
  pattern: Pattern;
}

/** A frame, and what its declarations so far stand for, by name in NFC. One whose argument is missing has nothing. */
export interface Scope {
  job: Job;
  frame: Frame;
  bindings: Map<string, Operand | Shown | undefined>;
}

export function bindingOf(
  node: Operand | undefined,
  { job, frame, bindings }: Scope,
): Operand | Shown | undefined {
  if (node?.type !== "variable-reference") return node;
  const name = node.name.normalize();
  return bindings.has(name) ? bindings.get(name) : readArgument(node.name, frame, job);
}

/** As an operand, an option or a selector, a reference is its message's plain text. */
export function operandOf(node: Operand, scope: Scope): Operand | undefined {
  const { job, frame } = scope;
  const bound = bindingOf(node, scope);
  if (bound?.type !== "shown") return bound;
  const { name, reference, pattern } = bound;
  job.spend(pattern.length);
  if (pattern.some(({ type }) => type === "expression")) {
    const message = `The text of "${literalIdOf(reference)}" is used as a value, and depends on an argument.`;
    job.report({ kind: "variable", message });
    return declare(job.locals, name, detach(reference, frame));
  }
  const value = pattern.map((part) => (part.type === "text" ? part.value : "")).join("");
  job.spend(value.length);
  return declare(job.locals, name, {
    type: "expression",
    arg: { type: "literal", value },
    annotation: call("string"),
  });
}

/** Gives nothing if the operand is missing. */
export function substitute(written: Expression, scope: Scope): Expression | undefined {
  const { arg, attributes } = written;
  const operand = arg && operandOf(arg, scope);
  if (arg && !operand) return undefined;
  const isArgument = arg?.type === "variable-reference" && !scope.bindings.has(arg.name.normalize());
  const annotation =
    isArgument && countsText(written, operand, scope.frame, scope.job) ? call("string") : written.annotation;
  return {
    type: "expression",
    ...(operand && { arg: operand }),
    ...(annotation && {
      annotation: { ...annotation, options: substituteOptions(annotation.options, scope) },
    }),
    ...(attributes && { attributes }),
  };
}

export function substituteOptions(options: Option[], scope: Scope): Option[] {
  scope.job.spend(COST.node * options.length);
  return options.flatMap(({ name, value }) => {
    const operand = operandOf(value, scope);
    return operand ? { name, value: operand } : [];
  });
}
