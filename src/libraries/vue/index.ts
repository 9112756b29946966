/**
 * vue-i18n's messages. A string with `|` selects on `count`, with the variants that the
 * locale's rule gives its forms. Any tree is written back by trying counts under that rule.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { renameInLibrary } from "../../meaning/rename-arguments.ts";
import { checkSettings } from "../settings.ts";
import { renameCount } from "./count.ts";
import { stringsByCall } from "./counted.ts";
import { parseVue } from "./parse.ts";
import { serializeVue } from "./serialize.ts";
import { type Call, SETTING_KINDS, type VueSettings } from "./settings.ts";

interface VueSyntax extends Syntax {
  readonly settings: VueSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * vue.with({ version: 9, plurals: { pl: ["0", "one", "few", "many"], ar: "cldr" } });
   */
  with(settings: VueSettings): VueSyntax;
}

function createSyntax(settings: VueSettings): VueSyntax {
  const syntax: VueSyntax = {
    name: "vue",
    bareNumbers: "raw",
    bareDates: "raw",
    bareNull: "empty",
    bareObjects: settings.version === 8 ? undefined : "json",
    settings,
    with(more) {
      const given = checkSettings("vue", more, SETTING_KINDS);
      const { version = settings.version, plurals } = given;
      const { withCount = settings.withCount, withoutCount = settings.withoutCount } = given;
      // Settings are compared as JSON, to tell a save from a conversion.
      const rules = Object.entries({ ...settings.plurals, ...plurals }).sort(([a], [b]) => (a < b ? -1 : 1));
      return createSyntax({
        ...(version !== undefined && version !== 11 && { version }),
        ...(rules.length > 0 && { plurals: Object.fromEntries(rules) }),
        ...(withCount && { withCount }),
        ...(withoutCount && { withoutCount }),
      });
    },
    parseMessage: (source, context) => parseVue(source, context, settings),
    serializeMessage: (message, context) => serializeVue(message, context, settings),
    simpleForms: { special: /[{}@|$%\\]|^\s|\s$|[\r\u2028\u2029]/, parts: /\{[A-Za-z]\w*\}/g },
    settle(source) {
      const syntaxFor = (call: Call | undefined): Syntax => ({
        ...syntax,
        parseMessage: (source, context) => parseVue(source, context, { ...settings, call }),
        serializeMessage: (message, context) => serializeVue(message, context, { ...settings, call }),
      });
      return { ...syntax, groups: stringsByCall(source, settings, syntaxFor) };
    },
    adaptBundles: (bundles, sourceLocale, onError) =>
      renameInLibrary({ bundles, sourceLocale }, onError, (bundle, context) =>
        renameCount(
          bundle,
          context,
          bundle.messages.find(({ locale }) => locale === sourceLocale),
        ),
      ),
  };
  return syntax;
}

/**
 * vue-i18n's plural forms, named and list arguments, literals and links.
 *
 * @example
 * serializeMessage(parseMessage("Open @.upper:app, {name}", { syntax: vue }));
 * // "Open {app :catalog:message catalog:case=upper}, {$name}"
 */
export const vue: VueSyntax = createSyntax({});
