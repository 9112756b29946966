import { parseMessage, serializeMessage } from "mf2kit";
import { describe, expect, it } from "vitest";
import { collect } from "./support/helpers.ts";

describe("well-formed messages, and how they are written", () => {
  it.each([
    ["", ""],
    ["  spaces stay \n", "  spaces stay \n"],
    ["a \\{ \\| \\} \\\\", "a \\{ | \\} \\\\"],
    [" {{ quoted }} ", " quoted "],
    ["{{ .dot}}", "{{ .dot}}"],
    ["\u200e.dot", "{{\u200e.dot}}"],
    ["{ $a\n:ns:f  x = |1|\ty=$b @c @d = |e f| }", "{$a :ns:f x=1 y=$b @c @d=|e f|}"],
    ["{||}{|a\\|\\{|}{-1.5e+3}{:f}", "{||}{|a\\|{|}{-1.5e+3}{:f}"],
    ["{#a x=1 @y /}{ #b }{/b z=$z }", "{#a x=1 @y/}{#b}{/b z=$z}"],
    ["{\u2066$\u200eשם\u200f\u2069 :\u200ea\u200e:\u200eb}", "{$שם :a:b}"],
    ["{$𝒳😀} lone \ud800", "{$𝒳😀} lone \ud800"],
    [".input{$a}.local $b={$a}{{x}}", ".input {$a}\n.local $b = {$a}\n{{x}}"],
    [
      ".input {$a :f} .match $a |*|{{1}}.input{{2}}*{{3}}",
      ".input {$a :f}\n.match $a\n|*| {{1}}\n.input {{2}}\n* {{3}}",
    ],
    [".input {$e\u0301 :f} .match $é * {{}}", ".input {$e\u0301 :f}\n.match $é\n* {{}}"],
  ])("%j", (source, written) => {
    const { result, errors } = collect((onError) => parseMessage(source, { onError }));
    expect(errors).toEqual([]);
    expect(serializeMessage(result)).toBe(written);
  });
});

describe("data model errors keep their tree", () => {
  it.each([
    [".input {$a :f} .match $a 1 2 {{x}} * {{y}}", "variant-key-mismatch", "1 2 {{x}}"],
    [".input {$a :f} .match $a 1 {{x}}", "missing-fallback-variant", "$a"],
    [".input {$a} .match $a * {{x}}", "missing-selector-annotation", "$a"],
    [".local $a = {$b} .input {$b} {{}}", "duplicate-declaration", ".input {$b}"],
    [".input {$a :f o=$a} {{}}", "duplicate-declaration", ".input {$a :f o=$a}"],
    [".input {$é} .input {$e\u0301} {{}}", "duplicate-declaration", ".input {$e\u0301}"],
    ["{:f a=1 a=2}", "duplicate-option-name", "a=2"],
    ["{#b a=1 a=2}", "duplicate-option-name", "a=2"],
    [".input {$a :f} .match $a é {{}} |e\u0301| {{x}} * {{}}", "duplicate-variant", "|e\u0301| {{x}}"],
  ])("%j", (source, type, place) => {
    const { result, errors } = collect((onError) => parseMessage(source, { onError }));
    expect(errors.map((error) => [error.type, source.slice(...error.range)])).toEqual([[type, place]]);
    expect(result.variants[0].pattern).not.toEqual([{ type: "text", value: source }]);
  });
});

it("syntax errors name their cause and place", async () => {
  const sources = [
    "Hi {$a b}, {$n}!",
    "Hi {$a, see {$n}",
    "Hi {{name}}",
    "a } b",
    "C:\\dir",
    "a {} b",
    "{$0}",
    "{$n:number}",
    "{$n :number style}",
    "{$n :number style=}",
    "{|open}",
    "{/b/}",
    "{n, plural, one {#} other {#}}",
    ".env missing",
    ".input {1} {{x}}",
    ".local x = {1} {{x}}",
    ".input {$n :number} .match {$n} * {{x}}",
    ".input {$n :number} .match $n",
    ".input {$n :number} .match $n one One",
    ".input {$n :number} .match $n * {{x}",
    ".input {$n :number} .match $n one {{a {$n b}}} * {{ok {$n}}}",
    ".input {$n} {{x}} extra",
  ];
  const cases = sources.map((source) => {
    const { result, errors } = collect((onError) => parseMessage(source, { onError }));
    const marks = errors.map(
      ({ range: [start, end], message }) => `${" ".repeat(start)}${"^".repeat(end - start || 1)}\n${message}`,
    );
    return [source, ...marks, `=> ${serializeMessage(result).replaceAll("\n", " ")}`].join("\n");
  });
  await expect(`${cases.join("\n\n")}\n`).toMatchFileSnapshot("syntax-errors.txt");
});
