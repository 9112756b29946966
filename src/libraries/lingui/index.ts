/**
 * ICU as Lingui reads it. Its compiler knows placeholders, plurals and selects. Its runtime then decodes escapes such
 * as `\u00a0`, and `Trans` looks for tags in the result. The parser takes the same steps, in that order.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { recordsWith } from "../icu/records.ts";
import { RECORD_SETTING_KINDS, type RecordSettings } from "../icu/settings.ts";
import { checkSettings } from "../settings.ts";
import { parseLingui } from "./parse.ts";
import { serializeLingui } from "./serialize.ts";

interface LinguiSyntax extends Syntax {
  readonly settings: RecordSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * lingui.with({ messageField: "translation" });
   */
  with(settings: RecordSettings): LinguiSyntax;
}

function createSyntax(settings: RecordSettings): LinguiSyntax {
  const { messageField } = settings;
  return {
    name: "lingui",
    bareNumbers: "raw",
    bareDates: "raw",
    bareNull: "empty",
    brTag: "newline",
    parseMessage: parseLingui,
    serializeMessage: serializeLingui,
    simpleForms: {
      special: /[{}<\\]|'['#|]/,
      parts: /(?<!')\{(?:[A-Za-z]\w*|\d)\}|<(\d)>|<\/(\d)>/g,
    },
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("lingui", more, RECORD_SETTING_KINDS) }),
    ...(messageField && { groups: recordsWith(messageField, serializeLingui) }),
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
