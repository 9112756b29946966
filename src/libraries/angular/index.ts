import type { Syntax } from "../../ast/syntax.ts";
import type { AngularSyntax } from "./literal-brace.ts";
import { parseAngular } from "./parse.ts";
import { serializeAngular } from "./serialize.ts";

const plain: Syntax = {
  name: "angular",
  bareNumbers: "raw",
  bareDates: "raw",
  brTag: "newline",
  showsEmpty: true,
  parseMessage: parseAngular,
  serializeMessage: (message, context) => serializeAngular(message, context),
};

const withFiles: AngularSyntax = {
  ...plain,
  inXliff: {
    syntax: { ...plain, serializeMessage: (message, context) => serializeAngular(message, context, true) },
  },
};

/**
 * Angular's messages, as `loadTranslations` takes them. In XLIFF, each placeholder is an element.
 *
 * @example
 * serializeMessage(parseMessage("{$START_BOLD_TEXT}Hi{$CLOSE_BOLD_TEXT} {$INTERPOLATION}", { syntax: angular }));
 * // "{#b}Hi{/b} {$INTERPOLATION}"
 */
export const angular: Syntax = withFiles;
