/** From a reference to the frame of its message. */
import type { Expression, Message } from "../../ast/nodes.ts";
import {
  ARGUMENT_OPTION,
  CASE_OPTION,
  INHERIT_OPTION,
  PREFIX_OPTION,
  type Reference,
} from "../../ast/references.ts";
import { selectionsOf } from "../declarations.ts";
import { isArgument, plainValueOf } from "./arguments.ts";
import { COST, PastLimit } from "./budget.ts";
import { formatConstant, isConstant } from "./constants.ts";
import { rulesFor } from "./languages.ts";
import { definitionOf, type Operand } from "./locals.ts";
import type { Frame, Job } from "./types.ts";

/** Gives nothing, and says why, if the reference has to stay. */
export function enter(
  reference: Reference,
  frame: Frame,
  job: Job,
): { frame: Frame; letterCase: string } | undefined {
  const settings = readSettings(reference, job);
  if (!settings) {
    const message = "An argument decides which message a reference shows, or how.";
    job.report({ kind: "variable", message });
    return undefined;
  }
  const { id, inherits, letterCase, isIsolated, yields } = settings;
  const message = job.lookup(id);
  if (!message) {
    job.report({ kind: "unknown", message: `No message has the id "${id}".` });
    return undefined;
  }
  if (isIsolated) job.report({ kind: "inexact", message: `The reference to "${id}" loses its u:dir.` });
  if (yields)
    job.report({
      kind: "inexact",
      message: `Once it is written out, the message "${id}" shows even where a call passes an argument of that name.`,
    });

  const given = new Map(inherits ? frame.given : undefined);
  for (const { name, value } of reference.annotation.options.filter(isArgument))
    given.set(name.normalize(), plainValueOf(value, id, job));
  job.spend(COST.reference + given.size);
  if (job.counts === "typed" && hasTextForCount(message, given, job))
    job.report({
      kind: "inexact",
      message: `"${id}" is given a string, which is read as a number when the two are joined.`,
    });
  const next: Frame = {
    id,
    message,
    rules: rulesFor(message.locale, job.locale),
    given,
    inherits: inherits && frame.inherits,
    depth: frame.depth + 1,
    referrer: frame,
  };
  refuseCycle(next);
  return { frame: next, letterCase };
}

function hasTextForCount(message: Message, given: Frame["given"], { locals }: Job): boolean {
  return selectionsOf(message).some(({ arg, kind }) => {
    const value = kind !== "string" && given.get(arg.normalize());
    return value && (value.type === "literal" || definitionOf(locals, value)?.annotation?.name === "string");
  });
}

interface Settings {
  id: string;
  inherits: boolean;
  letterCase: string;
  isIsolated: boolean;
  /** Whether an argument may take the message's place. */
  yields: boolean;
}

/** Gives nothing if an argument sets any of them. */
function readSettings({ arg, annotation }: Reference, { locals }: Job): Settings | undefined {
  const evaluation = { locals, locale: undefined };
  const textOf = (operand: Operand | undefined): string | undefined => {
    const expression: Expression = { type: "expression", arg: operand };
    return isConstant(expression, evaluation) ? formatConstant(expression, evaluation) : undefined;
  };
  const option = (wanted: string): string | undefined => {
    const found = annotation.options.find(({ name }) => name === wanted);
    return found ? textOf(found.value) : "";
  };
  const key = textOf(arg);
  const prefix = option(PREFIX_OPTION);
  const inherit = option(INHERIT_OPTION);
  const letterCase = option(CASE_OPTION);
  if (key === undefined || prefix === undefined || inherit === undefined || letterCase === undefined)
    return undefined;
  const isIsolated = !["", "inherit"].includes(option("u:dir") ?? "auto");
  const yields = option(ARGUMENT_OPTION) !== "";
  return { id: prefix + key, inherits: inherit !== "false", letterCase, isIsolated, yields };
}

/** A message may refer to another of its own variants, so it is a cycle only with the same arguments. */
function refuseCycle(frame: Frame): void {
  const argumentsOf = ({ given, inherits }: Frame): string => JSON.stringify([inherits, ...given]);
  for (let earlier = frame.referrer; earlier; earlier = earlier.referrer) {
    if (earlier.id !== frame.id || argumentsOf(earlier) !== argumentsOf(frame)) continue;
    const cycle = [frame.id];
    for (let step: Frame = frame; step !== earlier; step = step.referrer as Frame)
      cycle.unshift((step.referrer as Frame).id);
    throw new PastLimit(`Its references lead in a circle: ${cycle.join(" → ")}.`, cycle);
  }
}
