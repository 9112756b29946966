import { fingerprint } from "../../ast/fingerprint.ts";
import type {
  Expression,
  FunctionReference,
  Markup,
  Message,
  Node,
  Pattern,
  PatternElement,
} from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import { REFERENCE } from "../../ast/references.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { collapse, type Follow, followDeclarations } from "../../meaning/declarations.ts";
import { pairMarkup } from "../../meaning/tags.ts";
import { firstMisread, tagText } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { readFormat, saysTheSame, splitFormats, writeFormat } from "./formats.ts";
import type { Lookup } from "./ids.ts";
import { FORMAT, parseI18nextPattern, UNESCAPED } from "./parse.ts";
import type { Dialect } from "./settings.ts";
import { writeNesting } from "./write-nesting.ts";

export function serializeI18next(message: Message, context: SerializeContext, dialect: Dialect): string {
  reportVariants(context, "i18next", message);
  return writePattern(
    fallbackPattern(message),
    followDeclarations(message, "i18next", context),
    context,
    dialect,
  );
}

export function writePattern(
  pattern: Pattern,
  follow: Follow,
  context: SerializeContext,
  dialect: Dialect,
): string {
  const report = (node: Node): void => reportUnrepresentable(context, "i18next", describe(node), node);
  const lookup: Lookup = { namespace: context.namespace, dialect };
  const read = (source: string): Pattern =>
    parseI18nextPattern(source, { namespace: context.namespace }, dialect);
  const paired = pairMarkup(pattern);
  const expected: PatternElement[] = [];
  let source = "";
  for (const node of mergeText(pattern)) {
    if (node.type === "text") {
      source += node.value;
      expected.push(node);
    } else if (node.type === "expression") {
      const { text, isFaithful } = writeExpression(node, follow, lookup);
      if (!isFaithful) report(node);
      source += text;
      expected.push(...read(text));
    } else {
      const text = writeTag(node);
      const isMarkup = node.type === "markup-standalone" || paired.has(node);
      // Beside a partner, a tag shows how it reads back.
      const pair = `<${node.name}>${text}</${node.name}>`;
      const readBack = read(node.type === "markup-start" ? pair.slice(node.name.length + 2) : pair).find(
        ({ type }) => type === node.type,
      );
      if (!isMarkup || !readBack || fingerprint(readBack) !== fingerprint(node)) report(node);
      source += text;
      expected.push((isMarkup && readBack) || textNode(text));
    }
  }
  // With no escapes, text can look like a placeholder, a nesting or a tag.
  const misread = firstMisread(expected, read(source));
  if (misread) report(misread);
  return source;
}

export function writeTag(node: Markup): string {
  const options = node.type === "markup-end" ? [] : (node.options ?? []);
  const list = options.map(({ name, value }) =>
    value.type === "literal" && !/["<>{}]/.test(value.value) ? ` ${name}="${value.value}"` : "",
  );
  return tagText({ ...node, name: node.name + list.join("") });
}

interface WrittenExpression {
  text: string;
  isFaithful: boolean;
}

function writeExpression(node: Expression, follow: Follow, lookup: Lookup): WrittenExpression {
  const { arg, steps } = follow(node);
  const [first, ...later] = steps;
  if (arg && first?.name === REFERENCE) {
    const { formats, isFaithful } = writeFormats(node, later, 0);
    const text = writeNesting(arg, first, formats, follow, lookup);
    if (text !== undefined) return { text, isFaithful };
    return {
      text: arg.type === "literal" ? arg.value : writePlaceholder(arg.name, [], false, lookup).text,
      isFaithful: false,
    };
  }
  if (arg?.type !== "variable-reference")
    return { text: arg?.value ?? `{:${node.annotation?.name}}`, isFaithful: false };

  const { formats, isFaithful } = writeFormats(node, steps, 1);
  const isUnescaped = attributeValue(node.attributes, UNESCAPED) !== undefined;
  const placeholder = writePlaceholder(arg.name, formats, isUnescaped, lookup);
  return { text: placeholder.text, isFaithful: isFaithful && placeholder.isFaithful };
}

/** @param inPattern How many of a chain's formats are functions where no locals can be declared. */
function writeFormats(
  node: Expression,
  steps: FunctionReference[],
  inPattern: number,
): { formats: string[]; isFaithful: boolean } {
  const collapsed = collapse(steps);
  const applied = (collapsed ? [collapsed.annotation ?? []].flat() : steps).filter(
    ({ name, options }) => name !== "string" || options.length > 0,
  );
  const kept = attributeValue(node.attributes, FORMAT);
  const keptSteps = splitFormats(kept ?? "").map(readFormat);
  const areSteps = (list: typeof keptSteps): boolean =>
    list.length === steps.length && steps.every((step, index) => saysTheSame(list[index], step));
  const keptFits =
    kept !== undefined && (areSteps(keptSteps) || areSteps(keptSteps.slice(0, inPattern).filter(Boolean)));

  const formats = keptFits ? [kept] : applied.map(writeFormat);
  const hasKnownAttributes = (node.attributes ?? []).every(
    ({ name }) => name === UNESCAPED || (name === FORMAT && keptFits),
  );
  return {
    formats: formats.filter((format) => format !== undefined),
    isFaithful: (keptFits || !collapsed?.offset) && !formats.includes(undefined) && hasKnownAttributes,
  };
}

function writePlaceholder(
  name: string,
  formats: string[],
  isUnescaped: boolean,
  { dialect }: Lookup,
): WrittenExpression {
  // A space keeps a name's own dash from being read as the mark of an unescaped one.
  const head = isUnescaped ? "- " : name.startsWith("-") ? " " : "";
  const text = dialect.prefix + head + [name, ...formats].join(", ") + dialect.suffix;
  const [readBack, ...more] = parseI18nextPattern(text, {}, dialect);
  const arg = readBack?.type === "expression" && more.length === 0 ? readBack.arg : undefined;
  return {
    text,
    isFaithful: arg?.type === "variable-reference" && arg.name === name && !/^\{|\}$/.test(name),
  };
}
