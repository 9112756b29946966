import { checkCatalog } from "mf2kit/catalog";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { contextOf } from "../../../../spec-tests/support/check.ts";
import { convert, openKeys } from "../../../../spec-tests/support/i18next.ts";
import { changesOnLeaving } from "../../../tools/check/leaving.ts";

const FILES = { file_one: "{{count}} file", file_other: "{{count}} files" };
const V3 = { file: "{{count}} file", file_plural: "{{count}} files" };
const GENDERS = { contexts: ["male", "female"] };
const counted = (...keys) => Object.fromEntries(keys.map((key) => [key, `{{count}} ${key}`]));

async function check(files, { functions, ...settings } = {}) {
  const { catalog } = await openKeys(files, settings);
  return checkCatalog(catalog, { functions }).map(
    ({ rule, id, locale, message }) => `${rule} ${id} ${locale}: ${message}`,
  );
}

it.each([
  [{ en: V3, pl: counted("file_0", "file_1", "file_2"), ja: counted("file_0") }],
  [{ en: { guest: "{{count}} guest", guest_other: "{{count}} guests" } }],
  [{ en: { k: "{{count}} items", k_zero: "No items" } }],
  [{ en: FILES, fr: FILES, pl: counted("file_one", "file_few", "file_many") }],
  [{ en: { won: "Won" }, pl: { won: "Wygrał", won_female: "Wygrała" } }],
  [{ en: { won: "Won" }, pl: { won: "Wygrał", won_female: "Wygrała" } }, GENDERS],
  [{ en: { a: "A", a_male: "M" }, pl: { a: "A", a_female: "F" } }, GENDERS],
  [{ en: { items: "Items" }, de: { items_one: "Ding", items_other: "Dinge" } }],
  [{ en: { ...FILES, all: "$t(file_one)" }, ja: { file_other: "{{count}}", all: "$t(file_other)" } }],
  [{ en: { m: "{{v, percent}} {{v, date}}" } }, { functions: ["percent", "date"] }],
  [{ en: { m: "{{n, currency(EUR)}} {{n, relativetime(day)}} {{d, datetime}} {{n, Number}}" } }],
  [{ en: { step: "Step", step_one: "First", step_two: "Second", user_plural: "Users", step_0: "Start" } }],
  [{ en: { a: "", a_hint: "", b: "", b_hint: "", c: "", c_hint: "", log_in: "", sign_up: "" } }],
  [{ en: { ok: "OK", m: "$t(translation:ok)" } }],
  [{ en: { ok: "OK", m: "$t(common:ok)" } }, { defaultNS: "common" }],
])("raises no alarm on %j", async (files, options) => expect(await check(files, options)).toEqual([]));

it.each([
  [
    { en: counted("seat_zero", "seat_other") },
    {},
    /^missing-plural-category seat en: .*"seat_one", as for 1. i18next shows the key/,
  ],
  [
    { en: FILES, pl: FILES },
    {},
    /^missing-plural-category file pl: .*"file_few" and "file_many".*the fallback language/,
  ],
  [
    { en: FILES, pl: counted("file", "file_one") },
    {},
    /^missing-plural-category file pl: .*shows "file" for all/,
  ],
  [{ en: FILES, ja: counted("file_zero") }, {}, /^missing-plural-category file ja: .*"file_other"/],
  [{ en: V3, pl: counted("file_0", "file_1") }, {}, /^missing-plural-category file pl: .*"file_2", as for 5/],
  [
    { en: counted("n_ordinal_one", "n_ordinal_other") },
    {},
    /^missing-plural-category n en: .*"n_ordinal_two"/,
  ],
  [{ en: V3, uk: V3 }, {}, /^unused-plural-category file_plural uk: .*"file_0", "file_1", and "file_2"/],
  [{ en: FILES, fr: V3 }, {}, /^unused-plural-category file_plural fr: With v4/],
  [{ en: V3, he: counted("file_0", "file_1", "file_2", "file_3") }, {}, /^older-plural-rule file he: .* 30,/],
  [
    { en: { won: "Won" }, pl: { won_female: "Wygrała" } },
    GENDERS,
    /^missing-context won pl: There is no "won"/,
  ],
  [{ en: { won: "Won" }, pl: { won: "Wygrał", won_old: "Old" } }, {}, /^stale-translation won_old pl/],
  [
    { en: { a: "", a_male: "", a_female: "", b: "", b_male: "" } },
    {},
    /^unlisted-context a_male en: 3 keys.*"contexts":\["male","female"\]/,
  ],
  [
    { en: { a: "", a_mobile: "", b: "", b_mobile: "", c: "", c_mobile: "" } },
    {},
    /^unlisted-context .*\["mobile"\]/,
  ],
  [{ en: { a: "A", a_big: "B", m: '$t(a, {"context": "big"})' } }, {}, /^unlisted-context m en: .*"a_big"/],
  [{ en: { kind: "Kind", kind_other: "Other" } }, {}, /^ambiguous-key kind_other en/],
  [{ en: { user: "User", user_plural: "Users" } }, {}, /^ambiguous-key user_plural en: .*"version": 3/],
  [{ pl: counted("file_0", "file_1", "file_2") }, {}, /^ambiguous-key file_0 pl: .*"version": 3/],
  [{ en: counted("seat_zero") }, {}, /^ambiguous-key seat_zero en: .*"_other"/],
  [{ en: { n_interval: "(1)[one];(2-inf)[more];" } }, {}, /^ambiguous-key n_interval en/],
  [{ en: { ok: "OK", m: "$t(common:ok)" } }, {}, /^ambiguous-key m en: .*"defaultNS": "common"/],
  [{ en: { m: "{{n, currency}}" } }, {}, /^missing-option m en: .*no currency/],
  [{ en: { m: "{{n, relativetime}}" } }, {}, /^missing-option m en: .*no unit/],
  [{ en: { m: "{{n, number(style: unit)}}" } }, {}, /^missing-option m en: .*no unit/],
  [{ en: { m: "{{v, percent}}" } }, {}, /^unknown-function m en: i18next has no format "percent"/],
  [
    { en: { m: "{{v, date, upper}}" } },
    { functions: ["upper"] },
    /^unknown-function m en: i18next has no format "date"/,
  ],
  [{ en: { m: "{{v, DD/MM/YYYY}}" } }, {}, /^unknown-function m en: .*is not applied/],
  [{ en: { m: "$t(nope)" } }, {}, /^unknown-reference m en/],
])("names what is wrong with %j", async (files, options, finding) => {
  expect(await check(files, options)).toEqual([expect.stringMatching(finding)]);
});

it("names both messages of a circle", async () => {
  expect(await check({ en: { a: "$t(b)", b: "$t(a)" } })).toEqual([
    expect.stringMatching(/^circular-reference a/),
    expect.stringMatching(/^circular-reference b/),
  ]);
});

it("raises no alarm on a base key and its _other once they are MF2", async () => {
  const { catalog } = await openKeys({ en: { guest: "Guest", guest_other: "Guests" } });
  expect(checkCatalog((await convert(catalog, mf2, "{locale}.json")).catalog)).toEqual([]);
});

it("checks a plural that was edited in memory", async () => {
  const project = await openKeys({ en: counted("seat_zero", "seat_other") });
  project.set("seat", "en", ".input {$count :number} .match $count one {{A}} * {{B}}");
  expect(checkCatalog(project.catalog)).toEqual([]);
});

it.each([
  [{ en: FILES, fr: FILES }, mf2, [/^file fr: For counts such as 1000000, i18next showed the fallback/]],
  [{ en: V3, ru: counted("file_0", "file_1", "file_2") }, mf2, [/^file ru: For some fractions/]],
  [{ en: { guest: "Guest", guest_other: "Guests" } }, icu, [/^guest en: With no count/]],
  [{ en: { guest: "Guest", guest_other: "Guests" } }, mf2, []],
  [
    { en: { n: "N", ...counted("n_ordinal_one", "n_ordinal_two", "n_ordinal_few", "n_ordinal_other") } },
    mf2,
    [/^n_ordinal en: Call it by this id/],
  ],
  [{ en: { friend: "Friend", friend_male: "Boyfriend" } }, mf2, [/^friend_male en: .*"contexts"/]],
  [{ en: { m: "{{d, datetime}}" } }, mf2, [/^m en: Options that a call gave/]],
  [{ en: FILES, fr: FILES }, i18next, []],
])("tells a conversion of %j which calls change", async (files, syntax, changes) => {
  const found = changesOnLeaving(contextOf((await openKeys(files)).catalog), { syntax });
  expect(found.map(({ id, locale, message }) => `${id} ${locale}: ${message}`)).toEqual(
    changes.map((change) => expect.stringMatching(change)),
  );
});
