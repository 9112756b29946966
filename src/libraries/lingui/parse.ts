import type { Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { toMessageError } from "../icu/errors.ts";
import { toMessage } from "../icu/to-message.ts";
import { parseElements } from "./grammar.ts";
import { readStyle } from "./styles.ts";
import { readTags } from "./tags.ts";

export function parseLingui(source: string, { onError, ranges }: ParseContext): Message {
  try {
    if (/[{<'\\]/.test(source)) {
      const message = toMessage(parseElements(source), source, ranges, { readStyle, keepsBareCounts: true });
      for (const variant of message.variants) variant.pattern = readTags(variant.pattern, source);
      return message;
    }
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}
