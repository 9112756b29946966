import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { parseConfig } from "./parse.ts";
import { SCHEMA } from "./schema.ts";

const pathPattern = "m/{locale}.json";
const fitsSchema = new Ajv({ strict: false }).compile(SCHEMA);
const withKeys = (keys) => `{\n  "pathPattern": "${pathPattern}",\n  ${keys}\n}`;

function mistakesIn(content) {
  try {
    parseConfig(content, "c");
    return [];
  } catch (error) {
    return error.lines;
  }
}

const FULL = {
  $schema: "schema.json",
  pathPattern: [
    pathPattern,
    { path: "base.json", locale: "en" },
    { path: "h/{locale}.json", namespace: "h" },
  ],
  syntax: "vue",
  syntaxOptions: { plurals: { pl: ["0", "one", "few", "many"], ar: "cldr" } },
  sourceLocale: "en",
  locales: ["en", "de"],
  functions: ["upper"],
  check: {
    rules: { "missing-translation": "off" },
    baseline: "known.json",
    sources: ["src"],
    ignore: [{ rule: "unknown-variable", id: "inbox.*", locale: "ru" }],
  },
  compile: { out: "out" },
  translate: { provider: "command", command: { es: ["a", ""] }, concurrency: 1, timeout: 0.5 },
};

const examples = ["configuration", "check", "compile", "translate"]
  .flatMap((page) => [...readFileSync(`docs/${page}.md`, "utf8").matchAll(/^```json\n(.*?)^```/gms)])
  .map(([, block]) => JSON.parse(block))
  .filter((example) => example.pathPattern);

it.each([FULL, { pathPattern, delimiters: ["%{", "}"] }, ...examples])(
  "reads %j, as does the schema",
  (config) => {
    expect(parseConfig(JSON.stringify(config), "c")).toEqual(config);
    expect(fitsSchema(config)).toBe(true);
  },
);

it("explains each key to an editor", () => {
  const { check, compile, translate } = SCHEMA.properties;
  const keys = [SCHEMA, check, compile, translate].flatMap(({ properties }) => Object.entries(properties));
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});

it("resolves every path once, and nothing else", () => {
  const resolved = JSON.stringify(parseConfig(JSON.stringify(FULL), "c", (path) => `../${path}`));
  expect(resolved.match(/(?<="\.\.\/)[^"]+/g)).toEqual([
    pathPattern,
    "base.json",
    "h/{locale}.json",
    "known.json",
    "src",
    "out",
  ]);
});

it.each(["utf8", "utf16le"])(
  "takes comments, a trailing comma, a byte-order mark and CRLF in %s",
  (encoding) => {
    const bytes = (key) =>
      Buffer.from(`\ufeff// Ours\r\n{\r\n /* a */ "${key}": "${pathPattern}",\r\n}\r\n`, encoding);
    expect(parseConfig(bytes("pathPattern"), "c")).toEqual({ pathPattern });
    expect(mistakesIn(bytes("pattern"))).toEqual([
      'c:3:10: There is no key "pattern". Did you mean "pathPattern"?',
    ]);
  },
);

it.each([
  ['"syntx": "icu"', '3:3: There is no key "syntx". Did you mean "syntax"?'],
  ['"__proto__": {}', '3:3: There is no key "__proto__". Choose from $schema, pathPattern,'],
  ['"out": "x"', '3:3: The key "out" belongs inside "compile".'],
  [
    '"syntax": "i18n-next", "syntaxOptions": {}',
    '3:13: There is no syntax "i18n-next". Did you mean "i18next"?',
  ],
  ['"locales": "de"', '3:14: "locales" must be a list, not a string. Did you mean ["de"]?'],
  ['"locales": ["de", 1]', '3:21: "locales[1]" must be a string, not a number.'],
  ['"locales": []', '3:14: "locales" must not be empty.'],
  ['"compile": { "out": "" }', '3:23: "compile.out" must not be empty.'],
  ['"compile": { "out": 1 }', '3:23: "compile.out" must be a path, not a number.'],
  ['"check": []', '3:12: "check" must be an object, not a list.'],
  ['"check": { "rules": [] }', '3:23: "check.rules" must be an object, not a list.'],
  ['"translate": { "command": { "es": [] } }', '3:37: "translate.command.es" must not be empty.'],
  ['"translate": { "concurrency": 0 }', '3:33: "translate.concurrency" must be 1 or more.'],
  ['"translate": { "concurrency": 1.5 }', '3:33: "translate.concurrency" must be a whole number.'],
  ['"translate": { "timeout": 0 }', '3:29: "translate.timeout" must be a number of seconds, above 0.'],
  ['"translate": { "timeout": "60s" }', '3:29: "translate.timeout" must be a number, not a string.'],
  ['"check": null', '3:12: "check" must be an object, not null.'],
  [
    '"check": { "rules": { "syntax-eror": "off" } }',
    '3:25: There is no rule "syntax-eror". Did you mean "syntax-error"?',
  ],
  [
    '"check": { "rules": { "bad-option": "warn" } }',
    '3:39: There is no level "warn". Did you mean "warning"?',
  ],
  [
    '"check": { "rules": { "bad-option": false } }',
    '3:39: "check.rules.bad-option" must be one of "off", "warning", "error"',
  ],
  ['"check": { "ignore": [{ "ids": "a" }] }', '3:27: There is no key "ids". Did you mean "id"?'],
  ['"delimiters": ["a", "b", "c"]', '3:17: "delimiters" takes at most 2 values.'],
  ['"syntax": "icu", "delimiters": ["%"]', '3:20: "delimiters" stands in place of "syntax".'],
  ['"syntaxOptions": {}', "3:3: Settings need a syntax."],
])("refuses %s, as does the schema", (keys, mistake) => {
  expect(mistakesIn(withKeys(keys))).toEqual([expect.stringContaining(`c:${mistake}`)]);
  expect(fitsSchema(JSON.parse(withKeys(keys)))).toBe(false);
});

it.each([
  [
    withKeys('"syntax": "i18next", "syntaxOptions": { "verison": 3 }'),
    /^c:3:43: .*"verison".*Did you mean "version"\?/,
  ],
  [
    withKeys('"syntax": "i18next", "syntaxOptions": { "version": 5 }'),
    /^c:3:43: .*must be the number 3 or 4/,
  ],
  [withKeys('"check": { "ignore": [{}] }'), /^c:3:25: Name a rule, an id or a locale/],
  [withKeys(`"pathPattern": "${pathPattern}"`), /^c:3:3: The key "pathPattern" stands twice/],
  [withKeys('"syntax" "icu"'), /^c:3:12: Expected ":"/],
  [withKeys(`"a": ${"[".repeat(100_000)}`), /^c:3:\d+: The file is nested over/],
  ['{\n<<<<<<< HEAD\n"syntax": "icu"\n}', /^c:2:1: A merge conflict/],
  ['{ "pathPattern": ["m/en.json"] }', /^c:1:19: The path pattern "m\/en.json" needs \{locale\}/],
  ['{ "pathPattern": [{ "locale": "en" }] }', /^c:1:19: "pathPattern\[0\]" needs "path"/],
  ['{ "pathPattern": 1 }', /^c:1:18: "pathPattern" must be a path or a list, not a number/],
  ['{ "pathPattern": [[]] }', /^c:1:19: "pathPattern\[0\]" must be a path or an object, not a list/],
  ["{}", /^c:1:1: The file needs "pathPattern"/],
  ["", /^c:1:1: Expected "\{"/],
  ["// a\n[]", /^c:2:1: Expected "\{"/],
])("names the place of mistake %#", (content, mistake) =>
  expect(mistakesIn(content)).toEqual([expect.stringMatching(mistake)]),
);

it("names all mistakes at once, in the order of the file", () => {
  const mistakes = mistakesIn(withKeys('"a": 1, "locales": 2, "b": 3, "syntaxOptions": {}'));
  expect(mistakes.map((line) => line.split(":")[2])).toEqual(["3", "22", "25", "33"]);
});

it("leaves what lies within a syntax's setting to that syntax", () => {
  const plurals = '{ "ar": "cldr", "ar": "cldr" }';
  expect(mistakesIn(withKeys(`"syntax": "vue", "syntaxOptions": { "plurals": ${plurals} }`))).toEqual([]);
  expect(
    mistakesIn(withKeys('"syntax": "vue", "syntaxOptions": { "plurals": {}, "plurals": {} }')),
  ).toHaveLength(1);
});
