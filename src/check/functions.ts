import { MessageError } from "../ast/errors.ts";
import type { FunctionReference, Message, Node } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import { OPTION_NAMES } from "../registry/option-names.ts";
import { DEFAULT_REGISTRY } from "../registry/registry.ts";
import { didYouMean, type Finding } from "./finding.ts";

export function functionsOf(message: Message): FunctionReference[] {
  const found: FunctionReference[] = [];
  walk(message, (node) => node.type === "function-reference" && found.push(node));
  return found;
}

/** @param known The names of the app's own functions. */
export function* checkFunctions(message: Message, known: ReadonlySet<string>): Generator<Finding> {
  for (const annotation of functionsOf(message)) {
    const { name, options } = annotation;
    const isCallOf = (node: Node): boolean => node.type === "expression" && node.annotation?.name === name;
    if (!DEFAULT_REGISTRY[name]) {
      const advice =
        didYouMean(name, Object.keys(DEFAULT_REGISTRY)) ||
        " If it is the app's own, pass it to createRegistry.";
      if (!known.has(name))
        yield {
          rule: "unknown-function",
          message: `There is no built-in function "${name}".${advice}`,
          node: isCallOf,
        };
      continue;
    }
    const report = (option: string, message: string): Finding => ({
      rule: "bad-option",
      message,
      node: (node) =>
        node.type === "function-reference" &&
        node.name === name &&
        node.options.some((own) => own.name === option),
    });
    const names = OPTION_NAMES.get(name);
    for (const { name: option, value } of options) {
      if (names && !names.includes(option) && !option.includes(":")) {
        yield report(
          option,
          `:${name} has no option "${option}".${didYouMean(option, names) || " Remove it."}`,
        );
      } else if (
        option === "u:dir" &&
        value.type === "literal" &&
        !/^(ltr|rtl|auto|inherit)$/.test(value.value)
      ) {
        yield report(option, "u:dir must be ltr, rtl, auto or inherit.");
      }
    }
    for (const pair of rejectedOptions(annotation)) {
      const [option = "", value] = pair.split("=");
      const isLacking = value === "undefined" && !options.some((own) => own.name === option);
      yield report(
        option,
        isLacking
          ? `:${name} needs exactly one of ${option}.`
          : `:${name} cannot take ${pair}. Correct or remove it.`,
      );
    }
  }
}

/** Values that stand in for options that variables set. */
const SAMPLES: Record<string, string> = { add: "1", subtract: "1", currency: "USD" };

/** Calls the function once, so that the formatter itself judges the values. */
function rejectedOptions({ name, options }: FunctionReference): string[] {
  const rejected: string[] = [];
  const onError = (error: unknown): void => {
    if (error instanceof MessageError && error.type === "bad-option") rejected.push(error.message);
  };
  const variableOptions = options
    .filter(({ value }) => value.type !== "literal")
    .map((option) => option.name);
  // An operand or a variable may bring the currency or unit that the other options need.
  const isAmount = name === "currency" || name === "unit";
  const given: Record<string, string | undefined> = isAmount
    ? { [name]: name === "unit" ? "meter" : "USD" }
    : {};
  for (const { name: option, value } of options) {
    if (value.type === "literal") given[option] = value.value;
    else if (Object.hasOwn(SAMPLES, option)) given[option] = SAMPLES[option];
  }
  // Without the values of the others, those of an `intl:` function cannot be judged.
  if (name.startsWith("intl:") && variableOptions.length > 0) return rejected;
  try {
    DEFAULT_REGISTRY[name]?.(name === "intl:list" ? [] : 1, given, {
      locale: "en",
      variableOptions,
      onError,
    });
  } catch (error) {
    onError(error);
  }
  return rejected;
}
