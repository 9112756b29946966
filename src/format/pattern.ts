/**
 * The specification's "Formatting" of the selected pattern. Each function returns its string, and adds its parts
 * to the scope if that collects them, so one walk serves `format` and `formatToParts`.
 */
import { MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import { isDate } from "../registry/date-operand.ts";
import { datetime } from "../registry/datetime.ts";
import { number } from "../registry/number.ts";
import type { MessageValue } from "../registry/types.ts";
import { chooseIsolate, POP_DIRECTIONAL_ISOLATE } from "./bidi.ts";
import { changeCase, changeCaseOfParts, type LetterCase } from "./letter-case.ts";
import type { PreparedElement, PreparedExpression, PreparedMarkup } from "./prepared.ts";
import { callFunction, hasValue, resolveExpression, resolveOptions } from "./resolve.ts";
import { limitExceeded, type Resolved, report, type Scope, spend } from "./scope.ts";
import type { ExpressionPart, MarkupPart, MessagePart } from "./types.ts";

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
      scope.parts?.push({ type: "text", value: element });
    } else if (element.type === "expression") {
      text += formatPlaceholder(scope, element, resolveExpression(scope, element), hasBidiText);
    } else if (element.type === "markup") formatMarkup(scope, element);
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
  if (!selected) return formatPlaceholder(referrer, inclusion.placeholder, null, hasBidiText);
  const { parts } = scope;
  const isolate = dir && chooseIsolate(referrer, { value: "", dir }, "", hasBidiText);
  if (isolate) parts?.push({ type: "bidiIsolation", value: isolate });
  const start = parts?.length;
  let text = withinLimit(formatPattern(scope, selected.pattern, hasBidiText));
  spend(scope, text.length);
  if (letterCase) {
    text = changeCase(text, letterCase);
    if (parts) changeCaseOfParts(parts.slice(start), letterCase);
  }
  if (isolate) parts?.push({ type: "bidiIsolation", value: POP_DIRECTIONAL_ISOLATE });
  return isolate ? isolate + text + POP_DIRECTIONAL_ISOLATE : text;
}

/** Markup adds nothing to a string, but its errors are reported all the same. */
function formatMarkup(scope: Scope, { kind, name, source, options }: PreparedMarkup): void {
  const { values, dir, id } = resolveOptions(scope, options, source);
  if (dir) report(scope, source, "bad-option", "u:dir");
  if (!scope.parts) return;
  const part: MarkupPart = { type: "markup", kind, name };
  if (id) part.id = id;
  if (Object.keys(values).length > 0) part.options = values;
  scope.parts.push(part);
}

function formatPlaceholder(
  scope: Scope,
  expression: PreparedExpression,
  resolved: Resolved | null,
  hasBidiText: boolean,
): string {
  // The fast path, for the commonest placeholder: a string with no function that needs no isolation.
  if (
    !scope.parts &&
    isBareString(resolved) &&
    !chooseIsolate(scope, resolved, resolved.value, hasBidiText)
  ) {
    return resolved.value;
  }
  return formatResolved(scope, expression, resolved, hasBidiText);
}

const isBareString = (resolved: Resolved | null): resolved is { value: string } =>
  typeof resolved?.value === "string" && !resolved.result;

/** Formats a resolved value or else its fallback, and isolates it. */
function formatResolved(
  scope: Scope,
  expression: PreparedExpression,
  resolved: Resolved | null,
  hasBidiText: boolean,
): string {
  const { parts } = scope;
  const { source } = expression;
  let text: string | undefined;
  let part: MessagePart | undefined;
  try {
    if (resolved && !resolved.result) {
      resolved = applyDefaultFunction(scope, expression, resolved);
    }
    if (hasValue(resolved)) {
      const formatted = formatValue(resolved);
      if (parts) part = toPart(resolved, formatted, scope.locale);
      text = formatted;
    }
  } catch (thrown) {
    report(scope, source, resolved?.result ? "message-function-error" : "bad-operand", thrown);
    resolved = null;
  }
  text ??= `{${source}}`;

  const isolate = chooseIsolate(scope, resolved, text, hasBidiText);
  if (isolate) parts?.push({ type: "bidiIsolation", value: isolate });
  parts?.push(part ?? { type: "fallback", source });
  if (isolate) parts?.push({ type: "bidiIsolation", value: POP_DIRECTIONAL_ISOLATE });
  return isolate ? isolate + text + POP_DIRECTIONAL_ISOLATE : text;
}

/** A number or a date with no function gets the one that suits it. */
function applyDefaultFunction(scope: Scope, expression: PreparedExpression, bare: Resolved): Resolved | null {
  const { value } = bare;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const needsFunction = isNumber ? scope.options.bareNumbers !== "raw" : isDate(value);
  if (!needsFunction) return bare;
  const options = resolveOptions(scope, expression.options, expression.source);
  return callFunction(scope, expression, isNumber ? number : datetime, bare, options);
}

/** Throws for the value of a function that can only select. */
function formatValue({ value, result }: Resolved): string {
  const formatted = result ? (result as Required<MessageValue>).format() : value;
  // `String` takes time even for a string.
  return typeof formatted === "string" ? formatted : String(formatted);
}

function toPart(
  { value, result, id, dir = result?.dir }: Resolved,
  text: string,
  locale: string,
): ExpressionPart {
  // An object with no function stays as it is, for a renderer that knows it.
  const isObject = !result && typeof value === "object";
  const type = isObject ? "unknown" : (result?.type ?? "string");
  const part: ExpressionPart = { type: type as ExpressionPart["type"], locale };
  if (dir && dir !== "auto") part.dir = dir;
  if (id) part.id = id;
  const pieces = result?.formatToParts?.();
  if (pieces) part.parts = pieces;
  else part.value = isObject ? value : text;
  return part;
}
