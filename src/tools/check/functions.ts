/** Holds each call of a function to its signature. */
import type { Input } from "../../ast/inputs.ts";
import type { FunctionReference, Node, Option } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { REFERENCE } from "../../ast/references.ts";
import type { Remedy } from "../../libraries/rules.ts";
import { type Follow, followQuietly } from "../../meaning/declarations.ts";
import { callsOf, type FunctionCall } from "../../meaning/demands.ts";
import { list, nearestNames, shortened, suggestion } from "../../meaning/wording.ts";
import { toDateOperand } from "../../registry/date-operand.ts";
import { toNumeric } from "../../registry/numeric.ts";
import { DEFAULT_REGISTRY } from "../../registry/registry.ts";
import { type OptionType, optionTypeOf, type Signature } from "../../registry/signatures.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";
import { looksLikeVariable } from "./placeholders.ts";
import { tryChain } from "./trial-call.ts";

interface Call extends FunctionCall {
  signature: Signature;
  isBuiltIn: boolean;
}

const TYPE_NAMES: Record<Input["type"], string> = {
  string: "a string",
  number: "a number",
  date: "a date",
  list: "a list",
  currency: "an amount with its currency",
  unit: "an amount with its unit",
  unknown: "a value",
};

export const describeType = (type: OptionType): string =>
  typeof type === "string" ? TYPE_NAMES[type] : `one of ${list(type)}`;

export function* checkFunctions(context: MessageContext): Generator<Finding> {
  const { message, sourceMessages, known } = context;
  const follow = followQuietly(message);
  for (const { annotation, chain } of callsOf(message, follow)) {
    const name = annotation.name.normalize();
    const [signature, isOwn] = [known.signatures.get(name), known.ownNames.includes(name)];
    const call = { annotation, chain, signature: signature ?? {}, isBuiltIn: !isOwn };
    if (signature) yield* checkOptionNames(call);
    yield* checkCall(call, follow, context);
    if (signature || isOwn || name === REFERENCE) continue;
    // A function that the source message calls is reported there, and not again for each translation.
    const inSource = sourceMessages.flatMap((source) => callsOf(source));
    if (!inSource.some((other) => other.annotation.name === annotation.name))
      yield unknownFunction(annotation.name, known.ownNames);
  }
  for (const node of elementsOf(message)) {
    if (!("options" in node && node.options?.some(({ name }) => name === "u:dir"))) continue;
    const isIt = (other: Node): boolean => other.type === node.type && other.name === node.name;
    yield {
      rule: "bad-option",
      message: "Markup cannot take u:dir. Remove it.",
      about: ["u:dir"],
      node: isIt,
    };
  }
}

function unknownFunction(name: string, ownNames: readonly string[]): Finding {
  const guesses = nearestNames(name, [...Object.keys(DEFAULT_REGISTRY), REFERENCE, ...ownNames]);
  const advice = suggestion(guesses) || " If it is the app's own, pass it to createRegistry.";
  return {
    rule: "unknown-function",
    message: `There is no built-in function "${name}".${advice}`,
    about: [name],
    node: (node) => node.type === "expression" && node.annotation?.name === name,
    remedy: { type: "function", from: name, guesses },
  };
}

function badOption({ annotation }: Call, option: string, message: string, remedy?: Remedy): Finding {
  const setsOption = (node: Node): boolean =>
    node.type === "function-reference" && node.name === annotation.name && hasOption(node, option);
  return { rule: "bad-option", message, about: [option], node: setsOption, remedy };
}

const hasOption = ({ options }: FunctionReference, name: string): boolean =>
  options.some((option) => option.name === name);

function* checkOptionNames(call: Call): Generator<Finding> {
  const { annotation, signature } = call;
  for (const { name } of annotation.options) {
    if (name.includes(":") || optionTypeOf(signature, name.normalize())) continue;
    const guesses = nearestNames(name, Object.keys(signature.options ?? {}));
    const message = `:${annotation.name} has no option "${name}".${suggestion(guesses) || " Remove it."}`;
    const finding = badOption(call, name, message, { type: "option", from: name, guesses });
    // These hand their options to `Intl`, and a newer host may know more of them.
    const mayBeNew = call.isBuiltIn && annotation.name.startsWith("intl:") && guesses.length === 0;
    yield mayBeNew ? { ...finding, rule: "ignored-option" } : finding;
  }
}

function* checkCall(call: Call, follow: Follow, context: MessageContext): Generator<Finding> {
  const { annotation, chain, signature, isBuiltIn } = call;
  const mistyped = annotation.options.filter((option) => isMistyped(option, call));
  for (const { name, value } of mistyped)
    if (value.type === "literal") yield badValue(call, name, value.value);

  const { errors, operand } = tryChain(chain, follow, context.known);
  for (const { type, message } of errors) {
    const [, name = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(message) ?? [];
    if (type === "bad-option") yield badValue(call, name, value);
    else if (type === "unsupported-operation") {
      const sentence = `:${annotation.name} cannot apply ${name}, and reports that on every call. Remove it.`;
      yield { ...badOption(call, name, sentence), rule: "ignored-option" };
    } else if (mistyped.length === 0) yield badOperand(call, message.replace("expected ", ""));
  }
  const isDecided = chain.arg?.type !== "variable-reference";
  if (!isBuiltIn && signature.operand && isDecided && operand && !isOfType(operand.value, signature.operand))
    yield badOperand(call, describeType(signature.operand));
}

/** A built-in function judges its own options, but it blames the operand for a bad `scale`. */
function isMistyped({ name, value }: Option, { signature, isBuiltIn }: Call): boolean {
  if (value.type !== "literal" || (isBuiltIn && name !== "scale")) return false;
  const type = optionTypeOf(signature, name.normalize());
  return type !== undefined && !isOfType(value.value, type);
}

function isOfType(value: unknown, type: OptionType): boolean {
  if (typeof type !== "string") return type.includes(`${value}`);
  try {
    if (type === "number") toNumeric(value);
    if (type === "date") toDateOperand(value);
  } catch {
    return false;
  }
  // No literal is an array or an amount, and no built-in function gives one.
  return value !== undefined && type !== "list" && type !== "currency" && type !== "unit";
}

function badValue(call: Call, option: string, value: string): Finding {
  const { annotation, signature, chain } = call;
  const { name } = annotation;
  if (option === "u:dir") return badOption(call, option, "u:dir must be ltr, rtl, auto or inherit.");
  // `:offset` with neither of its options rejects `add or subtract=undefined`.
  if (value === "undefined" && !hasOption(annotation, option))
    return badOption(call, option, `:${name} needs exactly one of ${option}.`);
  if (chain.steps.slice(0, -1).some((step) => hasOption(step, option)) && !hasOption(annotation, option))
    return badOption(
      call,
      option,
      `:${name} cannot take over ${option}=${value} from its operand. Set it here.`,
    );
  const type = optionTypeOf(signature, option);
  const values = typeof type === "object" && !type.includes(value) && value !== "$variable" ? type : [];
  const guesses = nearestNames(value, values);
  const advice = suggestion(guesses) || " Correct or remove it.";
  const remedy: Remedy = { type: "value", option, from: value, guesses };
  return badOption(call, option, `:${name} cannot take ${option}=${value}.${advice}`, remedy);
}

function badOperand({ annotation: { name }, chain: { arg, steps } }: Call, expected: string): Finding {
  const previous = steps.at(-2);
  const literal = arg?.type === "literal" && !previous ? arg.value : undefined;
  const written = literal === undefined ? "no operand" : `"${shortened(literal)}"`;
  const fact = `:${name} expects ${expected}, and gets ${previous ? `the result of :${previous.name}` : written}.`;
  const isCall = (node: Node): boolean => node.type === "function-reference" && node.name === name;
  const finding: Finding = { rule: "bad-operand", message: fact, about: [name], node: isCall };
  if (arg && expected === `a ${name}` && (name === "currency" || name === "unit"))
    return { ...finding, message: `${fact} Add the option ${name}.` };
  if (literal === undefined) return { ...finding, message: `${fact} Give it a variable of that type.` };
  const node = (node: Node): boolean =>
    node.type === "expression" && isCall(node.annotation ?? node) && isLiteral(node.arg, literal);
  if (!looksLikeVariable(literal)) return { ...finding, node, message: `${fact} Correct it.` };
  const remedy: Remedy = { type: "dollar", name: literal };
  return { ...finding, node, remedy, message: `${fact} For the variable, write $${literal}.` };
}

const isLiteral = (node: Node | undefined, value: string): boolean =>
  node?.type === "literal" && node.value === value;
