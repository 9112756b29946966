import type { Message } from "../../ast/nodes.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { readOrKeepAsText } from "../icu/errors.ts";
import { type Reader, toMessage } from "../icu/to-message.ts";
import { readDateFormat } from "./dates.ts";
import { markUnsupported } from "./format.ts";
import { parseElements } from "./grammar.ts";

const READER: Reader = { readStyle: (_, format) => readDateFormat({ format }) };

export function parseFlutter(source: string, context: ParseContext, useEscaping: boolean): Message {
  return readOrKeepAsText(source, context, /[{}']/, () =>
    markUnsupported(toMessage(parseElements(source, useEscaping, context.locale), source, context, READER)),
  );
}
