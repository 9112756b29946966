import { checkCatalog } from "mf2kit/catalog";
import { expect, it } from "vitest";
import { outline } from "../../../spec-tests/support/catalogs.ts";
import { openKeys } from "../../../spec-tests/support/i18next.ts";

const named = (...keys) => Object.fromEntries(keys.map((key) => [key, key]));

it("takes _zero for an exact 0 as well as a category", async () => {
  const eggs = named("egg_zero", "egg_one", "egg_other");
  const { show } = await openKeys({ en: eggs, fr: eggs, lv: eggs });
  expect([
    show("egg", "en", { count: 0 }),
    show("egg", "fr", { count: 0 }),
    show("egg", "lv", { count: 20 }),
  ]).toEqual(Array(3).fill("egg_zero"));
});

it("reads ordinals, beside a cardinal too", async () => {
  const { show } = await openKeys({
    en: named("lap_ordinal_two", "lap_ordinal_other", "x_one", "x_other", "x_ordinal_other"),
  });
  expect([
    show("lap", "en", { count: 22 }),
    show("lap", "en", { count: 11 }),
    show("x_ordinal", "en", { count: 1 }),
  ]).toEqual(["lap_ordinal_two", "lap_ordinal_other", "x_ordinal_other"]);
});

it("tells groups from plain keys, with the source locale's help", async () => {
  const en = named("file_name", "step_one", "part_one", "part_two", "kind_other", "cat_one", "cat_other");
  const { catalog } = await openKeys({ en, ja: named("kind_other", "cat_other"), de: named("cat_one") });
  expect(catalog.bundles.map(({ id, messages }) => `${id} ${messages.length}`)).toEqual([
    "file_name 1",
    "step_one 1",
    "part_one 1",
    "part_two 1",
    "kind_other 2",
    "cat 3",
  ]);
});

it.each([
  ["en", named("pet", "pet_cat", "pet_cat_one", "pet_cat_other"), "pet_cat", "pet_cat_one"],
  ["pl", named("x_many", "x_one", "x_few"), "x", "x_one"],
  ["pl", { x_one: "x_one", x_few: "", x_other: "{{ count }} {{count, number}}" }, "x", "x_one"],
])("writes the %s keys %j back with no key more or less", async (locale, keys, id, key) => {
  const project = await openKeys({ [locale]: keys });
  expect(project.show(id, locale, { count: 1 })).toBe(key);
  project.catalog.bundles.find((bundle) => bundle.id === id).messages[0].variants[0].pattern[0].value =
    "edited";
  await project.save();
  expect(project.text(`${locale}.json`)).toBe(JSON.stringify({ ...keys, [key]: "edited" }));
});

it("formats a Polish group with no _other, and {{km, number}} in German", async () => {
  const { show } = await openKeys({ pl: named("x_one", "x_few", "x_many"), de: { d: "{{km, number}}" } });
  expect([
    show("x", "pl", { count: 5 }),
    show("x", "pl", { count: 1.5 }),
    show("d", "de", { km: 1234.5 }),
  ]).toEqual(["x_many", "x_many", "1.234,5"]);
});

it("writes a new plural as keys, with each category that i18next will look for", async () => {
  const project = await openKeys({ pl: { a: "plain", z: "z" } });
  project.set(
    "a",
    "pl",
    ".input {$n :integer} .match $n 0 {{zero}} 1 {{jeden}} few {{{$n} kilka}} * {{{$n} wiele}}",
  );
  const errors = [];
  await project.save({ onError: ({ message }) => errors.push(message) });
  expect(project.text("pl.json")).toBe(
    JSON.stringify({
      a_zero: "zero",
      a_one: "jeden",
      a_few: "{{count}} kilka",
      a_many: "{{count}} wiele",
      a_other: "{{count}} wiele",
      z: "z",
    }),
  );
  expect(errors).toEqual([expect.stringContaining('"n", which is renamed to "count"')]);
  expect(outline(project.catalog).z).toEqual({ pl: "z" });
});

it.each([
  ["en", { me_and_other: "Me and {{count}} other", me_and_others: "Me and {{count}} others" }],
  ["en", { me_and: "Me and", me_and_other: "Me and {{count}} other", me_and_others: "Me and others" }],
  ["zh", { type_book: "书", type_other: "其他" }],
])("takes a lone _other among its like for a plain key, in %s", async (locale, keys) => {
  const { catalog } = await openKeys({ [locale]: keys });
  expect(catalog.bundles.map(({ id }) => id)).toEqual(Object.keys(keys));
  expect(checkCatalog(catalog)).toEqual([]);
});

it.each([["vi"], ["ms"], ["en", "vi"]])("takes _one and _other for a plural in %s %s", async (...locales) => {
  const keys = { x_one: "{{count}} a", x_other: "{{count}} b" };
  const { catalog } = await openKeys(Object.fromEntries(locales.map((locale) => [locale, keys])));
  expect(catalog.bundles.map(({ id }) => id)).toEqual(["x"]);
  expect(checkCatalog(catalog).map(({ rule }) => rule)).not.toContain("ambiguous-key");
});
