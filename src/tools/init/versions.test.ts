import { expect, it } from "vitest";
import { scratch } from "../../../spec-tests/support/disk.ts";
import { versionOf } from "./versions.ts";

const declaring = (range) => [
  { kind: "package", path: "web/package.json", text: JSON.stringify({ dependencies: { words: range } }) },
];

it.each([
  ["package-lock.json", '{ "node_modules/words": {\n  "version": "9.4.1" } }'],
  ["yarn.lock", 'words@^8.0.0:\n  version "8.7.0"\n\nwords@^9.1.0:\n  version "9.4.1"\n'],
  ["web/yarn.lock", '"words@npm:^9.1.0":\n  version: 9.4.1\n'],
  ["pnpm-lock.yaml", "packages:\n  more-words@9.9.0:\n  words@9.4.1:\n"],
  ["bun.lock", '"words": ["words@9.4.1", ""]'],
])("takes the version from %s", async (name, text) => {
  const { path } = await scratch({ [name]: text });
  expect(versionOf(path(""), "words", declaring("^9.1.0"))).toEqual({ major: 9, minor: 4, isExact: true });
});

it("takes the lowest that is allowed where nothing is locked, and none for a package that is not declared", async () => {
  const { path } = await scratch({ "pnpm-lock.yaml": "packages:\n  other@1.0.0:\n" });
  expect(versionOf(path(""), "words", declaring("^9.1.0"))).toEqual({ major: 9, minor: 1, isExact: false });
  expect(versionOf(path(""), "other", declaring("^9.1.0"))).toBeUndefined();
});
