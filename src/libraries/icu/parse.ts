import { type MessageFormatElement, parse } from "@formatjs/icu-messageformat-parser";
import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { readBarePlaceholders } from "./bare-placeholders.ts";
import { readOrKeepAsText } from "./errors.ts";
import { readStyle } from "./styles.ts";
import { toMessage } from "./to-message.ts";
import { markElements } from "./tokens.ts";

const PARSER_OPTIONS = { shouldParseSkeletons: false, captureLocation: true };

export function parseIcu(source: string, context: ParseContext, own?: { ignoreTag: true }): Message {
  return readOrKeepAsText(source, context, /[{<']/, () => {
    const bare = context.ranges || source.includes("<") ? undefined : readBarePlaceholders(source);
    return bare ?? toMessage(parseElements(source, context, own), source, context, { readStyle });
  });
}

/** A plural has no `other` until its last branch is typed. It still has its tokens. */
export function parseElements(
  source: string,
  { onToken }: ParseContext,
  own?: { ignoreTag: true },
): MessageFormatElement[] {
  const options = own ? { ...PARSER_OPTIONS, ...own } : PARSER_OPTIONS;
  try {
    return parse(source, options);
  } catch (thrown) {
    if (onToken && (thrown as Error).message === "MISSING_OTHER_CLAUSE") {
      const elements = tryParsing(source, { ...options, requiresOtherClause: false });
      markElements(elements, { source, onToken, keys: new Map() });
    }
    throw thrown;
  }
}

function tryParsing(...call: Parameters<typeof parse>): MessageFormatElement[] {
  try {
    return parse(...call);
  } catch {
    return [];
  }
}
