import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { readBarePlaceholders } from "../icu/bare-placeholders.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { type Reader, toMessage } from "../icu/to-message.ts";
import { parseElements } from "./grammar.ts";
import { readStyle, STYLE_ATTRIBUTE, STYLES } from "./styles.ts";
import { readTags } from "./tags.ts";

export function parseLingui(source: string, context: ParseContext, styles = STYLES): Message {
  return readOrKeepAsText(source, context, /[{<'\\]/, () => {
    const bare = context.ranges ? undefined : readBarePlaceholders(source);
    let ownFormat: string | undefined;
    const reader: Reader = {
      readStyle(type, style) {
        const styled = readStyle(type, style, styles);
        ownFormat ??= attributeValue(styled.attributes, STYLE_ATTRIBUTE);
        return styled;
      },
    };
    const message = bare ?? toMessage(parseElements(source), source, context, reader);
    if (ownFormat) message.unsupported = `the app's own format "${ownFormat}"`;
    for (const variant of message.variants) variant.pattern = readTags(variant.pattern, source);
    return message;
  });
}
