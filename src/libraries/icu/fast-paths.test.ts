import { parse } from "@formatjs/icu-messageformat-parser";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseElements } from "../lingui/grammar.ts";
import { readBarePlaceholders } from "./bare-placeholders.ts";
import { flatten, flattenNested } from "./flatten.ts";
import { readStyle } from "./styles.ts";
import { toMessage } from "./to-message.ts";

it("bare placeholders are read as the parsers of ICU and Lingui read them", () => {
  const usual = fc.constantFrom("{a}", "{0}", "{_b1}", "x", " ", "#", ">", "\n", "é😀");
  const odd = fc.constantFrom("{", "}", "'", "<b>", "{}", "{ a }", "{é}", "\\u0041");
  const sources = fc.array(fc.oneof({ arbitrary: usual, weight: 9 }, odd)).map((parts) => parts.join(""));
  fc.assert(
    fc.property(sources, (source) => {
      const fast = readBarePlaceholders(source);
      fc.pre(fast !== undefined);
      for (const elements of [parseElements(source), parse(source, { ignoreTag: true })])
        expect(fast).toStrictEqual(toMessage(elements, source, {}, { readStyle }));
    }),
  );
});

it("a lone selection has the rows that the general search finds", () => {
  const plurals = fc.tuple(
    fc.constantFrom("plural", "selectordinal"),
    fc.shuffledSubarray(["=0", "=1", "=-1", "one", "few", "2"]),
  );
  const selects = fc.tuple(fc.constant("select"), fc.shuffledSubarray(["b", "a", "one", "2"]));
  fc.assert(
    fc.property(fc.oneof(plurals, selects), fc.nat(6), ([type, keys], place) => {
      const branches = keys.toSpliced(place, 0, "other").map((key) => `${key} {x}`);
      const elements = parse(`{n, ${type}, ${branches.join(" ")}}`);
      const tableOf = ({ dimensions, rows, keyOf }) => ({
        dimensions,
        rows: rows.map((row) => [...row.values(), keyOf(elements[0], row)]),
      });
      expect(tableOf(flatten(elements, elements))).toEqual(tableOf(flattenNested(elements, elements)));
    }),
  );
});
