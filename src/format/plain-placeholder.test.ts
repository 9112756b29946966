import fc from "fast-check";
import { expect, it } from "vitest";
import { bundleOf, collect, soup } from "../../spec-tests/support/helpers.ts";
import { createRegistry, DEFAULT_REGISTRY } from "../registry/registry.ts";
import { joinParts } from "../registry/shared-intl.ts";
import { format, formatToParts } from "./format.ts";

const SOURCES = [
  ...["{$x}", "a {$x} b", "ש {$x}", "{$x :number}", "ש {$x :number}", "{$x :integer}", "{$x :string}"],
  ...["{$x :percent}", "{$x :custom}", "{:number}", "{1234 :number}", "{inner :catalog:message}"],
  ...["{$x :number useGrouping=never}", "{$x :number u:dir=rtl}", "{$x :integer select=bad}"],
  ".local $y = {$x} {{{$y}{$y :number}{|z|}}}",
  ".input {$x :number minimumFractionDigits=2} {{{$x} {$x :number} {$x :integer}}}",
  ".input {$x :string u:dir=rtl} {{{$x}}}",
];
const REGISTRIES = [
  undefined,
  createRegistry({ custom: DEFAULT_REGISTRY.number }),
  createRegistry({ number: (operand) => `#${operand}`, integer: DEFAULT_REGISTRY.percent }),
  createRegistry({ number: DEFAULT_REGISTRY.integer, integer: DEFAULT_REGISTRY.number }),
  {},
];
const bundles = [{ ...bundleOf("{$x} {$x :number}", "ar"), id: "inner" }];
const LOCALES = ["en", "de", "he", "ar-EG", "pa", "pa-Arab", "en-u-nu-deva", "?"];

const values = fc.oneof(
  soup(["a", "1", " ", "ש", "\u202e", "\u{1e900}"], 4),
  fc.integer(),
  fc.integer().map((n) => n / 1000),
  fc.double(),
  fc.constantFrom(
    Number.NaN,
    -0,
    Number.POSITIVE_INFINITY,
    1e15,
    2.5,
    12345n,
    undefined,
    null,
    true,
    Object(1234),
  ),
);

const textOf = (part) =>
  part.type === "fallback" ? `{${part.source}}` : part.parts ? joinParts(part.parts) : `${part.value}`;

it("gives the text, errors and reads of an argument that parts have, which take no fast path", () => {
  const cases = fc.record({
    source: fc.constantFrom(...SOURCES),
    own: fc.constantFrom(...LOCALES),
    requested: fc.constantFrom(...LOCALES),
    options: fc.record({
      bidiIsolation: fc.constantFrom("auto", "spec", "none"),
      bareNumbers: fc.constantFrom(undefined, "raw"),
      registry: fc.constantFrom(...REGISTRIES),
    }),
    x: values,
  });
  fc.assert(
    fc.property(cases, ({ source, own, requested, options, x }) => {
      const observe = (render) => {
        let reads = 0;
        const args = {
          get x() {
            reads++;
            return x;
          },
        };
        const { result, errors } = collect((onError) =>
          render(bundleOf(source, own), requested, args, { ...options, bundles, onError }),
        );
        return { result, reads, errors: errors.map(({ message }) => message) };
      };
      expect(observe(format)).toEqual(
        observe((...call) =>
          formatToParts(...call)
            .map(textOf)
            .join(""),
        ),
      );
    }),
    { numRuns: 5000 },
  );
});
