/** Most strings that are not plain are text with placeholders such as `{name}`, which need no parser. */
import type { Message, Pattern } from "../../ast/nodes.ts";
import { patternMessage, textNode } from "../../ast/pattern.ts";

const ONLY_BARE_PLACEHOLDERS = /^[^{}'\\]*(?:\{\w+\}[^{}'\\]*)*$/;

/** Gives nothing for a source that has anything more. Tags stay text, and nodes have no ranges. */
export function readBarePlaceholders(source: string): Message | undefined {
  if (!ONLY_BARE_PLACEHOLDERS.test(source)) return undefined;
  const pattern: Pattern = [];
  let at = 0;
  for (let open = source.indexOf("{"); open >= 0; open = source.indexOf("{", at)) {
    if (open > at) pattern.push(textNode(source.slice(at, open)));
    at = source.indexOf("}", open) + 1;
    const name = source.slice(open + 1, at - 1);
    pattern.push({ type: "expression", arg: { type: "variable-reference", name } });
  }
  if (at < source.length) pattern.push(textNode(source.slice(at)));
  return patternMessage(pattern);
}
