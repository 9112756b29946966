import type { Expression, Message, Node } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { collapse, type Follow, followDeclarations } from "../../meaning/declarations.ts";
import { tagText } from "../../meaning/tags.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { readSpecification, SPECIFICATION, shows, specificationOf } from "./directive.ts";

interface Placeholder {
  name: string;
  /** From 0, if the name is a position. */
  position: number | undefined;
  specification: string;
}

type Report = (node: Node) => void;

const POSITION = /^_?(0|[1-9]\d{0,2})$/;
const MOST_NAME_LENGTH = 200;

export function serializePrintf(message: Message, context: SerializeContext): string {
  reportVariants(context, "printf", message);
  const follow = followDeclarations(message, "printf", context);
  const report: Report = (node) => reportUnrepresentable(context, "printf", describe(node), node);
  const pieces = fallbackPattern(message).map((node): string | Placeholder => {
    if (node.type === "text") return node.value;
    if (node.type === "expression") return toPiece(node, follow, report);
    report(node);
    return tagText(node);
  });

  const placeholders = pieces.filter((piece) => typeof piece !== "string");
  const hasNames = placeholders.some(({ position }) => position === undefined);
  // Python knows no `%1$s`, so numbers are written only where the order needs them.
  const isNumbered = !isInOrder(placeholders);
  const write = ({ name, position = 0, specification }: Placeholder): string => {
    if (hasNames) return `%(${name})${specification}`;
    return isNumbered ? `%${position + 1}$${specification}` : `%${specification}`;
  };
  return pieces
    .map((piece) => (typeof piece === "string" ? piece.replaceAll("%", "%%") : write(piece)))
    .join("");
}

/** Whether directives with no numbers would take these arguments, and be read as directives. */
function isInOrder(placeholders: Placeholder[]): boolean {
  let next = 0;
  return placeholders.every(({ position, specification }) => {
    next += specification.match(/\*(?!\d)/g)?.length ?? 0;
    return position === next++ && !/[ ']|^-[^1-9*]/.test(specification);
  });
}

function toPiece(node: Expression, follow: Follow, report: Report): string | Placeholder {
  const { arg, steps } = follow(node);
  if (arg?.type !== "variable-reference") {
    const isPlainText = arg && steps.every(({ name }) => name === "string") && !node.attributes;
    if (!isPlainText) report(node);
    return arg?.value ?? `{:${node.annotation?.name}}`;
  }

  const collapsed = collapse(steps);
  const annotation = collapsed?.annotation;
  const kept = readSpecification(attributeValue(node.attributes, SPECIFICATION) ?? "");
  const keptFits = kept !== undefined && shows(kept, annotation);
  const directive = keptFits ? kept : readSpecification(specificationOf(annotation));
  const hasOtherAttributes = node.attributes?.some(({ name }) => name !== SPECIFICATION || !keptFits);
  const showsTheSame = collapsed?.offset === 0 && directive !== undefined && shows(directive, annotation);

  const position = POSITION.exec(arg.name)?.[1];
  const name = position ?? writeName(arg.name);
  const keepsName = position !== undefined || name.replace(/\[(\d+)\]/g, ".$1") === arg.name;
  if (!showsTheSame || hasOtherAttributes || !keepsName) report(node);
  return {
    name,
    position: position === undefined ? undefined : Number(position),
    specification: directive?.specification ?? "s",
  };
}

/** sprintf-js reads the item of a list as `users[0]`. */
function writeName(name: string): string {
  const spelling = name.replace(/[()%]/g, "_").replace(/\.(\d+)(?=\.|$)/g, "[$1]");
  return spelling.slice(0, MOST_NAME_LENGTH) || "_";
}
