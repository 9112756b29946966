import fc from "fast-check";
import { expect, it } from "vitest";
import { exportNames } from "./export-names.ts";

it("keeps letters of any script, and mends the rest", () => {
  expect(exportNames(["nav.home", "Привет, мир", "設定", "1st", "new"])).toEqual([
    "nav_home",
    "Привет_мир",
    "設定",
    "_1st",
    "new_",
  ]);
});

it("gives a name to no other id when a new one collides with it", () => {
  expect(exportNames(["a-b", "a.b"])).not.toContain(exportNames(["a.b"])[0]);
});

it("gives distinct identifiers for any ids", () => {
  const id = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."a._×\u0301・") }));
  fc.assert(
    fc.property(fc.uniqueArray(id), (ids) => {
      const names = exportNames(ids);
      expect(new Set(names).size).toBe(ids.length);
      for (const name of names) expect(name).toMatch(/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u);
    }),
  );
});
