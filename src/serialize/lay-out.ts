import { throwError } from "../ast/errors.ts";
import type { Message, Variant } from "../ast/nodes.ts";
import { quotedIfNeeded, serializeMf2Message, serializeMf2Pattern } from "./mf2.ts";

const STRICT = { onError: throwError };

const keysOf = ({ matches }: Variant): string[] =>
  matches.map((match) => (match.type === "literal-match" ? quotedIfNeeded(match.value) : "*"));

/** A valid message as MF2, with its variants' keys in columns. */
export function layOutMessage(message: Message): string {
  const widths = message.selectors.map(() => 0);
  for (const variant of message.variants)
    for (const [column, key] of keysOf(variant).entries())
      widths[column] = Math.max(widths[column] ?? 0, key.length);
  return serializeMf2Message(message, STRICT, (node) => {
    if (!("matches" in node)) return undefined;
    const keys = keysOf(node).map((key, column) => key.padEnd(widths[column] ?? 0));
    return `${keys.join(" ")} {{${serializeMf2Pattern(node.pattern, STRICT)}}}`;
  });
}
