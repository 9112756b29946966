import { expect, it } from "vitest";
import { allowsSplit, checkVersion } from "./requirements.ts";

it.each(["6.3.0", "6.4.1", "7.1.12", "8.0.0-beta.1", "10.0.0"])("takes Vite %s", (version) => {
  expect(() => checkVersion(version)).not.toThrow();
});

it.each(["4.5.14", "5.4.21", "6.2.7"])("says that Vite %s is too old", (version) => {
  expect(() => checkVersion(version)).toThrow(`needs Vite 6.3 or later, and this is ${version}`);
});

it.each([
  ["es2019", "main.js", true],
  ["es2019", ["index.html", "more.html"], true],
  ["es2019", { a: "a.js", b: "b.js" }, false],
  [["chrome107", "safari14.1"], ["a.js", "index.html"], false],
  [["chrome107", "safari16.4"], ["a.js", "b.js"], true],
  ["esnext", ["a.js", "b.js"], true],
  [false, ["a.js", "b.js"], true],
])("splits for the target %j and the entries %j: %s", (target, input, expected) => {
  expect(allowsSplit({ config: { build: { target, rollupOptions: { input } } } })).toBe(expected);
});
