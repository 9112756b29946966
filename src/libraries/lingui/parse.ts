import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { readBarePlaceholders } from "../icu/bare-placeholders.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { type Reader, toMessage } from "../icu/to-message.ts";
import { parseElements } from "./grammar.ts";
import { readStyle } from "./styles.ts";
import { readTags } from "./tags.ts";

const READER: Reader = { readStyle };

export function parseLingui(source: string, context: ParseContext): Message {
  return readOrKeepAsText(source, context, /[{<'\\]/, () => {
    const bare = context.ranges ? undefined : readBarePlaceholders(source);
    const message = bare ?? toMessage(parseElements(source), source, context, READER);
    for (const variant of message.variants) variant.pattern = readTags(variant.pattern, source);
    return message;
  });
}
