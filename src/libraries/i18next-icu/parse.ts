import type { Message, Pattern, PatternElement, Range } from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { settleHtmlTags } from "../../meaning/tags.ts";
import { findTags } from "../i18next/parse.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { parseElements } from "../icu/parse.ts";
import { readStyle } from "../icu/styles.ts";
import { toMessage } from "../icu/to-message.ts";

export function parseI18nextIcu(source: string, context: ParseContext): Message {
  if (findLeftover(source)) return patternMessage(withTags(textPattern(source, context.ranges), source));
  return readOrKeepAsText(source, context, /[{<']/, () => {
    const message = toMessage(parseElements(source, context, { ignoreTag: true }), source, context, {
      readStyle,
    });
    if (source.includes("<"))
      for (const variant of message.variants) variant.pattern = withTags(variant.pattern, source);
    return message;
  });
}

/**
 * i18next's own `{{name}}`, before any other brace or quote. Apps that have moved to ICU often have some left. The
 * plugin cannot parse such a string, and gives it back as it is.
 */
export function findLeftover(source: string): { name: string; range: Range } | undefined {
  const start = source.search(/\{|'[{}<>]/);
  const [written = "", name] = (start >= 0 && /^\{\{-? ?([\w.]+) ?\}\}/.exec(source.slice(start))) || [];
  return name === undefined ? undefined : { name, range: [start, start + written.length] };
}

/** Takes the tags out of a pattern's text. One that has no partner stays in it. */
export function withTags(pattern: Pattern, source = ""): Pattern {
  const tags = pattern.map((node) => (node.type === "text" ? [...findTags(node.value)] : []));
  const settled = settleHtmlTags(tags.flat().map(([tag]) => tag));
  const result: Pattern = [];
  for (const [index, node] of pattern.entries()) {
    const own = tags[index]?.filter(([tag]) => settled.has(tag)) ?? [];
    if (node.type !== "text" || own.length === 0) {
      result.push(node);
      continue;
    }
    const place = createPlacer(node.range, source);
    let at = 0;
    for (const [tag, [start, end]] of own) {
      append(result, place(textNode(node.value.slice(at, start)), node.value.slice(at, start)));
      result.push(place(tag, node.value.slice(start, end)));
      at = end;
    }
    append(result, place(textNode(node.value.slice(at)), node.value.slice(at)));
  }
  return result;
}

/**
 * Gives each piece of a text its range, in order. The source has the same characters, and between them may have
 * quotes, and the branches that the text does not go through.
 */
function createPlacer(
  whole: Range | undefined,
  source: string,
): <Piece extends PatternElement>(piece: Piece, text: string) => Piece {
  if (!whole) return (piece) => piece;
  const [, end] = whole;
  let [at] = whole;
  const find = (text: string): number => {
    const index = source.indexOf(text, at);
    return index < 0 || index + text.length > end ? -1 : index;
  };
  return (piece, text) => {
    const start = piece.type === "text" ? at : Math.max(find(text), at);
    at = start;
    for (const char of text) if (find(char) >= 0) at = find(char) + char.length;
    return { ...piece, range: [start, at] };
  };
}
