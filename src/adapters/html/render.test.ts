import fc from "fast-check";
import { createMessageBundle, format, formatToParts } from "mf2kit";
import { i18next } from "mf2kit/syntax";
import { renderHtml } from "mf2kit/web";
import { parseFragment } from "parse5";
import { expect, it } from "vitest";

const TAGS = {
  b: "strong",
  link: { tag: "a", href: "/terms?a=1&b=2" },
  br: "br",
  icon: { tag: "i", hidden: true },
};

const render = (source, args = {}, tags = TAGS, syntax = undefined) =>
  renderHtml(
    formatToParts(createMessageBundle({ id: "m", messages: { en: source }, syntax }), "en", args),
    tags,
  );

it.each([
  ["{#link}Our {#b}terms{/b}{/link}", '<a href="/terms?a=1&amp;b=2">Our <strong>terms</strong></a>'],
  ["{$n} < {$html}", "1,200 &lt; &lt;img src=&quot;x&quot; alt=&#39;&amp;&#39;&gt;"],
  ["a{#br/}b{#br}c{/br}{#icon/}", "a<br>b<br>c<i hidden></i>"],
  ["{#u}a{/u}{#hr/}{#constructor}b{/constructor}{#__proto__/}", "ab"],
  ["{#link href=|javascript:x| onclick=$html}a{/link}", '<a href="/terms?a=1&amp;b=2">a</a>'],
  ["{/b}a{#b}b", "ab"],
  ["{#b}a{#link}b{/b}c{/link}", "<strong>ab</strong>c"],
  ["{$missing} {$list}", "{$missing} &lt;a&gt;,b"],
])("renders %s", (source, html) => {
  expect(render(source, { n: 1200, html: `<img src="x" alt='&'>`, list: ["<a>", "b"] })).toBe(html);
});

it("renders a library's tags, numbered ones too", () => {
  expect(
    render('<0>Since {{year}}</0><br><a href="x">b</a>', { year: 2026 }, { 0: "em", br: "br" }, i18next),
  ).toBe("<em>Since 2026</em><br>b");
});

it("escapes the caller's attributes, and leaves out those with no value", () => {
  const link = { tag: "a", title: '"><x y="', tabindex: 0, download: false, rel: undefined };
  expect(render("{#link}a{/link}", {}, { link })).toBe(
    '<a title="&quot;&gt;&lt;x y=&quot;" tabindex="0">a</a>',
  );
});

it.each([["script"], ["STYLE"], ["a href=x"], [""], [{ href: "/" }], [null], [{ tag: "a", "x y": "" }]])(
  "refuses %j, whether or not the message has that markup",
  (b) => expect(() => render("a", {}, { b })).toThrow(/^"b" (needs|has)/),
);

const hostile = fc
  .array(
    fc.constantFrom(
      ...`< > " ' & / = a b <b> </a> <script> <!-- --> &lt; &#60; ]]> onclick= \u05d0`.split(" "),
      " ",
    ),
    { maxLength: 8 },
  )
  .map((pieces) => pieces.join(""));
const variable = fc.constantFrom("x", "y", "<p>").map((name) => ({ type: "variable-reference", name }));
const operand = fc.oneof(
  variable,
  hostile.map((value) => ({ type: "literal", value })),
);
const element = fc.oneof(
  hostile.map((value) => ({ type: "text", value })),
  operand.map((arg) => ({ type: "expression", arg })),
  hostile.map((name) => ({
    type: "expression",
    annotation: { type: "function-reference", name, options: [] },
  })),
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constantFrom("markup-start", "markup-end", "markup-standalone"),
      name: fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...Object.keys(TAGS), "script", "toString") },
        hostile,
      ),
      options: fc.uniqueArray(
        fc.record({
          name: fc.oneof(fc.constantFrom("href", "tag", "onclick", "u:id"), hostile),
          value: operand,
        }),
        { selector: ({ name }) => name, maxLength: 3 },
      ),
    }),
  },
);
const argument = fc.oneof(
  hostile,
  fc.array(hostile),
  hostile.map((text) => ({ toString: () => text })),
);

const nodesIn = ({ childNodes = [] }) => childNodes.flatMap((node) => [node, ...nodesIn(node)]);

it("lets no argument and no translation add a tag or an attribute, as an HTML parser reads it", () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.array(element, { maxLength: 16, size: "max" }), argument, argument, (pattern, x, y) => {
      const message = { locale: "en", declarations: [], selectors: [], variants: [{ matches: [], pattern }] };
      const bundle = { id: "m", messages: [message] };
      const nodes = nodesIn(parseFragment(renderHtml(formatToParts(bundle, "en", { x, y }), TAGS)));
      for (const { nodeName, attrs = [] } of nodes)
        seen.add([nodeName, ...attrs.map(({ name, value }) => `${name}=${value}`)].join(" "));
      expect(nodes.map(({ value = "" }) => value).join("")).toBe(format(bundle, "en", { x, y }));
    }),
    { seed: 20, numRuns: 1500 },
  );
  expect([...seen].sort()).toEqual(["#text", "a href=/terms?a=1&b=2", "br", "i hidden=", "strong"]);
});
