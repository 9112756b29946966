import type { Syntax } from "../../ast/syntax.ts";
import { checkSettings } from "../settings.ts";
import { FORMATJS, WITHOUT_TAGS } from "./formatjs.ts";
import { parseIcu } from "./parse.ts";
import { recordsWith } from "./records.ts";
import { serializeIcu } from "./serialize.ts";
import { type IcuSettings, SETTING_KINDS } from "./settings.ts";

interface IcuSyntax extends Syntax {
  readonly settings: IcuSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * icu.with({ ignoreTag: true });
   */
  with(settings: IcuSettings): IcuSyntax;
}

const FORMS_WITH_TAGS = {
  special: /[{}<]|'['>]/,
  parts: /(?<!')(?:\{[A-Za-z]\w*\}|<([A-Za-z]\w*)>|<\/([A-Za-z]\w*)>)/g,
};
const FORMS_WITHOUT_TAGS = { special: /[{}]|'['<>]/, parts: /(?<!')\{[A-Za-z]\w*\}/g };

/** Defaults are left out of `settings`, so that spelling one out converts nothing. */
function createSyntax({ ignoreTag, messageField }: IcuSettings): IcuSyntax {
  const settings = { ...(ignoreTag && { ignoreTag }), ...(messageField && { messageField }) };
  const serializeMessage: Syntax["serializeMessage"] = (message, context) =>
    serializeIcu(message, context, ignoreTag ? WITHOUT_TAGS : FORMATJS);
  return {
    name: "icu",
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("icu", more, SETTING_KINDS) }),
    bareNumbers: "raw",
    bareNull: "empty",
    bareFalse: "empty",
    brTag: "newline",
    parseMessage: (source, context) => parseIcu(source, context, ignoreTag ? { ignoreTag } : undefined),
    serializeMessage,
    simpleForms: ignoreTag ? FORMS_WITHOUT_TAGS : FORMS_WITH_TAGS,
    ...(messageField && { groups: recordsWith(messageField, serializeMessage) }),
  };
}

/**
 * ICU MessageFormat 1, as next-intl and react-intl read it.
 *
 * @example
 * serializeMessage(parseMessage("{n, plural, one {# file} other {# files}}", { syntax: icu }));
 * // ".input {$n :number}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}"
 */
export const icu: IcuSyntax = createSyntax({});
