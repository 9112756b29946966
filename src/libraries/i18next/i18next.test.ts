import {
  createRegistry,
  format,
  parseMessage,
  parsePattern,
  serializeMessage,
  serializePattern,
} from "mf2kit";
import { expect, it } from "vitest";
import { bundleOf, collect } from "../../../spec-tests/support/helpers.ts";
import { i18next } from "./index.ts";

const options = { syntax: i18next };

it.each([
  ["{{a.b}} {{- html}}", "{$a.b} {$html @i18next:unescaped}"],
  [
    "{{n, number(minimumFractionDigits: 2)}} {{p, currency(EUR)}}",
    "{$n :number minimumFractionDigits=2} {$p :currency currency=EUR}",
  ],
  [
    "{{d, datetime}} {{n, relativetime(quarter)}} {{l, list}}",
    "{$d :date length=short} {$n :intl:relativetime unit=quarter} {$l :intl:list}",
  ],
  ["{{size, humanBytes(digits: 1)}}", "{$size :humanBytes digits=1}"],
  ["{{d, DD/MM/YYYY}} {{d, date}}", "{$d @i18next:format=|DD/MM/YYYY|} {$d :date @i18next:format=date}"],
  ["{{s, lower, capitalize}}", ".local $step1 = {$s :lower}\n{{{$step1 :capitalize}}}"],
  ['<b>x<br/></b> <a href="/y">z</a>', "{#b}x{#br/}{/b} {#a href=|/y|}z{/a}"],
  ["<b>lone, a < b, </i> <u><s></u>", "<b>lone, a < b, </i> {#u}<s>{/u}"],
  ['$t(key, {"count": {{n}} }) {{n}}', "{key :catalog:message count=$n} {$n}"],
  [
    '$t(a.b, {"who": "{{name}}", "count": 3, "x": "a)b"})',
    "{a.b :catalog:message who=$name count=3 x=|a)b|}",
  ],
  ["$t({{key}}) $t(day.{{name}})", "{$key :catalog:message} {$name :catalog:message catalog:prefix=day.}"],
  ["$t(Error: no file)", "{|Error: no file| :catalog:message}"],
  ["$t(app, upper)", ".local $step1 = {app :catalog:message}\n{{{$step1 :upper}}}"],
  ["{{d, date, upper}}", ".local $step1 = {$d :date}\n{{{$step1 :upper @i18next:format=|date, upper|}}}"],
])("%s goes to MF2 and back", (source, mf2) => {
  expect(serializeMessage(parseMessage(source, options))).toBe(mf2);
  expect(serializeMessage(parseMessage(mf2), options)).toBe(source);
  expect(serializePattern(parsePattern(source, options), options)).toBe(source);
});

it("runs a chain of formats in order", () => {
  const registry = createRegistry({ a: (value) => `${value}a`, b: (value) => `${value}b` });
  expect(format(bundleOf("{{x, a, b}}", "en", options), "en", { x: "x" }, { registry })).toBe("xab");
});

it("keeps a broken placeholder as text, and reports it", () => {
  const { result, errors } = collect((onError) => parsePattern("{{a} {{b}} {{c}}", { ...options, onError }));
  expect([serializePattern(result), errors.map(({ range }) => range)]).toEqual([
    "\\{\\{a\\} \\{\\{b\\}\\} {$c}",
    [[0, 2]],
  ]);
});

it.each([
  ["\\{\\{x\\}\\}", "{{x}}"],
  ["{#b}open", "<b>open"],
  ["<b>x</b>", "<b>x</b>"],
  ["{$n :offset add=1}", "{{n, number}}"],
  [".input {$g :string} .match $g a {{A}} * {{B}}", "B"],
])("reports %s, and writes %s", (mf2, nearest) => {
  const { result, types } = collect((onError) =>
    serializeMessage(parseMessage(mf2), { ...options, onError }),
  );
  expect([result, types]).toEqual([nearest, ["unrepresentable"]]);
});
