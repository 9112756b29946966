/** Fluent has no declarations, so each placeholder and selector is written with all that its variable was declared as. */

import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Attribute, Expression, FunctionReference, Node, Option } from "../../ast/nodes.ts";
import { literalIdOf, REFERENCE, type Reference } from "../../ast/references.ts";
import { literalsOf } from "../../meaning/annotations.ts";
import { type Chain, collapse, isPlainNumber } from "../../meaning/declarations.ts";
import type { Writer } from "../../meaning/writer.ts";
import { DEFAULT_REGISTRY } from "../../registry/registry.ts";
import { type BuiltinOptions, isBuiltin, toBuiltin } from "./builtins.ts";
import { nearestIdentifier } from "./ids.ts";
import { IGNORED_PREFIX, isIgnoredOption, isNumberLiteral, POSITION_PREFIX } from "./names.ts";
import { argumentsOf, fitsName } from "./write-reference.ts";
import { writeLiteral, writeString } from "./write-text.ts";

/** What the parts of one message are written with. */
export interface FluentWriter extends Writer {
  nameOf(id: string): string | undefined;
}

/** One expression that is being written. */
interface Place {
  writer: FluentWriter;
  /** What to report. */
  node: Node;
  isSelector?: boolean;
  depth: number;
}

const isStandard = ({ name }: FunctionReference): boolean => name in DEFAULT_REGISTRY;

export function writePlaceholder(node: Expression, writer: FluentWriter): string {
  const chain = writer.follow(node);
  const place = { writer, node, depth: 0 };
  const attributes = node.attributes ?? [];
  const { annotation, offset } = collapse(chain.steps) ?? {};
  const ignored = annotation && toBuiltin(annotation) ? attributes.filter(isIgnoredOption) : [];
  if (ignored.length < attributes.length) writer.report(node);
  // Fluent formats a number by itself, so one that was declared for selecting needs no call.
  const isBare =
    !node.annotation && chain.arg?.type === "variable-reference" && offset === 0 && isPlainNumber(annotation);
  return writeChain(isBare ? { ...chain, steps: [] } : chain, place, ignoredOptions(ignored));
}

function ignoredOptions(attributes: Attribute[]): BuiltinOptions {
  return Object.fromEntries(
    attributes.map(({ name, value }) => [
      name.slice(IGNORED_PREFIX.length),
      value === true ? "" : value.value,
    ]),
  );
}

function writeChain(chain: Chain, place: Place, extra: BuiltinOptions = {}): string {
  const { arg, steps } = chain;
  const { writer, node, depth } = place;
  const last = steps.at(-1);
  writer.written += 8;
  if (depth > MAX_NESTING) writer.written = Number.POSITIVE_INFINITY;
  if (writer.written > MAX_SOURCE_LENGTH) return '""';
  if (!last)
    return arg?.type === "variable-reference"
      ? `$${writer.spell(arg.name, nearestIdentifier)}`
      : writeString(arg?.value ?? "");

  const inner: Place = { writer, node, depth: depth + 1 };
  if (last.name === REFERENCE) return writeReference(chain, place);
  if (!isStandard(last)) return writeCall({ arg, steps: steps.slice(0, -1) }, last, inner);

  // The standard functions at the end of a chain become one call.
  const start = steps.findLastIndex((step) => !isStandard(step)) + 1;
  const operand = { arg, steps: steps.slice(0, start) };
  const collapsed = collapse(steps.slice(start));
  const annotation = collapsed?.annotation ?? last;
  const builtin = toBuiltin(annotation);
  const isFaithful = builtin?.isFaithful ?? (annotation.name === "string" && annotation.options.length === 0);
  if (!isFaithful || collapsed?.offset !== 0 || !arg) writer.report(node);
  if (!builtin) return writeChain(operand, inner);

  const options = { ...builtin.options, ...extra };
  if (arg?.type === "literal" && start === 0) {
    const isNumber = builtin.name === "NUMBER" && isNumberLiteral(arg.value);
    if (!isNumber) writer.report(node);
    const short = isNumber ? asNumberLiteral(arg.value, options) : undefined;
    return short ?? writeBuiltin(builtin.name, writeLiteral(arg.value), options, writer);
  }
  return writeBuiltin(builtin.name, writeChain(operand, inner), options, writer);
}

/** A number literal shows as many decimals as it has. Gives nothing if the options ask for more than that. */
function asNumberLiteral(
  value: string,
  { minimumFractionDigits = 0, ...rest }: BuiltinOptions,
): string | undefined {
  const [whole, fraction = ""] = value.split(".");
  const digits = Number(minimumFractionDigits);
  if (Object.keys(rest).length > 0 || fraction.length > digits) return undefined;
  return digits > 0 ? `${whole}.${fraction.padEnd(digits, "0")}` : whole;
}

function writeBuiltin(
  builtin: string,
  operand: string,
  options: BuiltinOptions,
  { spell }: FluentWriter,
): string {
  const named = Object.entries(options).map(
    ([name, value]) => `${spell(name, nearestIdentifier)}: ${writeLiteral(`${value}`)}`,
  );
  return `${builtin}(${[operand, ...named].join(", ")})`;
}

function nearestFunction(name: string): string {
  const upper = nearestIdentifier(name).toUpperCase();
  return isBuiltin(upper) ? `${upper}_` : upper;
}

function writeCall(operand: Chain, { name, options }: FunctionReference, place: Place): string {
  const { follow, spell } = place.writer;
  const rest = options.filter(
    (option, index) => operand.arg && option.name === `${POSITION_PREFIX}${index + 1}`,
  );
  const hasOperand = operand.arg !== undefined || operand.steps.length > 0;
  const chains = [...(hasOperand ? [operand] : []), ...rest.map(({ value }) => follow({ arg: value }))];
  const named = writeNamed(
    options.filter((option) => !rest.includes(option)),
    place,
  );
  return `${spell(name, nearestFunction)}(${[...chains.map((chain) => writeChain(chain, place)), ...named].join(", ")})`;
}

/** A named argument takes only a literal. */
function writeNamed(options: Option[], place: Place): string[] {
  const { writer, node } = place;
  return options.flatMap(({ name, value }) => {
    const written =
      value.type === "literal" ? writeLiteral(value.value) : writeChain(writer.follow({ arg: value }), place);
    if (written.startsWith('"') || isNumberLiteral(written))
      return `${writer.spell(name, nearestIdentifier)}: ${written}`;
    writer.report(node);
    return [];
  });
}

function writeReference({ arg, steps }: Chain, { writer, node, isSelector = false, depth }: Place): string {
  const reference: Reference = { type: "expression", arg, annotation: steps.at(-1) as FunctionReference };
  const id = steps.length === 1 ? literalIdOf(reference) : undefined;
  const name = id === undefined ? undefined : writer.nameOf(id);
  if (name === undefined || !fitsName(reference, name, isSelector)) {
    writer.report(node.type === "expression" ? node : reference);
    return writeString(`{${id ?? REFERENCE}}`);
  }
  const args = writeNamed(argumentsOf(reference), { writer, node, depth: depth + 1 });
  return args.length > 0 ? `${name}(${args.join(", ")})` : name;
}

/** How a selector is written, and which keys can match it. */
export interface Selector {
  source: string;
  /** `custom` is the app's own function, which may give a string or a number. */
  kind: "string" | "plural" | "exact" | "custom";
  /** Is added to number keys. */
  offset: number;
}

export function writeSelector(node: Node, chain: Chain, writer: FluentWriter): Selector {
  const place = { writer, node, isSelector: true, depth: 0 };
  const last = chain.steps.at(-1);
  if (last && !isStandard(last))
    return {
      source: writeChain(chain, place),
      kind: last.name === REFERENCE ? "string" : "custom",
      offset: 0,
    };
  const { annotation = last, offset = 0 } = collapse(chain.steps) ?? {};
  if (!annotation || !toBuiltin(annotation)) {
    // `:string` changes nothing in the text of a term's attribute.
    const [first] = chain.steps;
    const isTermText =
      first?.name === REFERENCE && chain.steps.slice(1).every(({ name }) => name === "string");
    return {
      source: writeChain(isTermText ? { ...chain, steps: [first] } : chain, place),
      kind: "string",
      offset: 0,
    };
  }

  const { select, type } = literalsOf(annotation) ?? {};
  const mode = type ?? select;
  if (mode === "ordinal")
    writer.report(
      node,
      ' as an ordinal, since @fluent/bundle ignores type: "ordinal" unless the app passes it',
    );
  const isBare =
    chain.arg?.type === "variable-reference" && isPlainNumber(annotation) && chain.steps.every(isStandard);
  const source =
    isBare && mode !== "ordinal"
      ? writeChain({ ...chain, steps: [] }, place)
      : writeChain(chain, place, mode === "ordinal" ? { type: mode } : {});
  return { source, kind: mode === "exact" ? "exact" : "plural", offset };
}
