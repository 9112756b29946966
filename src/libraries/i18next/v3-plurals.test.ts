import i18next21 from "i18next-21";
import { expect, it } from "vitest";
import { v3RuleOf } from "./v3-plurals.ts";

it("has i18next's own suffix for each count, in every language that it knows and in others", () => {
  const peer = i18next21.createInstance();
  peer.init({ compatibilityJSON: "v3" });
  const resolver = peer.services.pluralResolver;
  const counts = [...Array(230).keys(), 1000, 1011, 1e6, 0.5, 1.5, 2.5, 10.5, 11.5, 19.5, 101.5, -1, -2, -20];
  const locales = [...Object.keys(resolver.rules), "pt-AO", "uk-UA", "zh-Hant-TW", "zu"];
  expect(locales.length).toBeGreaterThan(130);
  for (const locale of locales) {
    expect(counts.map(v3RuleOf(locale).suffixOf), locale).toEqual(
      counts.map((count) => resolver.getSuffix(locale, count)),
    );
  }
});
