/**
 * The runtime. A call chooses a message for the locale, prepares it into closures if that is its first use,
 * and runs them. It never throws and never logs: what fails shows a fallback, and the errors go to
 * `onError` once the result is complete.
 */
import type { MessageBundle } from "../ast/nodes.ts";
import { chooseMessage } from "./choose.ts";
import { report, reportThrown, type Scope } from "./scope.ts";
import type { ArgsAnd, FormatOptions, MessagePart } from "./types.ts";

const NO_OPTIONS: FormatOptions = {};

/**
 * Formats the bundle's best message for a locale.
 *
 * @example
 * format(createMessageBundle({ id: "hi", messages: { en: "Hello {$name}" } }), "en", { name: "Ada" });
 * // "Hello Ada"
 */
export function format<Args>(
  bundle: MessageBundle<Args>,
  locale: string,
  ...rest: ArgsAnd<NoInfer<Args>, [options?: FormatOptions]>
): string;
export function format(
  bundle: MessageBundle<unknown>,
  locale: string,
  args?: unknown,
  options?: FormatOptions,
): string {
  return run(bundle, locale, args, options);
}

/**
 * Formats like `format`, but to a list of parts, with markup among them.
 *
 * @example
 * formatToParts(createMessageBundle({ id: "b", messages: { en: "{#b}Hi" } }), "en");
 * // [{ type: "markup", kind: "open", name: "b" }, { type: "text", value: "Hi" }]
 */
export function formatToParts<Args>(
  bundle: MessageBundle<Args>,
  locale: string,
  ...rest: ArgsAnd<NoInfer<Args>, [options?: FormatOptions]>
): MessagePart[];
export function formatToParts(
  bundle: MessageBundle<unknown>,
  locale: string,
  args?: unknown,
  options?: FormatOptions,
): MessagePart[] {
  const parts: MessagePart[] = [];
  run(bundle, locale, args, options, parts);
  return parts;
}

function run(
  bundle: MessageBundle<unknown>,
  locale: string,
  args: unknown,
  given: FormatOptions | undefined,
  parts?: MessagePart[],
): string {
  const options = given ?? NO_OPTIONS;
  const { onError } = options;
  const id = (typeof bundle?.id === "string" && bundle.id) || "\ufffd";
  const scope: Scope = {
    id,
    args,
    options,
    locale,
    rtl: false,
    declared: [],
    parts,
    errors: onError ? [] : undefined,
  };
  let text: string | undefined;
  try {
    const choice = chooseMessage(bundle, locale, options.fallbackLocale);
    for (const [tag, error] of choice.errors) report(scope, tag, error.type, error.message, error.cause);
    scope.locale = choice.locale;
    scope.rtl = choice.rtl;
    text = choice.formatter?.(scope);
    if (text === undefined && choice.errors.length === 0)
      report(scope, locale, "missing-message", "There is no message.");
  } catch (thrown) {
    reportThrown(scope, "bundle", thrown, "invalid-tree");
  }
  if (text === undefined) parts?.splice(0, parts.length, { type: "fallback", source: id });
  if (scope.errors) for (const error of scope.errors) onError?.(error);
  return text ?? `{${id}}`;
}
