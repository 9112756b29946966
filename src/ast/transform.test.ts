import { parseMessage, parsePattern, serializeMessage, text } from "mf2kit";
import { expect, it } from "vitest";
import { transform } from "./transform.ts";
import { walk } from "./walk.ts";

it("returns a new tree, and leaves the old one", () => {
  const source = ".local $b = {$a :f o=$a}\n{{{$a}}}";
  const message = parseMessage(source);
  const renamed = transform(message, (node) => {
    if (node.type === "variable-reference") node.name = "z";
  });
  expect([serializeMessage(renamed), serializeMessage(message)]).toEqual([
    ".local $b = {$z :f o=$z}\n{{{$z}}}",
    source,
  ]);
});

it("removes and splices nodes, and keeps the tree's form", () => {
  const pattern = transform(parsePattern("a{#b}b{/b}{$x}{#i o=$x}{1 :f}"), (node) => {
    if (node.type === "markup-end") return [text("c"), text("")];
    return ["b", "x", "f"].includes(node.name) ? null : node;
  });
  expect(pattern).toStrictEqual(parsePattern("abc{#i}{1}"));
});

it("walks parents first, and skips children on request", () => {
  const seen = [];
  walk(parsePattern("{$a :f o=1}{#b o=$c}"), (node, parent) => {
    seen.push(`${parent?.type}>${node.type}`);
    return node.type === "function-reference" && "skip";
  });
  expect(seen).toEqual([
    "undefined>expression",
    "expression>variable-reference",
    "expression>function-reference",
    "undefined>markup-start",
    "markup-start>variable-reference",
  ]);
});
