import * as peer from "messageformat";
import { parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import { fromDataModel, toDataModel } from "./data-model.ts";

const n = { type: "variable", name: "n" };

it("writes Unicode's shapes", () => {
  expect(toDataModel(parseMessage(".input {$n :f @a} .match $n * {{x{#b o=1/}}}"))).toEqual({
    type: "select",
    declarations: [
      {
        type: "input",
        name: "n",
        value: {
          type: "expression",
          arg: n,
          function: { type: "function", name: "f" },
          attributes: { a: true },
        },
      },
    ],
    selectors: [n],
    variants: [
      {
        keys: [{ type: "*" }],
        value: [
          "x",
          { type: "markup", kind: "standalone", name: "b", options: { o: { type: "literal", value: "1" } } },
        ],
      },
    ],
  });
});

it("keeps an option called __proto__", () => {
  const message = parseMessage("{:f __proto__=1}");
  expect(fromDataModel(JSON.parse(JSON.stringify(toDataModel(message))))).toEqual(message);
});

it("drops nothing in silence", () => {
  expect(() => toDataModel(parseMessage("{:f a=1 a=2}"))).toThrow("set twice");
  expect(() => fromDataModel({ type: "message", declarations: [], pattern: [{ type: "video" }] })).toThrow(
    "video",
  );
});

it.each([
  "{$n :number}",
  "{:f a=$b @c}",
  ".input {$n :number minimumFractionDigits=1} .local $m = {$n :offset add=1} .match $m 1 {{{#b x=1 @y=z/}}} * {{{$m}}}",
])("reads what the package messageformat makes of %s", (source) => {
  expect(fromDataModel(peer.parseMessage(source))).toEqual(parseMessage(source));
});

const holding = (...pattern) => ({ type: "message", declarations: [], pattern });
const selecting = (variant, selector = n) => ({
  type: "select",
  declarations: [],
  selectors: [selector],
  variants: [variant],
});

it.each([
  ['"annotation"', holding({ type: "expression", arg: n, annotation: { type: "function", name: "f" } })],
  ['"opts"', holding({ type: "expression", function: { type: "function", name: "f", opts: {} } })],
  ['"children"', holding({ type: "markup", kind: "open", name: "b", children: ["x"] })],
  ['"default"', holding({ type: "expression", arg: { ...n, default: "1" } })],
  ['"comment"', { ...holding("Hi"), comment: "A greeting" }],
  ['"pattern"', selecting({ keys: [{ type: "*" }], value: [], pattern: ["x"] })],
  ["no such node", selecting({ keys: [{ type: "range", value: "1" }], value: [] })],
  ["no such node", selecting({ keys: [{ type: "*" }], value: [] }, { type: "expression", arg: n })],
  ["no such node", holding({ type: "expression", arg: n, attributes: { a: n } })],
  ["no such node", holding(null)],
  ["no such node", undefined],
  ["plain object", holding({ type: "markup", kind: "open", name: "b", options: new Map([["a", n]]) })],
  ["a list", { type: "message", pattern: [] }],
  ["an operand or a function", holding({ type: "expression" })],
  ["no text, placeholder", holding({ type: "expression", arg: { type: "literal", value: 1 } })],
  [
    "its own variable",
    { ...holding(), declarations: [{ type: "input", name: "m", value: { type: "expression", arg: n } }] },
  ],
])("refuses a model and says %s (%#)", (words, model) => {
  const error = { type: "invalid-tree", message: expect.stringContaining(words) };
  expect(() => fromDataModel(model)).toThrow(expect.objectContaining(error));
});

it("gives the package messageformat its own shape, with names and keys in NFC", () => {
  const source = ".input {$e\u0301 :f e\u0301=$x} .match $e\u0301 e\u0301 {{e\u0301{:g}}} * {{{#b}}}";
  const model = toDataModel(parseMessage(source), { for: "messageformat" });
  expect(model).toEqual(JSON.parse(JSON.stringify(peer.parseMessage(source))));
  expect(() => toDataModel(parseMessage(source), { for: "icu" })).toThrow('can only be "messageformat"');
});
