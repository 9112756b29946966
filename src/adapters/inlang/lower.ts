/**
 * Says a bundle in the terms that Paraglide compiles: inputs with no function, and a local for each thing computed,
 * shared by all locales. `raise.ts` is the way back.
 */
import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs, type Input } from "../../ast/inputs.ts";
import type * as Ast from "../../ast/nodes.ts";
import { findInvalidities } from "../../ast/validity.ts";
import {
  followOptions,
  isBuiltIn,
  localName,
  POUND,
  toParaglide,
} from "../../libraries/inlang/paraglide-functions.ts";
import {
  type Column,
  type Columns,
  isNumberKey,
  keysOf,
  toColumns,
} from "../../libraries/inlang/paraglide-selectors.ts";
import { call, freshName } from "../../meaning/annotations.ts";
import { type Chain, type Follow, followDeclarations } from "../../meaning/declarations.ts";
import { describe } from "../../serialize/unrepresentable.ts";

type Operand = Ast.Literal | Ast.VariableReference;

export interface LoweredSelector extends Columns {
  operand: Operand;
}

export interface LoweredMessage {
  locale: string;
  original: Ast.Message;
  /** Its variants, and the elements of their patterns, stand where those of `original` do. */
  message: Ast.Message;
  /** For each selector of `original`, what became of it. */
  selectors: LoweredSelector[];
  /** What Paraglide does not show as `format` does. */
  differences: string[];
  /** Whether a placeholder with no function might hold a number, which Paraglide would not localize. */
  hasUntypedPlaceholder: boolean;
}

export interface LoweredBundle {
  id: string;
  declarations: Ast.Declaration[];
  messages: LoweredMessage[];
}

export type BareNumbers = "localized" | "raw";

/** What the messages of one bundle share. */
interface Shared {
  declarations: Ast.Declaration[];
  /** The name of each local, by its expression. */
  locals: Map<string, string>;
  taken: Set<string>;
  /** What the functions of any locale say of each argument. */
  types: Map<string, Input["type"]>;
  bareNumbers: BareNumbers;
}

const variable = (name: string): Ast.VariableReference => ({ type: "variable-reference", name });

/** An unused declaration changes no output, so nothing is reported. */
export const followQuietly = (message: Ast.Message): Follow =>
  followDeclarations(message, "", { onError() {} });

export function lowerBundle({ id, messages }: Ast.MessageBundle, bareNumbers: BareNumbers): LoweredBundle {
  const types = new Map<string, Input["type"]>();
  for (const { name, type } of messages.flatMap(getInputs)) {
    const known = types.get(name) ?? "unknown";
    if (known === "unknown" || (known === "string" && type !== "unknown")) types.set(name, type);
  }
  const declarations = Array.from(
    types.keys(),
    (name): Ast.Declaration => ({ type: "input-variable", name }),
  );
  const shared = { declarations, locals: new Map(), taken: new Set(types.keys()), types, bareNumbers };
  return { id, declarations, messages: messages.map((message) => lowerMessage(message, shared)) };
}

function lowerMessage(original: Ast.LocalizedMessage, shared: Shared): LoweredMessage {
  const follow = followQuietly(original);
  const differences = new Set<string>();
  if (findInvalidities(original).length > 0) differences.add("this invalid message");
  let hasUntypedPlaceholder = false;

  const selectors = original.selectors.map((selector, index): LoweredSelector => {
    const chain = follow({ arg: selector });
    const result = toColumns(chain, keysOf(original, index), follow);
    if (!result.isFaithful) differences.add(`the selection on $${selector.name}`);
    const operand = operandOf(chain);
    return {
      ...result,
      operand,
      columns: result.columns.map(withBooleans),
      possible: result.possible.map(withBooleans),
    };
  });
  const columns = nameColumns(selectors, shared);

  const lowerElement = (node: Ast.PatternElement): Ast.PatternElement => {
    if (node.type === "text") {
      // Paraglide writes text into a template literal, where it is a line feed.
      if (node.value.includes("\r")) differences.add("a carriage return");
      return node;
    }
    if (node.type !== "expression") {
      const { options, isFaithful } = followOptions(node.options ?? [], follow);
      if (!isFaithful) differences.add(`the options of ${describe(node)}`);
      return node.options ? { ...node, options } : node;
    }
    const chain = withDefaultFunction(follow(node), shared);
    const operand = operandOf(chain);
    const { steps, isFaithful } = toParaglide(chain, follow);
    const isCustom = chain.steps.some(({ name }) => !isBuiltIn(name));
    if (!isFaithful || isCustom || !chain.arg || isFloatingTime(operand, steps))
      differences.add(describe(node));
    hasUntypedPlaceholder ||=
      chain.steps.length === 0 && operand.type !== "literal" && shared.types.get(operand.name) === "unknown";
    return { type: "expression", arg: declare(operand, steps, shared, chain.steps.at(-1)?.name) };
  };

  const variants = original.variants.map(({ pattern }, row) => ({
    matches: columns.map(({ name: key, keys }): Ast.Match => {
      const value = keys[row];
      return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
    }),
    pattern: pattern.map(lowerElement),
  }));
  const message = {
    declarations: shared.declarations,
    selectors: columns.map(({ name }) => variable(name)),
    variants,
  };
  return {
    locale: original.locale,
    original,
    message,
    selectors,
    differences: [...differences],
    hasUntypedPlaceholder,
  };
}

/** inlang's expressions always have an operand. For one with none, it is what `format` falls back to. */
function operandOf({ arg, steps }: Chain): Operand {
  return arg ?? { type: "literal", value: `{:${steps[0]?.name}}` };
}

/** `format` gives a bare number or date its function when it sees the value. Here another use must tell the type. */
function withDefaultFunction(chain: Chain, { types, bareNumbers }: Shared): Chain {
  if (chain.steps.length > 0 || chain.arg?.type !== "variable-reference") return chain;
  const type = types.get(chain.arg.name);
  if (type === "date") return { ...chain, steps: [call("datetime")] };
  return type === "number" && bareNumbers === "localized" ? { ...chain, steps: [call("number")] } : chain;
}

/** Paraglide reads a date with no offset as a point in time, which can fall on another day. */
function isFloatingTime(operand: Operand, steps: Ast.FunctionReference[]): boolean {
  return (
    operand.type === "literal" && steps[0]?.name === "datetime" && !/(Z|[+-]\d\d:\d\d)$/.test(operand.value)
  );
}

/** `icu:pound` is Paraglide's one way to make a string of a boolean. It would also localize a number. */
function withBooleans(column: Column): Column {
  const hasNumbers = column.keys.some((key) => key !== undefined && isNumberKey(key));
  return column.takesBooleans && !hasNumbers ? { ...column, steps: [call(POUND)] } : column;
}

/** A match names its column, so a column that is no variable, or that comes twice, gets an alias. */
function nameColumns(selectors: LoweredSelector[], shared: Shared): (Column & { name: string })[] {
  const used = new Set<string>();
  return selectors.flatMap(({ operand, columns }) =>
    columns.map((column) => {
      let arg = declare(operand, column.steps, shared, column.takesBooleans ? "string" : undefined);
      while (arg.type === "literal" || used.has(arg.name))
        arg = declareLocal({ type: "expression", arg }, localName(nameOf(operand), "again"), shared);
      used.add(arg.name);
      return { ...column, name: arg.name };
    }),
  );
}

const nameOf = (operand: Operand): string => (operand.type === "literal" ? "literal" : operand.name);

/** Declares a local for each step, and gives the last. `purpose` ends its name, as in `priceCurrency`. */
function declare(
  operand: Operand,
  steps: Ast.FunctionReference[],
  shared: Shared,
  purpose?: string,
): Operand {
  return steps.reduce((arg: Operand, annotation, index) => {
    const ending = (index === steps.length - 1 && purpose) || annotation.name;
    return declareLocal({ type: "expression", arg, annotation }, localName(nameOf(operand), ending), shared);
  }, operand);
}

function declareLocal(value: Ast.Expression, wish: string, shared: Shared): Ast.VariableReference {
  const definition = fingerprint(value);
  let name = shared.locals.get(definition);
  if (name === undefined) {
    name = freshName(shared.taken, wish);
    shared.locals.set(definition, name);
    shared.declarations.push({ type: "local-variable", name, value });
  }
  return variable(name);
}
