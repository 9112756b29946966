/** Finds the code in a Svelte component. */
import { FileFault } from "../../../files/fault.ts";
import {
  type Component,
  createComponent,
  indexOrThrow,
  matchAt,
  type Piece,
  readBlock,
  readTag,
} from "./markup.ts";

/** Braces and backticks, and what may hide them: strings, comments and regular expressions. */
const CODE_TOKEN =
  /[{}`]|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|[(,=] ?\/(?![/*])(?:\\.|[^/\\\n])*\/?/gs;

const TEMPLATE_TOKEN = /\\.|`|\$\{/gs;

export function readSvelte(text: string): Component {
  const component = createComponent();
  let markup = "";
  let index = 0;
  for (;;) {
    const match = matchAt(/<!--|<(?:script|style)(?=[\s>])|\{/g, text, index);
    markup += text.slice(index, match?.index);
    if (!match) break;
    if (match[0] === "<!--") index = indexOrThrow(text, "-->", match.index);
    else if (match[0] !== "{") index = readBlock(text, readTag(text, match.index), component);
    else {
      const start = match.index + 1;
      const isClosing = matchAt(/\s*\/\w/y, text, start) !== null;
      const end = isClosing ? indexOrThrow(text, "}", start) : endOfCode(text, start);
      if (!isClosing) component.pieces.push(...piecesOf(text.slice(start, end), start));
      // An attribute such as "errors.{code}" is a template.
      markup += "{}";
      index = end + 1;
    }
  }
  component.texts.push(markup);
  return component;
}

function endOfCode(text: string, start: number): number {
  const open = ["{"];
  let index = start;
  while (open.length > 0) {
    const isInTemplate = open.at(-1) === "`";
    const match = matchAt(isInTemplate ? TEMPLATE_TOKEN : CODE_TOKEN, text, index);
    if (!match) throw new FileFault('"}" is missing after this.', start);
    const [token] = match;
    if (token === "}" || (token === "`" && isInTemplate)) open.pop();
    else if (["{", "${", "`"].includes(token)) open.push(token);
    index = match.index + token.length;
  }
  return index - 1;
}

function piecesOf(content: string, start: number): Piece[] {
  const [head = "", keyword = ""] = /^\s*([#:@]\w+(?:\s+if\b)?|\.\.\.)?/.exec(content) ?? [];
  const code = content.slice(head.length);
  const offset = start + head.length;
  if (code.trim() === "") return [];
  if (keyword === "@const") return [{ kind: "parameters", code, offset }];
  if (/^(?:const|let)\s/.test(code)) return [{ kind: "statements", code, offset }];
  if ([":then", ":catch"].includes(keyword)) return [{ kind: "parameters", code, offset }];
  if (keyword === "#snippet") {
    const open = code.indexOf("(") + 1;
    return [{ kind: "parameters", code: code.slice(open, code.lastIndexOf(")")), offset: offset + open }];
  }
  const separator = { "#each": /\sas\s(?!const\b)/g, "#await": /\s(?:then|catch)(?:\s|$)/g }[keyword];
  const last = separator && [...code.matchAll(separator)].at(-1);
  if (!last) return [{ kind: "expression", code, offset }];
  const namesStart = last.index + last[0].length;
  return [
    { kind: "expression", code: code.slice(0, last.index), offset },
    { kind: "parameters", code: withoutKey(code.slice(namesStart)), offset: offset + namesStart },
  ];
}

/** `item, index (item.id)` ends in a key, which tells items apart and is never shown. */
function withoutKey(names: string): string {
  const open = names.indexOf("(", /^\s*[[{]/.test(names) ? names.search(/[\]}][\s\w,]{0,80}\(/) : 0);
  return open >= 0 && names.trimEnd().endsWith(")") ? names.slice(0, open) : names;
}
