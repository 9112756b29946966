import { createVariant, expression, parseMessage, parsePattern, text, transform, variable } from "mf2kit";
import { describe, expect, it } from "vitest";
import { collect } from "../../spec-tests/support/helpers.ts";
import { serializeMessage, serializePattern } from "./serialize.ts";

const mustache = { variableReferencePattern: ["{{", "}}"] };

it("quotes a message that begins with a full stop, and not a pattern", () => {
  const variants = [{ matches: [], pattern: [text(".env missing")] }];
  expect(serializeMessage({ declarations: [], selectors: [], variants })).toBe("{{.env missing}}");
  expect(serializePattern(variants[0].pattern)).toBe(".env missing");
});

it.each(['\\{"id":{$n}\\} a\\\\b'])("round-trips the escapes of %s", (source) => {
  expect(serializePattern(parsePattern(source))).toBe(source);
});

it.each([
  "Some {{val, number(minimumFractionDigits: 2)}}",
  "{{a, f(a: 1; b: x)}}",
  "reuse $t(keyDeep.inner)",
  "{{{x}}}",
])("writes %s back under delimiters", (source) =>
  expect(serializePattern(parsePattern(source, mustache), mustache)).toBe(source),
);

describe("what a syntax cannot express", () => {
  const named = (name) => expression(variable(name));
  it.each([
    [[named("0")], {}, "{$_0}", '"0"'],
    [[{ type: "markup-start", name: "1" }], {}, "{#_1}", '"1"'],
    [[named("first name")], {}, "{$first_name}", '"first name"'],
    [[named("a b"), named("a_b"), named("a b")], {}, "{$a_b_2}{$a_b}{$a_b_2}", '"a b"'],
    [[text("a\0")], {}, "a\0", "U+0000"],
    [parsePattern("{#b}x"), mustache, "<b>x", "{#b}"],
    [parsePattern("{$n :f a=$b}"), mustache, "{{n, f}}", "a=$b"],
    [parsePattern("{$n @x}"), mustache, "{{n}}", "@x"],
    [[text("see {{x}}")], mustache, "see {{x}}", "see {{x}}"],
    [[named("a"), text("b")], { variableReferencePattern: [":"] }, ":ab", "{$a}"],
  ])("%j", (pattern, options, nearest, name) => {
    expect(() => serializePattern(pattern, options)).toThrow(name);
    const { result, types } = collect((onError) => serializePattern(pattern, { ...options, onError }));
    expect([result, types]).toEqual([nearest, ["unrepresentable"]]);
  });

  it("reports selectors and declarations under delimiters", () => {
    const message = parseMessage(".input {$n :number} .match $n 1 {{one}} * {{{$n}}}");
    const { result, errors } = collect((onError) => serializeMessage(message, { ...mustache, onError }));
    expect([result, errors.length]).toEqual(["{{n}}", 2]);
  });
});

it("reports a source that would be past the limit", () => {
  expect(() => serializePattern([text("{".repeat(600_000))])).toThrow(
    expect.objectContaining({ type: "limit-exceeded" }),
  );
});

describe("original", () => {
  const edit = (tree, from, to) =>
    transform(tree, (node) => (node.type === "text" ? text(node.value.replace(from, to)) : node));

  it.each([
    ["Hi { $a }, {$a} {$b c} \\| {|x|}!", {}, "Hi { $a }, {$a} {$b c} \\| {|x|}?"],
    ["! {{ a }} {{b,f}} !", mustache, "? {{ a }} {{b,f}} ?"],
    [
      ".input {$n :number}  .match $n\n  |1|  {{{ $n }!}}\n  *    {{no}}\n",
      {},
      ".input {$n :number}  .match $n\n  |1|  {{{ $n }?}}\n  *    {{no}}\n",
    ],
  ])("keeps the rest of %j after an edit", (original, options, expected) => {
    expect(serializeMessage(edit(parseMessage(original, options), "!", "?"), { ...options, original })).toBe(
      expected,
    );
  });

  it("keeps the spelling of nodes that moved", () => {
    const original = "{ $a } and {|b|}";
    expect(serializePattern(parsePattern(original).reverse(), { original })).toBe("{|b|} and { $a }");
  });

  it("keeps the other variants when one is added", () => {
    const original = ".input { $n :number } .match $n *  {{{ $n }}}";
    const message = parseMessage(original);
    message.variants.unshift(createVariant({ match: { n: 1 }, source: "one" }));
    expect(serializeMessage(message, { original })).toBe(
      ".input { $n :number }\n.match $n\n1 {{one}}\n*  {{{ $n }}}",
    );
  });

  it("escapes broken text where its old spelling would now mean something else", () => {
    const pattern = [...parsePattern("{$a"), text("}")];
    expect(parsePattern(serializePattern(pattern, { original: "{$a" }))).toEqual([text("{$a}")]);
  });
});
