import { createInstance } from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { parseMessage, serializeMessage } from "mf2kit";
import { i18next, icu, inlang, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";

/** Saves MF2 messages in another syntax. `:R` stands for the function. */
async function convert(locales, options) {
  const files = Object.entries(locales).map(([locale, messages]) => [
    `in/${locale}.json`,
    JSON.stringify(messages).replaceAll(":R", ":catalog:message"),
  ]);
  const project = await open(Object.fromEntries(files), "in/{locale}.json");
  const errors = [];
  await project.save({
    pathPattern: "out/{locale}.json",
    ...options,
    onError: (error) => errors.push(error),
  });
  const saved = Object.keys(locales).map((locale) => [
    locale,
    JSON.parse(project.text(`out/${locale}.json`)),
  ]);
  return { ...Object.fromEntries(saved), errors };
}

const cat = ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}";

it.each([
  [{ syntax: icu }, "Open Atlas, {who}"],
  [{ syntax: inlang }, "Open Atlas, {who}"],
  [{ variableReferencePattern: ["%{", "}"] }, "Open Atlas, %{who}"],
  [{ syntax: mf2 }, "Open {app :catalog:message}"],
])("writes the target's own form, or else the message: %#", async (options, m) => {
  expect(await convert({ en: { m: "Open {app :R}", app: "Atlas, {$who}" } }, options)).toMatchObject({
    en: { m },
    errors: [],
  });
});

it("writes plurals that ICU's library shows as the references did", async () => {
  const m = "{cat :R count=$n} and {cat :R count=1200}";
  const { en, errors } = await convert({ en: { m, cat } }, { syntax: icu });
  const show = (n) => new IntlMessageFormat(en.m, "en").format({ n });
  expect([show(1), show(2), errors]).toEqual(["1 cat and 1,200 cats", "2 cats and 1,200 cats", []]);
});

it("gives a locale a message where it has its own text for the referenced one", async () => {
  const locales = { en: { m: "Open {app :R}", app: "Map" }, de: { app: "Karte" }, fr: {} };
  const { de, fr } = await convert(locales, { syntax: icu });
  expect([de, fr]).toEqual([{ m: "Open Karte", app: "Karte" }, {}]);
});

it.each([
  [{ m: "{$k :R}" }, "unrepresentable", "the reference {$k :catalog:message}"],
  [{ m: "{nope :R}" }, "missing-message", '"nope"'],
  [{ m: "{m :R}" }, "limit-exceeded", "m → m"],
  [{ m: "{a :R catalog:case=upper}", a: "{$x}" }, "unrepresentable", "catalog:case=upper"],
])("reports what can be neither written nor inlined: %j", async (en, type, text) => {
  const { errors } = await convert({ en }, { syntax: icu });
  expect(errors[0]).toMatchObject({ type, message: expect.stringContaining(text) });
});

const withoutOptions = {
  ...mf2,
  name: "plain",
  canWriteReference: ({ annotation }) => annotation.options.length === 0,
};

it("asks a syntax about each reference", async () => {
  const en = { m: "{a :R} {b :R x=1}", a: "A", b: "{$x} {a :R catalog:inherit=false}" };
  expect((await convert({ en }, { syntax: withoutOptions })).en.m).toBe("{a :catalog:message} 1 A");
});

it("inlines nothing that is unchanged in its own syntax", async () => {
  const before = '{"m":"{a :catalog:message x=1}","a":"A{$x}"}';
  const project = await open({ "en.json": before }, "{locale}.json", { syntax: withoutOptions });
  project.set("a", "en", "B{$x}");
  await project.save();
  expect(project.text("en.json")).toBe(before.replace("A{", "B{"));
});

it("renames the argument of a plural in all locales for i18next", async () => {
  const locales = { en: { cat: cat.replaceAll("count", "n") }, ja: { cat: "猫{$n}" } };
  const { en, ja } = await convert(locales, { syntax: i18next });
  const library = createInstance();
  await library.init({
    showSupportNotice: false,
    resources: { en: { translation: en }, ja: { translation: ja } },
  });
  expect(["en", "ja"].map((lng) => library.t("cat", { lng, count: 2 }))).toEqual(["2 cats", "猫2"]);
});

it.each([[{ syntax: icu }], [{ syntax: inlang }], [{ variableReferencePattern: ["{{", "}}"] }]])(
  "reports a reference in a single message: %#",
  (options) => {
    const write = (source) => () => serializeMessage(parseMessage(source), options);
    expect(write("{app :catalog:message}")).toThrow('cannot express the reference to the message "app"');
    expect(write("{$k :catalog:message}")).toThrow("cannot express the reference {$k :catalog:message}");
  },
);
