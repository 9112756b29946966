import { expect, it } from "vitest";
import { pseudo } from "./pseudo.ts";

const translate = async (text, to) => (await pseudo().translate([{ text }], { from: "en", to }))[0];

it.each([
  ["Save", "[Šáṽé ··]"],
  [" Save\n", " [Šáṽé ···]\n"],
  ["Save all of your changes", "[Šáṽé áļļ óƒ ýóúŕ çĥáñĝéš ······ ···]"],
  [
    '<g id="1">a</g>&amp;&#xA;<x id="2"/>b<x id="3">1K</x>',
    '[<g id="1">á</g>&amp;&#xA;<x id="2"/>ƀ<x id="3">1K</x> ·]',
  ],
])("accents and lengthens %j", async (text, result) => {
  expect(await translate(text, "en-XA")).toBe(result);
});

it.each(["ar-XB", "en_XB", "he"])("turns each word around in %s", async (to) => {
  const turned = (word) => `\u200f\u202e${word}\u202c\u200f`;
  expect(await translate('<g id="1">Tom</g> &amp; <x id="2">5</x> mice', to)).toBe(
    `<g id="1">${turned("Tom")}</g> &amp; <x id="2">5</x> ${turned("mice")}`,
  );
});
