import { expect, it } from "vitest";
import { toLanguageTag } from "./language-tag.ts";

it.each([
  ["de_AT", "de-AT"],
  ["de_DE.UTF-8", "de-DE"],
  ["de_DE.ISO-8859-15@euro", "de-DE-x-euro"],
  ["sr_RS.UTF-8@latin", "sr-Latn-RS"],
  ["sr@Latn", "sr-Latn"],
  ["uz_UZ@cyrillic", "uz-Cyrl-UZ"],
  ["ca@valencia", "ca-valencia"],
  ["sr@ijekavian", "sr"],
])("reads %s as %s", (name, tag) => {
  expect(toLanguageTag(name)).toBe(tag);
});
