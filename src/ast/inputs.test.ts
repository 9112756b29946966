import { parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import { getInputs } from "./inputs.ts";

it.each([
  ["{$a} {$b :string} {$c :date} {$d :intl:list} {#x o=$e}", "a:unknown b:string c:date d:list e:unknown"],
  ["{$n} {$n :string} {$n :integer}", "n:number"],
  [".local $x = {$n} .local $y = {1} {{{$x :number minimumFractionDigits=$d} {$y}}}", "n:number d:number"],
  [".input {$u :age} {{{$u :number}}}", "u:unknown"],
  ["{$p :currency} {$q :currency currency=EUR}", "p:currency q:number"],
])("%s", (source, expected) => {
  expect(
    getInputs(parseMessage(source))
      .map(({ name, type }) => `${name}:${type}`)
      .join(" "),
  ).toBe(expected);
});

it("says what it expects of a wrong call", () => {
  expect(() => getInputs([])).toThrow("getInputs expects a message");
});
