/** ngx-translate's strings. Its messageformat plugin reads a string in place of the library's own parser. */

import type { SourceStrings } from "../../ast/entries.ts";
import type { Message, PatternElement } from "../../ast/nodes.ts";
import { elementsOf, patternMessage } from "../../ast/pattern.ts";
import type { ParseContext, SerializeContext, SimpleForms, Syntax } from "../../ast/syntax.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { parsePluginIcu } from "../icu-plugin/parse.ts";
import { serializePluginIcu } from "../icu-plugin/serialize.ts";
import { readInterpolated, serializeInterpolated } from "../interpolation.ts";
import { checkSettings } from "../settings.ts";
import { shownKeysOf } from "../shown-keys.ts";
import { interpolatorFor, isIcu } from "./placeholders.ts";
import { type NgxTranslateSettings, SETTING_KINDS } from "./settings.ts";

interface NgxTranslateSyntax extends Syntax {
  readonly settings: NgxTranslateSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * ngxTranslate.with({ messageformat: true });
   */
  with(settings: NgxTranslateSettings): NgxTranslateSyntax;
}

const OWN_PARTS = /\{\{ ?[A-Za-z]\w* ?\}\}/g;

/** By the setting `messageformat`. */
const FORMS: Record<string, SimpleForms> = {
  false: { special: /\{\{/, parts: OWN_PARTS },
  true: { special: /\{|'['#}]/, parts: /(?<!')\{[A-Za-z]\w*\}/g },
  "where-needed": { special: /\{/, parts: OWN_PARTS },
};

function needsIcu(message: Message): boolean {
  const follow = followQuietly(message);
  const isFormatted = (node: PatternElement): boolean =>
    node.type === "expression" && follow(node).steps.some(({ name }) => name !== "string");
  return message.selectors.length > 0 || elementsOf(message).some(isFormatted);
}

/** @param strings Those of the source locale, once a catalog has been seen. */
function createSyntax(
  settings: NgxTranslateSettings,
  strings?: readonly SourceStrings[],
): NgxTranslateSyntax {
  const { messageformat, fallbackPrefix } = settings;
  const interpolator = interpolatorFor(settings);

  function parseMessage(source: string, context: ParseContext): Message {
    if (isIcu(source, settings)) return parsePluginIcu(source, context, settings);
    const start =
      messageformat && fallbackPrefix && source.startsWith(fallbackPrefix) ? fallbackPrefix.length : 0;
    return patternMessage(readInterpolated(source, interpolator, context, [start, source.length]));
  }

  function serializeMessage(message: Message, context: SerializeContext): string {
    const asIcu = messageformat === "where-needed" ? needsIcu(message) : messageformat === true;
    const source = asIcu
      ? serializePluginIcu(message, context, settings)
      : serializeInterpolated(message, interpolator, context);
    const hasPrefix = messageformat && fallbackPrefix && source.startsWith(fallbackPrefix);
    if (hasPrefix || isIcu(source, settings) !== asIcu)
      reportUnrepresentable(
        context,
        "ngx-translate",
        "a text that would be given to the wrong one of its two parsers",
      );
    return source;
  }

  const isUsual =
    interpolator.prefix === "{{" && interpolator.suffix === "}}" && fallbackPrefix === undefined;
  return {
    name: "ngx-translate",
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("ngx-translate", more, SETTING_KINDS) }),
    parseMessage,
    serializeMessage,
    simpleForms: isUsual ? FORMS[`${messageformat ?? false}`] : undefined,
    settle: settings.keysAsText ? (source) => createSyntax(settings, source) : undefined,
    fileKeys: shownKeysOf(settings, strings),
    bareNumbers: "raw",
    bareDates: "raw",
    bareObjects: messageformat === true ? undefined : "inline",
  };
}

/**
 * ngx-translate's placeholders, or ICU as its messageformat plugin reads it. Tags are text.
 *
 * @example
 * serializeMessage(parseMessage("Hi <b>{{ user.name }}</b>", { syntax: ngxTranslate }));
 * // "Hi <b>{$user.name}</b>"
 */
export const ngxTranslate: NgxTranslateSyntax = createSyntax({});
