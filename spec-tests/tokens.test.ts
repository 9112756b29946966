/** Tokens, node ranges and renaming, as properties of every syntax in the table of libraries. */
import fc from "fast-check";
import { format, getInputs, parseMessage, renameVariable, serializeMessage, tokenize, walk } from "mf2kit";
import { flutter, i18next, ngxTranslate, transloco, vue } from "mf2kit/syntax";
import { messageArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { syntaxOfEntry } from "../src/libraries/gettext/index.ts";
import { rails } from "../src/libraries/rails/index.ts";
import { LIBRARIES } from "../src/libraries/table.ts";
import { collect, MF2_PIECES, mutated, soup } from "./support/helpers.ts";

const flagged = (flag) => [flag, { syntax: syntaxOfEntry([`${flag}-format`], ["a"]) }];
const optionsOf = async ({ importSyntax, delimiters }) =>
  importSyntax ? { syntax: await importSyntax() } : { variableReferencePattern: delimiters };

const SYNTAXES = [
  ...(await Promise.all(LIBRARIES.map(async (each) => [each.name, await optionsOf(each)]))),
  ["i18next with other delimiters", { syntax: i18next.with({ prefix: "__", suffix: "__" }) }],
  ["ngx-translate with ICU", { syntax: ngxTranslate.with({ messageformat: true }) }],
  ["transloco with ICU", { syntax: transloco.with({ messageformat: true }) }],
  ["rails in YAML", { syntax: rails }],
  ...[8, 9].map((version) => [`vue ${version}`, { syntax: vue.with({ version }) }]),
  ["flutter with escaping", { syntax: flutter.with({ useEscaping: true }) }],
  ...["c", "python", "python-brace", "ruby", "java", "qt", "sh"].map(flagged),
  ...[["{{", "}}"], ["%", "%"], [":"]].map((pair) => [pair.join(" "), { variableReferencePattern: pair }]),
];

/** Each syntax writes these as well as it can. Their names also stand in texts, keys and options. */
const MODELS = [
  "ab {$ab} {$b} b {#b}{$abc}{/b} 😀 {#br/}",
  "{$number :number minimumFractionDigits=2} {$date :date} {$b :integer} {$b :f b=$ab ab=b}",
  "{#a href=b title=$b @b=b}{$b}{/a} {b :catalog:message b=$ab} {$b :catalog:message}",
  ".input {$count :number} .match $count 0 {{no {$b}}} one {{{$count} b}} * {{{#b}{$count}{/b} {$ab}}}",
  ".input {$b :string} .input {$one :number} .match $b $one b one {{{$b}}} b * {{b {$one}}} * * {{one}}",
  ".input {$b :number} .local $ab = {$b :offset subtract=1} .match $b $ab 1 * {{b}} * one {{{$ab}}} * * {{{$b}}}",
].map((source) => parseMessage(source));

const PIECES = [
  ...MF2_PIECES,
  ..."<>%#',()@-_\n😀",
  ...["{{b}}", "{b}", "{ $b }", "%{b}", "%(b)s", "%s", "$b$", "$t(b)", "@:b", "<b>", "</b>", " | ", "__"],
  ...["{b, plural, ", "one {", "other {b}}", "{ $b ->\n", "\n *[other] b\n}"],
];

/** There are many syntaxes, so each gets a share. */
const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 3);

describe.each(SYNTAXES)("%s", (_, given) => {
  const options = { ...given, locale: "en" };
  const parse = (source, ranges) =>
    collect((onError) => parseMessage(source, { ...options, ranges, onError }));
  const write = (message) => serializeMessage(message, { ...options, onError() {} });
  const models = fc.constantFrom(...MODELS).map(write);
  const written = fc.oneof(models, messageArbitrary().map(write));
  const sources = fc.oneof(written, mutated(written, PIECES), mutated(models, PIECES), soup(PIECES));
  const check = (arbitrary, property) => fc.assert(fc.property(arbitrary, property), { numRuns: RUNS });

  it("has tokens that cover any string in order, with only white space between them", () =>
    check(fc.oneof(sources, fc.string({ unit: "binary" })), (source) => {
      const tokens = tokenize(source, options);
      let at = 0;
      for (const { range } of [...tokens, { range: [source.length, source.length + 1] }]) {
        expect(range[0] >= at && range[1] > range[0] && source.slice(at, range[0]).trim() === "").toBe(true);
        at = range[1];
      }
      if (parse(source).errors.length === 0)
        expect(tokens.filter(({ type }) => type === "error")).toEqual([]);
    }));

  it("gives ranges one meaning, which is that of the tokens", () =>
    check(sources, (source) => {
      const { result: message, errors } = parse(source, true);
      const withoutRanges = JSON.stringify(message, (key, value) => (key === "range" ? undefined : value));
      expect(JSON.parse(withoutRanges)).toEqual(parse(source).result);
      if (errors.length > 0) return;
      const tokens = tokenize(source, options);
      const isToken = (type, { range }) => range && expect(tokens).toContainEqual({ type, range });
      const spans = (type, { range }) => {
        if (!range) return;
        expect(tokens.find((token) => token.range[0] === range[0])?.type).toBe(type);
        expect(tokens.find((token) => token.range[1] === range[1])?.type).not.toMatch(/text|punctuation/);
      };
      const locals = message.declarations.filter(({ type }) => type === "local-variable");
      walk(message, (node, parent) => {
        const { type, range } = node;
        if (range && parent?.range)
          expect(range[0] >= parent.range[0] && range[1] <= parent.range[1]).toBe(true);
        if (type === "variable-reference") isToken("variable", node);
        if (type === "literal" && node.value.trim()) isToken("literal", node);
        if (type.endsWith("-match")) isToken("key", node);
        if (type === "function-reference") spans("function", node);
        for (const option of node.options ?? []) spans("option", option);
        for (const attribute of node.attributes ?? []) spans("attribute", attribute);
      });
      for (const { range, arg } of message.variants.flatMap(({ pattern }) => pattern)) {
        expect(range[0] <= range[1] && range[1] <= source.length).toBe(true);
        const isArgument = arg?.name !== undefined && !locals.some(({ name }) => name === arg.name);
        if (isArgument && source.slice(...range) !== "#") expect(arg.range).toBeDefined();
      }
    }));

  it("renames an argument when its tokens are replaced", () =>
    check(fc.oneof(models, mutated(models, PIECES)), (source) => {
      const { result: message, errors } = parse(source);
      const names = getInputs(message).map(({ name }) => name);
      // Some syntaxes have a fixed name for the count, or only positions.
      for (const from of errors.length > 0 ? [] : names.filter((name) => /^(?!count$)[a-z]+$/.test(name))) {
        let replaced = source;
        for (const { type, range } of tokenize(source, options).toReversed()) {
          if (type === "variable" && [from, `$${from}`].includes(source.slice(...range)))
            replaced = `${replaced.slice(0, range[1] - from.length)}zz${replaced.slice(range[1])}`;
        }
        const after = getInputs(parse(replaced).result).map(({ name }) => name);
        expect(after).toEqual(names.map((name) => (name === from ? "zz" : name)));
      }
    }));

  it("keeps the output under the name that renameVariable gives", () =>
    check(fc.tuple(sources, fc.nat(), fc.nat(), fc.nat(3)), ([source, pick, pickLocal, number]) => {
      const { result: message, errors } = parse(source);
      if (errors.length > 0) return;
      const inputs = getInputs(message);
      const names = inputs.map(({ name }) => name);
      if (names.length === 0 || names.some((name) => /^_\d|\./.test(name))) return;
      const locals = message.declarations.flatMap(({ type, name }) =>
        type === "local-variable" ? name : [],
      );
      const [from, to] = [names[pick % names.length], locals[pickLocal % (locals.length + 1)] ?? "zz"];
      if (names.some((name) => to.startsWith(`${name}.`))) return;
      const values = { string: "b", date: new Date(0), list: ["x", "y"] };
      const show = (shown, nameOf) => {
        const args = inputs.map(({ name, type }, index) => [nameOf(name), values[type] ?? number + index]);
        const bundle = { id: "a", messages: [{ ...shown, locale: "en" }] };
        const { result, types } = collect((onError) =>
          format(bundle, "en", Object.fromEntries(args), { onError }),
        );
        // What fails shows the name of its variable.
        return types.length > 0 ? types : result;
      };
      expect(show(renameVariable(message, from, to), (name) => (name === from ? to : name))).toEqual(
        show(message, (name) => name),
      );
    }));
});
