import { MessageError } from "../../ast/errors.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import type { Markup, Message, Pattern } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { type LiteralMatch, nest } from "../../meaning/nest.ts";
import { pairMarkup } from "../../meaning/tags.ts";
import { createWriter, isPastLimit, reportTooLarge } from "../../meaning/writer.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { isCategory } from "./columns.ts";
import { type Homes, nameOfId, nearestIdentifier } from "./ids.ts";
import { isNumberLiteral } from "./names.ts";
import { excessIn } from "./resource.ts";
import { findTags } from "./tags.ts";
import { type FluentWriter, type Selector, writePlaceholder, writeSelector } from "./write-expression.ts";
import { writeBranches } from "./write-select.ts";
import { placeable, writeText } from "./write-text.ts";

/** `@fluent/bundle` gives up on a message that has more. */
const MAX_PLACEABLES = 100;

const nearestTag = (name: string): string => name.replace(/[^\w.-]|^[.-]/g, "_") || "_";
const nearestAttribute = (name: string): string => name.replace(/[^\w:.-]|^[^A-Za-z_]/g, "_") || "_";

/** Writes whole sentences in each variant, as translators need them. */
export function serializeFluent(message: Message, context: SerializeContext, findHomes: () => Homes): string {
  const writer: FluentWriter = {
    ...createWriter(message, "Fluent", context),
    nameOf: (id) => nameOfId(id, context.namespace, findHomes()),
  };
  const source = message.selectors.length > MAX_NESTING ? undefined : writeMatcher(message, writer);
  if (source === undefined || isPastLimit(writer)) {
    reportTooLarge(writer);
    return writePattern(fallbackPattern(message), { ...writer, written: 0 });
  }
  const excess = excessIn(source);
  if (excess) context.onError(new MessageError(excess.type, excess.message));
  return source;
}

function writeMatcher(message: Message, writer: FluentWriter): string {
  const fallback = writePattern(fallbackPattern(message), writer);
  if (message.selectors.length === 0) return fallback;
  const selectors = message.selectors.map((node) =>
    writeSelector(node, writer.follow({ arg: node }), writer),
  );
  const plurals = new Set(selectors.filter(({ kind }) => kind === "plural").map(({ source }) => source));
  return nest(message.variants, fallback, {
    selectors,
    keyOf: (match, selector) => keyOf(match, selector, plurals, writer),
    isExact: isNumberLiteral,
    fromPattern: (pattern) => (isPastLimit(writer) ? "" : writePattern(pattern, writer)),
    fromBranches: (branches, selector) => writeBranches(branches, selector, writer),
  });
}

/** @param plurals The sources of the message's selectors that are plurals. */
function keyOf(
  match: LiteralMatch,
  { kind, offset, source }: Selector,
  plurals: Set<string>,
  writer: FluentWriter,
): string | undefined {
  const { value } = match;
  const isNumber = isNumberLiteral(value) && `${Number(value)}` === value;
  if (isNumber && kind === "string") writer.report(match, ", which it compares as a number");
  if (isNumber) return `${Number(value) + offset}`;
  const mayBeNumber = kind === "string" && source.startsWith("$") && !plurals.has(source);
  if (mayBeNumber && isCategory(value) && value !== "other")
    writer.report(match, ", which it also takes for a plural category");
  if (kind === "string" || kind === "custom") return writer.spell(value, nearestIdentifier);
  if (kind === "plural" && offset === 0 && isCategory(value)) return value;
  writer.report(match, offset === 0 ? "" : " with its offset");
  return undefined;
}

function writePattern(given: Pattern, writer: FluentWriter): string {
  const { context } = writer;
  const pattern = mergeText(given);
  const hasEdges = !context.isFragment;
  if (pattern.length === 0) return hasEdges ? placeable('""') : "";
  const paired = pairMarkup(pattern);
  const isBlock = pattern.some((node) => node.type === "text" && node.value.includes("\n"));
  const hidesTags = [...findTags(pattern, () => true).values()].some((tags) => tags.length > 0);

  const pieces = pattern.map((node, index) => {
    if (node.type === "expression") return placeable(writePlaceholder(node, writer));
    if (node.type === "text") {
      const [isFirst, isLast] = [hasEdges && index === 0, hasEdges && index === pattern.length - 1];
      return writeText(node.value, { isFirst, isLast, isBlock, hidesTags });
    }
    if (node.type !== "markup-standalone" && !paired.has(node)) writer.report(node, " without its partner");
    return writeTag(node, writer);
  });
  const source = pieces.join("");
  // Each opening brace of the text is in a literal, after the one that opens its placeable.
  if (source.split("{ ").length - 1 > MAX_PLACEABLES)
    reportUnrepresentable(context, "Fluent", `over ${MAX_PLACEABLES} placeables in one text`);
  writer.written += source.length;
  return source;
}

function writeTag(node: Markup, writer: FluentWriter): string {
  const name = writer.spell(node.name, nearestTag);
  const options = node.options ?? [];
  const attributes = options.flatMap(({ name, value }) => {
    const fits =
      node.type !== "markup-end" &&
      value.type === "literal" &&
      !/["<>{}\p{Cc}\u2028\u2029]/u.test(value.value);
    return fits ? ` ${writer.spell(name, nearestAttribute)}="${value.value}"` : [];
  });
  if (attributes.length < options.length || node.attributes?.length) writer.report(node, " with its options");
  if (node.type === "markup-end") return `</${name}>`;
  return `<${name}${attributes.join("")}${node.type === "markup-standalone" ? "/" : ""}>`;
}
