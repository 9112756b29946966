import { describe, expect, it } from "vitest";
import { collect, patternOf, run, sketch } from "../../spec-tests/support/helpers.ts";
import { walk } from "../ast/walk.ts";
import { Grammar } from "./grammar.ts";
import { parseMessage, parsePattern } from "./parse.ts";

it("has a grammar that Chevrotain finds sound", () => {
  expect(Object.keys(new Grammar(true).getGAstProductions())).toContain("variable-expression");
});

describe("recovery", () => {
  it.each([
    ["Hi {$a b}, {$n}!", ["Hi {$a b}, ", ["n"], "!"], 1],
    ["Hi {$a, see {$n}", ["Hi {$a, see ", ["n"]], 1],
    ["Hi {{name}}", ["Hi {{name}}"], 1],
    ["{{name}} has {$n}", ["{{name}} has ", ["n"]], 1],
    ["a } b", ["a } b"], 1],
    ["C:\\dir", ["C:\\dir"], 1],
    ["end\\", ["end\\"], 1],
    ["a\0{$n}", ["a\0", ["n"]], 1],
    ["{x \\} y} \\{", ["{x \\} y} {"], 1],
    ["{|{|} }", [["{"], " }"], 1],
    ["{\ud800}", ["{\ud800}"], 1],
  ])("%j", (source, pattern, count) => {
    for (const parse of [parsePattern, patternOf]) {
      const { result, types } = collect((onError) => parse(source, { onError }));
      expect(sketch(result)).toEqual(pattern);
      expect(types).toEqual(Array(count).fill("syntax-error"));
    }
  });

  it.each([
    ["a {$n b}", ["a {$n b}"]],
    ["a {$a, see {$n}", ["a {$a, see ", ["n"]]],
    ["a { b", ["a { b"]],
    ["Hi {$name", ["Hi {$name"]],
    ["{$n}} b", [["n"], "} b"]],
    ["a } b", ["a } b"]],
    ["Hi {{name}}!", ["Hi {{name}}!"]],
  ])("is local in the variant %j", (text, pattern) => {
    const { variants } = parseMessage(`.input {$n :number} .match $n one {{${text}}} * {{{$n}}}`);
    expect(variants.map((variant) => sketch(variant.pattern))).toEqual([pattern, [["n"]]]);
  });

  it.each([".input {$n b} {{{$n}}}", ".input {$n :number} .match $n one {{a} * {{b}}", ".env {$x}"])(
    "keeps all of %j as text",
    (source) => expect(sketch(patternOf(source))).toEqual([source]),
  );

  it("keeps a whole message as text where a pattern is asked for", () => {
    const source = ".input {$n :number} .match $n * {{x}}";
    const { result, types } = collect((onError) => parsePattern(source, { onError }));
    expect([sketch(result), types]).toEqual([[source], ["unrepresentable"]]);
    expect(sketch(parsePattern(".env {$x}"))).toEqual([".env ", ["x"]]);
  });
});

it("gives each node its range, in UTF-16 offsets", () => {
  const source = ".input {$n :number a=1} .match $n 1 {{😀\\{{#b}}} * {{{$n}}}";
  const pieces = [];
  walk(parseMessage(source, { ranges: true }), (node) => void pieces.push(source.slice(...node.range)));
  expect(pieces).toEqual([
    ".input {$n :number a=1}",
    ":number a=1",
    "1",
    "$n",
    "1",
    "😀\\{",
    "{#b}",
    "*",
    "{$n}",
    "$n",
  ]);
});

describe("limits", () => {
  const locals = (count) => Array.from({ length: count }, (_, i) => `.local $a${i} = {1}`).join("");
  it.each([
    ["characters", "{$a}".padEnd(1_048_576), "{$a}".padEnd(1_048_577)],
    ["declarations", `${locals(1000)}{{}}`, `${locals(1001)}{{}}`],
  ])("on %s", (_, within, past) => {
    expect(collect((onError) => parseMessage(within, { onError })).types).toEqual([]);
    const { result, types } = collect((onError) => patternOf(past, { onError }));
    expect(types).toEqual(["limit-exceeded"]);
    expect(result[0].value === past).toBe(true);
  });
});

describe("delimiters", () => {
  it.each([
    [["{{", "}}"], "a {{ x }} b", ["a ", ["x"], " b"]],
    [["{", "}"], "{0} {A whole sentence.}", [["0"], " ", ["A whole sentence."]]],
    [["%{", "}"], "%{x} {y}", [["x"], " {y}"]],
    [["${", "}"], "$${x}", ["$", ["x"]]],
    [["__", "__"], "__a__ and __b_c__", [["a"], " and ", ["b_c"]]],
    [[":"], "Hi :name, :größe.", ["Hi ", ["name"], ", ", ["größe"], "."]],
    [["{{", "}}"], "{{}} {{ }}", ["{{}} {{ }}"]],
    [["{", "}"], "{n, plural, one {# x} other {# y}} {z}", ["{n, plural, one {# x} other {# y}} ", ["z"]]],
    [["{{", "}}"], "{{{x}}}", ["{", ["x"], "}"]],
    [["{", "}"], "{a {b} }} {c", ["{a {b} }} {c"]],
    [["{", "}"], "{a {b}", ["{a ", ["b"]]],
    [["%", "%"], "50% off, 20% more", ["50% off, 20% more"]],
    [["%", "%"], "100% sure %name%", ["100% sure ", ["name"]]],
    [[":"], "10:30 https://x", ["10:30 https://x"]],
    [["{{", "}}"], "reuse $t(keyDeep.inner) \\{{x}}", ["reuse $t(keyDeep.inner) \\", ["x"]]],
    [["{{", "}}"], "{{a, b c}}{{a, f(x)}}{{, f}}", [["a, b c"], ["a, f(x)"], [", f"]]],
    [["(.*", "+)"], "(.*x+) (ab)", [["x"], " (ab)"]],
  ])("%j on %j", (variableReferencePattern, source, pattern) => {
    expect(sketch(parsePattern(source, { variableReferencePattern }))).toEqual(pattern);
  });

  it("reads a function with its options", () => {
    const variableReferencePattern = ["{{", "}}"];
    expect(parsePattern("{{val,fn( a : 1;b: x:y; )}}{{n, f}}", { variableReferencePattern })).toEqual(
      parsePattern("{$val :fn a=1 b=|x:y|}{$n :f}"),
    );
  });

  it("reports what is no placeholder", () => {
    const source = "{} {a {b}} {c";
    const { errors } = collect((onError) =>
      parsePattern(source, { variableReferencePattern: ["{", "}"], onError }),
    );
    expect(errors.map(({ range }) => source.slice(...range))).toEqual(["{}", "{a {b}}", "{"]);
  });

  it.each([[[]], [[""]], [["{", ""]], [["a", "b", "c"]], ["{}"]])(
    "takes %j for a wrong call",
    (variableReferencePattern) => {
      expect(() => parsePattern("x", { variableReferencePattern })).toThrow(TypeError);
    },
  );
});

it("takes what is no string for a wrong call", () => {
  expect(() => parsePattern(undefined)).toThrow(TypeError);
  expect(() => parsePattern("x", { syntax: "icu" })).toThrow(TypeError);
});

it("can be called again from onError", () => {
  const inner = [];
  const outer = parsePattern("{ {$a} }} {$b}", { onError: () => inner.push(run("{$x}", { x: 1 })[0]) });
  expect([sketch(outer), inner]).toEqual([
    ["{ {$a} }} ", ["b"]],
    ["1", "1"],
  ]);
});

it.each([
  ["a: 2, b: 3", { a: "2", b: "3" }],
  ["a:2,b:3", { a: "2", b: "3" }],
  ["a: 1; b: x , c-d : 3", { a: "1", b: "x", "c-d": "3" }],
  ["a: 1,000, b: x, y", { a: "1,000", b: "x, y" }],
  ["format: MMM d, HH:mm, zone: UTC", { format: "MMM d, HH:mm", zone: "UTC" }],
  ["see: here, https://example.com", { see: "here, https://example.com" }],
  [`a: 'x, y: z', b: "; "`, { a: "'x, y: z'", b: '"; "' }],
  ["a: 'tis; b: 'twas", { a: "'tis", b: "'twas" }],
])("reads the options %s between delimiters", (list, expected) => {
  const source = `{{v, number(${list})}}`;
  const [{ annotation }] = parsePattern(source, { variableReferencePattern: ["{{", "}}"], ranges: true });
  const { options } = annotation;
  expect(options.map(({ name, value }) => [name, value.value])).toEqual(Object.entries(expected));
  expect(options.map(({ value }) => source.slice(...value.range))).toEqual(Object.values(expected));
});
