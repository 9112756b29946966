/** Under the default `counts: "typed"` a string is no count. Once it stands in its variable's place, that has to be spelled out. */
import type { Expression } from "../../ast/nodes.ts";
import { literalIdOf, type Reference } from "../../ast/references.ts";
import { selectionsOf } from "../declarations.ts";
import { definitionOf, type Operand } from "./locals.ts";
import type { Frame, Job } from "./types.ts";

const isText = (operand: Operand | undefined, { locals }: Job): boolean =>
  operand?.type === "literal" || definitionOf(locals, operand)?.annotation?.name === "string";

/** Whether an expression is a plain `:number` on an argument that a reference has set to a string. */
export function countsText(
  { annotation }: Expression,
  argument: Operand | undefined,
  frame: Frame,
  job: Job,
): boolean {
  const isPlain = annotation?.name === "number" && annotation.options.length === 0;
  return frame.defaults.counts === "typed" && isPlain && isText(argument, job);
}

/** Whether a reference passes a string to a plural. */
export function passesTextAsCount(reference: Reference, job: Job): boolean {
  const message = job.lookup(literalIdOf(reference) ?? "");
  const counts = message ? selectionsOf(message).filter(({ kind }) => kind !== "string") : [];
  return reference.annotation.options.some(
    ({ name, value }) => isText(value, job) && counts.some(({ arg }) => arg.normalize() === name.normalize()),
  );
}
