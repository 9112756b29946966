import { MessageError } from "../../ast/errors.ts";
import type { FunctionReference, Message, Node } from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { REFERENCE } from "../../ast/references.ts";
import { didYouMean } from "../../meaning/wording.ts";
import { isDirection, optionNamesOf } from "../../registry/option-names.ts";
import { DEFAULT_REGISTRY } from "../../registry/registry.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";

/** Values that stand in for options that variables set. */
const SAMPLES: Record<string, string> = { add: "1", subtract: "1", currency: "USD" };

function functionsOf({ declarations, variants }: Message): FunctionReference[] {
  const expressions = [
    ...declarations.map(declaredExpression),
    ...variants.flatMap(({ pattern }) => pattern),
  ];
  return expressions.flatMap((node) => (node.type === "expression" && node.annotation) || []);
}

export function* checkFunctions({ message, sourceMessages, functions }: MessageContext): Generator<Finding> {
  // A function that the source message calls is reported there, and not again for each translation.
  const isKnown = (name: string): boolean =>
    functions.includes(name) || sourceMessages.flatMap(functionsOf).some((other) => other.name === name);
  for (const annotation of functionsOf(message)) {
    if (DEFAULT_REGISTRY[annotation.name]) {
      yield* checkOptionNames(annotation);
      yield* checkOptionValues(annotation);
    } else if (annotation.name === REFERENCE) yield* checkOptionNames(annotation);
    else if (!isKnown(annotation.name)) yield unknownFunction(annotation.name);
  }
}

function unknownFunction(name: string): Finding {
  const advice =
    didYouMean(name, [...Object.keys(DEFAULT_REGISTRY), REFERENCE]) ||
    " If it is the app's own, pass it to createRegistry.";
  return {
    rule: "unknown-function",
    message: `There is no built-in function "${name}".${advice}`,
    about: [name],
    node: (node) => node.type === "expression" && node.annotation?.name === name,
  };
}

function badOption(functionName: string, option: string, message: string): Finding {
  const setsOption = (node: Node): boolean =>
    node.type === "function-reference" && node.name === functionName && hasOption(node, option);
  return { rule: "bad-option", message, about: [option], node: setsOption };
}

const hasOption = ({ options }: FunctionReference, name: string): boolean =>
  options.some((option) => option.name === name);

/** Finds the options that a function does not have, and a bad `u:dir`, which no function gets to see. */
function* checkOptionNames({ name, options }: FunctionReference): Generator<Finding> {
  const names = optionNamesOf(name);
  for (const { name: option, value } of options) {
    const hasNamespace = option.includes(":");
    if (names && !hasNamespace && !names.includes(option)) {
      const advice = didYouMean(option, names) || " Remove it.";
      yield badOption(name, option, `:${name} has no option "${option}".${advice}`);
    } else if (option === "u:dir" && value.type === "literal") {
      const isValid = isDirection(value.value) || value.value === "inherit";
      if (!isValid) yield badOption(name, option, "u:dir must be ltr, rtl, auto or inherit.");
    }
  }
}

function* checkOptionValues(annotation: FunctionReference): Generator<Finding> {
  const { name } = annotation;
  for (const pair of rejectedOptions(annotation)) {
    const [option = "", value] = pair.split("=");
    // `:offset` with neither of its options rejects `add or subtract=undefined`.
    const isLacking = value === "undefined" && !hasOption(annotation, option);
    const message = isLacking
      ? `:${name} needs exactly one of ${option}.`
      : `:${name} cannot take ${pair}. Correct or remove it.`;
    yield badOption(name, option, message);
  }
}

/** Calls the function once, so that the formatter itself judges the values. Gives each bad one as `name=value`. */
function rejectedOptions(annotation: FunctionReference): string[] {
  const { name, options } = annotation;
  const variableOptions = options
    .filter(({ value }) => value.type !== "literal")
    .map((option) => option.name);
  // Without the values of the others, those of an `intl:` function cannot be judged.
  if (name.startsWith("intl:") && variableOptions.length > 0) return [];

  const rejected: string[] = [];
  const onError = (error: unknown): void => {
    if (error instanceof MessageError && error.type === "bad-option") rejected.push(error.message);
  };
  const operand = name === "intl:list" ? [] : 1;
  try {
    DEFAULT_REGISTRY[name]?.(operand, sampleOptions(annotation), { locale: "en", variableOptions, onError });
  } catch (error) {
    onError(error);
  }
  return rejected;
}

/** The literal options, with samples for what is known only when the message is formatted. */
function sampleOptions({ name, options }: FunctionReference): Record<string, string | undefined> {
  const given: Record<string, string | undefined> = {};
  // An operand or a variable may bring the currency or unit that the other options need.
  if (name === "currency") given.currency = "USD";
  if (name === "unit") given.unit = "meter";
  for (const { name: option, value } of options) {
    if (value.type === "literal") given[option] = value.value;
    else if (Object.hasOwn(SAMPLES, option)) given[option] = SAMPLES[option];
  }
  return given;
}
