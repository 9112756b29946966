/**
 * For libraries that fill in what stands between two marks, and show all else as it is. They have no escape and no
 * tags, so a library only says where its placeholders are, and how it spells one.
 */
import type { Expression, Message, Pattern, PatternElement, Range } from "../ast/nodes.ts";
import { append, fallbackPattern, textNode } from "../ast/pattern.ts";
import { REFERENCE, type Reference } from "../ast/references.ts";
import type { ParseContext, SerializeContext } from "../ast/syntax.ts";
import type { TokenHandler } from "../ast/token.ts";
import { createWriter, type Writer } from "../meaning/writer.ts";
import { excerpt } from "../parser/diagnostics.ts";
import { tagText } from "../serialize/delimiters.ts";
import { reportUnrepresentable, reportVariants } from "../serialize/unrepresentable.ts";

export interface Placeholder {
  range: Range;
  /** Where its name begins. */
  nameAt: number;
  /** Absent for one that always shows nothing. */
  node?: Expression;
}

export interface Interpolator {
  /** Its name in error messages. */
  library: string;
  prefix: string;
  suffix: string;
  /** In the order of the source. */
  find(source: string, context: ParseContext): Placeholder[];
  nearestName(name: string): string;
  /** What stands between the marks, if the library can say it. */
  spellReference?(reference: Reference, spellName: (name: string) => string): string | undefined;
}

/** For use in a regular expression, also within its brackets. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|-]/g, "\\$&");

export function bareVariable(name: string): Expression {
  return { type: "expression", arg: { type: "variable-reference", name } };
}

/** @param span The part of the source that is read. */
export function readInterpolated(
  source: string,
  interpolator: Interpolator,
  context: ParseContext,
  span: Range = [0, source.length],
): Pattern {
  const pattern: Pattern = [];
  const [start, end] = span;
  let at = start;
  const takeText = (until: number): void => {
    if (until > at)
      append(pattern, textNode(source.slice(at, until), context.ranges ? [at, until] : undefined));
  };
  for (const placeholder of interpolator.find(source.slice(start, end), context)) {
    const { range, node } = placeholder;
    if (context.onToken) markPlaceholder(placeholder, context.onToken, start);
    takeText(start + range[0]);
    if (node) pattern.push(context.ranges ? { ...node, range: [start + range[0], start + range[1]] } : node);
    at = start + range[1];
  }
  takeText(end);
  return pattern;
}

export function markPlaceholder(
  { range, nameAt, node }: Placeholder,
  onToken: TokenHandler,
  offset = 0,
): void {
  onToken("punctuation", [offset + range[0], offset + range[1]]);
  const [start, arg] = [offset + nameAt, node?.arg];
  if (arg?.type === "literal") onToken("literal", [start, start + arg.value.length]);
  else if (arg) onToken("variable", [start, start + arg.name.length]);
}

/** For a library with no plurals. */
export function serializeInterpolated(
  message: Message,
  interpolator: Interpolator,
  context: SerializeContext,
): string {
  reportVariants(context, interpolator.library, message);
  return writeInterpolated(
    fallbackPattern(message),
    interpolator,
    createWriter(message, interpolator.library, context),
  );
}

/** Reports what the library cannot show, and writes the nearest text. */
export function writeInterpolated(pattern: Pattern, interpolator: Interpolator, writer: Writer): string {
  const { prefix, suffix, nearestName } = interpolator;
  const placeholders: string[] = [];
  const write = (node: PatternElement): string => {
    if (node.type === "text") return node.value;
    const exact = spellPlaceholder(node, interpolator, writer);
    if (exact === undefined) writer.report(node);
    if (node.type !== "expression") return tagText(node);
    const { arg } = writer.follow(node);
    const name = arg?.type === "variable-reference" ? writer.spell(arg.name, nearestName) : undefined;
    const text = exact ?? (name && prefix + name + suffix);
    if (text !== undefined) placeholders.push(text);
    return text ?? (arg?.type === "literal" ? arg.value : "");
  };
  const source = pattern.map(write).join("");
  reportMisread(source, placeholders, interpolator, writer.context);
  return source;
}

/** Gives nothing for a node that does more than show an argument, or a message. */
export function spellPlaceholder(
  node: PatternElement,
  { prefix, suffix, nearestName, spellReference }: Interpolator,
  { follow, spell }: Pick<Writer, "follow" | "spell">,
): string | undefined {
  if (node.type !== "expression" || node.attributes?.length) return undefined;
  const spellName = (name: string): string => spell(name, nearestName);
  const { arg, steps } = follow(node);
  const [first, ...later] = steps;
  if (first?.name === REFERENCE) {
    const reference: Reference = { type: "expression", arg, annotation: first };
    const inner = later.length === 0 ? spellReference?.(reference, spellName) : undefined;
    return inner === undefined ? undefined : prefix + inner + suffix;
  }
  const showsAsItIs = steps.every(({ name, options }) => name === "string" && options.length === 0);
  return arg?.type === "variable-reference" && showsAsItIs
    ? prefix + spellName(arg.name) + suffix
    : undefined;
}

/** With no escape, text can look like a placeholder, or join with one beside it. */
export function reportMisread(
  source: string,
  placeholders: string[],
  { library, find }: Interpolator,
  context: SerializeContext,
): void {
  let fault: string | undefined;
  const onError = (): void => {
    fault = source;
  };
  const found = find(source, { onError }).map(({ range }) => source.slice(...range));
  fault ??= found.find((text, index) => text !== placeholders[index]) ?? placeholders[found.length];
  if (fault !== undefined)
    reportUnrepresentable(
      context,
      library,
      `text that it reads as part of a placeholder, at ${excerpt(fault)}`,
    );
}
