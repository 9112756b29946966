import { createMessageBundle, parseMessage, parsePattern, renameVariable } from "mf2kit";
import { expect, it } from "vitest";

it.each([
  ["{$a} {$ab} {a} {$x :f a=$a} {#a k=$a}", "{$b} {$ab} {a} {$x :f a=$b} {#a k=$b}"],
  [".input {$a :number} .match $a a {{{$a}}} * {{a}}", ".input {$b :number} .match $b a {{{$b}}} * {{a}}"],
  [
    ".local $a = {$x :string} .match $a * {{{$a} {$a.y}}}",
    ".local $b = {$x :string} .match $b * {{{$b} {$a.y}}}",
  ],
  ["{$a.name} {$a}", "{$b.name} {$b}"],
  [".local $a.y = {1} {{{$a} {$a.y}}}", ".local $a.y = {1} {{{$b} {$a.y}}}"],
  [
    ".local $b = {$a :number} .match $b * {{{$b} {$b2}}}",
    ".local $b3 = {$b :number} .match $b3 * {{{$b3} {$b2}}}",
  ],
  [".local $b.y = {1} {{{$a.y} {$b.y}}}", ".local $b.y2 = {1} {{{$b.y} {$b.y2}}}"],
  ["{$b}", "{$b}"],
])("renames a to b in %s", (before, after) => {
  const message = parseMessage(before);
  expect(renameVariable(message, "a", "b")).toEqual(parseMessage(after));
  expect(message).toEqual(parseMessage(before));
});

it("takes two spellings of one name for the same", () => {
  expect(renameVariable(parsePattern("{$\u00e9}{$e\u0301}"), "e\u0301", "x")).toEqual(
    parsePattern("{$x}{$x}"),
  );
  expect(renameVariable(parsePattern("{$_0}"), "0", "x")).toEqual(parsePattern("{$x}"));
});

it("renames in every locale of a bundle, and keeps the rest", () => {
  const bundle = (en, de) => ({
    ...createMessageBundle({ id: "hi", messages: { en, de } }),
    description: "A greeting",
  });
  expect(renameVariable(bundle("{$a}", "{$a}!"), "a", "b")).toEqual(bundle("{$b}", "{$b}!"));
  expect(() => renameVariable(bundle("{$a}", "{$b}"), "a", "b")).toThrow('the argument "b" is in use');
});

it.each([
  ["{$a} {$b}", "b"],
  ["{$a} {$b.name}", "b"],
  ["{$a} {$b}", "b.name"],
  ["{$a} {$_0}", "0"],
  [".local $a = {1} {{{$a} {$b}}}", "b"],
])("refuses to merge a with another argument in %s", (source, to) => {
  expect(() => renameVariable(parseMessage(source), "a", to)).toThrow(/Cannot rename "a".*is in use/);
});

it("refuses a wrong call", () => {
  expect(() => renameVariable("{$a}", "a", "b")).toThrow(
    "expects a pattern, a message or a bundle, not a string",
  );
  expect(() => renameVariable([], "a", "")).toThrow(TypeError);
});
