import { IntlMessageFormat } from "intl-messageformat";
import { checkCatalog } from "mf2kit/catalog";
import { icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { check } from "../../../spec-tests/support/check.ts";

const shown = (message) => new IntlMessageFormat(message, "en").format({ x: "X", b: (text) => `*${text}*` });

it.each([
  ["'<b>x</b>'", "<b>x</b>"],
  ["Write '<b>'{x}'</b>' or '<i>'", "Write <b>X</b> or <i>"],
  ["Write '<b>it''s</b> here' now", "Write <b>it's</b> here now"],
  ["l''<b>x</b> '<b>'", "l'*x* <b>"],
])("takes %s for quoted on purpose", async (message, text) => {
  expect(shown(message)).toBe(text);
  expect((await check(message, message, { syntax: icu })).found).toEqual([]);
});

it.each([
  ["l'<b>x</b>", "l<b>x</b>"],
  ["l'<b>x</b> d'or", "l<b>x</b> dor"],
  ["'<b>x</b>", "<b>x</b>"],
])("finds the stray apostrophe in %s", async (message, text) => {
  expect(shown(message)).toBe(text);
  expect((await check(message, {}, { syntax: icu })).found).toContain("swallowed-placeholder '<b>");
});

it.each([
  ["{n, plural, =-1 {all} other {{n}}}", "en"],
  ["{n, plural, =-1 {all} other {{n}}}", "ru"],
  ["{n, plural, =0 {none} =100 {all} other {#}}", "pl"],
  ["{n, plural, one {{sing}} other {{plur}}}", "ru"],
  ["See {n} {n, plural, one {{sing}} other {{plur}}}.", "ar"],
])("asks for no more forms of %s in %s", async (message, locale) => {
  const file = JSON.stringify({ a: message });
  const { catalog } = await open({ "en.json": file, [`${locale}.json`]: file }, "{locale}.json", {
    syntax: icu,
  });
  expect(checkCatalog(catalog)).toEqual([]);
});
