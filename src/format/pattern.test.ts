import fc from "fast-check";
import { expect, it } from "vitest";
import { bundleOf, soup } from "../../spec-tests/support/helpers.ts";
import { format, formatToParts } from "./format.ts";

it("gives a string argument the same text and isolates as its parts have, which take no fast path", () => {
  const cases = fc.record({
    source: fc.constantFrom("{$x}", "a {$x} b", "ש {$x}", ".local $y = {$x} {{{$y}{|z|}}}"),
    locale: fc.constantFrom("en", "he"),
    bidiIsolation: fc.constantFrom("auto", "spec", "none"),
    x: soup(["a", " ", "ש", "\u202e", "\u{1e900}"], 4),
  });
  fc.assert(
    fc.property(cases, ({ source, locale, bidiIsolation, x }) => {
      const call = [bundleOf(source, locale), locale, { x }, { bidiIsolation }];
      const pieces = formatToParts(...call).map((part) => part.value);
      expect(format(...call)).toBe(pieces.join(""));
    }),
  );
});
