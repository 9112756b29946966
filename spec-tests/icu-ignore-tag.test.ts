import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { parseMessage, serializeMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { collect } from "./support/helpers.ts";
import { formatWithTags, icuSources } from "./support/icu.ts";

const syntax = icu.with({ ignoreTag: true });

it("formats generated messages as intl-messageformat does with ignoreTag, also written back", () => {
  const numbers = fc.constantFrom(0, 1, 2, 5, 2026);
  const words = fc.constantFrom("x", "y", "z");
  const values = fc.record({ n: numbers, m: numbers, g: words, h: words, s: words });
  const stray = fc.constantFrom("", '<a href="x">', "</i>", "<0>");
  fc.assert(
    fc.property(icuSources, stray, values, (start, end, args) => {
      const peer = (source) =>
        new IntlMessageFormat(source, "en", undefined, { ignoreTag: true }).format(args);
      const { result: message, errors } = collect((onError) =>
        parseMessage(start + end, { syntax, onError }),
      );
      if (errors.length > 0) return void expect(() => peer(start + end)).toThrow();
      const expected = peer(start + end);
      expect([formatWithTags(message, "en", args), peer(serializeMessage(message, { syntax }))]).toEqual([
        expected,
        expected,
      ]);
    }),
  );
});

it("reports markup, which it would read back as text", () => {
  const { result, errors } = collect((onError) =>
    serializeMessage(parseMessage("{#b}Hi{/b}"), { syntax, onError }),
  );
  expect([result, errors.map(({ type }) => type)]).toEqual([
    "<b>Hi</b>",
    ["unrepresentable", "unrepresentable"],
  ]);
});
