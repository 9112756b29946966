import type { Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { toMessageError } from "../icu/errors.ts";
import { type Reader, toMessage } from "../icu/to-message.ts";
import { readDateFormat } from "./dates.ts";
import { parseElements } from "./grammar.ts";

const READER: Reader = { readStyle: (_, format) => readDateFormat({ format }), keepsBareCounts: true };

export function parseFlutter(
  source: string,
  { onError, ranges, locale }: ParseContext,
  useEscaping: boolean,
): Message {
  try {
    if (/[{}']/.test(source))
      return toMessage(parseElements(source, useEscaping, locale), source, ranges, READER);
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}
