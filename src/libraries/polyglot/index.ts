/** Polyglot's phrases. A string with `||||` selects on `smart_count`, with the variants that the locale's rule gives its forms. */

import type { SourceStrings } from "../../ast/entries.ts";
import type { SimpleForms, Syntax } from "../../ast/syntax.ts";
import { renameInLibrary } from "../../meaning/rename-arguments.ts";
import { checkSettings } from "../settings.ts";
import { shownKeysOf } from "../shown-keys.ts";
import { parsePolyglot } from "./parse.ts";
import { interpolatorFor } from "./placeholders.ts";
import { ruleOf } from "./plural-rule.ts";
import { renameCount, serializePolyglot } from "./serialize.ts";
import { type PolyglotSettings, SETTING_KINDS } from "./settings.ts";

interface PolyglotSyntax extends Syntax {
  readonly settings: PolyglotSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * polyglot.with({ prefix: "{{", suffix: "}}", plurals: { sr: "russian" } });
   */
  with(settings: PolyglotSettings): PolyglotSyntax;
}

/** A string with the count is trimmed, so it is simple only if it has nothing to trim. */
const SIMPLE_FORMS: SimpleForms = { special: /%\{|\|{4}|^\s|\s$/, parts: /%\{[A-Za-z]\w*\}/g };

/** @param strings Those of the source locale, once a catalog has been seen. */
function createSyntax(settings: PolyglotSettings, strings?: readonly SourceStrings[]): PolyglotSyntax {
  const interpolator = interpolatorFor(settings);
  return {
    name: "polyglot",
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("polyglot", more, SETTING_KINDS) }),
    parseMessage: (source, context) =>
      parsePolyglot(source, context, interpolator, () => ruleOf(settings, context.locale)),
    serializeMessage: (message, context) =>
      serializePolyglot(message, context, interpolator, ruleOf(settings, context.locale)),
    adaptBundles: (bundles, sourceLocale, onError) =>
      renameInLibrary({ bundles, sourceLocale }, onError, renameCount),
    simpleForms: interpolator.prefix === "%{" && interpolator.suffix === "}" ? SIMPLE_FORMS : undefined,
    settle: settings.keysAsText ? (source) => createSyntax(settings, source) : undefined,
    fileKeys: shownKeysOf(settings, strings),
    bareNumbers: "raw",
    bareDates: "raw",
    counts: "ranges",
  };
}

/**
 * Polyglot's placeholders and plural forms, as react-admin has them too. Tags are text.
 *
 * @example
 * serializeMessage(parseMessage("One cat |||| %{smart_count} cats", { syntax: polyglot }));
 * // ".local $smart_count_number = {$smart_count :number}\n.match $smart_count_number\none {{One cat}}\n* {{{$smart_count} cats}}"
 */
export const polyglot: PolyglotSyntax = createSyntax({});
