import { expect, it } from "vitest";
import { sourceAt } from "../../../tools/check/usage/source-kinds.ts";
import { MANIFEST_NAME } from "./manifest.ts";

it("is none of the app's sources, where it would make every message look used", () => {
  expect(sourceAt("src/generated/other.json")).toBeDefined();
  expect(sourceAt(`src/generated/${MANIFEST_NAME}`)).toBeUndefined();
});
