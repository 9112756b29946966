import * as kit from "mf2kit";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { collect } from "../../spec-tests/support/helpers.ts";

const { literal, serializeMessage, serializePattern, text, variable } = kit;
const messageOf = (pattern) => ({ declarations: [], selectors: [], variants: [{ matches: [], pattern }] });
const number = (options) => ({ type: "function-reference", name: "number", options });
const withOptions = (options) => ({ type: "expression", arg: variable("n"), annotation: number(options) });
const invalidTree = expect.objectContaining({ type: "invalid-tree" });

const WRITERS = [
  {},
  { syntax: mf2, original: "Hi {$n}" },
  { syntax: icu },
  { syntax: i18next },
  { variableReferencePattern: ["{{", "}}"] },
];

it.each(WRITERS)("writes a bare variable as its placeholder (%#)", (options) => {
  const expected = serializePattern(kit.parsePattern("Hi {$n}"), options);
  const pattern = [text("Hi "), variable("n")];
  expect(serializePattern(pattern, options)).toBe(expected);
  expect(serializeMessage(messageOf(pattern), options)).toBe(expected);
});

it("takes a bare literal, and a function with no list of options", () => {
  const message = messageOf([literal("a b"), withOptions(undefined)]);
  expect(serializeMessage(message)).toBe("{|a b|}{$n :number}");
  expect(serializePattern([withOptions(undefined)], { syntax: icu })).toBe("{n, number}");
  expect(kit.fromDataModel(kit.toDataModel(message))).toEqual(kit.parseMessage("{|a b|}{$n :number}"));
  expect(kit.validateMessage(message)).toEqual([]);
});

describe.each([
  withOptions([{ minimumFractionDigits: "2" }]),
  withOptions({ minimumFractionDigits: "2" }),
  withOptions([{ name: "minimumFractionDigits", value: "2" }]),
  withOptions([{ name: "minimumFractionDigits", value: { type: "literal", value: 2 } }]),
  withOptions([null]),
  { type: "expression", arg: { type: "variable", name: "n" } },
  { type: "expression", arg: variable("n"), attributes: [{ name: "a", value: "b" }] },
  { type: "markup-start", name: "a", options: [{ href: "/" }] },
  { type: "markup-end" },
  { type: "text" },
  { type: "video" },
])("%j", (node) => {
  it("is an invalid tree to every writer", () => {
    for (const options of WRITERS) {
      expect(() => serializePattern([node], options)).toThrow(invalidTree);
      const { result, types } = collect((onError) =>
        serializeMessage(messageOf([text("a"), node]), { ...options, onError }),
      );
      expect([result, types]).toEqual(["a\ufffd", ["invalid-tree"]]);
    }
    expect(() => kit.toDataModel(messageOf([node]))).toThrow(invalidTree);
    expect(kit.validateMessage(messageOf([node]))).toEqual([invalidTree]);
  });
});

it("says how options are written", () => {
  expect(() => serializePattern([withOptions([{ minimumFractionDigits: "2" }])])).toThrow(
    /Options are a list of \{ name, value.*minimumFractionDigits/,
  );
});

it.each([
  ["declarations", undefined],
  ["declarations", [{ type: "input-variable", name: "n", annotation: number([{ select: "exact" }]) }]],
  ["declarations", [{ type: "local-variable", name: "n", value: "1" }]],
  ["selectors", ["n"]],
  ["variants", [{ pattern: [] }]],
  ["variants", [{ matches: [{ key: "n", value: "one" }], pattern: [] }]],
  ["variants", [{ matches: [], pattern: "Hi" }]],
])("names the %s of a message that are malformed (%#)", (field, value) => {
  const write = () => serializeMessage({ ...messageOf([]), [field]: value });
  expect(write).toThrow(invalidTree);
  expect(write).toThrow(field);
});
