/**
 * printf's directives, as gettext's catalogs have them. A directive becomes the function that shows the same. Where
 * there is none, as for `%x`, the directive is kept in an attribute, and the message is `unsupported`.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { BARE_NAMES, DIRECTIVE, UNLIKE_C_IN_SCRIPTS } from "./directive.ts";
import { escapePercents, type Format, PRINTF_ARGUMENTS } from "./format.ts";
import { parseFormat } from "./parse.ts";
import { serializeFormat } from "./serialize.ts";

/** What the printfs of C, Python and sprintf-js have between them. A `%` that begins no directive is text. */
export const ANY_PRINTF: Format = {
  pattern: new RegExp(`(?<escaped>%%)|${DIRECTIVE}`, "g"),
  escape: escapePercents,
  unlikeC: UNLIKE_C_IN_SCRIPTS,
  arguments: {
    ...PRINTF_ARGUMENTS,
    named: (name, specification) => `%(${name.replace(/[()%]/g, "_").slice(0, 200) || "_"})${specification}`,
  },
};

/**
 * printf's `%s`, `%1$s` and `%(name)s`. Positions count from 0.
 *
 * @example
 * serializeMessage(parseMessage("%(name)s is 100%% sure", { syntax: printf })); // "{$name} is 100% sure"
 */
export const printf: Syntax = {
  name: "printf",
  bareNumbers: "raw",
  parseMessage: (source, context) => parseFormat(source, "printf", ANY_PRINTF, context),
  serializeMessage: (message, context) => serializeFormat(message, "printf", ANY_PRINTF, "", context),
  simpleForms: { special: /%/, parts: BARE_NAMES },
};
