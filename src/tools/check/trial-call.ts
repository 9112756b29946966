/** Calls a message's functions on samples, so that the formatter itself judges their operands and options. */
import { MessageError } from "../../ast/errors.ts";
import type { FunctionReference } from "../../ast/nodes.ts";
import type { Chain, Follow } from "../../meaning/declarations.ts";
import { commonForms, demandsOfSteps, HANDS_VALUE_ON, MAX_STEPS } from "../../meaning/demands.ts";
import { isDirection } from "../../registry/option-names.ts";
import { badOption } from "../../registry/options.ts";
import { DEFAULT_REGISTRY } from "../../registry/registry.ts";
import { type KnownFunctions, optionTypeOf } from "../../registry/signatures.ts";
import type { MessageFunction, MessageValue } from "../../registry/types.ts";

interface Trial {
  /** Those of the chain's last function. An earlier one is judged in its own expression. */
  errors: MessageError[];
  /** What that function got, where the message decides it, or else a sample. Absent if an earlier function failed. */
  operand?: { value: unknown };
  /** What it gave. */
  value?: unknown;
}

/** Values that stand in for options that variables set. Other numbers and strings are left out. */
const SAMPLES: Record<string, string> = {
  add: "1",
  subtract: "1",
  usage: "default",
  fractionalSecondDigits: "1",
};

const ANY_ARGUMENT: Chain["arg"] = { type: "variable-reference", name: "" };

/** @param follow Without it, each variable in an option is taken for an argument. */
export function tryChain(chain: Chain, follow: Follow | undefined, functions: KnownFunctions): Trial {
  const builtIn = ({ name }: FunctionReference): MessageFunction | undefined =>
    functions.ownNames.includes(name) ? undefined : DEFAULT_REGISTRY[name];
  // Nothing is known of what the app's own function gives, so a sample stands for that too.
  const start = chain.steps.slice(0, -1).findLastIndex((step) => !builtIn(step)) + 1;
  const steps = chain.steps.slice(start);
  if (steps.length > MAX_STEPS) return { errors: [] };
  const codes = {
    currency: literalIn(steps, "currency") ?? "USD",
    unit: literalIn(steps, "unit") ?? "meter",
  };
  const isOpen = start > 0 || chain.arg?.type === "variable-reference";
  const written = chain.arg?.type === "literal" ? chain.arg.value : undefined;

  let value: unknown = isOpen ? sampleFor(steps, codes, functions) : written;
  let result: MessageValue | undefined;
  let trial: Trial = { errors: [] };
  for (const step of steps) {
    trial = { errors: [], operand: { value } };
    const onError = (error: unknown): void => {
      if (error instanceof MessageError) trial.errors.push(error);
    };
    const variableOptions = step.options.flatMap(({ name, value }) => (value.type === "literal" ? [] : name));
    const options = sampleOptions(step, follow, { ...SAMPLES, ...codes }, functions);
    const dir = options["u:dir"];
    if (dir !== undefined && dir !== "inherit" && !isDirection(dir)) onError(badOption("u:dir", dir));
    try {
      const given = builtIn(step)?.(value, options, {
        locale: "en",
        variableOptions,
        operand: result,
        onError,
      });
      result = typeof given === "string" ? { value: given } : given;
      value = result?.value;
      trial.value = value;
    } catch (error) {
      onError(error);
      if (step === steps.at(-1)) break;
      // The sample may be at fault, as it takes its code from a later step. So the last is tried by itself.
      return isOpen
        ? tryChain({ arg: ANY_ARGUMENT, steps: steps.slice(-1) }, follow, functions)
        : { errors: [] };
    }
  }
  return trial;
}

/** The code that an amount's own function names. Another function's `unit` is no unit of measure. */
function literalIn(steps: FunctionReference[], option: "currency" | "unit"): string | undefined {
  for (const { name, value } of steps.flatMap((step) => (step.name === option ? step.options : [])))
    if (name === option && value.type === "literal") return value.value;
  return undefined;
}

/** A value that suits all the steps, or else the first. */
function sampleFor(
  steps: FunctionReference[],
  { currency, unit }: { currency: string; unit: string },
  functions: KnownFunctions,
): unknown {
  const demands = demandsOfSteps(steps, functions);
  const [form] = [...(commonForms(demands) ?? []), ...(demands[0]?.forms ?? [])];
  if (form === "currency") return { value: 1n, currency };
  if (form === "unit") return { value: 1n, unit };
  if (form === "date") return new Date(0);
  if (form === "date-text") return "2026-01-01T00:00Z";
  return form === "list" ? ["a"] : 1;
}

/** The options that the message decides, with samples for what is known only when it is formatted. */
function sampleOptions(
  step: FunctionReference,
  follow: Follow | undefined,
  samples: Record<string, string>,
  functions: KnownFunctions,
): Record<string, unknown> {
  const pairs = step.options.flatMap(({ name, value }) => {
    const type = optionTypeOf(functions.signatures.get(step.name) ?? {}, name);
    const sample = typeof type === "string" ? samples[name] : type?.[0];
    const given = decidedValue(follow?.({ arg: value }) ?? { arg: value, steps: [] }, functions) ?? sample;
    return given === undefined ? [] : [[name, given]];
  });
  return Object.fromEntries(pairs);
}

/** Gives nothing where the value is an argument's, or comes from the app's own function. */
function decidedValue(chain: Chain, functions: KnownFunctions): unknown {
  const { arg, steps } = chain;
  if (steps.length === 0) return arg?.type === "literal" ? arg.value : undefined;
  const isArgument =
    arg?.type === "variable-reference" && steps.every(({ name }) => HANDS_VALUE_ON.test(name));
  return isArgument ? undefined : tryChain(chain, undefined, functions).value;
}
