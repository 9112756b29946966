import fc from "fast-check";
import { expect, it } from "vitest";
import { guard } from "../sheet-files/csv/guard.ts";
import { belongsTo, digestOf, readStamp, writeStamp } from "./stamp.ts";
import { keyOfUnit, unitIdOf } from "./xliff/unit-id.ts";

const text = fc.string({
  unit: fc.oneof(fc.constantFrom(..."::0a_ \n"), fc.string({ unit: "binary", maxLength: 1 })),
});
const row = fc.record({ id: text, variant: text });

it("reads a stamp back, and no spreadsheet takes it for a value", () => {
  fc.assert(
    fc.property(row, text, text, fc.boolean(), (key, source, target, isInReview) => {
      const cells = [
        { locale: "en", text: source },
        { locale: "zh-Hant", text: target, isInReview },
      ];
      const written = writeStamp(key, "abc123", cells);
      const stamp = readStamp(written);
      expect(guard(written)).toMatch(/^m[\w/:?-]+$/);
      expect(belongsTo(stamp, key)).toBe(true);
      expect(stamp).toMatchObject({ source: "abc123", inReview: isInReview ? ["zh-Hant"] : [] });
      expect([...stamp.digests.values()]).toEqual([source, target].map(digestOf));
    }),
  );
});

it("notices a stamp that is cut short, or another row's", () => {
  const written = writeStamp({ id: "a", variant: "one" }, "abc123", [
    { locale: "en", text: "A" },
    { locale: "de", text: "B" },
  ]);
  for (let end = 1; end < written.length; end++) expect(readStamp(written.slice(0, end))).toBe("damaged");
  const fits = (id, variant) => belongsTo(readStamp(written), { id, variant });
  expect([fits("a", "One (1)"), fits("a", "other"), fits("b", "one")]).toEqual([true, false, false]);
});

it("gives any id and variant a valid unit id that reads back", () => {
  fc.assert(
    fc.property(row, (key) => {
      expect(unitIdOf(key)).toMatch(/^[\w.:-]+$/);
      expect(keyOfUnit(unitIdOf(key))).toEqual({ ...key });
    }),
  );
});
