import fc from "fast-check";
import * as kit from "mf2kit";
import {
  format,
  formatToParts,
  parseMessage,
  parsePattern,
  serializeMessage,
  serializePattern,
} from "mf2kit";
import { bundleArbitrary, messageArbitrary, patternArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { bundleOf, collect, MF2_PIECES, mutated, soup } from "./support/helpers.ts";

const mf2Sources = fc.oneof(
  soup(MF2_PIECES),
  mutated(
    messageArbitrary().map((m) => serializeMessage(m)),
    MF2_PIECES,
  ),
);

describe("MF2", () => {
  it("law 1: a tree comes back from its source", () => {
    fc.assert(
      fc.property(messageArbitrary(), (message) => {
        const { result, errors } = collect((onError) => parseMessage(serializeMessage(message), { onError }));
        expect(result).toEqual(message);
        expect(errors).toEqual([]);
        for (const { pattern } of message.variants)
          expect(parsePattern(serializePattern(pattern))).toEqual(pattern);
      }),
    );
  });

  it("law 2, parser: every string comes back through original", () => {
    fc.assert(
      fc.property(mf2Sources, (original) => {
        const { result, errors } = collect((onError) => parseMessage(original, { onError }));
        expect(serializeMessage(result, { original })).toBe(original);
        expect(serializePattern(parsePattern(original), { original })).toBe(original);
        for (const { range } of errors)
          expect(range[0] <= range[1] && range[1] <= original.length).toBe(true);
        expect(typeof format(bundleOf(original), "en", { n: 1 })).toBe("string");
      }),
    );
  });

  it("gives the same tree on the scanner's fast path, which ranges turn off", () => {
    fc.assert(
      fc.property(mf2Sources, (source) => {
        const general = JSON.stringify(parseMessage(source, { ranges: true }), (key, value) =>
          key === "range" ? undefined : value,
        );
        expect(JSON.stringify(parseMessage(source))).toBe(general);
      }),
    );
  });

  it("loses no character: the ranges of a pattern tile its source", () => {
    fc.assert(
      fc.property(mf2Sources, (source) => {
        const pieces = parsePattern(source, { ranges: true }).map((node) => {
          const piece = source.slice(...node.range);
          if (node.type === "text") expect(node.value.replaceAll("\\", "")).toBe(piece.replaceAll("\\", ""));
          return piece;
        });
        expect(pieces.join("")).toBe(source);
      }),
    );
  });

  it("law 3: a tree with any names comes back, or is reported", () => {
    fc.assert(
      fc.property(patternArbitrary(), fc.string({ maxLength: 3 }), (valid, name) => {
        const pattern = kit.transform(valid, (node) => (node.name === "a" ? { ...node, name } : node));
        const { result, types } = collect((onError) => serializePattern(pattern, { onError }));
        const back = collect((onError) => parsePattern(result, { onError }));
        expect(back.errors).toEqual([]);
        if (types.length === 0) expect(back.result).toEqual(pattern);
        else
          expect(() => serializePattern(pattern)).toThrow(
            expect.objectContaining({ type: "unrepresentable" }),
          );
      }),
    );
  });

  it("original never changes what an edited tree means", () => {
    fc.assert(
      fc.property(mf2Sources, patternArbitrary(), fc.nat(), (original, added, seed) => {
        fc.pre(!original.includes("\0"));
        const message = parseMessage(original);
        const { pattern } = message.variants[seed % message.variants.length];
        pattern.splice(seed % (pattern.length + 1), seed % 2, ...added);
        const edited = kit.transform(message, () => {});
        expect(parseMessage(serializeMessage(edited, { original }))).toEqual(edited);
      }),
    );
  });

  it("the data model holds every message", () => {
    fc.assert(
      fc.property(messageArbitrary(), (message) => {
        expect(kit.fromDataModel(JSON.parse(JSON.stringify(kit.toDataModel(message))))).toEqual(message);
      }),
    );
  });
});

describe("random delimiters", () => {
  const delimiter = fc.string({ unit: fc.constantFrom(..."{}%$_<>[]:.*\\(+"), minLength: 1, maxLength: 3 });
  const delimiters = fc.oneof(
    fc.tuple(delimiter),
    fc.tuple(delimiter, delimiter),
    delimiter.map((d) => [d, d]),
  );
  const sources = delimiters.chain((pair) =>
    fc.tuple(fc.constant(pair), soup([...pair, ...pair, ..."ab ,;:()", "n, f(a: 1)", pair[0][0]])),
  );

  it("law 1: a tree that does not hold the delimiters comes back", () => {
    const word = fc.stringMatching(/^[a-z]{1,4}$/);
    const piece = fc.tuple(word, word, fc.boolean());
    fc.assert(
      fc.property(delimiters, fc.array(piece), (variableReferencePattern, pieces) => {
        const hasClose = variableReferencePattern.length === 2;
        const pattern = pieces.flatMap(([name, words, annotated]) => [
          kit.expression(kit.variable(name), annotated && hasClose ? words : undefined),
          kit.text(` ${words} `),
        ]);
        const options = { variableReferencePattern };
        expect(parsePattern(serializePattern(pattern, options), options)).toEqual(pattern);
      }),
    );
  });

  it("law 2, parser: every string comes back through original", () => {
    fc.assert(
      fc.property(sources, ([variableReferencePattern, original]) => {
        const pattern = parsePattern(original, { variableReferencePattern, ranges: true, onError() {} });
        expect(serializePattern(pattern, { variableReferencePattern, original })).toBe(original);
        expect(pattern.map((node) => node.value ?? original.slice(...node.range)).join("")).toBe(original);
      }),
    );
  });

  it("law 3: any tree comes back, or is reported", () => {
    fc.assert(
      fc.property(delimiters, patternArbitrary(), (variableReferencePattern, pattern) => {
        const { result, types } = collect((onError) =>
          serializePattern(pattern, { variableReferencePattern, onError }),
        );
        if (types.length === 0) expect(parsePattern(result, { variableReferencePattern })).toEqual(pattern);
        else expect(new Set(types)).toEqual(new Set(["unrepresentable"]));
      }),
    );
  });
});

describe("format", () => {
  const fail = () => {
    throw Object.create(null);
  };
  const trap = new Proxy({}, { get: fail, getPrototypeOf: fail, ownKeys: fail });
  const value = fc.oneof(
    fc.anything({
      withBigInt: true,
      withDate: true,
      withBoxedValues: true,
      withMap: true,
      withNullPrototype: true,
    }),
    fc.constantFrom(Symbol("s"), fail, { toString: fail, valueOf: fail }, "1e999", "2026-03-01", Number.NaN),
    fc.constant("trap"),
  );
  const functions =
    "string number integer offset currency percent unit date time datetime plural intl:number intl:datetime intl:list intl:relativetime";
  const optionNames =
    "add currency unit select timeZone minimumFractionDigits roundingIncrement scale style u:id u:dir";

  it("never throws, and a bad value spoils only its own placeholder", () => {
    const oneOf = (words) => fc.constantFrom(...words.split(" "));
    fc.assert(
      fc.property(oneOf(functions), oneOf(optionNames), value, value, (fn, option, ...values) => {
        const [a, b] = values.map((value) => (value === "trap" ? trap : value));
        const bundle = bundleOf(
          `.local $x = {$a :${fn} ${option}=$b} .match $x one {{<{$x}{$a}>}} * {{<{$x}{$a}{#b ${option}=$b}>}}`,
        );
        expect(format(bundle, "en", { a, b }, { onError() {} })).toMatch(/^<.*>$/s);
        expect(formatToParts(bundle, "en", { a, b }).at(-1)).toEqual({ type: "text", value: ">" });
      }),
    );
  });

  it("gives the same text as a string and as parts, for any bundle and locale", () => {
    const args = { a: "x", n: 1234.5, count: 1, name: "שם" };
    fc.assert(
      fc.property(bundleArbitrary(), fc.oneof(fc.string(), fc.constantFrom("en", "ar")), (bundle, locale) => {
        const text = formatToParts(bundle, locale, args).map((part) =>
          part.type === "fallback"
            ? `{${part.source}}`
            : (part.parts?.map((p) => p.value).join("") ?? part.value ?? ""),
        );
        expect(text.join("")).toBe(format(bundle, locale, args));
      }),
    );
  });
});
