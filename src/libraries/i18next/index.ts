/**
 * i18next's strings and keys. A string's placeholders, nestings and tags are read by `parse.ts`. In a catalog, keys
 * that differ only in a context or a plural suffix are one message, which shows what i18next would look up.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { checkSettings } from "../settings.ts";
import { fileKeysOf } from "./file-keys.ts";
import { findGroups } from "./find-groups.ts";
import { parseI18nextMessage, parseI18nextPattern } from "./parse.ts";
import { readGroup } from "./read-group.ts";
import { renameArguments } from "./rename-arguments.ts";
import { serializeI18next } from "./serialize.ts";
import { type Dialect, dialectOf, type I18nextSettings, SETTING_KINDS } from "./settings.ts";
import { detectVersion, idsOf } from "./settle.ts";
import { writeGroup } from "./write-group.ts";

interface I18nextSyntax extends Syntax {
  readonly settings: I18nextSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * i18next.with({ contexts: ["male", "female"], version: 3 });
   */
  with(settings: I18nextSettings): I18nextSyntax;
}

const SIMPLE_FORMS = { special: /[{}<]|\$t\(/, parts: /\{\{[A-Za-z]\w*\}\}|<(\w+)>|<\/(\w+)>/g };

/** @param ids Those of the source locale, once a catalog has been seen. */
function createSyntax(settings: I18nextSettings, ids?: Dialect["ids"]): I18nextSyntax {
  const dialect = dialectOf(settings, ids);
  const syntax: I18nextSyntax = {
    name: "i18next",
    bareNumbers: "raw",
    bareDates: "raw",
    bareNull: "empty",
    brTag: "newline",
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("i18next", more, SETTING_KINDS) }),
    settlesByKeys: true,
    settle(source) {
      const settled = { ...settings, version: settings.version ?? detectVersion(source, dialect) };
      return createSyntax(settled, idsOf(source, dialectOf(settled)));
    },
    parseMessage: (source, context) => parseI18nextMessage(source, context, dialect),
    parsePattern: (source, context) => parseI18nextPattern(source, context, dialect),
    serializeMessage: (message, context) => serializeI18next(message, context, dialect),
    simpleForms: dialect.prefix === "{{" && dialect.suffix === "}}" ? SIMPLE_FORMS : undefined,
    adaptBundles: (bundles, sourceLocale, onError) =>
      renameArguments({ bundles, sourceLocale }, dialect.contexts, onError),
    fileKeys: fileKeysOf(dialect),
    groups: {
      find: (entries, locale, sourceKind) => findGroups(entries, locale, sourceKind, dialect),
      parse: (group, context, parseEntry) => readGroup(group, context, parseEntry, dialect),
      serialize: (message, context, previous) => writeGroup(message, context, previous, dialect, syntax),
    },
  };
  return syntax;
}

/**
 * i18next's interpolation, formats, nesting and tags. In a catalog, its plural and context keys too.
 *
 * @example
 * serializeMessage(parseMessage("Open $t(app) in {{km, number}} km", { syntax: i18next }));
 * // "Open {app :catalog:message} in {$km :number} km"
 */
export const i18next: I18nextSyntax = createSyntax({});
