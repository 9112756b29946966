import fc from "fast-check";
import { parseMessage, serializePattern } from "mf2kit";
import { expect, it } from "vitest";
import { soup } from "../../../../spec-tests/support/helpers.ts";
import { patternArbitrary } from "../../../adapters/testing/arbitraries.ts";
import { fingerprint } from "../../../ast/fingerprint.ts";
import { mergeText, patternMessage, textNode } from "../../../ast/pattern.ts";
import { assemble, copyOf, draftOf, readXml, toXml } from "./index.ts";

const options = { excludedTerms: ["The Orchard", "C++", "Go"] };

function draft(source, locale = "de") {
  const message = typeof source === "string" ? parseMessage(source) : patternMessage(source);
  return draftOf({ id: "a", messages: [{ locale: "en", ...message }] }, { sourceLocale: "en", locale });
}
const segmentOf = (source) => draft(source).segments.at(-1);

function read(source, reply) {
  const { pattern, reason } = readXml(segmentOf(source), reply, options);
  return reason ?? serializePattern(pattern);
}

const FILES = ".input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}";

it.each([
  ["Hi {$name}, {#b}read{/b}{#br/}", 'Hi <x id="1"/>, <g id="2">read</g><x id="3"/>'],
  [FILES, '<x id="1">2</x> files'],
  [" a < b & c\r\nd ", "a &lt; b &amp; c&#13;\nd"],
  ["The Orchard has C++ and Go, Gopher", '<x id="1"/> has <x id="2"/> and <x id="3"/>, Gopher'],
  ["これはGoです", 'これは<x id="1"/>です'],
  ["{#a}1{#b}2{/a}3{/b}", '<g id="1">1<x id="2"/>2</g>3<x id="3"/>'],
  ['See <a href="{$url}" class="x">this</a><br>', 'See <g id="1">this</g><x id="2"/>'],
  ["See https://example.com/a?b=1&c=2.", 'See <x id="1"/>.'],
  [
    "Use \\{x\\}, %s, &nbsp; or $t(a), 50% off",
    'Use <x id="1"/>, <x id="2"/>, <x id="3"/> or <x id="4"/>, 50% off',
  ],
  ["Bell \u0007 rings", 'Bell <x id="1"/> rings'],
])("writes %j as %s", (source, xml) => {
  const segment = segmentOf(source);
  expect(toXml(segment, options)).toBe(xml);
  expect(fingerprint(readXml(segment, xml, options).pattern)).toBe(fingerprint(segment.source));
});

it.each([
  ["a {$a}", "<x id='1' /> b", "{$a} b"],
  ["a {$a}", "< X ID = 1></x > b", "{$a} b"],
  ["a {$a}", "<x id=“1”> b", "{$a} b"],
  ["a {$a}", '<x id=\\"1\\"/> b', "{$a} b"],
  ["a", "R&D < 5 &amp; &#x41;&quot;\u0000", 'R&D < 5 & A"'],
  [" a: ", "\nb:", " b: "],
  ["Go now", '<x id="1">Go</x> jetzt', "Go jetzt"],
  [FILES, '<x id="1">٢</x> b', "{$n} b"],
  [FILES, '<x id="1">zwei</x> b', "{$n} b"],
  [FILES, '<x id="1">2 Dateien</x>', "{$n} Dateien"],
  ["{#a}x{/a} {#b}y{/b}", '<g id="2">Y</g> <g id="1">X</ g>', "{#b}Y{/b} {#a}X{/a}"],
])("takes for %j the reply %j", (source, reply, expected) => {
  expect(read(source, reply)).toBe(expected);
});

it.each([
  ["a {$a}", "b", "It lacks {$a}"],
  ["a {$a}", 'b <x id="1"/><x id="1"/>', "It has {$a} twice."],
  ["a {$a}", 'b <x id="1"/><x id="2"/>', "which the source does not"],
  ["a {$a}", 'b <y id="1"/>', "which the source does not"],
  ["a {$a}", 'b <x id="1">Ada</x>', "It has words in the place of {$a}."],
  ["a {$a}", 'b <x id="1"/> <x id="', "which the source does not"],
  ["a {$a}", '<x id="1"/>', "empty"],
  ["a", "```\nb\n```", "which the source does not"],
  ["a", "<b>b</b>", "which the source does not"],
  ["a", "&lt;b&gt;b", "which the source does not"],
  ["a", "b {name}", "which the source does not"],
  ["a", "b &amp;amp; c", "which the source does not"],
  ["a", "b\ud83d", "which the source does not"],
  ["a", "b ".repeat(200), "far longer"],
  ["a", " \u200b", "empty"],
  ["a", null, "not text"],
  ["The Orchard sells", "Der Obstgarten verkauft", 'It lacks "The Orchard"'],
  [FILES, '<x id="1"/> 2 Dateien', "sample number"],
  ["{#b}x{/b}", '<g id="1">x', "{#b} is opened and not closed."],
  ["{#b}x{/b}", '</g>x<g id="1">', "not open"],
  ["{#b}x{/b}", '<g id="1"></g>x', "{#b} has lost its text."],
  ["{/a}x{#a}", '<x id="2"/>x<x id="1"/>', "has changed places"],
  ["<b>x</b>", '<g id="1">x', '"<b>" is opened and not closed.'],
])("refuses for %j the reply %j", (source, reply, reason) => {
  expect(read(source, reply)).toContain(reason);
});

it("copies a segment that has no words", () => {
  expect(serializePattern(copyOf(segmentOf(" {$a} / Go"), options))).toBe(" {$a} / Go");
  expect(copyOf(segmentOf("{$a} of {$b}"), options)).toBeUndefined();
});

const CODE = [
  "<b>",
  "</b>",
  '<a href="',
  '">',
  "<",
  ">",
  "&",
  "&amp;",
  "{x}",
  "%s",
  "Go",
  "\r",
  "\0",
  " ",
  "x",
  "```",
  "<x",
  "5",
];
const TEXT = soup(CODE, 6).map((text) => textNode(text));

it("reads back any pattern", () => {
  fc.assert(
    fc.property(TEXT, patternArbitrary(), TEXT, (...parts) => {
      const source = mergeText(parts.flat());
      const segment = segmentOf(source);
      if (!segment) return;
      const { pattern, reason } = readXml(segment, toXml(segment, options), options);
      expect(reason).toBeUndefined();
      expect(fingerprint(pattern)).toBe(fingerprint(source));
    }),
    { numRuns: 500 },
  );
});

it("makes of any reply either a reason, or a message with the source's placeholders", () => {
  const made = draft(".input {$n :number} .match $n * {{{#b}{$n}{/b} files in The Orchard}}", "ja");
  const [segment] = made.segments;
  const tags = ['<g id="1">', '<x id="2">2</x>', "</g>", '<x id="3"/>', "words"];
  const noise = fc.oneof(
    { arbitrary: fc.constant(""), weight: 12 },
    soup([...tags, ...CODE], 2),
    fc.string({ unit: "binary" }),
  );
  const order = fc.oneof(fc.constant(tags), fc.shuffledSubarray(tags, { minLength: 4 }));
  let taken = 0;
  fc.assert(
    fc.property(order, fc.array(noise, { minLength: 5, maxLength: 5 }), (order, noises) => {
      const { pattern, reason } = readXml(
        segment,
        order.map((tag, at) => tag + noises[at]).join(""),
        options,
      );
      if (!pattern) return expect(reason).toMatch(/\.$/) && undefined;
      taken++;
      const { message } = assemble(made, new Map([[segment, pattern]]));
      const codes = message.variants[0].pattern.filter(({ type }) => type !== "text");
      expect(serializePattern(codes)).toMatch(
        /^(\{#b\}\{\$n\}\{\/b\}|\{\$n\}\{#b\}\{\/b\}|\{#b\}\{\/b\}\{\$n\})$/,
      );
      expect(serializePattern(pattern)).toContain("The Orchard");
    }),
    { numRuns: 500 },
  );
  expect(taken).toBeGreaterThan(50);
});
