/**
 * i18next with its plugin i18next-icu. i18next finds a string by its key alone, with no suffix for a plural or a
 * context. The plugin formats it as ICU in which tags are text, and `Trans` then looks for tags in the result.
 */
import { defaultsOf } from "../../ast/defaults.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { fileKeysOf } from "../i18next/file-keys.ts";
import { type Dialect, dialectOf, KEY_SETTING_KINDS, type KeySettings } from "../i18next/settings.ts";
import { idsOf } from "../i18next/settle.ts";
import { icu } from "../icu/index.ts";
import { checkSettings } from "../settings.ts";
import { parseI18nextIcu } from "./parse.ts";
import { serializeI18nextIcu } from "./serialize.ts";

interface I18nextIcuSyntax extends Syntax {
  readonly settings: KeySettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * i18nextIcu.with({ keySeparator: false });
   */
  with(settings: KeySettings): I18nextIcuSyntax;
}

const NAME = "i18next-icu";

const SIMPLE_FORMS = { special: /[{}<]|'['>]/, parts: /(?<!')(?:\{[A-Za-z]\w*\}|<(\w+)>|<\/(\w+)>)/g };

/** @param ids Those of the source locale, once a catalog has been seen. */
function createSyntax(settings: KeySettings, ids?: Dialect["ids"]): I18nextIcuSyntax {
  const dialect = dialectOf({ ...settings, pluralSeparator: false, contextSeparator: false }, ids);
  const fileKeys = fileKeysOf(dialect);
  return {
    name: NAME,
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings(NAME, more, KEY_SETTING_KINDS) }),
    settlesByKeys: true,
    settle: fileKeys && ((source) => createSyntax(settings, idsOf(source, dialect))),
    parseMessage: parseI18nextIcu,
    serializeMessage: serializeI18nextIcu,
    simpleForms: SIMPLE_FORMS,
    ...defaultsOf(icu),
    fileKeys,
  };
}

/**
 * ICU as i18next-icu reads it, with the tags of react-i18next's `Trans`.
 *
 * @example
 * parseMessage("Read <0>{title}</0><br/>", { syntax: i18nextIcu });
 */
export const i18nextIcu: I18nextIcuSyntax = createSyntax({});
