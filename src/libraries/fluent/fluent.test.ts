import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createPeer, fluentSources, showWithTags } from "../../../spec-tests/support/fluent.ts";
import { collect, mutated, soup } from "../../../spec-tests/support/helpers.ts";
import { messageArbitrary } from "../../adapters/testing/arbitraries.ts";
import { transform } from "../../ast/transform.ts";
import { parseMessage } from "../../parser/parse.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { fluent as syntax } from "./index.ts";

const read = (source, options) => collect((onError) => parseMessage(source, { syntax, onError, ...options }));
const write = (message, options) =>
  collect((onError) => serializeMessage(message, { syntax, onError, ...options }));
const select = (selector, ...lines) =>
  [
    `{ ${selector} ->`,
    ...lines.map((line) => line.padStart(line.length + (line[0] === "*" ? 3 : 4))),
    "}",
  ].join("\n");

it.each([
  ["Hi { $name }", "Hi {$name}"],
  ['{ " " }a{ "{" }\n{ "[" }b]{ " " }', " a\\{\n[b] "],
  ["{ help.title }", "{help.title :catalog:message}"],
  ['{ -app(case: "gen") }', "{-app :catalog:message catalog:inherit=false case=gen}"],
  ["{ NUMBER($n, minimumFractionDigits: 2) }", "{$n :number minimumFractionDigits=2}"],
  ['{ NUMBER($n, style: "percent") }', "{$n :number @fluent:style=percent}"],
  ["{ DATETIME($d) }", "{$d :date length=short}"],
  ['<a data-l10n-name="x">b</a><br/> <i>', "{#a data-l10n-name=x}b{/a}{#br/} <i>"],
  [
    select("$n", "[0] a", "[one] b", "*[other] c"),
    ".input {$n :number}\n.match $n\n0 {{a}}\none {{b}}\n* {{c}}",
  ],
  [select("$n", "[one] a", "*[many] b"), ".input {$n :number}\n.match $n\none {{a}}\nmany {{b}}\n* {{b}}"],
  [select("$g", "*[he] a", "[she] b"), ".input {$g :string}\n.match $g\nhe {{a}}\nshe {{b}}\n* {{a}}"],
  [
    select("PLATFORM()", "[macos] a", "*[other] b"),
    ".local $_selector = {:PLATFORM}\n.match $_selector\nmacos {{a}}\n* {{b}}",
  ],
])("reads and writes %j", (source, mf2) => {
  expect(read(source)).toMatchObject({ result: parseMessage(mf2), errors: [] });
  expect(write(parseMessage(mf2))).toMatchObject({ result: source, errors: [] });
});

it("reads an ordinal, and reports that @fluent/bundle would not", () => {
  const source = select('NUMBER($n, type: "ordinal")', "[two] nd", "*[other] th");
  const { result } = read(source);
  expect(showWithTags([{ id: "m", messages: [{ locale: "en", ...result }] }], "m", "en", { n: 22 })).toBe(
    "nd",
  );
  expect(createPeer("en", [`m = ${source}`])("m", { n: 22 })).toBe("th");
  expect(write(result)).toMatchObject({ result: source, types: ["unrepresentable"] });
});

it.each([
  ["a\nb } c", "}", 'write { "}" }'],
  ["a\n\n{ $ }", " ", "a-zA-Z"],
  ["a\n.b = c", ".", "is an attribute"],
  ["a\n[b]", "[", "must be indented"],
])("keeps %j as text, and marks the fault", (source, marked, advice) => {
  const { result, errors } = read(source);
  expect(result.variants[0].pattern).toEqual([{ type: "text", value: source }]);
  expect(errors.map(({ range, message }) => [source.slice(...range), message])).toEqual([
    [marked, expect.stringContaining(advice)],
  ]);
});

it.each([
  ["nesting", `${"{".repeat(200)}$a${"}".repeat(200)}`],
  ["nesting past the stack", "{".repeat(100_000)],
  ["nested calls", `{ ${"F(".repeat(200)}${")".repeat(200)} }`],
  ["white space", `{ $a }${" ".repeat(100_000)}b`],
  [
    "variants",
    Array.from({ length: 20 }, (_, index) => select(`$v${index}`, "[a] a", "*[other] b")).join(""),
  ],
])("has a limit on %s", (_, source) => {
  expect(read(source).types).toEqual(["limit-exceeded"]);
});

it.each([
  ["{$n :currency currency=EUR}", "{$n :currency"],
  ["{$d :date timeZone=UTC}", "timeZone"],
  ["{$n :number maximumFractionDigits=$max}", "$max"],
  ["{$x :upper}", '"UPPER"'],
  ["{$_0} {$a.b}", '"arg0"'],
  ["{#b}a", "without its partner"],
  ["{#a href=$url}a{/a}", "with its options"],
  ["{maps :catalog:message count=2}", '"maps"'],
  [".input {$n :number} .local $m = {$n :offset subtract=1} .match $m one {{a}} * {{b}}", "offset"],
  [".input {$s :string} .match $s 1 {{a}} * {{b}}", "as a number"],
  [".input {$s :string} .match $s few {{a}} * {{b}}", "plural category"],
  ["{$a}".repeat(101), "over 100"],
])("reports %s", (mf2, words) => {
  const { result, errors } = write(parseMessage(mf2));
  expect(errors.map(({ message }) => message).join()).toContain(words);
  expect(read(result).errors).toEqual([]);
});

it.each([
  [".input {$s :string} .match $s one {{a}} two {{b}} * {{c}}", { s: "two" }, "b"],
  [".input {$s :string} .match $s other {{a}} * {{c}}", { s: "x" }, "c"],
  [".input {$n :number} .match $n other {{a}} * {{c}}", { n: 1 }, "c"],
  [".input {$n :number} .match $n one {{a}} 1 {{b}} * {{c}}", { n: 1 }, "b"],
  [
    ".input {$n :number} .input {$s :string} .match $n $s 1 x {{a}} one * {{b}} * * {{c}}",
    { n: 1, s: "y" },
    "b",
  ],
])("keeps the choice of %s", (mf2, args, shown) => {
  const source = write(parseMessage(mf2)).result;
  expect(createPeer("en", [`m = ${source}`])("m", args)).toBe(shown);
  expect(
    showWithTags([{ id: "m", messages: [{ locale: "en", ...read(source).result }] }], "m", "en", args),
  ).toBe(shown);
});

it("keeps the spelling around an edit", () => {
  const original = "Hi {$name}, bye";
  expect(write(parseMessage("Well, [hello] {$name} {$x}"), { original }).result).toBe(
    "Well, [hello] {$name} { $x }",
  );
});

describe("the laws", () => {
  const PIECES = [
    ...'{}[]*.-$"\\(),: a1\n',
    "->",
    "{ $n }",
    "{ $n ->\n",
    "*[other] x\n",
    "<b>",
    "</b>",
    "NUMBER(",
    "\r\n",
  ];
  const sources = fc.oneof(soup(PIECES), fluentSources, mutated(fluentSources, PIECES));

  it("1: a tree that it can express comes back", () => {
    fc.assert(
      fc.property(sources, (source) => {
        const message = read(source).result;
        // Nesting drops keys that change nothing, so selections are compared by their output, with the peer.
        fc.pre(message.selectors.length === 0);
        const { result, errors } = write(message);
        fc.pre(errors.length === 0);
        expect(read(result)).toMatchObject({ errors: [] });
        expect(read(result).result.variants.length).toBe(1);
        if (message.declarations.length === 0) expect(read(result).result).toEqual(message);
      }),
    );
  });

  it("2, parser: every string comes back through original", () => {
    fc.assert(
      fc.property(sources, (original) => {
        const { result, errors } = read(original);
        expect(serializeMessage(result, { syntax, original })).toBe(original);
        for (const { range } of errors)
          expect(range[0] <= range[1] && range[1] <= original.length).toBe(true);
      }),
    );
  });

  it("3: any message is written as valid Fluent that shows the same, or is reported", () => {
    const plain = (message) =>
      transform(message, (node) => {
        if (node.type === "expression")
          return { type: node.type, arg: { type: "variable-reference", name: "a" } };
        return node.type.startsWith("markup") || node.type === "local-variable" ? null : node;
      });
    const show = (message, n) =>
      showWithTags(
        [{ id: "m", messages: [{ locale: "ar", ...message }] }],
        "m",
        "ar",
        new Proxy({}, { get: () => n }),
      );
    fc.assert(
      fc.property(fc.oneof(messageArbitrary(), messageArbitrary().map(plain)), (message) => {
        const { result, types } = write(message);
        const back = read(result);
        expect(back.errors).toEqual([]);
        if (types.length === 0)
          for (const n of [0, 1, 2, 3, 11, 100]) expect(show(back.result, n)).toBe(show(message, n));
      }),
    );
  });
});
