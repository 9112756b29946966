/** ngx-translate's strings. Its messageformat plugin reads a string in place of the library's own parser. */
import type { Message } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { ParseContext, SerializeContext, SimpleForms, Syntax } from "../../ast/syntax.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { parsePluginIcu } from "../icu-plugin/parse.ts";
import { serializePluginIcu } from "../icu-plugin/serialize.ts";
import { readInterpolated, serializeInterpolated } from "../interpolation.ts";
import { checkSettings } from "../settings.ts";
import { interpolatorFor } from "./placeholders.ts";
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

const OWN_FORMS: SimpleForms = { special: /\{\{/, parts: /\{\{ ?[A-Za-z]\w* ?\}\}/g };
const ICU_FORMS: SimpleForms = { special: /\{|'['#}]/, parts: /(?<!')\{[A-Za-z]\w*\}/g };

function createSyntax(settings: NgxTranslateSettings): NgxTranslateSyntax {
  const { messageformat, fallbackPrefix } = settings;
  const interpolator = interpolatorFor(settings);
  const skipsPlugin = (source: string): boolean =>
    fallbackPrefix !== undefined && source.startsWith(fallbackPrefix);

  function parseMessage(source: string, context: ParseContext): Message {
    if (messageformat && !skipsPlugin(source)) return parsePluginIcu(source, context, settings);
    const start = messageformat ? (fallbackPrefix?.length ?? 0) : 0;
    return patternMessage(readInterpolated(source, interpolator, context, [start, source.length]));
  }

  function serializeMessage(message: Message, context: SerializeContext): string {
    if (!messageformat) return serializeInterpolated(message, interpolator, context);
    const source = serializePluginIcu(message, context, settings);
    if (skipsPlugin(source))
      reportUnrepresentable(context, "ngx-translate", "text that begins with its fallbackPrefix");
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
    simpleForms: isUsual ? (messageformat ? ICU_FORMS : OWN_FORMS) : undefined,
    bareNumbers: "raw",
    bareDates: "raw",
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
