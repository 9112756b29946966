import fc from "fast-check";
import { expect, it } from "vitest";
import { editJson } from "./edit.ts";
import { readJson } from "./read.ts";

it("replaces values with no tree just as it does with one", () => {
  const values = fc.array(fc.string({ unit: "binary", maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const agrees = (content, indent, replacements) => {
    const text = JSON.stringify(content, null, indent);
    const strings = readJson(text).leaves.filter(({ value }) => typeof value === "string");
    const replace = new Map(
      strings.slice(0, replacements.length).map((leaf, index) => [leaf, replacements[index]]),
    );
    const changes = { replace, remove: new Set(), add: [], describe: new Map(), ranks: new Map() };
    // The removal of a leaf that is nowhere takes the general path.
    expect(editJson(text, changes)).toBe(editJson(text, { ...changes, remove: new Set([{ start: -1 }]) }));
  };
  const content = fc.record({ first: fc.jsonValue({ maxDepth: 2 }), list: values, last: fc.string() });
  fc.assert(fc.property(content, fc.constantFrom(0, 2), values, agrees));
});
