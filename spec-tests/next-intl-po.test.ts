/** next-intl's own codec writes the PO files that we read here, and judges those that we save. */

import createCodec from "@eloqnt/format-po";
import { checkCatalog } from "mf2kit/catalog";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { compareWithLock } from "../src/project/lock/index.ts";
import { refreshLock } from "../src/project/lock/refresh.ts";
import { compareWithBaseline } from "../src/tools/check/baseline.ts";
import { findAll } from "../src/tools/check/index.ts";
import { open, outline } from "./support/catalogs.ts";
import { contextOf } from "./support/check.ts";
import { project as onDisk } from "./support/exchange.ts";

const PATTERN = "{locale}.po";
const EN = {
  "Home.hi": "Hi {name}",
  "Home.Cart.size": "{n, plural, one {# item} other {# items}}",
  OK: "OK",
  x9Kq: "50% off",
};
const DE = { "Home.hi": "Hallo {name}", "Home.Cart.size": "", OK: "Gut", x9Kq: "50 % Rabatt" };

function extract(setting, messagesByLocale) {
  const listOf = (messages) =>
    Object.entries(messages).map(([id, message]) => ({
      id,
      message,
      description: [],
      references: [{ path: "page.tsx" }],
    }));
  const sourceMessagesById = new Map(listOf(EN).map((message) => [message.id, message]));
  const files = Object.entries(messagesByLocale).map(([locale, messages]) => {
    const codec = createCodec();
    codec.decode(`msgid ""\nmsgstr ""\n"${setting}\\n"\n`, { locale, sourceLocale: "en" });
    return [`${locale}.po`, codec.encode(listOf(messages), { locale, sourceMessagesById })];
  });
  return Object.fromEntries(files);
}

function readByNextIntl(project, locale) {
  const messages = createCodec().decode(project.text(`${locale}.po`), { locale, sourceLocale: "en" });
  return Object.fromEntries(messages.map(({ id, message }) => [id, message]));
}

describe.each(["X-Message-Key: msgctxt", "X-Crowdin-SourceKey: msgstr"])("%s", (setting) => {
  const files = extract(setting, { en: EN, de: DE });

  it("is ICU, under next-intl's ids", async () => {
    const project = await open(files, PATTERN);
    expect(Object.keys(outline(project.catalog))).toEqual(Object.keys(EN));
    expect(project.show("Home.hi", "de", { name: "Ada" })).toBe("Hallo Ada");
    expect(project.show("Home.Cart.size", "en", { n: 2 })).toBe("2 items");
    expect(checkCatalog(project.catalog).map(({ id, locale }) => [id, locale])).toEqual([
      ["Home.Cart.size", "de"],
    ]);
  });

  it("is saved as next-intl would save it", async () => {
    const project = await open(files, PATTERN);
    const long = `${"Zeile ".repeat(30)}\n"zwei"\n`;
    project.set("x9Kq", "de", long);
    project.set("Home.Cart.size", "de", ".input {$n :number} .match $n one {{{$n} Ding}} * {{{$n} Dinge}}");
    await project.save();
    const de = { ...DE, x9Kq: long, "Home.Cart.size": "{n, plural, one {# Ding} other {# Dinge}}" };
    expect({ "en.po": project.text("en.po"), "de.po": project.text("de.po") }).toEqual(
      extract(setting, { en: EN, de }),
    );
  });

  it("takes a new source text, a new message, a new locale and a removal", async () => {
    const project = await open(files, PATTERN);
    project.set("OK", "en", "Fine");
    project.set("Shop.Cart.pay", "en", "Pay");
    project.set("Shop.Cart.pay", "de", "Zahlen");
    project.set("Home.hi", "fr", "Salut {$name}");
    project.remove("x9Kq");
    await project.save();
    expect(readByNextIntl(project, "en")).toEqual({
      ...EN,
      OK: "Fine",
      "Shop.Cart.pay": "Pay",
      x9Kq: undefined,
    });
    expect(readByNextIntl(project, "de")).toEqual({ ...DE, "Shop.Cart.pay": "Zahlen", x9Kq: undefined });
    expect(readByNextIntl(project, "fr")).toMatchObject({ "Home.hi": "Salut {name}" });
    expect(project.text("fr.po")).toContain(setting);
    expect(["en", "de", "fr"].map((locale) => project.text(`${locale}.po`)).join()).not.toContain("mf2kit");
  });

  it.each([
    ["OK", "a\fb", /cannot read the characters/],
    ["Home", "Start", /namespace of another/],
    ["OK.short", "K", /namespace of another/],
    ["Home.", "Start", /no empty key/],
  ])("refuses %j as %j", async (id, text, sentence) => {
    const project = await open(files, PATTERN);
    project.set(id, "en", text);
    await expect(project.save()).rejects.toThrow(sentence);
  });
});

it("takes the msgid for the source text, where the source locale's msgstr is empty or its file is gone", async () => {
  const files = extract("X-Message-Key: msgctxt", { en: { ...EN, "Home.hi": "" }, de: DE });
  for (const some of [files, { "de.po": files["de.po"] }])
    expect((await open(some, PATTERN)).show("Home.hi", "en", { name: "Ada" })).toBe("Hi Ada");
});

describe("what was stored under gettext's ids still counts:", () => {
  const files = extract("X-Message-Key: msgctxt", { en: EN, de: DE });
  const unsigned = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/^"X-.*\n/gm, "")]),
  );

  it("a lock", async () => {
    const lock = new Map();
    refreshLock(lock, indexCatalog((await open(unsigned, PATTERN)).catalog), { isWhole: true });
    expect(lock.get("de").has("x9Kq::50% off")).toBe(true);
    const reworded = files["en.po"].replace('msgstr "50% off"', 'msgstr "Half price"');
    const { catalog } = await open({ ...files, "en.po": reworded }, PATTERN);
    expect(compareWithLock(indexCatalog(catalog), lock).isOutdated("x9Kq", "de")).toBe(true);
  });

  it("a baseline", async () => {
    const context = contextOf((await open(files, PATTERN)).catalog);
    const found = findAll(context);
    const entry = { locale: "de", id: `Home.Cart.size::${EN["Home.Cart.size"]}`, rule: "empty-translation" };
    expect(compareWithBaseline(found, [entry], context.catalog)).toEqual({ known: found, unmatched: [] });
  });

  it("a sheet", async () => {
    const shop = await onDisk(unsigned, [PATTERN], ["--syntax", "icu"]);
    await shop.export();
    await shop.fill({ "x9Kq::50% off": { de: "Halber Preis" } });
    await shop.write(files);
    expect(await shop.import()).toMatchObject({ status: 0, out: "Saved 1 translation: de 1.\n" });
    expect((await shop.files())["de.po"]).toBe(files["de.po"].replace("50 % Rabatt", "Halber Preis"));
  });
});
