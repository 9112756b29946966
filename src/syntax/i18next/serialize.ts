import { fingerprint } from "../../ast/fingerprint.ts";
import type { Expression, Markup, Message, Node, Pattern, PatternElement } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { firstMisread } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { attributeValue } from "../annotations.ts";
import { collapse, type Follow, followDeclarations } from "../meaning.ts";
import { pairMarkup, tagText } from "../tags.ts";
import { readFormat, saysTheSame, splitFormats, writeFormat } from "./formats.ts";
import { FORMAT, parseI18nextPattern, readPlaceholder, UNESCAPED } from "./parse.ts";

export function serializeI18next(message: Message, context: SerializeContext): string {
  reportVariants(context, "i18next", message);
  return writePattern(fallbackPattern(message), followDeclarations(message, "i18next", context), context);
}

export function writePattern(pattern: Pattern, follow: Follow, context: SerializeContext): string {
  const report = (node: Node): void => reportUnrepresentable(context, "i18next", describe(node), node);
  const paired = pairMarkup(pattern);
  const expected: PatternElement[] = [];
  let source = "";
  for (const node of mergeText(pattern)) {
    if (node.type === "text") {
      source += node.value;
      expected.push(node);
    } else if (node.type === "expression") {
      const { text, isFaithful } = writePlaceholder(node, follow);
      if (!isFaithful) report(node);
      source += text;
      expected.push(...parseI18nextPattern(text, {}));
    } else {
      const text = writeTag(node);
      const isMarkup = node.type === "markup-standalone" || paired.has(node);
      // Beside a partner, a tag shows how it reads back.
      const pair = `<${node.name}>${text}</${node.name}>`;
      const readBack = parseI18nextPattern(
        node.type === "markup-start" ? pair.slice(node.name.length + 2) : pair,
        {},
      ).find(({ type }) => type === node.type);
      if (!isMarkup || !readBack || fingerprint(readBack) !== fingerprint(node)) report(node);
      source += text;
      expected.push((isMarkup && readBack) || textNode(text));
    }
  }
  // With no escapes, text can look like a placeholder or a tag.
  const misread = firstMisread(expected, parseI18nextPattern(source, {}));
  if (misread) report(misread);
  return source;
}

function writeTag(node: Markup): string {
  const options = node.type === "markup-end" ? [] : (node.options ?? []);
  const list = options.map(({ name, value }) =>
    value.type === "literal" && !/["<>{}]/.test(value.value) ? ` ${name}="${value.value}"` : "",
  );
  return tagText({ ...node, name: node.name + list.join("") });
}

function writePlaceholder(node: Expression, follow: Follow): { text: string; isFaithful: boolean } {
  const { arg, steps } = follow(node);
  if (arg?.type !== "variable-reference")
    return { text: arg?.value ?? `{:${node.annotation?.name}}`, isFaithful: false };
  const collapsed = collapse(steps);
  const applied = (collapsed ? [collapsed.annotation ?? []].flat() : steps).filter(
    ({ name, options }) => name !== "string" || options.length > 0,
  );

  const kept = attributeValue(node.attributes, FORMAT);
  const first = kept === undefined ? undefined : readFormat(splitFormats(kept)[0] ?? "");
  const keptFits = kept !== undefined && (node.annotation ? saysTheSame(first, node.annotation) : !first);
  const formats = keptFits ? [kept] : applied.map(writeFormat);
  const prefix = attributeValue(node.attributes, UNESCAPED) === undefined ? "" : "- ";
  // A space keeps a name's own dash from being read as the prefix.
  const head = prefix || (arg.name.startsWith("-") ? " " : "");
  const inside = head + [arg.name, ...formats.filter((format) => format !== undefined)].join(", ");

  const readBack = readPlaceholder(inside)?.arg;
  const text = `{{${inside}}}`;
  const isFaithful =
    !collapsed?.offset &&
    !formats.includes(undefined) &&
    readBack?.type === "variable-reference" &&
    readBack.name === arg.name &&
    !/\{\{|\}\}|^\{|\}$|[\n\r\u2028\u2029]|\$t\(/.test(inside) &&
    (node.attributes ?? []).every(({ name }) => name === UNESCAPED || (name === FORMAT && keptFits));
  return { text, isFaithful };
}
