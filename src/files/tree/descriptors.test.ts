import fc from "fast-check";
import { readCatalog } from "mf2kit/catalog";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { checkFiles } from "../../../spec-tests/support/check.ts";

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const EN = {
  hi: { defaultMessage: "Hi {name}", description: "A greeting", file: "a.tsx", start: 4 },
  "a.b": { defaultMessage: "B", description: { text: "Short", max: 3, tags: ["x"] } },
};

async function openJson(files) {
  const texts = Object.entries(files).map(([locale, value]) => [`${locale}.json`, json(value)]);
  const project = await open(Object.fromEntries(texts), "{locale}.json", { syntax: icu });
  return { ...project, value: (name) => JSON.parse(project.text(`${name}.json`)) };
}

it("reads the text and the description of each entry", async () => {
  const de = {
    hi: { defaultMessage: "Hi {name}", translation: "Hallo {name}" },
    "a.b": { defaultMessage: "Be" },
  };
  const { catalog } = await openJson({ en: { $schema: "s", ...EN }, de });
  expect(outline(catalog)).toEqual({
    hi: { en: "Hi {$name}", de: "Hallo {$name}" },
    "a.b": { en: "B", de: "Be" },
  });
  expect(catalog.bundles.map(({ description }) => description)).toEqual([
    "A greeting",
    '{"text":"Short","max":3,"tags":["x"]}',
  ]);
});

it("takes an empty translation for none", async () => {
  const file = { a: { defaultMessage: "A", translation: "" } };
  expect(outline((await openJson({ en: file, de: file })).catalog)).toEqual({ a: { en: "A" } });
});

it.each([
  [{ a: { message: "1", description: "2" } }, ["a.message", "a.description"]],
  [{ a: { defaultMessage: "1" }, b: "2" }, ["a.defaultMessage", "b"]],
  [{ a: { defaultMessage: "1" }, b: { title: "2" } }, ["a.defaultMessage", "b.title"]],
  [{ a: { defaultMessage: { short: "1" } } }, ["a.defaultMessage.short"]],
  [{ a: { b: { defaultMessage: "1" } } }, ["a.b.defaultMessage"]],
  [{ defaultMessage: "1" }, ["defaultMessage"]],
])("reads an ordinary catalog as it is: %j", async (en, ids) => {
  expect(Object.keys(outline((await openJson({ en })).catalog))).toEqual(ids);
});

it("changes, adds and removes entries and descriptions", async () => {
  const project = await openJson({
    en: { ...EN, gone: { defaultMessage: "G", start: 1 }, c: { defaultMessage: "C" } },
  });
  project.set("hi", "en", "Hey {$name}");
  project.set("x.y", "en", "New");
  project.remove("gone");
  for (const [index, description] of ["", "Plain", "For c", "For y"].entries())
    project.catalog.bundles[index].description = description;
  await project.save();
  expect(project.text("en.json")).toBe(
    json({
      hi: { defaultMessage: "Hey {name}", file: "a.tsx", start: 4 },
      "a.b": { defaultMessage: "B", description: "Plain" },
      c: { defaultMessage: "C", description: "For c" },
      "x.y": { defaultMessage: "New", description: "For y" },
    }),
  );
});

it.each([
  ["the source, if it is alone", {}, { "a.b": { defaultMessage: "Bé" } }],
  ["flat translations", { de: { hi: "Hallo" } }, { "a.b": "Bé" }],
  [
    "translations that hold the source text",
    { de: { hi: { id: "hi", defaultMessage: "Hi", translation: "Hallo" } } },
    { "a.b": { id: "a.b", defaultMessage: "B", translation: "Bé" } },
  ],
])("shapes a new locale like %s", async (_, others, expected) => {
  const project = await openJson({ en: EN, ...others });
  project.set("a.b", "fr", "Bé");
  await project.save();
  expect(project.text("fr.json")).toBe(json(expected));
});

it("keeps the source text of an entry that gets its first translation", async () => {
  const de = { hi: { defaultMessage: "Hi", translation: "Hallo" }, "a.b": { defaultMessage: "B" } };
  const project = await openJson({ en: EN, de });
  project.set("a.b", "de", "Be");
  await project.save();
  expect(project.value("de")).toEqual({ ...de, "a.b": { defaultMessage: "B", translation: "Be" } });
});

it("stays descriptors as MF2", async () => {
  const project = await openJson({ en: EN });
  await project.save({ pathPattern: "out/{locale}.json", syntax: mf2 });
  expect(project.value("out/en")).toEqual({ ...EN, hi: { ...EN.hi, defaultMessage: "Hi {$name}" } });
});

it("becomes a plain file for i18next, and says what is left behind", async () => {
  const project = await openJson({ en: EN });
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  await project.save({ pathPattern: "out/{locale}.json", syntax: i18next, onError });
  expect(project.value("out/en")).toEqual({ hi: "Hi {{name}}", "a.b": "B" });
  expect(errors.join()).toContain("description");
});

it("marks the entry's key, and places in its text", async () => {
  const de = {
    hi: { defaultMessage: '"{nom}"' },
    "a.b": { defaultMessage: "Be" },
    old: { defaultMessage: "Alt" },
  };
  const { found } = await checkFiles({ "en.json": json(EN), "de.json": json(de) }, "{locale}.json", {
    syntax: icu,
  });
  expect(found).toEqual([expect.stringMatching(/^unknown-variable \{?nom/), 'stale-translation "old"']);
});

it("holds any series of edits", async () => {
  const id = fc.constantFrom("hi", "a.b", "a", "__proto__", "hi.description");
  const edit = fc.record({ id, text: fc.constantFrom("x", "{$y}", undefined), description: fc.string() });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const project = await openJson({ en: { ...EN, stays: { defaultMessage: "S" } } });
      const summary = (catalog) => [
        outline(catalog),
        Object.fromEntries(catalog.bundles.map(({ id, description }) => [id, description ?? ""])),
      ];
      for (const { id, text, description } of edits) {
        project.set(id, "en", text);
        if (text === undefined) project.remove(id);
        else project.catalog.bundles.find((bundle) => bundle.id === id).description = description;
        await project.save();
      }
      const again = await readCatalog({ pathPattern: "{locale}.json", fs: project.fs, syntax: icu });
      expect(summary(again)).toEqual(summary(project.catalog));
    }),
  );
});
