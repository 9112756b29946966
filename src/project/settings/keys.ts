/** The keys of `mf2kit.config.json`. A new one is a row here, which gives its type, its checks and its schema. */

import * as v from "valibot";
import { INPUT_TYPES } from "../../ast/inputs.ts";
import { checkLocaleNames } from "../../files/locale-names.ts";
import { SYNTAX_NAMES } from "../../libraries/by-name.ts";
import { RULE_LEVELS, RULE_NAMES } from "../../libraries/rule-names.ts";
import type { OwnFunctions } from "../../registry/signatures.ts";
import { isTimeZone } from "../../registry/time-zone.ts";
import { compilePattern } from "../path-pattern.ts";
import { compileEntry } from "../pattern-entry.ts";
import { BARE_NUMBERS, BIDI_ISOLATION, ON_ERROR, PROVIDERS } from "./choices.ts";
import {
  anyText,
  checked,
  either,
  listOf,
  mapOf,
  number,
  object,
  oneOf,
  type Shape,
  setting,
  text,
  writtenPath,
} from "./shapes.ts";

/** Makes a path from the configuration's folder one from the working folder. */
export type ResolvePath = (path: string) => string;

/** The keys that depend on each other. */
export const SYNTAX_KEYS = {
  syntax: setting(
    "How the messages are written. The default is the file format's, or mf2.",
    oneOf("syntax", SYNTAX_NAMES),
  ),
  syntaxOptions: setting<object>("The syntax's settings.", mapOf(anyText, v.unknown())),
  delimiters: setting(
    "What opens and closes a placeholder, in place of a syntax.",
    v.pipe(listOf(text, { mayBeEmpty: false }), v.maxLength(2, "takes at most 2 values.")),
  ),
};

export function configShape(resolvePath: ResolvePath) {
  const path = v.pipe(writtenPath, v.transform(resolvePath));
  return object({
    $schema: setting("Where an editor finds this schema.", text),
    pathPattern: v.pipe(
      patternShape(resolvePath),
      v.description(
        "The catalog's files, with {locale} and perhaps {namespace}, or a list of such patterns.",
      ),
    ),
    ...SYNTAX_KEYS,
    sourceLocale: setting("The locale that is translated from.", text),
    locales: setting(
      "The locales to read. The default is all that are found.",
      listOf(text, { mayBeEmpty: false }),
    ),
    localeNames: setting(
      'The locale that a name in a path stands for, as in { "jp": "ja" }.',
      checked(mapOf(text, text), checkLocaleNames),
    ),
    functions: setting(
      "The app's own functions: a list of names, or their signatures by name.",
      functionsShape(),
    ),
    check: setting("Settings of mf2kit check.", checkShape(path)),
    compile: setting("Settings of mf2kit compile.", compileShape(path)),
    translate: setting("Settings of mf2kit translate.", translateShape()),
  });
}

/** The contents of `mf2kit.config.json`. */
export type Config = v.InferOutput<ReturnType<typeof configShape>>;
export type CompileSettings = NonNullable<Config["compile"]>;
export type TranslateSettings = NonNullable<Config["translate"]>;

/** A pattern is checked before it is resolved, so that a mistake quotes it as it is written. */
function patternShape(resolvePath: ResolvePath) {
  const written = either(
    {
      "a string": text,
      "an object": object({ path: writtenPath, locale: v.optional(text), namespace: v.optional(text) }),
    },
    "a path or an object",
  );
  const entry = v.pipe(
    checked(written, compileEntry),
    v.transform((one) =>
      typeof one === "string" ? resolvePath(one) : { ...one, path: resolvePath(one.path) },
    ),
  );
  const single = v.pipe(checked(text, compilePattern), v.transform(resolvePath));
  return either({ "a string": single, "a list": listOf(entry, { mayBeEmpty: false }) }, "a path or a list");
}

function functionsShape(): Shape<OwnFunctions> {
  const type = oneOf("type", INPUT_TYPES);
  const values = listOf(anyText, { mayBeEmpty: false });
  const signature = object({
    description: setting("What it does, for an editor to show.", text),
    operand: setting("The type of its operand. Without this it needs none.", type),
    options: setting(
      "Each option's type, or its values.",
      mapOf(text, either({ "a string": type, "a list": values }, "a type or a list of values")),
    ),
    keys: setting(
      "The keys that it selects by. Without this it cannot select.",
      either(
        { "a string": oneOf("kind of keys", ["any", "number"] as const), "a list": values },
        '"any", "number" or a list',
      ),
    ),
  });
  return either({ "a list": listOf(text), "an object": mapOf(text, signature) }, "a list or an object");
}

function checkShape(path: Shape<string>) {
  const rule = oneOf("rule", RULE_NAMES);
  const ignored = checked(
    object({
      rule: v.optional(rule),
      id: setting("An id, in which * stands for any text.", text),
      locale: v.optional(text),
      file: setting("The path of a file.", path),
    }),
    (entry) => {
      if (Object.keys(entry).length === 0) throw new Error("Name a rule, an id or a locale to ignore.");
    },
  );
  return object({
    rules: setting("Another severity for a rule, or off.", mapOf(rule, oneOf("level", RULE_LEVELS))),
    ignore: setting("Findings that are not reported.", listOf(ignored)),
    baseline: setting("The file of known findings. The default is mf2kit.baseline.json.", path),
    sources: setting("The folders of the code that uses the messages.", listOf(path)),
  });
}

function compileShape(path: Shape<string>) {
  return object({
    out: setting("The folder to write to.", path),
    onError: setting(
      "With fallback, a broken translation falls back to the next locale. The default is fail.",
      oneOf("value", ON_ERROR),
    ),
    bareNumbers: setting(
      "How the functions show a number that has no function: 2,026 if localized, the default, or 2026 if raw.",
      oneOf("value", BARE_NUMBERS),
    ),
    bidiIsolation: setting(
      "Whether the functions isolate the direction of placeholders. The default is auto.",
      oneOf("value", BIDI_ISOLATION),
    ),
    registry: setting("A module whose default export is a registry. The functions import it.", path),
    timeZone: setting(
      "The functions' time zone, where a call gives none. The default is the host's.",
      checked(text, (zone) => {
        if (!isTimeZone(zone))
          throw new Error(
            `There is no time zone "${zone}". Give a name such as "Europe/Berlin", or an offset.`,
          );
      }),
    ),
  });
}

function translateShape() {
  return object({
    provider: setting("What translates.", oneOf("provider", PROVIDERS)),
    baseUrl: setting(
      "The address of an OpenAI-compatible server. It gets OPENAI_API_KEY only if it is OpenAI's, or if OPENAI_BASE_URL names it too.",
      text,
    ),
    model: setting("The name of that server's model.", text),
    context: setting("A sentence or two on the product, sent with every batch.", anyText),
    excludedTerms: setting("Words that stay as they are, such as a brand.", listOf(text)),
    command: setting(
      "For each target locale, a program and its arguments. It runs in this file's folder, with no shell.",
      mapOf(text, listOf(anyText, { mayBeEmpty: false })),
    ),
    concurrency: setting(
      "How many batches are on their way at a time. The default is 4.",
      v.pipe(number, v.integer("must be a whole number."), v.minValue(1, "must be 1 or more.")),
    ),
    timeout: setting(
      "The seconds that a server or a program may take over a batch. The default is 120.",
      v.pipe(number, v.gtValue(0, "must be a number of seconds, above 0.")),
    ),
  });
}
