/**
 * ICU as Flutter's gen-l10n reads it: placeholders, plurals, selects and dates. `#` and tags are text. A number's
 * format is no part of the string, and `files/arb` reads and writes it.
 */

import type { Syntax } from "../../ast/syntax.ts";
import { checkSettings } from "../settings.ts";
import { parseFlutter } from "./parse.ts";
import { serializeFlutter } from "./serialize.ts";
import { type FlutterSettings, SETTING_KINDS } from "./settings.ts";

interface FlutterSyntax extends Syntax {
  readonly settings: FlutterSettings;
  /**
   * A new syntax, with these settings added. An unknown or mistyped one is a `TypeError`.
   *
   * @example
   * flutter.with({ useEscaping: true });
   */
  with(settings: FlutterSettings): FlutterSyntax;
}

/** The default is left out of `settings`, so that spelling it out converts nothing. */
function createSyntax({ useEscaping = false }: FlutterSettings): FlutterSyntax {
  return {
    name: "flutter",
    bareNumbers: "raw",
    counts: "signed",
    settings: useEscaping ? { useEscaping } : {},
    with: (more) => createSyntax({ useEscaping, ...checkSettings("flutter", more, SETTING_KINDS) }),
    parseMessage: (source, context) => parseFlutter(source, context, useEscaping),
    serializeMessage: (message, context) => serializeFlutter(message, context, useEscaping),
  };
}

/**
 * The messages of Flutter's `.arb` files.
 *
 * @example
 * serializeMessage(parseMessage("{n, plural, =0{None} =1{One} other{Some}}", { syntax: flutter, locale: "en" }));
 * // ".input {$n :number}\n.match $n\n0 {{None}}\none {{One}}\n* {{Some}}"
 */
export const flutter: FlutterSyntax = createSyntax({});
