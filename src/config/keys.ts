/** The keys of `mf2kit.config.json`. A new one is a row here, which gives its type, its checks and its schema. */

import { checkLocaleNames } from "../files/locale-names.ts";
import { SYNTAX_NAMES } from "../libraries/by-name.ts";
import { compilePattern } from "../project/path-pattern.ts";
import { compileEntry } from "../project/pattern-entry.ts";
import { RULE_LEVELS, RULE_NAMES } from "../tools/check/severities.ts";
import {
  anyObject,
  anyText,
  checked,
  described,
  either,
  type JsonSchema,
  listOf,
  mapOf,
  object,
  oneOf,
  path,
  text,
  type ValueOf,
} from "./shapes.ts";

const rule = oneOf("rule", RULE_NAMES);

const patternEntry = checked(
  either(path, object({ path, locale: text, namespace: text }, ["path"])),
  (entry) => compileEntry(entry),
);

const ignored = checked(
  object({ rule, id: described("An id, in which * stands for any text.", text), locale: text }),
  (entry) => {
    if (Object.keys(entry).length === 0) throw new Error("Name a rule, an id or a locale to ignore.");
  },
);

const CHECK = object({
  rules: described("Another severity for a rule, or off.", mapOf(rule, oneOf("level", RULE_LEVELS))),
  ignore: described("Findings that are not reported.", listOf(ignored)),
  baseline: described("The file of known findings. The default is mf2kit.baseline.json.", path),
  sources: described("The folders of the code that uses the messages.", listOf(path)),
});

export const ON_ERROR = ["fail", "fallback"] as const;
export const BARE_NUMBERS = ["localized", "raw"] as const;
export const BIDI_ISOLATION = ["auto", "spec", "none"] as const;

const COMPILE = object({
  out: described("The folder to write to.", path),
  onError: described(
    "With fallback, a broken translation gives way to the next locale. The default is fail.",
    oneOf("value", ON_ERROR),
  ),
  bareNumbers: described(
    "How the functions show a number that has no function: 2,026 if localized, the default, or 2026 if raw.",
    oneOf("value", BARE_NUMBERS),
  ),
  bidiIsolation: described(
    "Whether the functions isolate the direction of placeholders. The default is auto.",
    oneOf("value", BIDI_ISOLATION),
  ),
});

export type CompileSettings = ValueOf<typeof COMPILE>;

export const PROVIDERS = ["openai", "command", "pseudo"] as const;

const TRANSLATE = object({
  provider: described("What translates.", oneOf("provider", PROVIDERS)),
  baseUrl: described("The address of an OpenAI-compatible server. Its key comes from OPENAI_API_KEY.", text),
  model: described("The name of that server's model.", text),
  context: described("A sentence or two on the product, sent with every batch.", anyText),
  excludedTerms: described("Words that stay as they are, such as a brand.", listOf(text)),
  command: described(
    "For each target locale, a program and its arguments. It runs in this file's folder, with no shell.",
    mapOf(text, listOf(anyText, { minItems: 1 })),
  ),
});

export type TranslateSettings = ValueOf<typeof TRANSLATE>;

export const CONFIG = object(
  {
    $schema: described("Where an editor finds this schema.", text),
    pathPattern: described(
      "The catalog's files, with {locale} and perhaps {namespace}, or a list of such patterns.",
      either(checked(path, compilePattern), listOf(patternEntry, { minItems: 1 })),
    ),
    syntax: described(
      "How the messages are written. The default is the file format's, or mf2.",
      oneOf("syntax", SYNTAX_NAMES),
    ),
    syntaxOptions: described("The syntax's settings.", anyObject),
    delimiters: described(
      "What opens and closes a placeholder, in place of a syntax.",
      listOf(text, { minItems: 1, maxItems: 2 }),
    ),
    sourceLocale: described("The locale that is translated from.", text),
    locales: described(
      "The locales to read. The default is all that are found.",
      listOf(text, { minItems: 1 }),
    ),
    localeNames: described(
      'The locale that a name in a path stands for, as in { "jp": "ja" }.',
      checked(mapOf(text, text), checkLocaleNames),
    ),
    functions: described("The app's own functions.", listOf(text)),
    check: described("Settings of mf2kit check.", CHECK),
    compile: described("Settings of mf2kit compile.", COMPILE),
    translate: described("Settings of mf2kit translate.", TRANSLATE),
  },
  ["pathPattern"],
);

/** The contents of `mf2kit.config.json`. */
export type Config = ValueOf<typeof CONFIG>;

/** The build writes it to the package's `schema.json`. */
export const SCHEMA: JsonSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "mf2kit.config.json",
  allowComments: true,
  allowTrailingCommas: true,
  ...CONFIG.schema,
  dependencies: { syntaxOptions: ["syntax"], delimiters: { not: { required: ["syntax"] } } },
};
