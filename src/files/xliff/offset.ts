import { LITERAL_BRACE } from "../../libraries/angular/literal-brace.ts";
import type { Leaf } from "../types.ts";
import { decodeReferences } from "../xml/references.ts";

/** What lies between two segments' contents, a CDATA mark, a comment, a tag, a reference, or a character. */
const TOKEN =
  /<\/(?:[\w.-]+:)?(source|target)\s*>[\s\S]*?<(?:[\w.-]+:)?\1\b[^>]*>|<!\[CDATA\[|<!--[\s\S]*?-->|<(?:[^"'>]|"[^"]*"|'[^']*')*>|&#?\w+;|\r\n?|[\s\S]/y;
const CDATA_TOKEN = /\]\]>|\r\n?|[\s\S]/y;
const PLACEHOLDER = /\{[$#/]?[^{}\s,]+\}/y;

/** Walks the XML and the value together. A tag stands for the placeholder that the value has next, if it has one. */
export function offsetOf(text: string, leaf: Leaf, index: number): number {
  const value = String(leaf.value);
  let done = 0;
  let inCdata = false;

  const lengthInValue = (token: string): number => {
    if (token === (inCdata ? "]]>" : "<![CDATA[")) {
      inCdata = !inCdata;
      return 0;
    }
    if (!inCdata && token.startsWith("<")) {
      PLACEHOLDER.lastIndex = done;
      return PLACEHOLDER.exec(value)?.[0].length ?? 0;
    }
    const char = decodeReferences(token.replace(/\r\n?/, "\n"));
    if (char === "{" && value.startsWith(LITERAL_BRACE, done)) return LITERAL_BRACE.length;
    if (value.startsWith(char, done)) return char.length;
    return value.startsWith(`\\${char}`, done) ? 2 : 0;
  };

  for (let at = leaf.start; at < leaf.end; ) {
    const pattern: RegExp = inCdata ? CDATA_TOKEN : TOKEN;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0] ?? " ";
    done += lengthInValue(token);
    if (done > index) return at;
    at += token.length;
  }
  return leaf.end;
}
