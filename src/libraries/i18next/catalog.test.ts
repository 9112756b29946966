/** Small catalogs, judged by i18next itself. */
import { createTranslator, parseMessage, serializeMessage } from "mf2kit";
import { readCatalog } from "mf2kit/catalog";
import { i18next, icu, inlang, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { outline } from "../../../spec-tests/support/catalogs.ts";
import { collect } from "../../../spec-tests/support/helpers.ts";
import { convert, openKeys, peerOf, shownBy } from "../../../spec-tests/support/i18next.ts";
import { originOf } from "../../project/origin.ts";

const CATS = { cat_one: "{{count}} cat", cat_other: "{{count}} cats" };
const FILES = { file_one: "{{count}} file", file_other: "{{count}} files" };
const V3 = {
  en: { file: "{{count}} file", file_plural: "{{count}} files" },
  pl: { file_0: "{{count}} plik", file_1: "{{count}} pliki", file_2: "{{count}} plików" },
};
const FRIENDS = { friend: "A friend", friend_male: "A boyfriend", friend_female: "A girlfriend" };
const GENDERS = { contexts: ["male", "female"] };

/** `m` is shown in the last locale, by i18next, by a translator, and after conversion to each syntax. */
async function expectShown(text, files, args = {}, { id = "m", version = 4, ...settings } = {}) {
  const { catalog } = await openKeys(files, settings);
  const locale = Object.keys(files).at(-1).split("/")[0];
  const { defaultNS = "translation", prefix, suffix } = settings;
  const options = { keySeparator: undefined, fallbackNS: defaultNS, interpolation: { prefix, suffix } };
  expect(peerOf(catalog, version, options).show(id, locale, args)).toBe(text);
  expect(shownBy(catalog, id, locale, args)).toBe(text);
  for (const syntax of [mf2, icu, inlang, i18next.with({ contexts: settings.contexts })]) {
    const converted = await convert(catalog, syntax, originOf(catalog).pattern.source);
    const needsTranslator = Object.values(Object.values(files)[0]).some((value) =>
      /\$t\([^,]*\{\{/.test(value),
    );
    if (needsTranslator && [icu, inlang].includes(syntax)) expect(converted.notices).not.toEqual([]);
    else expect(shownBy(converted.catalog, id, locale, args), syntax.name).toBe(text);
  }
}

describe("nesting", () => {
  it.each([
    ["Open Atlas", { en: { app: "Atlas", m: "Open $t(app)" } }],
    ["Open Atlas PL", { en: { app: "Atlas", m: "Open $t(app)" }, pl: { app: "Atlas PL" } }],
    ["I have 2 cats", { en: { ...CATS, m: 'I have $t(cat, {"count": {{n}} })' } }, { n: 2 }],
    ["1 cat", { en: { ...CATS, m: "$t(cat, {'count': 1})" } }, { count: 5 }],
    ["5 cats", { en: { ...CATS, m: "$t(cat)" } }, { count: 5 }],
    [
      "Hi Ada (a)",
      { en: { hi: "Hi {{who}} {{x}}", m: '$t(hi, {"who": "{{name}}", "x": "(a)"})' } },
      { name: "Ada" },
    ],
    ["All files", { en: { file_one: "file", file_other: "files", m: "All $t(file_other)" } }],
    ["All 1 files", { en: { ...FILES, m: "All $t(file_other)" } }, { count: 1 }],
    [
      "All pliku",
      { en: { ...FILES, m: "All $t(file_other)" }, pl: { file_one: "plik", file_other: "pliku" } },
    ],
    ["2 files", { en: { ...FILES, m: "$t(file_{{form}})" } }, { form: "other", count: 2 }],
    ["Monday", { en: { day: { mon: "Monday" }, m: "$t(day.{{name}})" } }, { name: "mon" }],
    ["b", { en: { list: ["a", "b"], m: "$t(list.1)" } }],
    ["OK", { en: { ok: "OK", m: "$t(translation:ok)" } }],
    ["None", { en: { "Error: no file": "None", m: "$t(Error: no file)" } }],
    ["$t(app) {{x}}", { en: { app: "Atlas", m: "{{v}}" } }, { v: "$t(app) {{x}}", x: 1 }],
    [
      "2nd",
      {
        en: {
          ...CATS,
          cat_ordinal_two: "2nd",
          cat_ordinal_other: "th",
          m: '$t(cat, {"count": 2, "ordinal": true})',
        },
      },
    ],
  ])("shows %j", (text, files, args) => expectShown(text, files, args));

  it.each([
    ["common", "$t(common:ok)"],
    ["own", "$t(ok)"],
    ["shared", "$t(brand)"],
    ["common", '$t(ok, {"ns": "common"})'],
    ["deep", "$t(common:a.b)"],
  ])("finds the namespace: %s for %s", (text, m) => {
    const files = {
      "en/app": { ok: "own", m },
      "en/common": { ok: "common", brand: "shared", a: { b: "deep" } },
    };
    return expectShown(text, files, {}, { id: "app.m", defaultNS: "common" });
  });

  it.each([
    ["$t({{a}}.title)", "several parts"],
    ["$t(a.$t(b))", "several parts"],
    ['$t(a, {"lng": "de"})', 'no option "lng"'],
    ['$t(a, {"count": "{{n}}"})', "count is in quotes"],
    ['$t(a, {"who": "Dr {{name}}"})', "neither one plain value"],
    ["$t(a, {count: 1})", "not JSON"],
    ["$t(a", "never closed"],
  ])("keeps %s as text, and says why", (source, words) => {
    const { result, errors } = collect((onError) => parseMessage(source, { syntax: i18next, onError }));
    expect(result.variants[0].pattern).toEqual([{ type: "text", value: source }]);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });

  it.each([
    "{a :catalog:message catalog:case=upper}",
    "{a :catalog:message lng=de}",
    "{|a, b| :catalog:message}",
  ])("has no nesting for %s", (source) =>
    expect(() => serializeMessage(parseMessage(source), { syntax: i18next })).toThrow("cannot express"),
  );
});

describe("plurals", () => {
  it.each([
    ["5 plików", V3, 5],
    ["22 pliki", V3, 22],
    ["0 dosya", { en: V3.en, tr: { file: "{{count}} dosya", file_plural: "{{count}} dosyalar" } }, 0],
    ["other", { en: V3.en, sl: { file_0: "other", file_1: "one", file_2: "two", file_3: "few" } }, 5],
    ["8 or 11", { en: V3.en, cy: { file_0: "1", file_1: "2", file_2: "most", file_3: "8 or 11" } }, 8],
    ["base", { en: V3.en, uk: { file: "base", file_plural: "never read" } }, 5],
  ])("shows %j in v3", (text, files, count) =>
    expectShown(text, files, { count }, { id: "file", version: 3 }),
  );

  it.each([
    ["one item", { m: "{{count}} items", m_one: "one item" }, 1],
    ["2 items", { m: "{{count}} items", m_one: "one item" }, 2],
    ["none", { m: "Items", m_zero: "none" }, 0],
    ["1 item", { m: "{{count}} item", m_other: "{{count}} items" }, 1],
    ["Items", { m: "Item", m_other: "Items" }, 2],
    ["", { m_zero: "", m_one: "1", m_other: "n" }, 0],
  ])("shows %j with a base key or an empty form", (text, en, count) => expectShown(text, { en }, { count }));

  it.each([
    ["{{count}} guest", "{{count}} guests", "{count, plural, one {{count} guest} other {{count} guests}}"],
    ["guest", "guests", "{count, plural, one {guest} other {guests}}"],
  ])("gives %j and its _other only the categories of English", async (guest, guest_other, expected) => {
    const { catalog } = await openKeys({ en: { guest, guest_other } });
    expect(serializeMessage(catalog.bundles[0].messages[0], { syntax: icu })).toBe(expected);
  });

  it.each([
    [3, V3.en],
    [4, { ...V3.en, ...CATS }],
    [4, { user: "User", user_plural: "Users", step_0: "{{count}}" }],
  ])("takes version %i from the source %j", async (version, en) => {
    const { catalog } = await openKeys({ en, pl: V3.pl });
    expect(originOf(catalog).syntax.syntax.settings).toEqual({ version });
  });

  it("leaves numbered and lone keys alone in v3", async () => {
    const steps = { step_0: "a", step_1: "b", step_2: "c", user_plural: "Users" };
    const { catalog } = await openKeys({ en: { ...V3.en, ...steps }, pl: { ...V3.pl, ...steps } });
    expect(catalog.bundles.map(({ id, messages }) => [id, messages.length])).toEqual(
      ["file", ...Object.keys(steps)].map((id) => [id, 2]),
    );
  });

  it("converts v3 to v4, and back", async () => {
    const project = await openKeys(V3);
    await project.save({ syntax: i18next.with({ version: 4 }) });
    expect(Object.keys(JSON.parse(project.text("pl.json")))).toEqual([
      "file_one",
      "file_few",
      "file_many",
      "file_other",
    ]);
    expect(project.text("en.json")).toBe(JSON.stringify(FILES));
    await project.save({ syntax: i18next.with({ version: 3 }) });
    expect([project.text("en.json"), project.text("pl.json")]).toEqual(
      [V3.en, V3.pl].map((keys) => JSON.stringify(keys)),
    );
  });
});

describe("contexts", () => {
  it("makes one message of listed ones", async () => {
    expect(outline((await openKeys({ en: FRIENDS }, GENDERS)).catalog)).toEqual({
      friend: {
        en: ".input {$context :string} .match $context male {{A boyfriend}} female {{A girlfriend}} * {{A friend}}",
      },
    });
  });

  const en = {
    m_one: "one",
    m_other: "other",
    m_male: "male",
    m_male_zero: "male zero",
    m_female_one: "female one",
  };
  it.each([
    ["male", { context: "male", count: 1 }],
    ["male zero", { context: "male", count: 0 }],
    ["female one", { context: "female", count: 1 }],
    ["other", { context: "female", count: 2 }],
    ["one", { context: "robot", count: 1 }],
    ["one", { count: 1 }],
  ])("shows %j for %j", (text, args) => expectShown(text, { en }, args, GENDERS));

  it.each([
    ["A boyfriend", { ...FRIENDS, m: "$t(friend_male)" }],
    ["A girlfriend", { ...FRIENDS, m: '$t(friend, {"context": "female"})' }],
    ["2 toms", { ...CATS, cat_male_one: "a tom", cat_male_other: "{{count}} toms", m: "$t(cat_male)" }],
  ])("shows %j through a nesting", (text, en) => expectShown(text, { en }, { count: 2 }, GENDERS));

  it("needs no context in a call where the translator has an empty one", async () => {
    const { bundles } = (await openKeys({ en: FRIENDS }, GENDERS)).catalog;
    const shown = collect((onError) =>
      createTranslator(bundles, "en", { defaults: { context: "" }, onError })("friend"),
    );
    expect([shown.result, shown.errors]).toEqual(["A friend", []]);
  });

  it("takes a listed `other` for a context among contexts, and for a plural form among those", async () => {
    const { catalog } = await openKeys(
      { en: { ...FRIENDS, friend_other: "A pal", ...CATS } },
      { contexts: ["male", "female", "other"] },
    );
    expect(catalog.bundles.map(({ messages }) => messages[0].selectors.map(({ name }) => name))).toEqual([
      ["context"],
      ["count_number"],
    ]);
    expect(shownBy(catalog, "friend", "en", { context: "other" })).toBe("A pal");
  });
});

describe("settings", () => {
  it.each([
    ["__", "__"],
    ["%{", "}"],
    ["[", "]"],
  ])("reads placeholders between %s and %s", (prefix, suffix) => {
    const spell = (text) => text.replaceAll("{{", prefix).replaceAll("}}", suffix);
    const en = {
      cat: spell("{{count}} cat"),
      cat_plural: spell("{{count}} cats"),
      m: spell('{{- a}} $t(cat, {"count": {{n}} })'),
    };
    return expectShown("A 2 cats", { en }, { a: "A", n: 2 }, { prefix, suffix, version: 3 });
  });

  it.each([
    [
      { context: ["a"] },
      'i18next has no setting "context". Choose from contexts, plainKeys, version, defaultNS,',
    ],
    [{ version: "3" }, 'The setting "version" of i18next must be the number 3 or 4.'],
    [{ contexts: "male" }, '"contexts" of i18next must be a list of strings'],
    [{ prefix: "" }, "must be a string that is not empty"],
    [null, "must be an object"],
  ])("refuses %j", (settings, words) => expect(() => i18next.with(settings)).toThrow(words));

  it("adds to the settings that it has, and changes none", () => {
    expect([i18next.with({ version: 3 }).with({ prefix: "[" }).settings, i18next.settings]).toEqual([
      { version: 3, prefix: "[" },
      {},
    ]);
  });
});

describe("saving", () => {
  const textOf = ({ catalog }, id, locale, index) =>
    catalog.bundles
      .find((bundle) => bundle.id === id)
      .messages.find((message) => message.locale === locale)
      .variants.at(index)
      .pattern.at(-1);

  it.each([undefined, i18next, i18next.with({ version: 3 })])(
    "keeps v3 keys and their spelling",
    async (syntax) => {
      const en = { ...V3.en, odd: "{{ a }} $t( file ,{'count':1})" };
      const project = await openKeys({ ...V3, en });
      textOf(project, "file", "pl", 2).value = " edited";
      project.set("file", "ru", ".input {$count :number} .match $count one {{1}} few {{2}} * {{5}}");
      await project.save({ syntax });
      await project.save({ syntax });
      expect(["en", "pl", "ru"].map((locale) => JSON.parse(project.text(`${locale}.json`)))).toEqual([
        en,
        { ...V3.pl, file_2: "{{count}} edited" },
        { file_0: "1", file_1: "2", file_2: "5" },
      ]);
    },
  );

  it("never writes a form that is referred to over its edit", async () => {
    const project = await openKeys({ en: { ...FILES, all: "All $t(file_other)" } });
    textOf(project, "file", "en", -1).value = " documents";
    await project.save();
    await project.save();
    expect(JSON.parse(project.text("en.json"))).toEqual({
      ...FILES,
      file_other: "{{count}} documents",
      all: "All $t(file_other)",
    });
    const again = await readCatalog({ pathPattern: "{locale}.json", fs: project.fs, syntax: i18next });
    expect(shownBy(again, "all", "en", { count: 1 })).toBe("All 1 documents");

    project.set("file_other", "en", "lost?");
    await expect(project.save()).rejects.toThrow('"file_other": This is one form of another message');
  });

  it("adds and removes the keys of a context", async () => {
    const project = await openKeys({ en: FRIENDS, de: { friend: "Freund" } }, GENDERS);
    project.set(
      "friend",
      "en",
      ".input {$context :string} .match $context male {{A boyfriend}} * {{A friend}}",
    );
    project.set("friend", "de", ".input {$context :string} .match $context female {{Freundin}} * {{Freund}}");
    await project.save();
    expect([project.text("en.json"), project.text("de.json")]).toEqual([
      '{"friend":"A friend","friend_male":"A boyfriend"}',
      '{"friend":"Freund","friend_female":"Freundin"}',
    ]);
  });

  it.each([
    [
      {},
      ".input {$context :string} .match $context a {{A}} * {{B}}",
      'the context "a" unless its setting "contexts" lists it',
    ],
    [GENDERS, ".input {$g :string} .match $g male {{A}} * {{B}}", 'renamed to "context"'],
    [{ version: 3 }, ".input {$count :number} .match $count 0 {{none}} one {{A}} * {{B}}", "the key 0"],
    [
      { version: 3 },
      ".input {$count :number select=ordinal} .match $count one {{A}} * {{B}}",
      "the selection",
    ],
    [{}, ".input {$count :number} .match $count 7 {{week}} one {{A}} * {{B}}", "the key 7"],
    [
      GENDERS,
      ".input {$count :number} .input {$context :string} .match $count $context one * {{A}} * male {{B}} * * {{C}}",
      "the selection",
    ],
  ])("with %j, reports what keys cannot hold of %s", async (settings, source, words) => {
    const project = await openKeys({ en: { m: "" } }, settings);
    project.set("m", "en", source);
    await expect(project.save()).rejects.toThrow(words);
  });
});

describe("formats", () => {
  it("does not round to a whole number where significant digits go first", async () => {
    const m = "{{n, number(maximumFractionDigits: 0; maximumSignificantDigits: 3)}}";
    const { catalog } = await openKeys({ en: { m } });
    const [asMf2, asIcu] = await Promise.all(
      [mf2, icu].map((syntax) => convert(catalog, syntax, "{locale}.json")),
    );
    expect(peerOf(catalog, 4).show("m", "en", { n: 1.234 })).toBe("1.23");
    expect([catalog, asMf2.catalog].map((each) => shownBy(each, "m", "en", { n: 1.234 }))).toEqual([
      "1.23",
      "1.23",
    ]);
    expect(asIcu.notices).toEqual([{ id: "m", locale: "en", rule: "convert: unrepresentable" }]);
  });

  it.each([
    "roundingIncrement=5",
    "roundingIncrement=5 maximumFractionDigits=2",
    "roundingIncrement=25 minimumFractionDigits=2",
  ])("writes %s so that i18next shows the same", async (options) => {
    const project = await openKeys({ en: { m: "" } });
    project.set("m", "en", `{$n :number ${options}}`);
    await project.save();
    expect(peerOf(project.catalog, 4).show("m", "en", { n: 1232.37 })).toBe(
      project.show("m", "en", { n: 1232.37 }),
    );
  });

  it("runs a chain of formats in a plural form too", async () => {
    const { catalog } = await openKeys({ en: { m_one: "{{x, a, b}}", m_other: "{{x, b, a}}" } });
    expect(outline(catalog).m.en).toContain(".local $step1 = {$x :a} .local $step2 = {$x :b}");
    expect(
      (await convert(catalog, i18next.with({ prefix: "[", suffix: "]" }), "{locale}.json")).notices,
    ).toEqual([]);
  });
});
