/** Comparison with `messageformat` 4. docs/testing.md lists the differences that stay, and why. */
import fc from "fast-check";
import * as peer from "messageformat";
import { DraftFunctions } from "messageformat/functions";
import { format, parseMessage, serializeMessage, toDataModel } from "mf2kit";
import { messageArbitrary } from "mf2kit/testing";
import { expect, it } from "vitest";
import { bundleOf, collect, MF2_PIECES, mutated, soup } from "./support/helpers.ts";

import { isWellFormed } from "./support/well-formed.ts";

const generated = messageArbitrary().map((message) => serializeMessage(message));
const sources = fc.oneof(generated, mutated(generated, MF2_PIECES), soup(MF2_PIECES));

/** Where the peer departs from the ABNF: it takes U+0000, and no full stop after a leading bidi mark. */
const KNOWN_DIFFERENCES = [/\0/, /^\s*\p{Bidi_Control}[\s\p{Bidi_Control}]*\./u];

function peerModel(source) {
  try {
    const model = peer.parseMessage(source);
    peer.validate(model);
    return model;
  } catch (error) {
    // The specification allows a repeated attribute.
    fc.pre(error.type !== "duplicate-attribute");
    return undefined;
  }
}

/** The model as JSON, in NFC, and without the empty maps that either side may leave out. */
const comparable = (model) =>
  JSON.parse(
    JSON.stringify(model, (key, value) => {
      if (key === "functionRef") return undefined;
      const plain =
        value instanceof Map
          ? Object.fromEntries(value)
          : value?.functionRef
            ? { ...value, function: value.functionRef }
            : value;
      return typeof plain === "string" ? plain.normalize() : plain;
    }),
  );

it("parser: gives the verdict of the ABNF, and the same verdict and data model as the peer", () => {
  fc.assert(
    fc.property(sources, (source) => {
      const { result, errors, types } = collect((onError) => parseMessage(source, { onError }));
      expect(!types.includes("syntax-error")).toBe(isWellFormed(source));
      if (KNOWN_DIFFERENCES.some((difference) => difference.test(source))) return;
      const theirs = peerModel(source);
      expect(errors.length === 0, errors[0]?.message).toBe(theirs !== undefined);
      if (theirs) expect(comparable(toDataModel(result))).toEqual(comparable(theirs));
    }),
  );
});

it("takes a repeated attribute, of which the last counts", () => {
  const { result, errors } = collect((onError) => parseMessage("{a @x=1 @x=2}", { onError }));
  expect([errors, toDataModel(result).pattern[0].attributes]).toEqual([
    [],
    { x: { type: "literal", value: "2" } },
  ]);
});

const OPTIONS = {
  number:
    "signDisplay=always useGrouping=never minimumFractionDigits=2 maximumSignificantDigits=3 roundingMode=floor minimumIntegerDigits=3 trailingZeroDisplay=stripIfInteger",
  integer: "signDisplay=exceptZero useGrouping=min2 maximumSignificantDigits=2",
  percent: "maximumFractionDigits=1 signDisplay=never",
  "currency currency=EUR": "currencyDisplay=code currencySign=accounting fractionDigits=1",
  "unit unit=meter": "unitDisplay=long maximumFractionDigits=1",
  "offset add=2": "",
  string: "u:dir=rtl",
  date: "fields=month-day-weekday length=long timeZone=UTC",
  time: "precision=second timeZoneStyle=short timeZone=|Asia/Tokyo|",
  datetime: "dateLength=short timePrecision=hour dateFields=weekday",
};

it("gives the same output", () => {
  const annotation = fc
    .constantFrom(...Object.entries(OPTIONS))
    .chain(([name, options]) =>
      fc.subarray(options.split(" ")).map((chosen) => `:${name} ${chosen.join(" ")}`),
    );
  const value = fc.oneof(
    fc.integer({ min: -3, max: 30 }),
    fc.integer(),
    fc.integer().map((n) => n / 1000),
  );
  const keys = fc.shuffledSubarray(["0", "1", "zero", "one", "two", "few", "many"]);
  const locale = fc.constantFrom("en", "de", "pl", "ar", "he", "hi");
  fc.assert(
    fc.property(annotation, keys, value, locale, fc.boolean(), (fn, keys, n, locale, ordinal) => {
      const variants = [...keys, "*"].map((key) => `${key} {{${key}: {$x ${fn}} {$s} {$missing} {#b}{|a|}}}`);
      const source = `.input {$n :number ${ordinal ? "select=ordinal" : ""}} .match $n ${variants.join(" ")}`;
      const args = { n, x: /^:(date|time)/.test(fn) ? new Date(n * 1e5) : n, s: "text" };
      const theirs = new peer.MessageFormat(locale, source, { functions: DraftFunctions }).format(
        args,
        () => {},
      );
      expect(format(bundleOf(source, locale), locale, args, { bidiIsolation: "spec" })).toBe(theirs);
    }),
  );
});
