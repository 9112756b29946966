/** An untranslated message falls back in the library that it is converted for. */
import { createInstance } from "i18next";
import { flutter, i18next, icu, inlang, vue } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "./support/catalogs.ts";
import { peerOf } from "./support/vue.ts";

const EN = { hi: "Hi", files: "{count, plural, one {# file} other {# files}}", bye: "Bye" };
const IN_ICU = { "en.json": JSON.stringify(EN), "de.json": '{ "hi": "", "files": "", "bye": "Tschüss" }' };

async function convert(syntax, extension = "json") {
  const { save, text } = await open(IN_ICU, "{locale}.json", { syntax: icu });
  await save({ pathPattern: `to/{locale}.${extension}`, syntax, onError() {} });
  return { en: JSON.parse(text(`to/en.${extension}`)), de: JSON.parse(text(`to/de.${extension}`)) };
}

async function inI18next({ en, de }) {
  const resources = { en: { translation: en }, de: { translation: de } };
  return createInstance().init({ lng: "de", fallbackLng: "en", resources, showSupportNotice: false });
}

it("falls back in i18next", async () => {
  const t = await inI18next(await convert(i18next));
  expect([t("hi"), t("files", { count: 2 }), t("bye")]).toEqual(["Hi", "2 files", "Tschüss"]);
});

it("falls back in vue-i18n", async () => {
  const show = peerOf(await convert(vue));
  expect([show("hi", "de"), show("files", "de", { count: 2 })]).toEqual(["Hi", "2 files"]);
});

it.each([
  [inlang, "json", { bye: "Tschüss" }],
  [flutter, "arb", { "@@locale": "de", bye: "Tschüss" }],
])("has no key for it in the files of $name", async (syntax, extension, de) => {
  expect((await convert(syntax, extension)).de).toEqual(de);
});

it("falls back where it comes from a PO file in the library's own syntax", async () => {
  const po = 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "Hi"\nmsgstr ""\n\nmsgid "Bye"\nmsgstr "Tschüss"\n';
  const { save, text } = await open({ "de.po": po }, "{locale}.po", { syntax: i18next, sourceLocale: "en" });
  await save({ pathPattern: "{locale}.json", syntax: i18next });
  const t = await inI18next({ en: JSON.parse(text("en.json")), de: JSON.parse(text("de.json")) });
  expect([t("Hi"), t("Bye")]).toEqual(["Hi", "Tschüss"]);
});

it("keeps the empty strings that the library had", async () => {
  expect((await convert(icu)).de).toEqual(JSON.parse(IN_ICU["de.json"]));
});
