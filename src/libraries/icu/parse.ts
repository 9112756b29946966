import { parse } from "@formatjs/icu-messageformat-parser";
import type { Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { readBarePlaceholders } from "./bare-placeholders.ts";
import { toMessageError } from "./errors.ts";
import { readStyle } from "./styles.ts";
import { toMessage } from "./to-message.ts";

const PARSER_OPTIONS = { shouldParseSkeletons: false, captureLocation: true };

export function parseIcu(source: string, { onError, ranges }: ParseContext): Message {
  try {
    if (/[{<']/.test(source)) {
      const bare = ranges ? undefined : readBarePlaceholders(source);
      return bare ?? toMessage(parse(source, PARSER_OPTIONS), source, ranges, { readStyle });
    }
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}
