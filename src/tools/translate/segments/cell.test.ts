import fc from "fast-check";
import { parseMessage, serializePattern } from "mf2kit";
import { expect, it } from "vitest";
import { soup } from "../../../../spec-tests/support/helpers.ts";
import { patternArbitrary } from "../../../adapters/testing/arbitraries.ts";
import { fingerprint } from "../../../ast/fingerprint.ts";
import { mergeText, patternMessage, textNode } from "../../../ast/pattern.ts";
import { draftOf, joinPieces, piecesOf, readCell, sourceCell, translationCell } from "./index.ts";
import { parseCell } from "./read-cell.ts";

function segmentsOf(source, translation) {
  const tree = (one) => (typeof one === "string" ? parseMessage(one) : patternMessage(one));
  const messages = [{ locale: "en", ...tree(source) }];
  if (translation) messages.push({ locale: "de", ...tree(translation) });
  return draftOf({ id: "a", messages }, { sourceLocale: "en", locale: "de" }).segments;
}

function read(source, cell, translation) {
  const { pattern, reason } = readCell(segmentsOf(source, translation)[0], cell);
  return reason ?? serializePattern(pattern);
}

it.each([
  ["Hi {$name :string}", "Hi {$name}"],
  ["{$d :date} {$d :time} {$d :date}", "{$d} {$d#2} {$d}"],
  ["{#a href=x}1{/a}{#a href=y}2{/a}{#br/}", "{#a}1{/a}{#a#2}2{/a}{#br/}"],
  ["{brand :catalog:message} {$day :catalog:message catalog:prefix=day.}", "{@brand} {@day.$day}"],
  ["{42 :number} {:now}", "{|42|} {:now}"],
  ["\\{a\\} C:\\\\temp \\\\{$a}", "\\{a\\} C:\\temp \\\\{$a}"],
  [" a\r\nb ", " a\r\nb "],
])("spells %j as %j", (source, cell) => {
  expect(sourceCell(segmentsOf(source)[0])).toBe(cell);
  expect(read(source, cell)).toBe(source);
});

it.each([
  ["{$a}", "x { $a }", "x {$a}"],
  ["{$a}", "x {a} {{a}}", "x {$a} {$a}"],
  ["{$a}", "｛＄a｝です", "{$a}です"],
  ["{$a}", "\\\\host\\{$a\\} {$a}", "\\\\\\\\host\\{$a\\} {$a}"],
  ["Type \\{a\\} for {$a}", "{a} für {$a}", "\\{a\\} für {$a}"],
  ["{#a x=1}1{/a}{#a x=2}2{/a}", "{#a#2}2{/a#2}{#a}1{/a}", "{#a x=2}2{/a}{#a x=1}1{/a}"],
  ["{brand :catalog:message}", "Marke", "Marke"],
  ["{#a}1{#b}2{/a}3{/b}", "{#a}x{#b}y{/a}z{/b}", "{#a}x{#b}y{/a}z{/b}"],
  ["a", "%s $t(a) @:a | <b> '", "%s $t(a) @:a | <b> '"],
])("takes for %j the cell %j", (source, cell, expected) => {
  expect(read(source, cell)).toBe(expected);
});

it.each([
  ["{$movies}", "{$фильмов}", '"{$фильмов}" is not a placeholder of this message, which has {$movies}.'],
  ["{$movies}", "{фильмов}", "For braces as text"],
  ["{$a}", "{$a", '"{" is not part of a placeholder'],
  ["{$a}", "$a}", '"}" is not part of a placeholder'],
  ["{$a} {$b}", "{$a}", "It lacks {$b}"],
  ["{#b}x{/b}", "<b>x</b>", "It lacks {#b} {/b}"],
  ["{#b}x{/b}", "{#b}x", "{#b} is opened and not closed"],
  ["{#b}x{/b}", "{#b}x{/b}{#b}", "{#b} is opened and not closed"],
  ["{#b}x{/b}", "{/b}x{#b}", "{/b} is closed where it is not open"],
  ["{#a}{#b}x{/b}{/a}", "{#a}{#b}x{/a}{/b}", "{#b} is opened and not closed"],
  ["x", " \n", "empty"],
])("refuses for %j the cell %j", (source, cell, reason) => {
  expect(read(source, cell)).toContain(reason);
});

it("lets a person say in words a number that has one value, and use another variant's variable", () => {
  const [one, other] = segmentsOf(
    ".input {$n :number} .match $n one {{{#b}{$n}{/b} file}} * {{{$n} files of {$who}}}",
  );
  expect(readCell(one, "Eine Datei von {$who}").reason).toBeUndefined();
  expect(readCell(other, "Dateien von {$who}").reason).toBe("It lacks {$n}, which the source has.");
});

it("does not ask for what the translation has always lacked", () => {
  expect(read("Hi {$name}", "Hallo!", "Hallo")).toBe("Hallo!");
});

it("gives the same ids to the pieces of a source and its translation", () => {
  const { source, translation } = piecesOf(segmentsOf("{$a}{#b}x{/b}", "{#b}{$a}{/b}{$a}")[0]);
  const outline = (pieces) => pieces.map(({ type, id, value }) => value ?? `${type} ${id}`);
  expect(outline(source)).toEqual(["placeholder 1", "open 2", "x", "close 2"]);
  expect(outline(translation)).toEqual(["open 2", "placeholder 1", "close 2", "placeholder 3"]);
});

const TEXT = soup(["\\", "{", "}", "{$a}", "{a}", "｛$a｝", "#2", " ", "\r", "\n", "x"], 5).map((text) =>
  textNode(text),
);
const PATTERN = fc
  .tuple(TEXT, fc.oneof(patternArbitrary(), fc.constant(parseMessage("{$a}").variants[0].pattern)), TEXT)
  .map((parts) => mergeText(parts.flat()));

it("reads back any pattern, as a cell and as pieces", () => {
  fc.assert(
    fc.property(PATTERN, PATTERN, (source, translation) => {
      const [segment] = segmentsOf(source, translation);
      const cell = translationCell(segment);
      expect(fingerprint(parseCell(segment, cell).pattern)).toBe(fingerprint(translation));
      expect(joinPieces(piecesOf(segment).translation)).toBe(cell);
    }),
    { numRuns: 300 },
  );
});
