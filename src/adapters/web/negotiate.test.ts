import fc from "fast-check";
import { expect, it } from "vitest";
import { soup } from "../../../spec-tests/support/helpers.ts";
import { getTextDirection } from "./direction.ts";
import { negotiateLocale } from "./negotiate.ts";

/** The first supported locale is the default. */
it.each([
  [undefined, "fr en", "fr"],
  [null, "fr en", "fr"],
  ["*", "fr en", "fr"],
  [";;=q,@", "fr en", "fr"],
  ["es-MX, en", "en es", "es"],
  ["zh-HK", "zh-Hans zh-Hant", "zh-Hant"],
  ["zh-TW", "en zh zh-Hant", "zh-Hant"],
  ["en_US", "fr en", "en"],
  ["fr;q=0, *", "fr en", "en"],
  ["fr-CA, fr;q=0", "en fr-FR fr-CA", "fr-CA"],
  ["fr-CA;q=0, fr", "en fr", "fr"],
  ["de;q=0.4, PT-br;q=0.9", "en de pt_BR", "pt_BR"],
  ["es-MX", "en es-ES es-419", "es-419"],
  ["ca, de;q=0.5", "en es de", "de"],
  ["nb", "en no", "no"],
  ["ja", "de en", "de"],
  [["xx", "de-AT", "en"], "en de", "de"],
  [`${"xx,".repeat(63)}de`, "en de", "de"],
  [`${"xx,".repeat(64)}de`, "en de", "en"],
])("%j among %s is %s", (requested, list, expected) => {
  const supported = list.split(" ");
  expect([1, 2].map(() => negotiateLocale(requested, supported, supported[0]))).toEqual([expected, expected]);
});

it("gives a supported locale for anything", () => {
  const header = soup([
    ..."*,;=-_ ",
    "q=",
    "0",
    "0.5",
    "en",
    "zh",
    "Hant",
    "US",
    "x",
    "u-nu",
    "und",
    "i-klingon",
  ]);
  const supported = ["en", "en-GB", "zh-Hans", "zh-Hant", "not a tag"];
  fc.assert(
    fc.property(fc.oneof(header, fc.array(header), fc.anything()), (requested) =>
      supported.includes(negotiateLocale(requested, supported, "en")),
    ),
  );
});

it("knows a locale's direction", () => {
  expect(["ar", "he_IL", "pa-Arab", "pa", "en", ""].map(getTextDirection)).toEqual([
    "rtl",
    "rtl",
    "rtl",
    "ltr",
    "ltr",
    "ltr",
  ]);
});

it.each([
  ["zh,en;q=0.5", ["en", "zh-TW"], "zh-TW"],
  ["sr-RS,sr;q=0.9", ["en", "sr-Latn"], "sr-Latn"],
  ["en-GB", ["de", "en-x-pirate", "en"], "en"],
  ["de-x-formal", ["en", "de", "de-x-formal"], "de-x-formal"],
  ["fr;q=0.1, *;q=0.9", ["fr", "en"], "en"],
])("reads %s among %j as the header means it", (header, supported, expected) => {
  expect(negotiateLocale(header, supported, supported[0])).toBe(expected);
});
