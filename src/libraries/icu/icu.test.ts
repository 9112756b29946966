import {
  format,
  parseMessage,
  parsePattern,
  serializeMessage,
  serializePattern,
  text,
  transform,
} from "mf2kit";
import { describe, expect, it } from "vitest";
import { bundleOf, collect } from "../../../spec-tests/support/helpers.ts";
import { i18next } from "../i18next/index.ts";
import { icu } from "./index.ts";

const options = { syntax: icu };
const toMf2 = (source) => serializeMessage(parseMessage(source, options)).replaceAll("\n", " ");

describe("reads as a person would write it, and writes it back", () => {
  it.each([
    [
      "{count, plural, one {# file} other {# files}}",
      ".input {$count :number} .match $count one {{{$count} file}} * {{{$count} files}}",
    ],
    [
      "{n, selectordinal, one {#st} other {#th}}",
      ".input {$n :number select=ordinal} .match $n one {{{$n}st}} * {{{$n}th}}",
    ],
    [
      "{n, plural, offset:1 =0 {none} one {+#} other {++#}}",
      ".input {$n :number} .local $n_offset = {$n :offset subtract=1} .match $n $n_offset 0 * {{none}} * one {{+{$n_offset}}} * * {{++{$n_offset}}}",
    ],
    [
      "{g, select, f {{n, plural, one {A} other {B}}} m {C} other {D}}",
      ".input {$g :string} .input {$n :number} .match $g $n f one {{A}} f * {{B}} m * {{C}} * * {{D}}",
    ],
    ["<b>{a, number, integer}</b> {p, number, percent}", "{#b}{$a :integer}{/b} {$p :percent}"],
    ["{p, number, ::currency/EUR .00}", "{$p :currency currency=EUR fractionDigits=2}"],
    ["{n, number, ::compact-short}", "{$n :intl:number compactDisplay=short notation=compact}"],
    ["{d, date, medium} {d, date, long} {d, time, short}", "{$d :date} {$d :date length=long} {$d :time}"],
    ["{d, date, ::MMMdjm}", "{$d :datetime dateFields=month-day}"],
    ["{d, date, short}", "{$d :intl:datetime year=2-digit month=numeric day=numeric}"],
    ["{n, number, money}", "{$n :number @icu:style=|number, money|}"],
    ["It's '{'x'}' '<'b> <br/>", "It's \\{x\\} <b> <br/>"],
  ])("%s", (source, mf2) => {
    expect(toMf2(source)).toBe(mf2);
    expect(serializeMessage(parseMessage(mf2), options)).toBe(source);
  });
});

it.each([
  ["Inbox{n,plural,=0{} other{ (#)}}", { n: 3 }, "Inbox (3)"],
  ["{n,plural,one{A} other{B} =1{C}}", { n: 1 }, "C"],
  ["{n,plural,offset:1 =1{solo} one{duo} other{+#}}", { n: 1 }, "solo"],
  ["{n,plural,offset:1 =1{solo} one{duo} other{+#}}", { n: 2 }, "duo"],
  ["{n,plural,offset:1 =1{solo} one{duo} other{+#}}", { n: 5 }, "+4"],
  ["{n,plural,offset:250 other{+#}}", { n: 300 }, "+50"],
  ["{n,plural,=1{a} 1{c} other{b}} {n,plural,1{a} other{b}}", { n: 1 }, "a b"],
  ["d'{city}", { city: "Arles" }, "d{city}"],
  ["d''{city}", { city: "Arles" }, "d'Arles"],
  ["{0} {g, select, constructor {no} other {yes}}", { 0: "a", g: "toString" }, "a yes"],
])("%s with %j", (source, args, expected) =>
  expect(format(bundleOf(source, "en", options), "en", args)).toBe(expected),
);

it.each([[[text("a}}b")]], [parsePattern("'{{itemtype}}'", { syntax: i18next })]])(
  "writes %j so that it reads back",
  (pattern) => {
    expect(parsePattern(serializePattern(pattern, options), options)).toEqual(pattern);
  },
);

it("writes MF2's backtracking and its other key as nested selections", () => {
  const message = parseMessage(
    ".input {$n :integer} .input {$g :string} .match $n $g 1 f {{A}} one * {{B}} other * {{C}} * * {{D}}",
  );
  const bundles = [message, parseMessage(serializeMessage(message, options), options)].map((m) => ({
    id: "a",
    messages: [{ locale: "pl", ...m }],
  }));
  const cases = [
    { n: 1, g: "f" },
    { n: 1, g: "m" },
    { n: 5, g: "f" },
  ];
  expect(bundles.map((bundle) => cases.map((args) => format(bundle, "pl", args)).join(""))).toEqual([
    "ABD",
    "ABD",
  ]);
});

it.each([
  ["Hi {name", "syntax-error", "{name"],
  ["{n, plural, one {x}}", "syntax-error", ""],
  ["😀 <b>open", "syntax-error", "<b>open"],
  ["{d, date, ::Q}", "syntax-error", "{d, date, ::Q}"],
  [`${"<b>".repeat(101)}${"</b>".repeat(101)}`, "limit-exceeded"],
  ["<b>".repeat(100_000), "limit-exceeded"],
  [Array.from({ length: 14 }, (_, i) => `{a${i}, select, x {1} other {2}}`).join(""), "limit-exceeded"],
  [`{a, number, ::${"#".repeat(80_000)}}`, "syntax-error"],
  [
    `${Array.from({ length: 900 }, (_, i) => `{a${i},select,other{}}`).join("")}{z,select,${Array.from({ length: 9000 }, (_, i) => `k${i}{}`).join(" ")} other{}}`,
    "limit-exceeded",
  ],
  ["{n, plural, offset:999999999 other {#}}", "limit-exceeded"],
])("keeps broken message %# as text", (source, type, place = source) => {
  const { result, errors } = collect((onError) => parseMessage(source, { ...options, onError }));
  expect(result.variants).toEqual([{ matches: [], pattern: [text(source)] }]);
  expect(errors.map((error) => [error.type, source.slice(...error.range)])).toEqual([[type, place]]);
});

it("tells the key other from the catch-all under a second selector", () => {
  const message = parseMessage(
    ".input {$n :number} .input {$g :string} .match $n $g other a {{A}} other * {{C}} * a {{B}} * * {{C}}",
  );
  const bundle = bundleOf(serializeMessage(message, options), "en", options);
  expect([1, 2].map((n) => format(bundle, "en", { n, g: "a" }))).toEqual(["B", "A"]);
});

it("keeps a plural as text where a pattern is asked for", () => {
  const source = "{n, plural, other {#}}";
  const { result, errors } = collect((onError) => parsePattern(source, { ...options, onError }));
  expect([result, errors[0].message]).toEqual([[text(source)], expect.stringContaining("parseMessage")]);
});

it.each([
  ["{$user.name}", "{user_name}"],
  ["{#b}open", "'<'b>open"],
  ["{#br/}", "<br></br>"],
  ["{#a href=x}y{/a}", "<a>y</a>"],
  [".input {$n :integer} {{{$n :percent}}}", "{n, number, percent}"],
  [".local $m = {$n :offset subtract=1} {{{$m :string}}}", "{n}"],
  ["{$x :upper}", "{x}"],
  ["{|a{|}", "a'{'"],
  ["{$n :number minimumFractionDigits=$d}", "{n, number}"],
  [".input {$n :number} .match $n 1.5 {{a}} * {{b}}", "b"],
])("reports %s, and writes %s", (mf2, nearest) => {
  const { result, types } = collect((onError) =>
    serializeMessage(parseMessage(mf2), { ...options, onError }),
  );
  expect([result, types]).toEqual([nearest, ["unrepresentable"]]);
});

it.each([
  ["file here", "file there"],
  ["You have", "We have"],
])("keeps the layout when %s is edited", (from, to) => {
  const original = "You have {n,plural,\n  one {a file here}\n  other {# files}\n}.";
  const edited = transform(parseMessage(original, options), (node) =>
    node.type === "text" ? text(node.value.replace(from, to)) : node,
  );
  expect(serializeMessage(edited, { ...options, original })).toBe(original.replace(from, to));
});

// Some versions of react-intl and next-intl do not parse a message that is given no arguments.
it.each(["'#1'", "'a>' b", "2 <' 3", "l'eau"])(
  "writes %s as it is, since no apostrophe there quotes",
  (value) => {
    expect(serializePattern([{ type: "text", value }], { syntax: icu })).toBe(value);
  },
);
