/** A reference as a nesting. */
import { fingerprint } from "../../ast/fingerprint.ts";
import type { FunctionReference, Literal, Option, VariableReference } from "../../ast/nodes.ts";
import { INHERIT_OPTION, PREFIX_OPTION } from "../../ast/references.ts";
import { type Follow, isPlainNumber } from "../../meaning/declarations.ts";
import { keyOfId, type Lookup } from "./ids.ts";
import { ordinalMark } from "./keys.ts";
import { findNestings, NESTING_START, readNesting } from "./read-nesting.ts";

type Value = Literal | VariableReference;

/** Gives nothing for a reference that no nesting means the same as. */
export function writeNesting(
  operand: Value,
  annotation: FunctionReference,
  formats: string[],
  follow: Follow,
  lookup: Lookup,
): string | undefined {
  const given = plainOptions(annotation.options, follow);
  if (!given) return undefined;
  const literalOf = (name: string): string | undefined => {
    const value = given.find((option) => option.name === name)?.value;
    return value?.type === "literal" ? value.value : undefined;
  };
  const prefix = literalOf(PREFIX_OPTION);
  const saysNothing = ({ name }: Option): boolean =>
    (name === PREFIX_OPTION && prefix !== undefined) ||
    (name === INHERIT_OPTION && literalOf(name) === "true");
  const options = given.filter((option) => !saysNothing(option));

  const id = (prefix ?? "") + (operand.type === "literal" ? operand.value : "");
  const mark = ordinalMark(lookup.dialect);
  const isLongOrdinal = literalOf("ordinal") === "true" && id.endsWith(mark) && lookup.dialect.ids.has(id);
  const { key, ns } = keyOfId(isLongOrdinal ? id.slice(0, -mark.length) : id, lookup);
  const pairs = options.map(
    ({ name, value }) => `${JSON.stringify(name)}: ${writeValue(name, value, lookup)}`,
  );
  if (ns !== undefined) pairs.push(`"ns": ${JSON.stringify(ns)}`);
  const head = operand.type === "literal" ? key : key + placeholder(operand, lookup);
  // The space keeps the brace apart from a placeholder's.
  const json = pairs.length > 0 ? [`{${pairs.join(", ")}${pairs.at(-1)?.endsWith("}") ? " " : ""}}`] : [];
  const source = `${NESTING_START}${[head, ...json, ...formats].join(", ")})`;

  const prefixOption: Option = { name: PREFIX_OPTION, value: { type: "literal", value: id } };
  const expected = {
    type: "expression" as const,
    arg: operand.type === "literal" ? { ...operand, value: id } : operand,
    annotation: {
      ...annotation,
      options: operand.type === "literal" || id === "" ? options : [prefixOption, ...options],
    },
  };
  const nesting = findNestings(source)[0]?.[1] === source.length ? readNesting(source, lookup) : undefined;
  const readsBack =
    nesting && "reference" in nesting && fingerprint(nesting.reference) === fingerprint(expected);
  return readsBack ? source : undefined;
}

/** The options with their declarations followed. Gives nothing if a function changes one's value. */
function plainOptions(options: Option[], follow: Follow): Option[] | undefined {
  const plain = options.flatMap(({ name, value }): Option[] => {
    const { arg, steps } = follow({ arg: value });
    return arg && steps.every((step) => isPlainNumber(step) || step.name === "string")
      ? [{ name, value: arg }]
      : [];
  });
  return plain.length === options.length ? plain : undefined;
}

function placeholder({ name }: VariableReference, { dialect }: Lookup): string {
  return dialect.prefix + name + dialect.suffix;
}

/** i18next takes a plural form only for a count that is a number. */
function writeValue(name: string, value: Value, lookup: Lookup): string {
  if (value.type === "variable-reference")
    return name === "count" ? placeholder(value, lookup) : `"${placeholder(value, lookup)}"`;
  const isNumber = Number.isFinite(Number(value.value)) && `${Number(value.value)}` === value.value;
  const isBoolean = name === "ordinal" && ["true", "false"].includes(value.value);
  return isNumber || isBoolean ? value.value : JSON.stringify(value.value);
}
