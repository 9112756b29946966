/**
 * printf's directives, as gettext's catalogs have them. A directive becomes the function that shows the same. Where
 * there is none, as for `%x`, the directive is kept in an attribute, and `check` and `convert` name it.
 */
import { patternMessage } from "../../ast/pattern.ts";
import type { Syntax } from "../../ast/syntax.ts";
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
  parseMessage: (source, context) => patternMessage(parsePrintf(source, context)),
  serializeMessage: serializePrintf,
};
