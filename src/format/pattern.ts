import type { Expression, Markup, Pattern } from "../ast/nodes.ts";
import { MARKUP_KINDS } from "../ast/pattern.ts";
import { datetime } from "../registry/datetime.ts";
import { number } from "../registry/number.ts";
import {
  AFFECTS_BIDI,
  FIRST_STRONG_ISOLATE,
  LEFT_TO_RIGHT_ISOLATE,
  POP_DIRECTIONAL_ISOLATE,
  RIGHT_TO_LEFT_ISOLATE,
} from "./bidi.ts";
import {
  type Bindings,
  type Call,
  FAILED_STRING,
  fallbackSource,
  prepareCall,
  prepareExpression,
  prepareOptions,
} from "./resolve.ts";
import { type Resolved, report, type Scope } from "./scope.ts";
import type { ExpressionPart, MessagePart } from "./types.ts";

/** Returns its string, and adds its parts to the scope if that collects them: one walk serves both. */
export type Formatter = (scope: Scope) => string;

export function preparePattern(pattern: Pattern, bindings: Bindings): Formatter {
  const isPlain = !pattern.some((node) => node.type === "text" && AFFECTS_BIDI.test(node.value));
  const elements = pattern.map((node): string | Formatter => {
    if (node.type === "text") return `${node.value}`;
    // A node from a newer or foreign tree fails alone, as an expression with nothing in it.
    return node.type in MARKUP_KINDS
      ? prepareMarkup(node as Markup, bindings)
      : preparePlaceholder(node as Expression, bindings, isPlain);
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
    const [options, dir, id] = resolveOptions(scope);
    if (dir) report(scope, `#${name}`, "bad-option", "u:dir");
    scope.parts?.push({
      type: "markup",
      kind: MARKUP_KINDS[type],
      name,
      ...(id && { id }),
      ...(Object.keys(options)[0] && { options }),
    });
    return "";
  };
}

/** @param isPlainPattern Whether the text around the placeholder is free of `AFFECTS_BIDI`. */
function preparePlaceholder(expression: Expression, bindings: Bindings, isPlainPattern: boolean): Formatter {
  const resolve = prepareExpression(expression, bindings);
  const source = fallbackSource(expression);
  let callImplicit: Call | undefined;

  return (scope) => {
    const { parts, options } = scope;
    let resolved = resolve(scope);
    let text: string | undefined;
    let part: MessagePart | undefined;
    try {
      // Numbers and dates with no function get the one that suits them.
      const value = resolved?.result ? "" : resolved?.value;
      const isNumber = typeof value === "number" || typeof value === "bigint";
      if (isNumber ? options.bareNumbers !== "raw" : value instanceof Date) {
        callImplicit ??= prepareCall([], bindings, source);
        resolved = callImplicit(scope, resolved as Resolved, isNumber ? number : datetime);
      }
      if (resolved && resolved !== FAILED_STRING) {
        const formatted = String(resolved.result ? (resolved.result.format as () => string)() : value);
        part = parts && toPart(resolved, formatted, scope.locale);
        text = formatted;
      }
    } catch (thrown) {
      report(scope, source, resolved?.result ? "message-function-error" : "bad-operand", thrown);
      resolved = null;
    }
    text ??= `{${source}}`;

    const strategy = options.bidiIsolation;
    const dir = resolved?.dir ?? resolved?.result?.dir;
    const blendsIn =
      scope.dir === "ltr" &&
      !resolved?.dir &&
      (dir === "ltr" || (strategy !== "spec" && isPlainPattern && !AFFECTS_BIDI.test(text)));
    const isolate =
      blendsIn || strategy === "none"
        ? ""
        : dir === "ltr"
          ? LEFT_TO_RIGHT_ISOLATE
          : dir === "rtl"
            ? RIGHT_TO_LEFT_ISOLATE
            : FIRST_STRONG_ISOLATE;
    if (isolate) parts?.push({ type: "bidiIsolation", value: isolate });
    parts?.push(part ?? { type: "fallback", source });
    if (isolate) parts?.push({ type: "bidiIsolation", value: POP_DIRECTIONAL_ISOLATE });
    return isolate ? isolate + text + POP_DIRECTIONAL_ISOLATE : text;
  };
}

function toPart(
  { value, result, id, dir = result?.dir }: Resolved,
  text: string,
  locale: string,
): ExpressionPart {
  const isObject = !result && typeof value === "object";
  const parts = result?.formatToParts?.();
  return {
    type: isObject ? "unknown" : ((result?.type ?? "string") as ExpressionPart["type"]),
    locale,
    ...(dir && dir !== "auto" && { dir }),
    ...(id && { id }),
    ...(parts ? { parts } : { value: isObject ? value : text }),
  };
}
