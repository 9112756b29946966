import { parseMessage } from "mf2kit";
import { angular, fluent, i18next, icu, inlang, lingui, mf2, vue } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { originOf } from "../project/origin.ts";
import { hintsOnConversion } from "./conversion-hints.ts";

/** It has no hints of its own. */
const OTHER = { syntax: { ...mf2, name: "other" } };

const PLURAL = ".input {$n :number} .match $n one {{a file}} * {{{$n} files}}";

it.each([
  ["{$year}", mf2, []],
  ["{$n :number} {a :catalog:message x=$x}", icu, []],
  [PLURAL, icu, []],
  [PLURAL, vue, ["missing count"]],
  ["No argument", vue, []],
  [PLURAL, i18next, ["{{count}}"]],
  [".input {$g :string} .match $g a {{x}} * {{{$g}}}", i18next, []],
])("gives only the hints that hold for %s", async (source, syntax, hints) => {
  const catalog = { bundles: [{ id: "m", messages: [parseMessage(source)] }] };
  expect(await hintsOnConversion(catalog, {}, { syntax })).toEqual(
    hints.map((hint) => expect.stringContaining(hint)),
  );
});

it.each([
  ["Due {$when :date}", fluent, []],
  ["{#my-link}a{/my-link}", lingui, ["Lingui 5"]],
  ["Due {$when :date}", inlang, ["midnight in UTC"]],
  ["Due {$when}", inlang, []],
  ["{#_0}a{/_0}", lingui, []],
  ["{a :catalog:message n=1} {b :catalog:message}", i18next, ["i18next 21"]],
  ["{b :catalog:message} {a :catalog:message n=1}", i18next, []],
])("names what %s may show differently, where the syntax changes", async (source, syntax, hints) => {
  const catalog = { bundles: [{ id: "m", messages: [parseMessage(source)] }] };
  expect(await hintsOnConversion(catalog, { syntax }, OTHER)).toEqual(
    hints.map((hint) => expect.stringContaining(hint)),
  );
  expect(await hintsOnConversion(catalog, { syntax }, { syntax })).toEqual([]);
});

it.each([
  ["menu:open", "Open", ["nsSeparator"]],
  ["Note: open", "Open", []],
  ["less", "{#b}a{/b} < b", ["Trans"]],
  ["place", "{$lat}, {$lng}", ["replace"]],
])("names what i18next would take for its own in %s: %s", async (id, source, hints) => {
  const catalog = { bundles: [{ id, messages: [parseMessage(source)] }] };
  expect(await hintsOnConversion(catalog, OTHER, { syntax: i18next })).toEqual(
    hints.map((hint) => expect.stringContaining(hint)),
  );
  expect(await hintsOnConversion(catalog, { syntax: i18next }, OTHER)).toEqual([]);
});

it.each([
  ["integer", 1],
  ["number", 0],
])("says whether ICU's plural differs from :%s", async (name, count) => {
  const message = parseMessage(`.input {$n :${name}} .match $n one {{a}} * {{b}}`);
  expect(
    await hintsOnConversion({ bundles: [{ id: "m", messages: [message] }] }, OTHER, { syntax: icu }),
  ).toHaveLength(count);
});

it.each([
  ['<x id="PH" equiv-text="name"/>', 1],
  ['<x id="PH"/>', 0],
])("says once what stays behind of %s", async (source, count) => {
  const units = ["a", "b"].map((id) => `<trans-unit id="${id}"><source>${source}</source></trans-unit>`);
  const xml = `<xliff version="1.2"><file original="ng2.template"><body>${units.join("")}</body></file></xliff>`;
  const { catalog } = await open({ "en.xlf": xml }, "{locale}.xlf");
  expect(
    await hintsOnConversion({ bundles: [], files: originOf(catalog).files }, { syntax: angular }, {}),
  ).toHaveLength(count);
});

it.each([
  ["count", 1],
  ["VAR_PLURAL", 0],
])("says whether Angular fills in the selector %s", async (name, count) => {
  const a = `.input {$${name} :number} .match $${name} one {{A}} * {{B}}`;
  const { catalog } = await open({ "en.json": JSON.stringify({ a }) }, "{locale}.json");
  expect(await hintsOnConversion(catalog, OTHER, { syntax: angular })).toHaveLength(count);
});
