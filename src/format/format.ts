/**
 * The runtime. A call chooses a message for the locale (`choose.ts`), prepares it if that is its first use
 * (`prepare.ts`), selects a variant (`select.ts`) and formats its pattern (`pattern.ts`). The last two resolve
 * expressions as they need them (`resolve.ts`). A reference takes the same steps for its message (`message.ts`).
 *
 * It never throws and never logs: what fails shows a fallback, and the errors go to `onError` once the result
 * is complete.
 */
import type { MessageBundle } from "../ast/nodes.ts";
import type { BundleFinder } from "./bundles.ts";
import { selectPattern } from "./message.ts";
import { collectParts } from "./parts.ts";
import { formatPattern } from "./pattern.ts";
import { type PartCollector, report, type Scope } from "./scope.ts";
import type { ArgsAnd, FormatOptions, MessagePart, MessageParts, PartsArgsAnd } from "./types.ts";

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
export function formatToParts<Args, Tag extends string = string>(
  bundle: MessageBundle<Args, Tag>,
  locale: string,
  ...rest: PartsArgsAnd<NoInfer<Args>, [options?: FormatOptions]>
): MessageParts<Tag>;
export function formatToParts(
  bundle: MessageBundle<unknown>,
  locale: string,
  args?: unknown,
  options?: FormatOptions,
): MessagePart[] {
  const parts: MessagePart[] = [];
  run(bundle, locale, args, options, collectParts(parts));
  return parts;
}

/** What the two above and a translator share. */
export function run(
  bundle: MessageBundle<unknown>,
  locale: string,
  args: unknown,
  given: FormatOptions | undefined,
  parts?: PartCollector,
  find?: BundleFinder,
): string {
  const options = given ?? NO_OPTIONS;
  const id = bundle?.id || "\ufffd";
  const errors = options.onError ? [] : undefined;
  const scope: Scope = { id, bundle, args, options, locale, dir: "ltr", declared: [], parts, errors, find };
  let text: string | undefined;
  if (locale && typeof locale !== "string") report(scope, "locale", "bad-option", "expected a language tag");
  try {
    const selected = selectPattern(scope);
    if (selected) text = formatPattern(scope, selected.pattern, selected.hasBidiText);
  } catch (thrown) {
    report(scope, "\ufffd", "invalid-tree", thrown);
  }
  if (text === undefined) parts?.fail(id);
  if (errors) for (const error of errors) options.onError?.(error);
  return text ?? `{${id}}`;
}
