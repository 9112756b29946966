import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";

const fileOf = (count, text) =>
  Array.from({ length: count }, (_, index) => `key${index}: ${text}\n`).join("");

it("refuses a file of 20 MB by a stated limit, and does not overwrite it", async () => {
  const large = fileOf(400_000, "A message of the usual length, or near it");
  expect(large.length).toBeGreaterThan(20e6);
  const project = await open({ "en.yml": "a: A\n", "de.yml": large }, "{locale}.yml");
  expect(project.catalog.diagnostics).toMatchObject([
    { rule: "limit-exceeded", file: "de.yml", message: expect.stringContaining("5 million characters") },
  ]);
  project.set("a", "de", "B");
  await expect(project.save()).rejects.toThrow("not overwritten");
  expect(project.text("de.yml") === large).toBe(true);
});

it("reads a file just below the limit", async () => {
  const { catalog } = await open({ "en.yml": fileOf(490, "a".repeat(10_000)) }, "{locale}.yml");
  expect([catalog.bundles.length, catalog.diagnostics]).toEqual([490, []]);
});
