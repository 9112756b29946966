import fc from "fast-check";
import { expect, it } from "vitest";
import { readJson } from "./read.ts";

it("reads plain members as the scanner does", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab é😀"\\\n,:{'), maxLength: 4 });
  const value = fc.oneof(
    { weight: 5, arbitrary: text },
    { weight: 1, arbitrary: fc.oneof(fc.nat(9), fc.dictionary(text, text)) },
  );
  const read = (json) =>
    readJson(json).leaves.map(({ keyStart, keyEnd, start, end, ...leaf }) => [
      leaf,
      json.slice(keyStart, keyEnd),
      json.slice(start, end),
    ]);
  const spell = (node, colon) =>
    typeof node === "object"
      ? `{${Object.entries(node)
          .map(([key, inner]) => JSON.stringify(key) + colon + spell(inner, colon))
          .join(",\n")}}`
      : JSON.stringify(node);
  // A space before the colon leaves every member to the scanner.
  fc.assert(
    fc.property(fc.dictionary(text, value), fc.constantFrom(":", ": "), (node, colon) => {
      expect(read(spell(node, colon))).toEqual(read(spell(node, " : ")));
    }),
  );
});
