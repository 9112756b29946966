import { expect, it } from "vitest";
import { digitsOf, fnv1a, secondHash } from "./hash.ts";

it.each([
  ["", 0x811c9dc5],
  ["a", 0xe40c292c],
  ["foobar", 0xbf9cf968],
])("gives FNV-1a's own value for %j", (text, value) => {
  expect([fnv1a(text), fnv1a(Buffer.from(text))]).toEqual([value, value]);
});

it("keeps the values that users' files hold", () => {
  const hashes = [fnv1a("Größe", 13), fnv1a("Größe", 15), secondHash("Größe")];
  expect(hashes.map((hash) => digitsOf(hash, 7))).toEqual(["1426opw", "08srzf7", "0i9ilqj"]);
});
