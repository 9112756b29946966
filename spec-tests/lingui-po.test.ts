/** Lingui's own formatters write the files that we read here, and judge those that we save. */

import { formatter as poFormatter } from "@lingui/format-po";
import { formatter as gettextFormatter } from "@lingui/format-po-gettext";
import { generateMessageId } from "@lingui/message-utils/generateMessageId";
import { parseMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { lingui, mf2, printf } from "mf2kit/syntax";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { openTranslations } from "../src/tools/translate/save.ts";
import { open, outline } from "./support/catalogs.ts";
import { showInLingui, showLikeLingui } from "./support/lingui.ts";

const PATTERN = "{locale}.po";
const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101, 1200, 1_000_000];
const BOOKS = "{n, plural, one {# book} other {# books}}";
const WITH_ZERO = "{n, plural, =0 {No books} one {# book} other {# books}}";

beforeAll(() => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => warn.mockRestore();
});

/** What `lingui extract` writes. Each message has its translations by locale. */
function extract(formatter, locales, messages) {
  const fileOf = (locale) => {
    const entries = messages.map(({ id, message, context, [locale]: translation = "" }) => [
      id ?? generateMessageId(message, context),
      { message, context, origin: [["app.tsx", 1]], translation: locale === "en" ? message : translation },
    ]);
    return formatter.serialize(Object.fromEntries(entries), { locale, sourceLocale: "en" });
  };
  return Object.fromEntries(["en", ...locales].map((locale) => [`${locale}.po`, fileOf(locale)]));
}

const valuesFor = (n) => ({ n, lent: n, kept: n, name: "Ada" });
const shown = {};
function shownBy(source, locale) {
  shown[locale + source] ??= NUMBERS.map((n) => showInLingui(source, locale, valuesFor(n)));
  return shown[locale + source];
}

/** By the id at run time, what Lingui shows for each number. */
function readByLingui(formatter, text, locale) {
  const entries = Object.entries(formatter.parse(text, { locale, sourceLocale: "en" }));
  return Object.fromEntries(
    entries.map(([id, { translation }]) => [id, translation ? shownBy(translation, locale) : []]),
  );
}

function put({ catalog }, id, locale, source) {
  const bundle = catalog.bundles.find((one) => one.id === id);
  const others = bundle.messages.filter((message) => message.locale !== locale);
  bundle.messages = [...others, { locale, ...parseMessage(source, { syntax: lingui }) }];
}

/** A case for each category of whole numbers, of which the last is `other`. */
function pluralIn(locale, word, name = "n") {
  const rules = new Intl.PluralRules(locale);
  const used = new Set(Array.from({ length: 200 }, (_, n) => rules.select(n)));
  const keys = ["zero", "one", "two", "few", "many", "other"].filter((key) => used.has(key));
  const cases = keys.map((key, index) => `${index === keys.length - 1 ? "other" : key} {# ${word}-${key}}`);
  return `{${name}, plural, ${cases.join(" ")}}`;
}

const LANGUAGES = ["de", "fr", "es", "pl", "ru", "uk", "cs", "lt", "ro", "sl", "gd", "ar", "ja", "zh-CN"];
/** Lingui 5 reads these wrongly with no `Plural-Forms`. */
const DISPUTED = ["pt", "pt-BR", "tr", "hi", "lv", "cy", "ga"];
const FORMATS = {
  po: poFormatter(),
  "po with explicitIdAsDefault": poFormatter({ explicitIdAsDefault: true, printLinguiId: true }),
  "po-gettext": gettextFormatter(),
  "po-gettext with mergePlurals": gettextFormatter({ mergePlurals: true, customICUPrefix: "icu-" }),
};

function messagesIn(locale, isTranslated = true) {
  const messages = [
    [{ message: "Hi <0>{name}</0>" }, 'Hej <0>{name}</0>, "du"\nda'],
    [{ message: "Open" }, "generated"],
    [{ id: "Open", message: "Open" }, "explicit"],
    [{ message: "Open", context: " a::b\\n\n{c}" }, "in context"],
    [{ id: "nav.home", message: "Home", context: "menu" }, "Start"],
    [{ id: "Close", message: "Close" }, "Zu"],
    [{ message: "{n,number}  left" }, "{n, number} noch"],
    [{ message: BOOKS }, pluralIn(locale, "book")],
    [{ message: "{n, plural, =0 {No maps} one {# map} other {# maps}}" }, pluralIn(locale, "map")],
    [{ id: "cart", message: "{n, plural, one {# item} other {# items}}" }, pluralIn(locale, "item")],
    [{ message: "{lent, plural, one {# pen} other {# pens}}" }, pluralIn(locale, "pen", "lent")],
    [{ message: "{kept, plural, one {# pen} other {# pens}}" }, pluralIn(locale, "pen", "kept")],
  ];
  return messages.map(([message, translation]) => ({
    ...message,
    translation,
    [locale]: isTranslated ? translation : "",
  }));
}
const runtimeIdOf = ({ id, message, context }) => id ?? generateMessageId(message, context);

describe.each(Object.entries(FORMATS))("%s", (_, formatter) => {
  it.each(LANGUAGES)("%s is read as by Lingui, and a save changes only the edit", async (locale) => {
    const messages = messagesIn(locale);
    const files = extract(formatter, [locale], messages);
    const path = `${locale}.po`;
    const before = readByLingui(formatter, files[path], locale);
    for (const [index, message] of messages.entries()) {
      const project = await open(files, PATTERN);
      expect([project.catalog.bundles.length, project.catalog.diagnostics]).toEqual([messages.length, []]);
      const { id, messages: read } = project.catalog.bundles[index];
      expect(read.map((one) => NUMBERS.map((n) => showLikeLingui(one, one.locale, valuesFor(n))))).toEqual([
        shownBy(message.message, "en"),
        before[runtimeIdOf(message)],
      ]);

      const edited = message.translation.replace(/\}\}$|$/, " l''a '{'$&");
      put(project, id, locale, edited);
      await project.save();
      const after = readByLingui(formatter, project.text(path), locale);
      expect(after).toEqual({ ...before, [runtimeIdOf(message)]: shownBy(edited, locale) });
      expect(project.text(path).split("\n\n")[0]).toBe(files[path].split("\n\n")[0]);
      expect(project.text("en.po")).toBe(files["en.po"]);
    }
  });

  it.each([...LANGUAGES, ...DISPUTED])("%s is filled in, and is made as a new locale", async (locale) => {
    const messages = messagesIn(locale, false);
    const expected = Object.fromEntries(
      messages.map((one) => [runtimeIdOf(one), shownBy(one.translation, locale)]),
    );
    for (const locales of [[locale], []]) {
      const project = await open(extract(formatter, locales, messages), PATTERN);
      for (const [index, { id }] of project.catalog.bundles.entries())
        put(project, id, locale, messages[index].translation);
      await project.save();
      expect(readByLingui(formatter, project.text(`${locale}.po`), locale)).toEqual(expected);
      expect(project.text(`${locale}.po`)).toContain("#: app.tsx:1");
    }
  });

  it("keeps its ids and messages through .mf2 and back, though a source text is edited there", async () => {
    const messages = messagesIn("pl");
    const files = extract(formatter, ["pl"], messages);
    const project = await open(files, PATTERN);
    await project.save({ pathPattern: "{locale}.mf2", syntax: mf2, onError() {} });
    const edited = project.text("en.mf2").replace("= Hi ", "= Hello ");
    const converted = await open({ "en.mf2": edited, "pl.mf2": project.text("pl.mf2") }, "{locale}.mf2");
    const problems = [];
    await converted.save({
      pathPattern: PATTERN,
      syntax: lingui,
      onError: ({ message }) => problems.push(message),
    });
    expect(problems).toEqual([]);

    expect(readByLingui(formatter, converted.text("pl.po"), "pl")).toEqual(
      readByLingui(formatter, files["pl.po"], "pl"),
    );
    const en = formatter.parse(converted.text("en.po"), { locale: "en" });
    expect(
      Object.entries(en).map(([id, one]) => [id, shownBy(one.translation || one.message, "en")]),
    ).toEqual(messages.map((one) => [runtimeIdOf(one), shownBy(one.message.replace("Hi ", "Hello "), "en")]));
  });
});

describe("ids", () => {
  const twins = [
    { message: "Open", de: "Öffnen" },
    { id: "Open", message: "Opening hours", de: "Geöffnet" },
  ];

  it("tell an explicit id from a generated one with the same msgid", async () => {
    const { catalog } = await open(extract(poFormatter(), ["de"], twins), PATTERN);
    expect(outline(catalog)).toEqual({
      "::Open": { en: "Open", de: "Öffnen" },
      Open: { en: "Opening hours", de: "Geöffnet" },
    });
  });

  it("follow the source locale, in a file that has only one of the two", async () => {
    const files = {
      ...extract(poFormatter(), ["de"], twins.slice(0, 1)),
      ...extract(poFormatter(), [], twins),
    };
    const project = await open(files, PATTERN);
    expect(outline(project.catalog)).toEqual({
      "::Open": { en: "Open", de: "Öffnen" },
      Open: { en: "Opening hours" },
    });
    project.set("Open", "de", "Geöffnet");
    await project.save();
    expect(poFormatter().parse(project.text("de.po"))).toMatchObject({
      Open: { translation: "Geöffnet" },
      [generateMessageId("Open")]: { translation: "Öffnen" },
    });
  });

  it("are the msgid of a plural, or its whole message where several have one msgid", async () => {
    const plural = (name) => `{${name}, plural, one {Pen} other {Pens}}`;
    const messages = [BOOKS, "Pen", plural("lent"), plural("kept")].map((message) => ({ message }));
    for (const mergePlurals of [false, true]) {
      const files = extract(gettextFormatter({ mergePlurals }), [], messages);
      expect(files["en.po"].includes("pluralize_on=lent%2Ckept")).toBe(mergePlurals);
      const { catalog } = await open(files, PATTERN);
      expect(catalog.bundles.map(({ id }) => id)).toEqual(["# book", "Pen", plural("lent"), plural("kept")]);
    }
  });

  it("are Lingui's in a file whose header an editor has signed", async () => {
    const files = extract(poFormatter(), [], [{ id: "hi", message: "Hi {name}" }]);
    const project = await open({ "en.po": files["en.po"].replace("@lingui/cli", "Poedit 3.4") }, PATTERN);
    expect(project.show("hi", "en", { name: "Ada" })).toBe("Hi Ada");
  });
});

describe("a plural of po-gettext", () => {
  const formatter = gettextFormatter();
  const polish = "{n, plural, one {# książka} few {# książki} other {# książek}}";
  const openBooks = (locale, translation, message = BOOKS) =>
    open(extract(formatter, [locale], [{ message, [locale]: translation }]), PATTERN);

  it("follows the language's rule where Plural-Forms is empty, with no finding", async () => {
    const project = await openBooks("pl", polish);
    expect(project.text("pl.po")).toContain('"Plural-Forms: \\n"');
    expect([2, 5].map((n) => project.show("# book", "pl", { n }))).toEqual(["2 książki", "5 książek"]);
    expect(checkCatalog(project.catalog)).toEqual([]);
  });

  it("has its source text in the comment, with or without the source locale's file", async () => {
    const { "en.po": en, "de.po": de } = extract(formatter, ["de"], [{ message: WITH_ZERO }]);
    const extractedAgain = formatter.serialize(formatter.parse(en), { locale: "en", sourceLocale: "en" });
    for (const files of [{ "en.po": en }, { "en.po": extractedAgain }, { "de.po": de }]) {
      const project = await open(files, PATTERN);
      expect([0, 1, 2].map((n) => project.show("No books", "en", { n }))).toEqual([
        "No books",
        "1 book",
        "2 books",
      ]);
    }
  });

  it("can be reworded in the source locale's file, and keeps its id", async () => {
    const project = await openBooks("de", "");
    const reworded = "{n, plural, one {# title} other {# titles}}";
    put(project, "# book", "en", reworded);
    await project.save();
    expect(readByLingui(formatter, project.text("en.po"), "en")).toEqual({
      [generateMessageId(BOOKS)]: shownBy(reworded, "en"),
    });
  });

  it.each([
    ["de", "{n, plural, =1 {ein Buch} other {# Bücher}}"],
    ["de", "Bücher: {n, number}"],
    ["de", "{n, plural, one {Nr. '#'1} other {{name, select, Ada {ihre} other {seine}} #}}"],
    ["pl", "{n, plural, one {a} few {b} many {c} other {c}}"],
  ])("holds in %s %s", async (locale, source) => {
    const project = await openBooks(locale, "");
    put(project, "# book", locale, source);
    await project.save();
    expect(Object.values(readByLingui(formatter, project.text(`${locale}.po`), locale))).toEqual([
      shownBy(source, locale),
    ]);
  });

  it.each([
    ["de", "{n, plural, =0 {keine} one {# Buch} other {# Bücher}}", /case =0 apart from other/],
    ["de", "{n, plural, offset:1 one {#} other {# mehr}}", /no offset/],
    ["de", "{n, selectordinal, other {#.}}", /cannot hold/],
    ["de", "Buch #1", /cannot hold/],
    ["fr", "{n, plural, one {# a} many {# de b} other {# b}}", /case many apart from other/],
    ["pl", "{n, plural, one {# book-one} few {# book-few} many {# book-many} other {x}}", /whole numbers/],
    ["lv", pluralIn("lv", "new"), /Put "Plural-Forms: nplurals=3/],
  ])("refuses in %s %s", async (locale, source, sentence) => {
    const project = await openBooks(locale, pluralIn(locale, "book"));
    const before = project.text(`${locale}.po`);
    put(project, "# book", locale, source);
    await expect(project.save()).rejects.toThrow(sentence);
    expect(project.text(`${locale}.po`)).toBe(before);
  });

  it("is saved for pt-PT only under the header that all versions read alike", async () => {
    const files = extract(formatter, ["pt-PT"], [{ message: BOOKS }]);
    const fill = async (text) => {
      const project = await open({ "pt-PT.po": text }, PATTERN);
      put(project, "# book", "pt-PT", pluralIn("pt-PT", "book"));
      await project.save();
      return Object.values(readByLingui(formatter, project.text("pt-PT.po"), "pt-PT"));
    };
    await expect(fill(files["pt-PT.po"])).rejects.toThrow(/Put "Language: pt"/);
    const mended = files["pt-PT.po"].replace("Language: pt-PT", "Language: pt");
    expect(await fill(mended)).toEqual([shownBy(pluralIn("pt-PT", "book"), "pt-PT")]);
  });

  // Lingui 4.13 names a form beyond those of its table `undefined`, and then cannot compile the message.
  it.each([
    ["fr", ["one", "other"]],
    ["lv", ["zero", "one", "other"]],
    ["he", undefined],
  ])("has in %s the forms of Lingui 4: %j", async (locale, keys) => {
    const files = extract(formatter, [locale], [{ message: BOOKS }]);
    const project = await open(files, PATTERN, { syntax: lingui.with({ version: 4 }) });
    put(project, "# book", locale, pluralIn(locale, "book"));
    if (!keys) return expect(project.save()).rejects.toThrow(/Lingui 4 misreads/);
    await project.save();
    expect(project.text(`${locale}.po`).match(/(?<=msgstr\[\d\] "# book-)\w+/g)).toEqual(keys);
  });

  it("takes its order from Plural-Forms, and keeps a form that Lingui does not read", async () => {
    const rule = "nplurals=4; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 3;";
    const translation = "{n, plural, one {a} few {b} many {c} other {d}}";
    const files = extract(formatter, ["cs"], [{ message: BOOKS, cs: translation }]);
    const text = files["cs.po"].replace("Plural-Forms: ", `Plural-Forms: ${rule}`);
    const project = await open({ "cs.po": text }, PATTERN);
    expect([1, 2, 5].map((n) => project.show("# book", "cs", { n }))).toEqual(["a", "b", "d"]);
    put(project, "# book", "cs", "{n, plural, one {a} few {b} other {e}}");
    await project.save();
    expect(project.text("cs.po")).toBe(text.replace('"d"', '"e"'));
  });

  it("offers a translator the forms that the entry has room for", async () => {
    const { catalog } = await openBooks("pl", "", WITH_ZERO);
    const { segments } = openTranslations(indexCatalog(catalog)).draftOf("No books", "pl");
    expect(segments.map(({ label }) => label.split(" ")[0])).toEqual(["one", "few", "many"]);
  });

  it("gets a warning where Lingui reads other forms than it has", async () => {
    const { catalog } = await openBooks(
      "de",
      "{n, plural, =0 {keine} one {# Buch} other {# Bücher}}",
      WITH_ZERO,
    );
    expect(checkCatalog(catalog).map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/has 3 forms, and Lingui reads 2/),
    );
  });

  it("stays one entry for several names while their translations agree", async () => {
    const messages = ["lent", "kept"].map((name) => ({
      message: `{${name}, plural, one {Pen} other {Pens}}`,
    }));
    const project = await open(extract(gettextFormatter({ mergePlurals: true }), ["de"], messages), PATTERN);
    for (const { message } of messages)
      for (const locale of ["de", "nl"]) put(project, message, locale, message.replace("Pens", "Stifte"));
    await project.save();
    expect(["de.po", "nl.po"].map((path) => project.text(path).match(/pluralize_on=.*/g))).toEqual([
      ["pluralize_on=lent%2Ckept"],
      ["pluralize_on=lent%2Ckept"],
    ]);
  });
});

it("shows a fuzzy translation as Lingui does, and an edit clears the flag", async () => {
  const { "de.po": clean } = extract(poFormatter(), ["de"], [{ message: "Open", de: "Auf" }]);
  const project = await open({ "de.po": clean.replace('msgid "Open"', '#, fuzzy\nmsgid "Open"') }, PATTERN);
  expect(project.show("Open", "de")).toBe(
    Object.values(poFormatter().parse(project.text("de.po")))[0].translation,
  );
  expect(checkCatalog(project.catalog).map(({ rule }) => rule)).toEqual(["needs-review"]);
  project.set("Open", "de", "Öffnen");
  await project.save();
  expect(project.text("de.po")).toBe(clean.replace("Auf", "Öffnen"));
});

it("refuses an empty source text, for which Lingui would show the id", async () => {
  const project = await open(extract(poFormatter(), [], [{ id: "unit", message: "kg" }]), PATTERN);
  project.set("unit", "en", "");
  await expect(project.save()).rejects.toThrow(/shows the id/);
});

it("is gettext's after a conversion to printf", async () => {
  const project = await open(
    extract(gettextFormatter(), ["de"], [{ id: "hi", message: "Hi {name}", de: "Tag {name}" }]),
    PATTERN,
  );
  await project.save({ syntax: printf });
  const converted = await open(Object.fromEntries(project.files), PATTERN);
  expect(converted.show("hi", "de", { name: "Ada" })).toBe("Tag Ada");
});

it("is Lingui's after a conversion from gettext, which says what stays behind", async () => {
  const rule = "Plural-Forms: nplurals=2; plural=(n != 1);";
  const de = `msgid ""\nmsgstr "${rule}\\n"

# Ask Ada
msgid "%(n)d book"\nmsgid_plural "%(n)d books"\nmsgstr[0] "ein Buch"\nmsgstr[1] "Bücher"

#, fuzzy
msgid "Open"\nmsgstr "Zu"
`;
  const project = await open({ "de.po": de }, PATTERN);
  const problems = [];
  const onError = ({ message }) => problems.push(message);
  await project.save({ pathPattern: `out/${PATTERN}`, syntax: lingui, onError });
  expect(readByLingui(poFormatter(), project.text("out/de.po"), "de")).toEqual({
    "%(n)d book": shownBy("{n, plural, one {ein Buch} other {Bücher}}", "de"),
    [generateMessageId("Open")]: [],
  });
  // Lingui would show it, whatever its flag.
  expect(project.text("out/de.po")).not.toContain("Zu");
  expect(problems).toContainEqual(expect.stringMatching(/text of its fuzzy translation is left out/));
  expect(problems).toContainEqual(expect.stringMatching(/line 4 is not carried over/));
});
