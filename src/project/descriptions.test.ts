import { createMessageBundle, transform } from "mf2kit";
import { readCatalog } from "mf2kit/catalog";
import { toInlang } from "mf2kit/inlang";
import { expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { compileCatalog } from "../../spec-tests/support/generate.ts";

const EN =
  "# Head\n\n#First\n@param $x - A name\n#  second\na = Hi {$x}\nb = B\n\n# Section\n[s]\n# Third\nc = C {b :catalog:message}\n";
const notes = ({ bundles }) => bundles.map(({ description }) => description);

it("takes the comment lines above an entry of the source locale", async () => {
  const project = await open({ "en.mf2": EN, "de.mf2": "# Ours\nb = B\n" }, "{locale}.mf2");
  expect(notes(project.catalog)).toEqual(["First\n second", undefined, "Third"]);
  await project.save();
  expect(project.files.get("en.mf2")).toBe(EN);
});

it.each([
  ["# Old\n@param $x\n# More\na = A", "New", "# New\n@param $x\na = A"],
  ["# Old\n@param $x\na = A", "", "@param $x\na = A"],
  ["#Old\na = A", undefined, "#Old\na = A"],
  ["@param $x\r\na = A\r\n", "One\n\nTwo", "# One\r\n#\r\n# Two\r\n@param $x\r\na = A\r\n"],
  ["a = A\n", "x\rb = B\0\\", "# x\n# b = B \\\na = A\n"],
])("in %j, sets %j", async (before, description, after) => {
  const project = await open({ "en.mf2": before }, "{locale}.mf2");
  project.catalog.bundles[0].description = description;
  await project.save();
  expect(project.text("en.mf2")).toBe(after);
});

it("gives a new entry its own description, above its neighbour's", async () => {
  const project = await open({ "en.mf2": "b = B\n" }, "{locale}.mf2");
  project.catalog.bundles[0].description = "Of b";
  project.catalog.bundles.unshift(
    createMessageBundle({ id: "a", description: "Of a", messages: { en: "A" } }),
  );
  await project.save();
  expect(project.text("en.mf2")).toBe("# Of a\na = A\n# Of b\nb = B\n");
});

it("carries them to files that are cut differently", async () => {
  const project = await open({ "en/app.mf2": EN }, "{locale}/{namespace}.mf2");
  await project.save({ pathPattern: "{locale}.mf2" });
  expect(notes(await readCatalog({ pathPattern: "{locale}.mf2", fs: project.fs }))).toEqual(
    notes(project.catalog),
  );
});

it("reports them once for a file that has no place for them, and a translator's as comments", async () => {
  const project = await open(
    { "en.mf2": "# 1\na = A\n# 2\nb = B\n", "de.mf2": "# Ours\nb = B\n" },
    "{locale}.mf2",
  );
  const errors = [];
  await project.save({ pathPattern: "{locale}.json", onError: ({ message }) => errors.push(message) });
  expect(errors).toEqual([
    "en.json: The file has no place for a description, so all 2 are left out.",
    "de.mf2: The comment on line 1 is not carried over.",
  ]);
});

it("shows them in compiled types alone, and keeps them through a transform", async () => {
  const { catalog } = await open({ "en.mf2": EN }, "{locale}.mf2");
  const showing = [...compileCatalog(catalog, () => {})].filter(([, code]) => code.includes("Third"));
  expect(showing.map(([path]) => path)).toEqual(["index.d.ts"]);
  expect(JSON.stringify(catalog.bundles.map((bundle) => toInlang(bundle)))).not.toContain("Third");
  expect(transform(catalog.bundles[2], (node) => node).description).toBe("Third");
});
