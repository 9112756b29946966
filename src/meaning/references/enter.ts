/** From a reference to the frame of its message. */
import { haveSameDefaults } from "../../ast/defaults.ts";
import type { Expression } from "../../ast/nodes.ts";
import { isOnlyText } from "../../ast/pattern.ts";
import {
  CASE_OPTION,
  INHERIT_OPTION,
  PREFIX_OPTION,
  type Reference,
  yieldsToArgument,
} from "../../ast/references.ts";
import { isArgument, plainValueOf } from "./arguments.ts";
import { COST, PastLimit } from "./budget.ts";
import { formatConstant, isConstant } from "./constants.ts";
import { rulesFor } from "./languages.ts";
import type { Operand } from "./locals.ts";
import type { Frame, InlineProblem, Job } from "./types.ts";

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
  const { id, inherits, letterCase, isIsolated } = settings;
  const message = job.lookup(id);
  if (!message) {
    job.report({ kind: "unknown", message: `No message has the id "${id}".` });
    return undefined;
  }
  if (isIsolated) job.report({ kind: "inexact", message: `The reference to "${id}" loses its u:dir.` });
  if (yieldsToArgument(reference)) job.report(lostArgument(id));
  const defaults = job.defaultsOf(id);
  if (!job.isExport && !haveSameDefaults(defaults, frame.defaults) && !isOnlyText(message))
    job.report({ kind: "inexact", message: `"${id}" has other defaults than the message that shows it.` });

  const given = new Map(inherits ? frame.given : undefined);
  for (const { name, value } of reference.annotation.options.filter(isArgument))
    given.set(name.normalize(), plainValueOf(value, id, job));
  job.spend(COST.reference + given.size);
  const next: Frame = {
    id,
    message,
    defaults,
    rules: rulesFor(message.locale, job.locale),
    given,
    inherits: inherits && frame.inherits,
    depth: frame.depth + 1,
    referrer: frame,
  };
  refuseCycle(next);
  return { frame: next, letterCase };
}

export const lostArgument = (id: string): InlineProblem => ({
  kind: "inexact",
  message: `The message "${id}" now shows even where a call passes an argument of that name.`,
});

interface Settings {
  id: string;
  inherits: boolean;
  letterCase: string;
  isIsolated: boolean;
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
  return { id: prefix + key, inherits: inherit !== "false", letterCase, isIsolated };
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
