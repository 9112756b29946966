import type { Literal, Markup, Pattern, PatternElement, VariableReference } from "../../ast/nodes.ts";
import { append, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import { markPlaceholder } from "../../parser/mark.ts";

const WORD = String.raw`[^\s=/@{}|]+`;
const VALUE = String.raw`\|(?:[^\\|]|\\.)*\||${WORD}`;
const HEAD = new RegExp(String.raw`\{([#/])\s*(${WORD})`, "y");
const PAIR = new RegExp(String.raw`(?:\s*(@)|\s+)(${WORD})(?:\s*=\s*(${VALUE}))?`, "ys");
const END = /\s*(\/\s*)?\}/y;
/** A name is taken as it stands, spaces and all. */
const VARIABLE = /\{([^#/{}][^{}]*)\}/y;
const TEXT = /[^\\{]+|\\[\\{}]?/y;
const MARKUP_TOKENS = new RegExp(
  String.raw`^\{(?<markup>[#/]\s*${WORD})|(?<attribute>@${WORD})|=\s*(?:(?<variable>\$${WORD})|(?<literal>${VALUE}))|(?<option>${WORD})`,
  "dgs",
);

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

export function parseInlangPattern(source: string, { onError, onToken, ranges }: ParseContext): Pattern {
  if (!/[\\{]/.test(source)) return textPattern(source, ranges);
  const pattern: Pattern = [];
  let errors = 0;
  for (let at = 0; at < source.length; ) {
    const text = matchAt(TEXT, source, at)?.[0];
    let [node, end]: [PatternElement | undefined, number] = text
      ? [textNode(text[0] === "\\" ? text.slice(-1) : text), at + text.length]
      : (readVariable(source, at) ?? readMarkup(source, at) ?? [undefined, at + 1]);
    if (!node) {
      node = textNode("{");
      const sentence = `${excerpt(source.slice(at, at + 40))} begins no valid placeholder. Write \\{ for the brace itself.`;
      if (onError && errors++ < MAX_ERRORS) onError(syntaxError(sentence, [at, end]));
    }
    if (ranges) node.range = [at, end];
    if (ranges && node.type === "expression" && node.arg) node.arg.range = [at + 1, end - 1];
    if (onToken && node.type !== "text" && node.type !== "expression")
      markPlaceholder(source, [at, end], MARKUP_TOKENS, onToken);
    append(pattern, node);
    at = end;
  }
  return pattern;
}

function readVariable(source: string, start: number): [PatternElement, end: number] | undefined {
  const [placeholder, name] = matchAt(VARIABLE, source, start) ?? [];
  if (!placeholder || !name?.trim()) return undefined;
  return [{ type: "expression", arg: { type: "variable-reference", name } }, start + placeholder.length];
}

function readMarkup(source: string, start: number): [Markup, end: number] | undefined {
  const [head, sigil, name = ""] = matchAt(HEAD, source, start) ?? [];
  if (!head) return undefined;
  const node: Markup = { type: sigil === "#" ? "markup-start" : "markup-end", name };
  let at = start + head.length;
  for (let pair = matchAt(PAIR, source, at); pair; pair = matchAt(PAIR, source, at)) {
    const [whole, isAttribute, key = "", text] = pair;
    const value = text === undefined ? undefined : readValue(text);
    if (isAttribute && value?.type !== "variable-reference") {
      node.attributes ??= [];
      node.attributes.push({ name: key, value: value ?? true });
    } else if (!isAttribute && value) {
      node.options ??= [];
      node.options.push({ name: key, value });
    } else return undefined;
    at += whole.length;
  }
  const [end, standsAlone] = matchAt(END, source, at) ?? [];
  if (!end || (standsAlone && sigil === "/")) return undefined;
  return [standsAlone ? { ...node, type: "markup-standalone" } : node, at + end.length];
}

export function readValue(text: string): Literal | VariableReference {
  if (/^\$./.test(text)) return { type: "variable-reference", name: text.slice(1) };
  return {
    type: "literal",
    value: text.startsWith("|") ? text.slice(1, -1).replace(/\\([\\|}])/g, "$1") : text,
  };
}
