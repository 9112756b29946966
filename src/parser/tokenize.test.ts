import { expression, parseMessage, text, tokenize, variable } from "mf2kit";
import * as syntaxes from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { rails } from "../libraries/rails/index.ts";

/** A source with its text in `«»`, its punctuation as it is, and each other token as `‹type text›`. */
function show(source, options) {
  let shown = "";
  let at = 0;
  for (const { type, range } of tokenize(source, options)) {
    const written = source.slice(...range);
    const forms = { punctuation: written, text: `«${written}»` };
    shown += source.slice(at, range[0]) + (forms[type] ?? `‹${type} ${written}›`);
    at = range[1];
  }
  return shown + source.slice(at);
}

const sourceOf = (shown) => shown.replace(/‹\w+ |[›«»]/g, "");

const CASES = {
  mf2: [
    "«Hi \\{»{‹variable $a› ‹function :number› ‹option k›=‹literal |v|› ‹option x›=‹variable $y› ‹attribute @t›=‹literal 1›}",
    "{‹markup #b›}« »{‹markup /b›}{‹markup #br›/}",
    "‹keyword .local› ‹variable $x› = {‹literal 1› ‹function :f›} ‹keyword .match› ‹variable $x› ‹key |a b|› {{«a»}} ‹key *› {{}}",
    "‹keyword .input› {‹variable $n› ‹error :›} ‹keyword .match› ‹variable $n› ‹key one› {{«One »{‹variable $n›}}} ‹key *› {{«Many»}}",
    "‹keyword .input› ‹error {›‹variable $n› ‹function :f› ‹keyword .match› ‹variable $n› ‹key 1› {{«a»}} ‹key *› {{«b»}}",
    "‹keyword .match› ‹variable $n› ‹key one› ‹error {›‹literal a›} ‹error ?› ‹key *› {{«b »{‹variable $n›}",
    "‹error .inpt› {‹variable $n›} {{«a»}}",
    "{‹variable $n› ‹error :›}« »{‹variable $a› ‹error b›}« »{‹error $›}« »‹error {›« »{‹variable $x›}",
    "‹error {{name}}›« has »{‹variable $n›}",
    "‹error .›«5 l of »{‹variable $a›}",
  ],
  icu: [
    "{‹variable n›, ‹keyword plural›, ‹option offset›:‹literal 1› ‹key =0› {«no»} ‹key other› {<‹markup b›>‹keyword #›« '{'»</‹markup b›>}}",
    "{‹variable date›, ‹function date›, ‹literal ::yMd›}{ ‹variable n› , ‹function number› }",
    "{‹variable a›}« »‹error {b c}›« »{‹variable d›}",
    "{‹variable n›, ‹keyword plural›, ‹key one› {‹error {x y}›} ‹key other› {‹keyword #›}}",
    "{‹variable n›, ‹keyword plural›, ‹key one› {«x»}‹error }›",
    "‹error {›‹variable n›, ‹keyword plural›, ‹key one› {«x»} ‹key other› {«y»}",
  ],
  lingui: ["{‹variable n›, ‹keyword plural›, ‹key one› {{‹variable n›}} ‹key one› {<‹markup 0›/>}}"],
  flutter: [
    "{‹variable n›, ‹keyword plural›, ‹key =1›{{‹variable n›}} ‹key one›{«b»} ‹key other›{«c»}}",
    "{‹variable a›}« »‹error }›« »{‹variable b›}",
  ],
  angular: [
    "{$‹markup START_LINK›}{$‹variable PH›}{$‹markup CLOSE_LINK›}",
    "{‹variable N›, ‹keyword select›, ‹key a b› { {‹variable PH›}} ‹key a b› {{‹variable N›}}}",
  ],
  fluent: [
    '{ ‹function NUMBER›(‹variable $n›, ‹option type›: ‹literal "ordinal"›) ->\n [‹key one›] { ‹literal -t›(‹option k›: ‹literal 1›) }\n *[‹key other›] <‹markup br› ‹option a›=‹literal "b"›/>\n}',
    "{ ‹variable $a› }« »‹error { $ }›« »{ ‹variable $b› }",
  ],
  i18next: [
    "{{- ‹variable a›}}{{‹variable n›, ‹function number›(‹option style›: ‹literal percent›), ‹function upper›}}« »‹error {{›",
    '‹function $t›(‹literal t›, {"‹option count›": {{‹variable t›}}, "‹option c›": "{{‹variable c›}}", "‹option d›": ‹literal "e"› }, ‹function upper›)',
  ],
  inlang: ["{‹variable a›}{‹markup #b› ‹option o›=‹literal |x y|› ‹option p›=‹variable $q› ‹attribute @c›/}"],
  printf: ["‹variable %s›‹variable %d›« %%»", "‹variable %2$s›", "%(‹variable s›)‹function s›"],
  rails: ["%{‹variable a›}« »%<‹variable f›>‹function .2f›« »‹error %{›"],
  chrome: ["‹variable $1›« »$‹variable USER›$« »$‹variable user›$« $$»"],
  vue: [
    "«no »{‹variable n›} | @.‹function upper›:‹literal app›« »{‹literal '|'›} | @:{‹variable k›} | {‹variable 0›}",
    "{‹variable a›}« »‹error {b c}›« »{ ‹variable d› }",
  ],
};

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  it.each(cases)("%s", (shown) =>
    expect(show(sourceOf(shown), { syntax: { ...syntaxes, rails }[name] })).toBe(shown),
  );
});

it("reads delimiters", () => {
  const shown = "«a »{{‹variable n›, ‹function f›(‹option x›: ‹literal 1›)}}« »‹error {{›";
  expect(show(sourceOf(shown), { variableReferencePattern: ["{{", "}}"] })).toBe(shown);
});

it("finds the placeholders of a syntax that gives no ranges", () => {
  const nodeOf = (piece) =>
    /^[[%]/.test(piece) ? expression(variable(piece === "%s" ? "0" : piece.slice(1, -1))) : text(piece);
  const parseMessage = (source) => {
    const pattern = source
      .split(/(\[\w+\]|%s)/)
      .filter(Boolean)
      .map(nodeOf);
    return { declarations: [], selectors: [], variants: [{ matches: [], pattern }] };
  };
  const shown = "«a »[‹variable a›]«a»‹variable %s›« 10 »[‹variable b›][‹variable c›]";
  expect(show(sourceOf(shown), { syntax: { name: "own", parseMessage } })).toBe(shown);
});

it("takes the tokens of a syntax that gives only ranges from those", () => {
  const syntax = { name: "own", parseMessage: (source, { ranges }) => parseMessage(source, { ranges }) };
  const shown = "«a »{‹variable $a› :‹function a› ‹option a›=‹literal |a|› @‹attribute a›=‹literal 1›}";
  expect(show(sourceOf(shown), { syntax })).toBe(shown);
});

it("gives a range to what the source spells, and none to what it implies", () => {
  const source = "{g, select, a {{d, date, short}} other {x}}";
  const { declarations, selectors, variants } = parseMessage(source, { syntax: syntaxes.icu, ranges: true });
  const [{ matches, pattern }] = variants;
  const nodes = [
    declarations[0],
    selectors[0],
    variants[0],
    matches[0],
    pattern[0],
    pattern[0].arg,
    pattern[0].annotation,
  ];
  expect(nodes.map(({ range }) => range && source.slice(...range))).toEqual([
    undefined,
    "g",
    "a {{d, date, short}}",
    "a",
    "{d, date, short}",
    "d",
    "date, short",
  ]);
});

it.each(["{", "{$a ", ".input {|", ".match |\\", "{a, plural, ", "{{a}}", "<a>", "$t(", "%{a}"])(
  "covers a long run of %s",
  (piece) => {
    const source = piece.repeat(1000).trim();
    for (const syntax of Object.values(syntaxes))
      expect(tokenize(source, { syntax }).at(-1).range[1]).toBe(source.length);
  },
);

it("refuses a wrong call", () => {
  expect(() => tokenize(undefined)).toThrow("must be a string");
  expect(() => tokenize("", { syntax: "icu" })).toThrow("must be a Syntax");
});
