/**
 * Says messages in the terms that Paraglide compiles: inputs with no function, and a local for each thing computed.
 * The plugin hands the result to Paraglide, and `write-array.ts` spells it for Paraglide's own files.
 */

import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs, type Input } from "../../ast/inputs.ts";
import { freshName } from "../../ast/names.ts";
import type * as Ast from "../../ast/nodes.ts";
import { findInvalidities } from "../../ast/validity.ts";
import { call } from "../../meaning/annotations.ts";
import { type Chain, type Follow, followQuietly } from "../../meaning/declarations.ts";
import { describe } from "../../serialize/unrepresentable.ts";
import { followOptions, isBuiltIn, localName, POUND, toParaglide } from "./paraglide-functions.ts";
import {
  type Column,
  type Columns,
  isNumberKey,
  type Key,
  keysOf,
  toColumns,
} from "./paraglide-selectors.ts";

type Operand = Ast.Literal | Ast.VariableReference;

export interface LoweredSelector extends Columns {
  operand: Operand;
}

/** Something that Paraglide does not show as `format` does. */
interface Difference {
  what: string;
  node?: Ast.Node;
  /** Set where the lowered message still has it, so that a file loses nothing. */
  isKept?: boolean;
}

export interface LoweredMessage {
  locale: string;
  original: Ast.Message;
  /** Its variants, and the elements of their patterns, stand where those of `original` do. */
  message: Ast.Message;
  /** For each selector of `original`, what became of it. */
  selectors: LoweredSelector[];
  differences: Difference[];
  /** Whether a placeholder with no function might hold a number, which Paraglide would not localize. */
  hasUntypedPlaceholder: boolean;
}

export interface LoweredBundle {
  id: string;
  declarations: Ast.Declaration[];
  messages: LoweredMessage[];
}

export type BareNumbers = "localized" | "raw";

/** What sets a file apart from a project in memory. */
export interface FileLimits {
  canDeclare(operand: Operand, steps: Ast.FunctionReference[]): boolean;
  nearestName(name: string): string;
}

/** The declarations that some messages share. */
interface Scope {
  declarations: Ast.Declaration[];
  /** The name of each local, by its expression. */
  locals: Map<string, string>;
  taken: Set<string>;
  /** What the functions of any of the messages say of each argument. */
  types: Map<string, Input["type"]>;
  bareNumbers: BareNumbers;
  /** People read a file, so there a local also keeps the name that its message gave it. */
  file?: FileLimits;
}

/** One message's lowering. */
interface Lowering {
  scope: Scope;
  follow: Follow;
  differences: Difference[];
  hasUntypedPlaceholder: boolean;
}

/** What the last of some locals is called. */
interface Naming {
  /** Its name in the message. */
  own?: string;
  /** Ends a new name, as in `priceCurrency`. */
  purpose?: string;
}

const variable = (name: string): Ast.VariableReference => ({ type: "variable-reference", name });

export function lowerBundle({ id, messages }: Ast.MessageBundle, bareNumbers: BareNumbers): LoweredBundle {
  const scope = createScope(messages, bareNumbers);
  return {
    id,
    declarations: scope.declarations,
    messages: messages.map((message) => ({
      locale: message.locale,
      ...lowerMessage(message, scope, followQuietly(message)),
    })),
  };
}

export function createScope(messages: Ast.Message[], bareNumbers: BareNumbers, file?: FileLimits): Scope {
  const types = new Map<string, Input["type"]>();
  for (const { name, type } of messages.flatMap(getInputs)) {
    const known = types.get(name) ?? "unknown";
    if (known === "unknown" || (known === "string" && type !== "unknown")) types.set(name, type);
  }
  const declarations = Array.from(
    types.keys(),
    (name): Ast.Declaration => ({ type: "input-variable", name }),
  );
  return { declarations, locals: new Map(), taken: new Set(types.keys()), types, bareNumbers, file };
}

export function lowerMessage(
  original: Ast.Message,
  scope: Scope,
  follow: Follow,
): Omit<LoweredMessage, "locale"> {
  const lowering: Lowering = { scope, follow, differences: [], hasUntypedPlaceholder: false };
  if (findInvalidities(original).length > 0)
    lowering.differences.push({ what: "this invalid message", isKept: true });
  const selectors = original.selectors.map((selector, index) =>
    lowerSelector(selector, keysOf(original, index), lowering),
  );
  const columns = nameColumns(selectors, original.selectors, scope);
  const variants = original.variants.map(({ pattern }, row) => ({
    matches: columns.map(({ name: key, keys }): Ast.Match => {
      const value = keys[row];
      return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
    }),
    pattern: pattern.map((node) => lowerElement(node, lowering)),
  }));
  const message = {
    declarations: scope.declarations,
    selectors: columns.map(({ name }) => variable(name)),
    variants,
  };
  const { differences, hasUntypedPlaceholder } = lowering;
  return { original, message, selectors, differences, hasUntypedPlaceholder };
}

function lowerSelector(
  node: Ast.VariableReference,
  keys: Key[],
  { scope, follow, differences }: Lowering,
): LoweredSelector {
  const chain = follow({ arg: node });
  const operand = operandOf(chain);
  const result = toColumns(chain, keys, follow);
  if (!result.isFaithful || !result.columns.every(({ steps }) => canDeclare(operand, steps, scope)))
    differences.push({ what: `the selection on $${node.name}`, node });
  return {
    ...result,
    operand,
    columns: result.columns.map(withBooleans),
    possible: result.possible.map(withBooleans),
  };
}

function lowerElement(node: Ast.PatternElement, lowering: Lowering): Ast.PatternElement {
  const { follow, differences } = lowering;
  if (node.type === "expression") return lowerExpression(node, lowering);
  if (node.type === "text") {
    // Paraglide writes text into a template literal, where it is a line feed.
    if (node.value.includes("\r")) differences.push({ what: "a carriage return", node, isKept: true });
    return node;
  }
  const { options, isFaithful } = followOptions(node.options ?? [], follow);
  if (!isFaithful) differences.push({ what: `the options of ${describe(node)}`, node });
  return node.options ? { ...node, options } : node;
}

function lowerExpression(node: Ast.Expression, lowering: Lowering): Ast.Expression {
  const { scope, follow, differences } = lowering;
  // In Paraglide's own files, a bare placeholder is meant to stay bare.
  const chain = scope.file ? follow(node) : withDefaultFunction(follow(node), scope);
  const operand = operandOf(chain);
  const { steps, isFaithful } = toParaglide(chain, follow);
  const losesAttributes = scope.file && node.attributes?.length;
  const isLost = !isFaithful || !chain.arg || !canDeclare(operand, steps, scope) || losesAttributes;
  if (isLost || isFloatingTime(operand, steps)) differences.push({ what: describe(node), node });
  else if (chain.steps.some(({ name }) => !isBuiltIn(name)))
    differences.push({ what: describe(node), node, isKept: true });
  lowering.hasUntypedPlaceholder ||=
    chain.steps.length === 0 && operand.type !== "literal" && scope.types.get(operand.name) === "unknown";

  const purpose = chain.steps.at(-1)?.name;
  const own = !node.annotation && purpose !== "plural" && node.arg ? nameOf(node.arg) : undefined;
  return { type: "expression", arg: declare(operand, steps, scope, { own, purpose }) };
}

/** inlang's expressions always have an operand. For one with none, it is what `format` falls back to. */
function operandOf({ arg, steps }: Chain): Operand {
  return arg ?? { type: "literal", value: `{:${steps[0]?.name}}` };
}

/** `format` gives a bare number or date its function when it sees the value. Here another use must tell the type. */
function withDefaultFunction(chain: Chain, { types, bareNumbers }: Scope): Chain {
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
function nameColumns(
  selectors: LoweredSelector[],
  originals: Ast.VariableReference[],
  scope: Scope,
): (Column & { name: string })[] {
  const used = new Set<string>();
  return selectors.flatMap(({ operand, columns }, index) =>
    columns.map((column) => {
      let arg = declare(operand, column.steps, scope, {
        own: column.kind === "category" ? originals[index]?.name : undefined,
        purpose: column.takesBooleans ? "string" : undefined,
      });
      while (arg.type === "literal" || used.has(arg.name))
        arg = declareLocal({ type: "expression", arg }, localName(nameOf(operand), "again"), scope);
      used.add(arg.name);
      return { ...column, name: arg.name };
    }),
  );
}

const nameOf = (operand: Operand): string => (operand.type === "literal" ? "literal" : operand.name);

const canDeclare = (operand: Operand, steps: Ast.FunctionReference[], { file }: Scope): boolean =>
  file?.canDeclare(operand, steps) ?? true;

/** Declares a local for each step, and gives the last. Where that cannot be done, it gives the operand. */
function declare(
  operand: Operand,
  steps: Ast.FunctionReference[],
  scope: Scope,
  { own, purpose }: Naming,
): Operand {
  if (!canDeclare(operand, steps, scope)) return operand;
  const base = nameOf(operand);
  const inFile = own === base ? undefined : own;
  const lastName = scope.file ? inFile : purpose && localName(base, purpose);
  return steps.reduce((arg: Operand, annotation, index) => {
    const wish = (index === steps.length - 1 && lastName) || localName(base, annotation.name);
    return declareLocal({ type: "expression", arg, annotation }, wish, scope);
  }, operand);
}

function declareLocal(value: Ast.Expression, wish: string, scope: Scope): Ast.VariableReference {
  const definition = fingerprint(value);
  let name = scope.locals.get(definition);
  if (name === undefined) {
    name = freshName(scope.taken, scope.file?.nearestName(wish) ?? wish);
    scope.locals.set(definition, name);
    scope.declarations.push({ type: "local-variable", name, value });
  }
  return variable(name);
}
