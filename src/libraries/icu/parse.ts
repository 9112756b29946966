import { parse } from "@formatjs/icu-messageformat-parser";
import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { readBarePlaceholders } from "./bare-placeholders.ts";
import { readOrKeepAsText } from "./errors.ts";
import { readStyle } from "./styles.ts";
import { toMessage } from "./to-message.ts";

const PARSER_OPTIONS = { shouldParseSkeletons: false, captureLocation: true };

export function parseIcu(source: string, context: ParseContext): Message {
  const { ranges } = context;
  return readOrKeepAsText(source, context, /[{<']/, () => {
    const bare = ranges || source.includes("<") ? undefined : readBarePlaceholders(source);
    return bare ?? toMessage(parse(source, PARSER_OPTIONS), source, ranges, { readStyle });
  });
}
