/** Compiles a pattern: to a string, or for a message with markup to a list of pieces. */
import type {
  Expression,
  LocalizedMessage,
  Markup,
  Pattern,
  Text,
  VariableReference,
} from "../../../ast/nodes.ts";
import { MARKUP_KINDS, mergeText } from "../../../ast/pattern.ts";
import {
  isReference,
  literalIdOf,
  type Reference,
  withoutYielding,
  yieldsToArgument,
} from "../../../ast/references.ts";
import { affectsBidi } from "../../../format/bidi.ts";
import { variable } from "../../../meaning/references/locals.ts";
import { literal } from "../argument-types.ts";
import { objectCode, templateText } from "./code.ts";
import { type Context, createValues, isOrdinaryOption, RareShape, type Values } from "./values.ts";

export interface PatternContext extends Context {
  values: Values;
  /** Whether the function has `parts`. */
  isRich: boolean;
  /** That of the message which has the pattern. */
  locale: string;
  /** That of the outermost message. Right-to-left, placeholders are isolated whatever the text. */
  textDir: "ltr" | "rtl";
  neighbours: Neighbours | undefined;
}

/** The other messages, for the references that could not be inlined. */
export interface Neighbours {
  /** The catalog's. */
  locales: readonly string[];
  /** Gives nothing for a message that is to be left to `format`. */
  messageOf(id: string): LocalizedMessage | undefined;
}

/** A pattern whose references have been followed. */
type Nodes = (Text | Expression | Markup | Inclusion)[];

interface Inclusion {
  type: "inclusion";
  message: LocalizedMessage;
  nodes: Nodes;
  /** The name of the argument that shows in its place, if the call has that. */
  yieldsTo: string | undefined;
}

/** Each is written out in its place. References can multiply, or lead in a circle. */
const MAX_INCLUSIONS = 50;

/** The helpers for a placeholder. */
const AS_STRING = { bare: "bare", result: "show" };
const AS_PIECE = { bare: "barePiece", result: "piece" };

export function compilePattern(pattern: Pattern, context: PatternContext): string {
  const nodes = followReferences(pattern, context, { left: MAX_INCLUSIONS });
  if (nodes.every((node) => node.type === "text")) return literal(nodes.map(({ value }) => value).join(""));
  const hasBidiText = context.textDir === "rtl" ? "" : bidiCondition(nodes, context);
  return compileNodes(nodes, hasBidiText && `, ${hasBidiText}`, context);
}

/** Takes only a reference that hands on the caller's arguments as they are, to a message that is one pattern. */
function followReferences(pattern: Pattern, context: PatternContext, allowance: { left: number }): Nodes {
  // Texts that are empty or adjacent are parts of their own, and two could join to a `${`.
  if (mergeText(pattern).length < pattern.length) throw new RareShape();
  const include = (reference: Reference): Inclusion => {
    const id =
      withoutYielding(reference).annotation.options.length === 0 ? literalIdOf(reference) : undefined;
    const message = id !== undefined && allowance.left-- > 0 ? context.neighbours?.messageOf(id) : undefined;
    const only = message?.declarations.length === 0 && message.variants[0];
    if (!only) throw new RareShape();
    const nodes = followReferences(only.pattern, context, allowance);
    return { type: "inclusion", message, nodes, yieldsTo: yieldsToArgument(reference) ? id : undefined };
  };
  return pattern.map((node) => (isReference(node) ? include(node) : node));
}

/** The code that tells whether a text that shows affects bidi. It is empty where none can. */
function bidiCondition(nodes: Nodes, context: PatternContext): string {
  const conditions = nodes.flatMap((node) => {
    if (node.type === "text") return affectsBidi(node.value) ? "true" : [];
    const inner = node.type === "inclusion" && bidiCondition(node.nodes, context);
    if (!inner) return [];
    return node.yieldsTo === undefined ? inner : `${lacksArgument(node.yieldsTo, context)} && (${inner})`;
  });
  return conditions.includes("true") ? "true" : conditions.join(" || ");
}

function lacksArgument(name: string, { use, values }: PatternContext): string {
  values.argumentNames.add(name);
  return `${use("read")}(call, ${literal(name)}) == null`;
}

/** @param bidi The last argument of each placeholder's helper, with its comma. */
function compileNodes(nodes: Nodes, bidi: string, context: PatternContext): string {
  const codeOf = (node: Exclude<Nodes[number], Text>): string => {
    if (node.type === "inclusion")
      return `${context.isRich ? "..." : ""}(${compileInclusion(node, bidi, context)})`;
    return node.type === "expression"
      ? compilePlaceholder(node, bidi, context)
      : compileMarkup(node, context);
  };
  if (context.isRich)
    return `[${nodes.map((node) => (node.type === "text" ? literal(node.value) : codeOf(node))).join(", ")}]`;
  return `\`${nodes.map((node) => (node.type === "text" ? templateText(node.value) : `\${${codeOf(node)}}`)).join("")}\``;
}

function compileInclusion(
  { message, nodes, yieldsTo }: Inclusion,
  bidi: string,
  outer: PatternContext,
): string {
  const { locale } = message;
  // It reads the arguments, and none of the declarations around it.
  const context = { ...outer, locale, values: createValues(message, outer, outer.values.argumentNames) };
  let code = compileNodes(nodes, bidi, context);
  if (locale !== outer.locale && nodes.some(({ type }) => type !== "text"))
    code = underRules(`(call) => ${code}`, locale, outer.textDir, outer.neighbours?.locales ?? [], outer);
  if (yieldsTo === undefined) return code;
  const argument = compileNodes([{ type: "expression", arg: variable(yieldsTo) }], bidi, context);
  return `${lacksArgument(yieldsTo, outer)} ? ${code} : ${argument}`;
}

/** Calls an entry with the rules of another locale of the catalog. */
export function underRules(
  entry: string,
  locale: string,
  textDir: string,
  locales: readonly string[],
  { use }: Context,
): string {
  return `(${entry})(${use("withRules")}(call, ${locales.indexOf(locale)}, ${literal(textDir)}))`;
}

function compilePlaceholder(expression: Expression, bidi: string, context: PatternContext): string {
  const value = context.values.resolve(expression);
  const { name } = expression.arg as VariableReference;
  const helpers = context.isRich ? AS_PIECE : AS_STRING;
  if (value.type === "result")
    return `${context.use(helpers.result)}(call, ${literal(name)}, ${value.code}${bidi})`;
  // A fallback shows the placeholder's own variable, which here is not the argument.
  if (value.name !== name) throw new RareShape();
  return `${context.use(helpers.bare)}(call, ${literal(name)}${bidi})`;
}

function compileMarkup({ type, name, options = [] }: Markup, context: PatternContext): string {
  const fields = options.map((option): [string, string] => {
    if (!isOrdinaryOption(option)) throw new RareShape();
    if (option.value.type === "literal") return [option.name.normalize(), literal(option.value.value)];
    const value = context.values.resolveVariable(option.value.name);
    if (value.type !== "argument") throw new RareShape();
    return [option.name.normalize(), `${context.use("read")}(call, ${literal(value.name)})`];
  });
  const kindAndName = `${literal(MARKUP_KINDS[type])}, ${literal(name)}`;
  if (fields.length === 0) return `${context.use("markup")}(${kindAndName})`;
  return `${context.use("markupWithOptions")}(${kindAndName}, ${objectCode(fields)})`;
}
