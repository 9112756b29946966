/** Transloco's strings. Its messageformat plugin reads what is left once the library has filled in its placeholders. */

import type { SourceStrings } from "../../ast/entries.ts";
import { patternMessage } from "../../ast/pattern.ts";
import type { SimpleForms, Syntax } from "../../ast/syntax.ts";
import { parsePluginIcu } from "../icu-plugin/parse.ts";
import { serializePluginIcu } from "../icu-plugin/serialize.ts";
import { readInterpolated, serializeInterpolated } from "../interpolation.ts";
import { checkSettings } from "../settings.ts";
import { shownKeysOf } from "../shown-keys.ts";
import { interpolatorFor } from "./placeholders.ts";
import { SETTING_KINDS, type TranslocoSettings } from "./settings.ts";
import { type Survey, survey } from "./targets.ts";

interface TranslocoSyntax extends Syntax {
  readonly settings: TranslocoSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * transloco.with({ prefix: "<<", suffix: ">>", messageformat: true });
   */
  with(settings: TranslocoSettings): TranslocoSyntax;
}

/** @param strings Those of the source locale, once a catalog has been seen. */
function createSyntax(settings: TranslocoSettings, strings?: readonly SourceStrings[]): TranslocoSyntax {
  const surveyed = strings && survey(strings, interpolatorFor(settings));
  const interpolator = interpolatorFor(settings, surveyed?.targets);
  const argumentNames = surveyed?.argumentNames ?? [];
  const hasUsualMarks = interpolator.prefix === "{{" && interpolator.suffix === "}}";
  return {
    name: "transloco",
    settings,
    with: (more) => createSyntax({ ...settings, ...checkSettings("transloco", more, SETTING_KINDS) }),
    settle: (source) => createSyntax(settings, source),
    fileKeys: shownKeysOf(settings, strings, !settings.allowEmpty),
    parseMessage: (source, context) =>
      settings.messageformat
        ? parsePluginIcu(source, context, settings, interpolator.find(source, context))
        : patternMessage(readInterpolated(source, interpolator, context)),
    serializeMessage: (message, context) =>
      settings.messageformat
        ? serializePluginIcu(message, context, settings, { ...interpolator, argumentNames })
        : serializeInterpolated(message, interpolator, context),
    simpleForms: hasUsualMarks ? simpleFormsFor(settings, surveyed) : undefined,
    bareNumbers: "raw",
    bareDates: "raw",
    bareNull: "empty",
  };
}

/** In a catalog, only the names that the source has as arguments are known to be no ids. */
function simpleFormsFor({ messageformat }: TranslocoSettings, surveyed: Survey | undefined): SimpleForms {
  const names = surveyed?.argumentNames.filter((name) => /^[A-Za-z]\w*$/.test(name));
  const name = names ? names.join("|") || "(?!)" : String.raw`[A-Za-z]\w*`;
  const own = String.raw`\{\{ ?(?:${name}) ?\}\}`;
  if (!messageformat) return { special: /\{\{|\[\[/, parts: new RegExp(own, "g") };
  return { special: /\{|\[\[|'['#}]/, parts: new RegExp(String.raw`${own}|(?<!')\{[A-Za-z]\w*\}`, "g") };
}

/**
 * Transloco's placeholders, and ICU as its messageformat plugin reads it. Tags are text. In a catalog, a placeholder
 * that names another message is a reference.
 *
 * @example
 * serializeMessage(parseMessage("Hi {{ user.name }}, it is {{ day.{{today}} }}", { syntax: transloco }));
 * // "Hi {$user.name}, it is {$today :catalog:message catalog:prefix=day.}"
 */
export const transloco: TranslocoSyntax = createSyntax({});
