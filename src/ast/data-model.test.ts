import { parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import { fromDataModel, toDataModel } from "./data-model.ts";

it("writes Unicode's shapes", () => {
  const n = { type: "variable", name: "n" };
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
