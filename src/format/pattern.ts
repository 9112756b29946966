import type { Expression, Markup, Pattern } from "../ast/nodes.ts";
import { MARKUP_KINDS } from "../ast/pattern.ts";
import { datetime } from "../registry/datetime.ts";
import { number } from "../registry/number.ts";
import type { MessageValue } from "../registry/types.ts";
import { AFFECTS_BIDI, openingIsolate, POP_DIRECTIONAL_ISOLATE } from "./bidi.ts";
import {
  type Bindings,
  call,
  FAILED_STRING,
  fallbackSource,
  prepareExpression,
  prepareOptions,
} from "./resolve.ts";
import { type Resolved, report, reportThrown, type Scope } from "./scope.ts";
import type { ExpressionPart, MessagePart } from "./types.ts";

/** Returns its string, and adds its parts to the scope if that collects them: one walk serves both. */
export type Formatter = (scope: Scope) => string;

export function preparePattern(pattern: Pattern, bindings: Bindings): Formatter {
  const isPlain = !pattern.some((node) => node.type === "text" && AFFECTS_BIDI.test(node.value));
  const elements = pattern.map((node): string | Formatter => {
    if (node.type === "text") return node.value.toString();
    if (node.type === "expression") return preparePlaceholder(node, bindings, isPlain);
    if (Object.hasOwn(MARKUP_KINDS, node.type)) return prepareMarkup(node, bindings);
    // A node from a newer or foreign tree fails alone, as an expression with nothing in it.
    return preparePlaceholder({ type: "expression" }, bindings, isPlain);
  });
  return (scope) => {
    let text = "";
    for (const element of elements) {
      if (typeof element === "string") {
        text += element;
        scope.parts?.push({ type: "text", value: element });
      } else text += element(scope);
    }
    return text;
  };
}

function prepareMarkup({ type, name, options: list = [] }: Markup, bindings: Bindings): Formatter {
  const resolveOptions = prepareOptions(list, bindings, `#${name}`);
  return (scope) => {
    const { options, dir, id } = resolveOptions(scope);
    if (dir !== undefined) report(scope, `#${name}`, "bad-option", "Markup cannot have u:dir.");
    scope.parts?.push({
      type: "markup",
      kind: MARKUP_KINDS[type],
      name,
      ...(id !== undefined && { id }),
      ...(Object.keys(options).length > 0 && { options: { ...options } }),
    });
    return "";
  };
}

function preparePlaceholder(expression: Expression, bindings: Bindings, isPlainPattern: boolean): Formatter {
  const resolve = prepareExpression(expression, bindings);
  const source = fallbackSource(expression);
  const noOptions = Object.freeze({});

  /** Numbers and dates with no function get the one that suits them. */
  const implicit = (resolved: Resolved, scope: Scope): MessageValue | undefined => {
    const { value } = resolved;
    const isNumber = typeof value === "number" || typeof value === "bigint";
    if (isNumber ? scope.options.bareNumbers === "raw" : !(value instanceof Date)) return undefined;
    return call(isNumber ? number : datetime, resolved, noOptions, scope, source);
  };

  return (scope) => {
    const resolved = resolve(scope);
    let text: string | undefined;
    let dir: Resolved["dir"];
    let part: MessagePart | undefined;
    if (resolved && resolved !== FAILED_STRING) {
      try {
        const { value } = resolved;
        const result = resolved.result ?? (typeof value === "string" ? undefined : implicit(resolved, scope));
        const formatted = result ? result.format?.() : String(value);
        if (typeof formatted !== "string") throw new TypeError("It cannot be formatted.");
        part = scope.parts && toPart(resolved, result, formatted, scope.locale);
        dir = resolved.dir ?? result?.dir;
        text = formatted;
      } catch (thrown) {
        reportThrown(scope, source, thrown, resolved.result ? "message-function-error" : "bad-operand");
      }
    }
    const hasDirOption = text !== undefined && resolved?.dir !== undefined;
    text ??= `{${source}}`;
    const isolate = openingIsolate(scope, text, dir, hasDirOption, isPlainPattern);
    if (scope.parts) {
      if (isolate) scope.parts.push({ type: "bidiIsolation", value: isolate });
      scope.parts.push(part ?? { type: "fallback", source });
      if (isolate) scope.parts.push({ type: "bidiIsolation", value: POP_DIRECTIONAL_ISOLATE });
    }
    return isolate ? isolate + text + POP_DIRECTIONAL_ISOLATE : text;
  };
}

function toPart(
  resolved: Resolved,
  result: MessageValue | undefined,
  text: string,
  locale: string,
): ExpressionPart {
  const { value, id, dir = result?.dir } = resolved;
  const isObject = !result && typeof value === "object";
  const parts = result?.formatToParts?.();
  return {
    type: isObject ? "unknown" : ((result?.type ?? "string") as ExpressionPart["type"]),
    locale,
    ...(dir && dir !== "auto" && { dir }),
    ...(id !== undefined && { id }),
    ...(parts ? { parts } : { value: isObject ? value : text }),
  };
}
