import type { Expression, Message } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { collapse, type Follow, followDeclarations, isPlainNumber } from "../../meaning/declarations.ts";
import { asPosition } from "../../meaning/positions.ts";
import { tagText } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { SPECIFICATION, shows } from "./directive.ts";
import type { Arguments, Format } from "./format.ts";
import { BRACE_SPECIFICATION, nearestDirective, QT_LOCALIZED, usualSpecification } from "./parse.ts";
import { isShown, piecesOf, type Shown } from "./pieces.ts";

/** Text is escaped, and a literal that is one of the format's placeholders is not. */
type Part = { type: "text" | "kept"; value: string } | Pick<Shown, "type" | "name" | "specification">;

const POSITION = /^(0|[1-9]\d{0,2})$/;

/**
 * Formats differ in what they can say, so each spelling is read back before it is taken.
 *
 * @param source The entry's source text, whose way of naming arguments is tried first.
 */
export function serializeFormat(
  message: Message,
  flag: string,
  format: Format,
  source: string,
  context: SerializeContext,
): string {
  reportVariants(context, flag, message);
  const follow = followDeclarations(message, flag, context);
  const parts = mergeText(fallbackPattern(message)).map((node): Part => {
    if (node.type === "text") return node;
    const report = (): void => reportUnrepresentable(context, flag, describe(node), node);
    if (node.type === "expression") return toPart(node, format, follow, report);
    report();
    return textNode(tagText(node));
  });

  const prefersNumbers = piecesOf(source, format).some(
    (piece) => isShown(piece) && piece.style === "numbered",
  );
  const styles: Shown["style"][] = prefersNumbers ? ["numbered", "next"] : ["next", "numbered"];
  // Beside a name, printf can only give a position as a name too.
  const hasNames = parts.some((part) => part.type === "argument" && !POSITION.test(part.name));
  if (hasNames && format.arguments?.family === "printf") styles.unshift("named");
  const spellings = styles.map((style) => parts.map((part) => spell(part, format, style, source)).join(""));
  const wanted = outlineOf(parts);
  const found = spellings.find((spelling) => outlineOf(piecesOf(spelling, format)) === wanted);
  if (found === undefined) reportUnrepresentable(context, flag, explainMisreading(parts, format));
  return found ?? spellings[0] ?? "";
}

function outlineOf(parts: ({ type: string; value: string } | Pick<Shown, "type" | "name">)[]): string {
  return parts
    .map((part) => ("name" in part ? `\0${part.name}\0` : part.type === "stray" ? "\0" : part.value))
    .join("");
}

function explainMisreading(parts: Part[], format: Format): string {
  const names = parts.flatMap((part) => (part.type === "argument" ? part.name : []));
  if (!format.arguments?.numbered && names.length > 0 && names.every((name) => POSITION.test(name)))
    return "arguments in another order than the source's, or fewer, since it has no way to number them";
  return "this text with its placeholders, since they would be read as others";
}

function toPart(node: Expression, format: Format, follow: Follow, report: () => void): Part {
  const { arg, steps } = follow(node);
  if (arg?.type !== "variable-reference") {
    if (!arg || steps.some(({ name }) => name !== "string") || node.attributes) report();
    const value = arg?.value ?? `{:${node.annotation?.name}}`;
    const [piece, ...others] = piecesOf(value, format);
    const isKept = others.length === 0 && ["ordered", "unordered", "optional"].includes(piece?.type ?? "");
    return { type: isKept ? "kept" : "text", value };
  }
  const name = asPosition(arg.name);
  if (!format.arguments) {
    report();
    return textNode(`{$${arg.name}}`);
  }

  const { family } = format.arguments;
  const collapsed = collapse(steps);
  const annotation = collapsed?.annotation;
  const fits = (specification: string): boolean => {
    if (specification === QT_LOCALIZED && isPlainNumber(annotation)) return true;
    const directive = nearestDirective(specification, family);
    return directive ? shows(directive, annotation) : !annotation || annotation.name === "string";
  };
  const own = family === "printf" ? SPECIFICATION : BRACE_SPECIFICATION;
  const kept = attributeValue(node.attributes, own);
  const specification = kept !== undefined && fits(kept) ? kept : usualSpecification(annotation, family);
  const hasOtherAttributes = node.attributes?.some(({ name }) => name !== own || kept !== specification);
  if (collapsed?.offset !== 0 || !fits(specification) || hasOtherAttributes) report();
  return { type: "argument", name, specification };
}

function spell(part: Part, format: Format, style: Shown["style"], source: string): string {
  if (part.type !== "argument") return part.type === "text" ? format.escape(part.value) : part.value;
  const { family, first, next, numbered, named } = format.arguments as Arguments;
  const { name, specification } = part;
  if (style !== "named" && POSITION.test(name)) {
    const number = Number(name) + first;
    if (numbered && (style === "numbered" || !next))
      return numbered(number, family === "printf" ? withNumberedStars(specification, number) : specification);
    if (next) return next(specification);
  }
  return named?.(name.replace(/\.(\d+)(?=\.|$)/g, "[$1]"), specification, source) ?? `{$${name}}`;
}

/** The arguments for a width and a precision are those just before the value. */
function withNumberedStars(specification: string, number: number): string {
  const star = /(?<!')\*(?!\d)/g;
  let position = number - (specification.match(star)?.length ?? 0);
  return specification.replace(star, () => `*${position++}$`);
}
