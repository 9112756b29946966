/**
 * The specification's "Formatting" of the selected pattern. Each function returns its string, and tells the
 * scope's collector of parts if there is one, so one walk serves `format` and `formatToParts`.
 */

import { MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import { isDate } from "../registry/date-operand.ts";
import { dateFunction, datetime } from "../registry/datetime.ts";
import { number } from "../registry/number.ts";
import type { MessageValue } from "../registry/types.ts";
import { chooseIsolate, POP_DIRECTIONAL_ISOLATE } from "./bidi.ts";
import { changeCase, type LetterCase } from "./letter-case.ts";
import { breaksLine, isData, showData } from "./library-ways.ts";
import { formatPlain } from "./plain-placeholder.ts";
import type { PreparedElement, PreparedExpression, PreparedMarkup } from "./prepared.ts";
import { callFunction, hasValue, resolveFunction, resolveOperand, resolveOptions } from "./resolve.ts";
import { limitExceeded, type Resolved, report, type Scope, showsRawNumbers, spend } from "./scope.ts";

export interface Pattern {
  pattern: (PreparedElement | Inclusion)[];
  /** Whether its text, or that of a message that it includes, affects bidi. */
  hasBidiText: boolean;
}

/** A reference that has been followed. */
export interface Inclusion {
  type: "inclusion";
  placeholder: PreparedExpression;
  /** That of the referenced message. */
  scope: Scope;
  /** Absent where the reference failed. */
  selected?: Pattern;
  letterCase?: LetterCase;
  dir?: Resolved["dir"];
}

export function formatPattern(scope: Scope, pattern: Pattern["pattern"], hasBidiText: boolean): string {
  let text = "";
  for (const element of pattern) {
    if (typeof element === "string") {
      text += element;
      scope.parts?.addText(element);
    } else if (element.type === "expression") {
      text += formatPlaceholder(scope, element, hasBidiText);
    } else if (element.type === "markup") text += formatMarkup(scope, element);
    else text = withinLimit(text + formatInclusion(scope, element, hasBidiText));
  }
  return text;
}

function withinLimit(text: string): string {
  if (text.length > MAX_SOURCE_LENGTH) throw limitExceeded("the result is too long");
  return text;
}

export function formatInclusion(referrer: Scope, inclusion: Inclusion, hasBidiText: boolean): string {
  const { scope, selected, letterCase, dir } = inclusion;
  if (!selected) return formatResolved(referrer, inclusion.placeholder, null, hasBidiText);
  const start = scope.parts?.list.length;
  let text = withinLimit(formatPattern(scope, selected.pattern, hasBidiText));
  spend(scope, text.length);
  if (letterCase) {
    text = changeCase(text, letterCase);
    scope.parts?.changeCase(letterCase, start);
  }
  return dir ? isolate(referrer, { value: text, dir }, text, hasBidiText, start) : text;
}

/** Markup adds no more to a string than a library's line break, but its errors are reported all the same. */
function formatMarkup(scope: Scope, markup: PreparedMarkup): string {
  const options = resolveOptions(scope, markup.options, markup.source);
  if (options.dir) report(scope, markup.source, "bad-option", "u:dir");
  scope.parts?.addMarkup(markup, options);
  return scope.bundle.brTag && breaksLine(markup) ? "\n" : "";
}

function formatPlaceholder(scope: Scope, expression: PreparedExpression, hasBidiText: boolean): string {
  const forNull = scope.bundle.bareNull && !expression.functionName ? "" : undefined;
  const operand = resolveOperand(scope, expression.operand, forNull);
  return (
    formatPlain(scope, expression, operand, hasBidiText) ??
    formatResolved(scope, expression, resolveFunction(scope, expression, operand), hasBidiText)
  );
}

/** Formats a resolved value or else its fallback, and isolates it. */
function formatResolved(
  scope: Scope,
  expression: PreparedExpression,
  resolved: Resolved | null,
  hasBidiText: boolean,
): string {
  const { source } = expression;
  try {
    if (resolved && !resolved.result) resolved = applyDefaultFunction(scope, expression, resolved);
    if (hasValue(resolved)) {
      const text = formatValue(resolved);
      scope.parts?.addValue(resolved, text, scope.locale);
      return isolate(scope, resolved, text, hasBidiText);
    }
  } catch (thrown) {
    report(scope, source, resolved?.result ? "message-function-error" : "bad-operand", thrown);
  }
  scope.parts?.addFallback(source);
  return isolate(scope, null, `{${source}}`, hasBidiText);
}

/** @param start Where the text's parts begin, if it may have several. */
function isolate(
  scope: Scope,
  resolved: Resolved | null,
  text: string,
  hasBidiText: boolean,
  start?: number,
): string {
  const opener = chooseIsolate(scope, resolved, text, hasBidiText);
  if (!opener) return text;
  scope.parts?.isolate(opener, start);
  return opener + text + POP_DIRECTIONAL_ISOLATE;
}

const intlDefaultDate = dateFunction([]);

/** A number or a date with no function gets the one that suits it. */
function applyDefaultFunction(scope: Scope, expression: PreparedExpression, bare: Resolved): Resolved | null {
  const { value } = bare;
  const { bareDates, bareFalse, bareObjects } = scope.bundle;
  if (bareFalse && value === false) return { value: "" };
  // In parts an object stays as it is, for a renderer that knows it.
  if (bareObjects && !scope.parts && isData(value)) return { value: showData(value, bareObjects) };
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const needsFunction = isNumber ? !showsRawNumbers(scope) : bareDates !== "raw" && isDate(value);
  if (!needsFunction) return bare;
  const options = resolveOptions(scope, expression.options, expression.source);
  const showDate = bareDates ? intlDefaultDate : datetime;
  return callFunction(scope, expression, isNumber ? number : showDate, bare, options);
}

/** Throws for the value of a function that can only select. */
function formatValue({ value, result }: Resolved): string {
  const formatted = result ? (result as Required<MessageValue>).format() : value;
  // `String` takes time even for a string.
  return typeof formatted === "string" ? formatted : String(formatted);
}
