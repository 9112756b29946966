import { IntlMessageFormat } from "intl-messageformat";
import { icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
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
