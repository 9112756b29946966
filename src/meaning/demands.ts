/** What a message's functions ask of its arguments, by their signatures. */

import { type Input, isNumericOption } from "../ast/inputs.ts";
import type { FunctionReference, Message } from "../ast/nodes.ts";
import { declaredExpression, elementsOf } from "../ast/pattern.ts";
import { REFERENCE } from "../ast/references.ts";
import {
  type KnownFunctions,
  knownFunctions,
  type OptionType,
  optionTypeOf,
  type Signature,
} from "../registry/signatures.ts";
import { type Chain, followQuietly } from "./declarations.ts";
import { getOrCreate } from "./maps.ts";

/** A way to pass a value. `=short` is that very string. */
export type ValueForm = NamedForm | `=${string}`;
export type NamedForm = "number" | "bigint" | "date" | "date-text" | "time" | "list" | "currency" | "unit";

export const isNamedForm = (form: ValueForm): form is NamedForm => !form.startsWith("=");

/** What one function asks of a value. */
export interface Demand {
  type: OptionType;
  /** Absent where any value will do, as any can be shown as text. */
  forms?: readonly ValueForm[];
  /** Set where a date will do for the number. */
  takesDate?: boolean;
}

const FORMS: Partial<Record<Input["type"], readonly ValueForm[]>> = {
  number: ["number", "bigint"],
  date: ["date", "number", "date-text"],
  list: ["list"],
  currency: ["currency"],
  unit: ["unit"],
};

const BUILT_IN = knownFunctions().signatures;

/** The built-in functions whose result is their operand's value, so that the next function asks that of the argument. */
export const HANDS_VALUE_ON =
  /^(string|number|integer|offset|percent|plural|date|time|datetime|intl:(number|datetime))$/;

/** A longer chain is looked at only in part, or the work would grow with its square. */
export const MAX_STEPS = 16;

/** An expression that has a function. That is the last step of its chain. */
export interface FunctionCall {
  annotation: FunctionReference;
  chain: Chain;
}

export function callsOf(message: Message, follow = followQuietly(message)): FunctionCall[] {
  return [...message.declarations, ...elementsOf(message)].flatMap((node) => {
    if (node.type === "input-variable")
      return node.annotation
        ? { annotation: node.annotation, chain: follow({ arg: declaredExpression(node).arg }) }
        : [];
    const expression = node.type === "local-variable" ? node.value : node;
    if (expression.type !== "expression" || !expression.annotation) return [];
    return { annotation: expression.annotation, chain: follow(expression) };
  });
}

/** By the arguments' names, in NFC. */
export function demandsOf(message: Message, functions: KnownFunctions): Map<string, Demand[]> {
  const demands = new Map<string, Demand[]>();
  const follow = followQuietly(message);
  const add = ({ arg, steps }: Chain, last?: OptionType): void => {
    if (arg?.type !== "variable-reference") return;
    const asked = demandsOfSteps(steps, functions, last);
    if (asked.length > 0) getOrCreate(demands, arg.name.normalize(), () => []).push(...asked);
  };
  for (const { annotation, chain } of callsOf(message, follow)) {
    add(chain);
    const signature = functions.signatures.get(annotation.name.normalize());
    for (const { name, value } of annotation.options) {
      const byName = annotation.name !== REFERENCE && isNumericOption(name) ? "number" : undefined;
      add(follow({ arg: value }), signature ? typeInCall(signature, name, annotation) : byName);
    }
  }
  return demands;
}

/** The styles `currency` and `unit` of `:intl:number` each need the option of that name. */
function typeInCall(
  signature: Signature,
  option: string,
  { name, options }: FunctionReference,
): OptionType | undefined {
  const type = optionTypeOf(signature, option);
  if (name !== "intl:number" || option !== "style" || typeof type !== "object") return type;
  return type.filter((style) => !optionTypeOf(signature, style) || options.some((one) => one.name === style));
}

/**
 * What functions that are applied in turn ask of the first one's operand.
 *
 * @param last The type of the option that their result is the value of.
 */
export function demandsOfSteps(
  steps: readonly FunctionReference[],
  { signatures, ownNames }: KnownFunctions,
  last?: OptionType,
): Demand[] {
  const demands: Demand[] = [];
  const ask = (type: OptionType, more: ValueForm[] = []): void => {
    const forms = typeof type === "string" ? FORMS[type] : type.map((value): ValueForm => `=${value}`);
    // After `:string`, only a date that was given as text is still one.
    const isText = demands.some((earlier) => earlier.type === "string");
    const lost: ValueForm[] = type === "date" ? ["date", "time", "number"] : ["date"];
    const all = forms?.concat(more).filter((form) => !isText || !lost.includes(form));
    demands.push({ type, forms: all, takesDate: more.includes("date") });
  };
  for (const [index, step] of steps.slice(0, MAX_STEPS).entries()) {
    const name = step.name.normalize();
    // A function that the app names, and does not describe, is taken to want what its namesake does.
    const operand = (signatures.get(name) ?? BUILT_IN.get(name))?.operand;
    // An amount whose currency or unit is an option, here or before, is a plain number.
    const isAmount = operand === "currency" || operand === "unit";
    const hasCode = isAmount && (index > 0 || step.options.some((option) => option.name === operand));
    const isBuiltIn = !ownNames.includes(name);
    if (isBuiltIn && name === "intl:relativetime") {
      if (hasOption(step, /^now$/)) ask("date");
      else ask("number", ["date", "date-text"]);
    } else if (operand) ask(hasCode ? "number" : operand, isBuiltIn && showsOnlyTime(step) ? ["time"] : []);
    if (!isBuiltIn || !(hasCode || HANDS_VALUE_ON.test(name))) return demands;
  }
  if (last) ask(last);
  return demands;
}

const hasOption = ({ options }: FunctionReference, names: RegExp): boolean =>
  options.some(({ name }) => names.test(name));

function showsOnlyTime(step: FunctionReference): boolean {
  if (step.name !== "intl:datetime") return step.name === "time";
  return (
    hasOption(step, /^(timeStyle|hour|minute|second)$/) &&
    !hasOption(step, /^(dateStyle|year|month|day|weekday)$/)
  );
}

/** The forms that meet all demands. There are none where those conflict. Gives nothing where any value will do. */
export function commonForms(demands: readonly Demand[] = []): ValueForm[] | undefined {
  const [first, ...others] = demands.flatMap(({ forms }) => (forms ? [forms] : []));
  return first?.filter((form) => others.every((forms) => forms.includes(form)));
}
