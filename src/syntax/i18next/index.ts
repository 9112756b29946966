import type { Syntax } from "../../ast/syntax.ts";
import { parseI18nextMessage, parseI18nextPattern } from "./parse.ts";
import { pluralKeys } from "./plural-keys.ts";
import { serializeI18next } from "./serialize.ts";

/**
 * i18next's interpolation, formats and tags. In a catalog, its plural keys too.
 *
 * @example
 * serializeMessage(parseMessage("<1>{{km, number}}</1> km", { syntax: i18next }), { onError() {} });
 * // "{#_1}{$km :number}{/_1} km"
 */
export const i18next: Syntax = {
  name: "i18next",
  parseMessage: parseI18nextMessage,
  parsePattern: parseI18nextPattern,
  serializeMessage: serializeI18next,
  groups: pluralKeys,
};
