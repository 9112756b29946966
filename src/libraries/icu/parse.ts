import { parse } from "@formatjs/icu-messageformat-parser";
import type { Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { toMessageError } from "./errors.ts";
import { readStyle } from "./styles.ts";
import { toMessage } from "./to-message.ts";

export function parseIcu(source: string, { onError, ranges }: ParseContext): Message {
  try {
    if (/[{<']/.test(source)) {
      return toMessage(
        parse(source, { shouldParseSkeletons: false, captureLocation: true }),
        source,
        ranges,
        { readStyle },
      );
    }
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}
