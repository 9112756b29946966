import { parseMessage, parsePattern, serializeMessage, serializePattern } from "mf2kit";
import { expect, it } from "vitest";
import { collect, sketch } from "../../../spec-tests/support/helpers.ts";
import { inlang } from "./index.ts";

const options = { syntax: inlang };

it.each([
  ["Hi {name} \\{x\\} \\\\", "Hi {$name} \\{x\\} \\\\"],
  ["{#a href=|/x\\}| to=$url @track}go{/a}{#icon/}", "{#a href=|/x}| to=$url @track}go{/a}{#icon/}"],
])("%s goes to MF2 and back", (source, mf2) => {
  expect(serializeMessage(parseMessage(source, options))).toBe(mf2);
  expect(serializeMessage(parseMessage(mf2), options)).toBe(source);
});

it.each([
  ["C:\\dir } {first name}", ["C:\\dir } ", ["first name"]], 0],
  ["{} {#} {open {x}", ["{} {#} {open ", ["x"]], 3],
  ["{#b broken}", ["{#b broken}"], 1],
])("reads %s", (source, pattern, errorCount) => {
  const { result, errors } = collect((onError) => parsePattern(source, { ...options, onError }));
  expect([sketch(result), errors.length]).toEqual([pattern, errorCount]);
});

it("reports a function, which one string cannot hold", () => {
  expect(() => serializePattern(parsePattern("{$n :number}"), options)).toThrow("{$n :number}");
});
