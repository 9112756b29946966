import { fingerprint } from "../ast/fingerprint.ts";
import type { Expression, Markup, Message, Pattern, PatternElement } from "../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../ast/pattern.ts";
import { isReference } from "../ast/references.ts";
import type { Delimiters, SerializeContext } from "../ast/syntax.ts";
import { parseDelimited } from "../parser/delimiters.ts";
import { describe, reportUnrepresentable, reportVariants } from "./unrepresentable.ts";

export function serializeDelimited(
  message: Message,
  delimiters: Delimiters,
  context: SerializeContext,
): string {
  const syntax = `A pattern with the delimiters ${delimiters.join(" and ")}`;
  const report = (node: Parameters<typeof describe>[0]): void =>
    reportUnrepresentable(context, syntax, describe(node), node);
  reportVariants(context, syntax, message);
  message.declarations.forEach(report);

  const read = (source: string): Pattern => parseDelimited(source, delimiters, {});
  const written = mergeText(fallbackPattern(message)).map((node) => {
    if (node.type === "text") return { node, source: node.value };
    const source = node.type === "expression" ? writeExpression(node, delimiters) : tagText(node);
    const readBack = read(source);
    // A library that fills in delimiters would show the id, and not its message.
    if (!isReference(node) && fingerprint(readBack) === fingerprint([node])) return { node, source };
    report(node);
    return { node: readBack.length === 1 ? (readBack[0] as PatternElement) : textNode(source), source };
  });
  const source = written.map((piece) => piece.source).join("");
  // With no escapes, text can look like a placeholder, or join with one beside it.
  const misread = firstMisread(
    written.map(({ node }) => node),
    read(source),
  );
  if (misread) report(misread);
  return source;
}

/** The first node that does not come back from the source that was written for it. */
export function firstMisread(written: Pattern, readBack: Pattern): PatternElement | undefined {
  return mergeText(written).find((node, index) => {
    const other = readBack[index];
    return !other || fingerprint(node) !== fingerprint(other);
  });
}

function writeExpression({ arg, annotation }: Expression, [open, close]: Delimiters): string {
  if (arg?.type !== "variable-reference") return arg?.value ?? `:${annotation?.name}`;
  if (close === undefined || !annotation) return `${open}${arg.name}${close ?? ""}`;
  const options = annotation.options.flatMap(({ name, value }) =>
    value.type === "literal" ? `${name}: ${value.value}` : [],
  );
  return `${open}${arg.name}, ${annotation.name}${options.length > 0 ? `(${options.join("; ")})` : ""}${close}`;
}

/** Markup as an HTML tag: the nearest text in a syntax that has none. */
export function tagText({ type, name }: Markup): string {
  return type === "markup-end" ? `</${name}>` : `<${name}${type === "markup-standalone" ? "/" : ""}>`;
}
