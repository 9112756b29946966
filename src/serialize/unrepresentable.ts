import { MessageError } from "../ast/errors.ts";
import type { Message, Node } from "../ast/nodes.ts";
import { isReference, literalIdOf } from "../ast/references.ts";
import type { SerializeContext } from "../ast/syntax.ts";

/** Reports that a syntax cannot express something: "ICU cannot express the markup {#b}." */
export function reportUnrepresentable(
  context: SerializeContext,
  syntax: string,
  what: string,
  node?: Node,
): void {
  context.onError(
    new MessageError("unrepresentable", `${syntax} cannot express ${what}.`, { range: node?.range }),
  );
}

/** A name that a syntax cannot keep, so that the app has to use another. */
export class Renaming extends MessageError {
  readonly from: string;
  readonly to: string;

  /** @param what Such as `the name "0"`. */
  constructor(syntax: string, what: string, from: string, to: string) {
    super("unrepresentable", `${syntax} cannot express ${what}, which is renamed to "${to}".`);
    this.from = from;
    this.to = to;
  }

  /** `$_0` reads the argument `0`, so an app need not follow this one. */
  get isPosition(): boolean {
    return /^\d+$/.test(this.from) && this.to === `_${this.from}`;
  }
}

/** The same for a message's id. */
export class IdRenaming extends Renaming {}

/** Something that a save leaves behind, or that the app has to follow. It is told, and stops no save. */
export class Notice extends MessageError {
  constructor(sentence: string) {
    super("unrepresentable", sentence);
  }
}

/** Names a node as a translator would look for it. */
export function describe(node: Node): string {
  switch (node.type) {
    case "text":
      return `the text ${JSON.stringify(node.value.length > 60 ? `${node.value.slice(0, 59)}...` : node.value)}`;
    case "literal":
      return `the literal |${node.value}|`;
    case "variable-reference":
      return `the variable $${node.name}`;
    case "function-reference":
      return `the function ${describeFunction(node)}`;
    case "expression": {
      const id = isReference(node) ? literalIdOf(node) : undefined;
      if (id !== undefined) return `the reference to the message "${id}"`;
      const { arg, annotation, attributes = [] } = node;
      const operand = arg && (arg.type === "literal" ? `|${arg.value}|` : `$${arg.name}`);
      const words = [
        operand,
        annotation && describeFunction(annotation),
        ...attributes.map(({ name }) => `@${name}`),
      ];
      return `the ${isReference(node) ? "reference" : "placeholder"} {${words.filter(Boolean).join(" ")}}`;
    }
    case "markup-start":
      return `the markup {#${node.name}}`;
    case "markup-end":
      return `the markup {/${node.name}}`;
    case "markup-standalone":
      return `the markup {#${node.name}/}`;
    case "input-variable":
    case "local-variable":
      return `the declaration of $${node.name}`;
    case "literal-match":
      return `the key ${node.value} of $${node.key}`;
    case "catchall-match":
      return `the key * of $${node.key}`;
    default:
      return `a node of the unknown type ${JSON.stringify((node satisfies never as Node).type)}`;
  }
}

function describeFunction({ name, options }: Node & { type: "function-reference" }): string {
  const pairs = options.map(
    ({ name, value }) => ` ${name}=${value.type === "literal" ? value.value : `$${value.name}`}`,
  );
  return `:${name}${pairs.join("")}`;
}

/** Reports the variants that are lost where a syntax holds one pattern only. */
export function reportVariants(
  context: SerializeContext,
  syntax: string,
  { selectors, variants }: Message,
): void {
  if (selectors.length > 0) {
    const names = selectors.map(({ name }) => `$${name}`).join(" ");
    reportUnrepresentable(context, syntax, `the selection on ${names} in one string`, selectors[0]);
  } else if (variants.length !== 1) {
    reportUnrepresentable(context, syntax, `${variants.length} variants with no selector`);
  }
}
