/**
 * ICU as Lingui reads it. Its compiler knows placeholders, plurals and selects. Its runtime then decodes escapes such
 * as `\u00a0`, and `Trans` looks for tags in the result. The parser takes the same steps, in that order.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { recordsWith } from "../icu/records.ts";
import { checkSettings } from "../settings.ts";
import { parseLingui } from "./parse.ts";
import { serializeLingui } from "./serialize.ts";
import { type LinguiSettings, SETTING_KINDS } from "./settings.ts";
import { parseVersion4, serializeVersion4 } from "./version-4.ts";

interface LinguiSyntax extends Syntax {
  readonly settings: LinguiSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * lingui.with({ messageField: "translation" });
   */
  with(settings: LinguiSettings): LinguiSyntax;
}

function createSyntax(settings: LinguiSettings): LinguiSyntax {
  const { messageField } = settings;
  const isVersion4 = settings.version === 4;
  const serializeMessage = isVersion4 ? serializeVersion4 : serializeLingui;
  return {
    name: "lingui",
    bareNumbers: "raw",
    bareDates: "raw",
    bareNull: "empty",
    brTag: "newline",
    parseMessage: isVersion4 ? parseVersion4 : parseLingui,
    serializeMessage,
    simpleForms: {
      special: isVersion4 ? /[{}<\\\r\n]|'['#|]|^\s|\s$/ : /[{}<\\]|'['#|]/,
      parts: /(?<!')\{(?:[A-Za-z]\w*|\d)\}|<(\d)>|<\/(\d)>/g,
    },
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("lingui", more, SETTING_KINDS) }),
    ...(messageField && { groups: recordsWith(messageField, serializeMessage) }),
  };
}

/**
 * Lingui's messages: ICU with numbered placeholders and tags.
 *
 * @example
 * serializeMessage(parseMessage("Read <0>{title}</0><1/>", { syntax: lingui }), { onError() {} });
 * // "Read {#_0}{$title}{/_0}{#_1/}"
 */
export const lingui: LinguiSyntax = createSyntax({});
