/**
 * printf's directives, as gettext's catalogs have them. A directive becomes the function that shows the same. Where
 * there is none, as for `%x`, the directive is kept in an attribute, and the message is `unsupported`.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { BARE_NAMES } from "./directive.ts";
import { parsePrintf } from "./parse.ts";
import { serializePrintf } from "./serialize.ts";

/**
 * printf's `%s`, `%1$s` and `%(name)s`. Positions count from 0.
 *
 * @example
 * serializeMessage(parseMessage("%(name)s is 100%% sure", { syntax: printf })); // "{$name} is 100% sure"
 */
export const printf: Syntax = {
  name: "printf",
  parseMessage: parsePrintf,
  serializeMessage: serializePrintf,
  simpleForms: { special: /%/, parts: BARE_NAMES },
};
