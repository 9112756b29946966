import { createTranslator } from "mf2kit";
import { expect, it } from "vitest";
import { catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";

const catalog = catalogOf({
  cats: { en: ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}" },
  have: {
    en: "I have {cats :catalog:message count=$n}",
    ru: "{$n :number}: {cats :catalog:message count=$n}",
  },
  name: { en: "{$who}" },
  loud: { en: "{name :catalog:message catalog:case=upper}" },
  day: { en: "On {$day :catalog:message catalog:prefix=day.}" },
  any: { en: "{$id :catalog:message}" },
  "day.mon": { en: "{#b}Monday{/b}", ru: "Понедельник" },
  plain: { en: "Hi {name :catalog:message}" },
});
const { m, functions, files } = compileAndLoad(catalog);
const args = { n: 21, who: "Ada", day: "mon", id: "loud" };

it.each([
  ["have", "ru", "21: 21 cats"],
  ["have", "fr", "I have 21 cats"],
  ["loud", "en", "ADA"],
  ["day", "en-GB", "On Monday"],
  ["day", "ru-KZ", "On Понедельник"],
  ["any", "en", "ADA"],
])("gives %s in %s as a translator does", (id, locale, expected) => {
  const t = createTranslator(catalog.bundles, locale, { fallbackLocale: "en" });
  expect([m[id](locale, args), t(id, args)]).toEqual([expected, expected]);
});

it("has parts where a message that it may show has markup", () => {
  expect(m.day.parts("en", args)).toEqual(createTranslator(catalog.bundles, "en").parts("day", args));
  expect(m.have.parts).toBeUndefined();
});

it("still inlines a reference that loses nothing", () => {
  expect(functions.find(({ id }) => id === "plain").helpers).toEqual(["bare"]);
  expect(files.get("functions.js")).toContain("viaFormat");
});
