/** An entry's format flag chooses its syntax, and `msgfmt` judges what we save. */

import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { po as gettextParser } from "gettext-parser";
import { checkCatalog } from "mf2kit/catalog";
import { printf } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { throwError } from "../src/ast/errors.ts";
import { quote } from "../src/files/po/strings.ts";
import { syntaxOfEntry } from "../src/libraries/gettext/index.ts";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { compareWithLock } from "../src/project/lock/index.ts";
import { outlineOfString, PLAIN } from "../src/project/outline.ts";
import { open, outline } from "./support/catalogs.ts";
import { shout } from "./support/chat-server.ts";
import { compileAndLoad } from "./support/compiled.ts";
import { problemsIn, project } from "./support/exchange.ts";
import { headerOf, RUSSIAN } from "./support/gettext.ts";
import { FLAGS, SAMPLES } from "./support/gettext-flags.ts";

const hasGettext = spawnSync("msgfmt", ["--version"]).status === 0;

function entryOf({ flag, msgctxt, msgid, plural, msgstr = "" }) {
  const forms = Array.isArray(msgstr) ? msgstr : [msgstr, msgstr];
  return [
    flag && `#, ${flag}`,
    msgctxt && `msgctxt ${quote(msgctxt)}`,
    `msgid ${quote(msgid)}`,
    ...(plural
      ? [`msgid_plural ${quote(plural)}`, ...forms.map((form, index) => `msgstr[${index}] ${quote(form)}`)]
      : [`msgstr ${quote(msgstr)}`]),
  ]
    .filter(Boolean)
    .join("\n");
}

const fileOf = (entries, header = headerOf("de")) => `${header}\n${entries.map(entryOf).join("\n\n")}\n`;
const openEntries = (...entries) => open({ "de.po": fileOf(entries) }, "{locale}.po");
const rulesOf = ({ catalog }) => checkCatalog(catalog).map(({ rule }) => rule);

function savedIn(text, { msgctxt = "", msgid }) {
  return gettextParser.parse(text).translations[msgctxt][msgid].msgstr;
}

/** Each fault that it finds, with the lines that it is about. */
function msgfmt(input) {
  const { stderr, error } = spawnSync("msgfmt", ["--check", "-o", "-", "-"], { input, encoding: "utf8" });
  if (error) throw error;
  const lines = input.split("\n");
  return Array.from(stderr.matchAll(/^<stdin>:(\d+):(?:\d+:)? (?!warning)(.*)/gm), ([, line, fault]) =>
    [fault, ...lines.slice(Math.max(line - 5, 0), Number(line) + 1)].join("\n"),
  );
}

async function importCell(flag, msgid, cell) {
  const app = await project({ "de.po": fileOf([{ flag, msgid }]) }, ["{locale}.po"], []);
  await app.export();
  await app.fill({ [msgid]: { de: cell } });
  const [problem] = Object.values(problemsIn(await app.import()));
  const text = await app.read("de.po");
  return { problem, text, saved: savedIn(text, { msgid })[0] };
}

describe("an import", () => {
  it.each([
    ["qt-format", "Copy %1 to %2", "%1 nach %2"],
    ["qt-format", "Copy %1 to %2", "{$1} aus {$0}, 50 %", "%2 aus %1, 50 %"],
    ["qt-format, qt-plural-format", "%n in %L1", "In %L1: %n"],
    ["kde-kuit-format", "<b>%1</b> of %2", "%2: <b>%1</b>"],
    ["ruby-format", "Hi %{name}", "Hallo %{name}"],
    ["ruby-format", "%<a>s has %<n>5.2f", "%<n>5.2f hat %<a>s"],
    ["python-brace-format", "{pct}% done", "{pct}% fertig"],
    ["python-brace-format", "Hi {a}", "\\{{$a}\\}", "{{{a}}}"],
    ["python-brace-format", "{} of {}", "{$1} hat {$0}", "{1} hat {0}"],
    ["python-format, python-brace-format", "{pct}% of all", "{pct}% oder so"],
    ["c-format", "%<PRIu64> bytes in %ls: %m", "%<PRIu64> Bytes in %ls: %m"],
    ["c-format", "%d files", "%Id Dateien"],
    ["c-format", "%*d of %s", "{$2}: {$1}", "%3$s: %2$*1$d"],
    ["c-format", "%1$s of %2$s", "{$0} von {$1}", "%1$s von %2$s"],
    ["possible-c-format", "Half of %s", "50 % von {$0}", "50 %% von %s"],
    ["c-format", "Half", "50 %", "50 %%"],
    ["no-c-format", "%s or %d", "%d, 5 %"],
    ["no-c-format, qt-format", "%1% of %2", "%2: %1 %"],
    ["go-format", "%v has %5d", "{$1}: {$0}", "%5[2]d: %[1]v"],
    ["object-pascal-format", "%s has %d", "{$1}: {$0}", "%1:d: %0:s"],
    ["java-format", "The {0} is here", "L'{$0} est ici", "L''{0} est ici"],
    ["java-format", "{0,choice,0#none|1#some}", "{0,choice,0#keine|1#einige}"],
    ["csharp-format", "{0:N2} of {1}", "{1}: {0:N2}"],
    ["lisp-format", "~A has ~D", "~A hat ~D, 5 %"],
    ["sh-format", "$a in $b", "{|$b|}: {|$a|}", "$b: $a"],
    ["sh-printf-format", "In %s", String.raw`{$0}: C:\x`, String.raw`%s: C:\\x`],
    ["elixir-format", "%{n}% off", "%{n} % weniger"],
    ["", "Half price", "50 % Rabatt"],
    ["", "Quite sure", "100%ig sicher"],
    ["", "%d/%m/%Y", "%d.%m.%Y"],
    ["", "%b %d", "%d. %b"],
    ["python-format", "%b %d, %Y", "%-d. %B %Y"],
    ["qt-plural-format", "%n files", "%Ln Dateien"],
    ["sh-format", "The $kind", "Des ${kind}s"],
    ["", "%s is 50% off", "{$0}: 50 % Rabatt", "%s: 50 % Rabatt"],
    ["", "Half of %s", "50 % von {$0}", "50 %% von %s"],
  ])("under %j saves %j from the cell %j", async (flag, msgid, cell, expected = cell) => {
    const { problem, saved, text } = await importCell(flag, msgid, cell);
    expect([problem, saved]).toEqual([undefined, expected]);
    if (hasGettext) expect(msgfmt(text)).toEqual([]);
    expect(rulesOf(await open({ "de.po": text }, "{locale}.po"))).toEqual([]);
  });

  it.each([
    ["python-format", "%s owns %s", "{$1} gehört {$0}", "no way to number them"],
    ["python-format", "%s owns %s", "%2$s gehört %1$s", "It lacks {$0} {$1}"],
    ["lua-format", "%s owns %s", "{$1} gehört {$0}", "no way to number them"],
    ["python-brace-format", "Hi {reader}", "Hallo {leser}", "It lacks {$reader}"],
    ["c-format", "%d files", "%s Dateien", "%s stands where the source has %d"],
    ["c-format", "%s: %m", "{$0}: %m", "It lacks %m"],
    ["qt-format", "%1 items", "{$0}0 Dinge", "would be read as others"],
    ["qt-format", "Half of %1", "{$0}: %50", "would be read as others"],
    ["lisp-format", "~A has ~D", "~D hat ~A", "in their order: ~A ~D"],
    ["lisp-format", "~A has ~D", "~A hat", "in their order: ~A ~D"],
    ["sh-format", "Hi $name", "Hallo $nom", "$nom would be read as a placeholder"],
    ["smalltalk-format", "Half of %1", "50 % von %1", "% would be read as a placeholder"],
  ])("under %j refuses %j as %j", async (flag, msgid, cell, reason) => {
    expect(await importCell(flag, msgid, cell)).toMatchObject({
      problem: expect.stringContaining(reason),
      saved: "",
    });
  });
});

it("keeps from a machine the placeholders of libraries that flag nothing", async () => {
  const msgid = "Hi {a} %{ b } ${ c } {{ d }} %count% %1 there";
  const app = await project({ "de.po": fileOf([{ msgid }]) }, ["{locale}.po"], []);
  await app.translate(shout);
  expect(savedIn(await app.read("de.po"), { msgid })).toEqual([
    msgid.replace("Hi", "HI").replace("there", "THERE"),
  ]);
});

describe("check", () => {
  const amongPrintf = (entry) =>
    openEntries({ flag: "c-format", msgid: "%s of %s", msgstr: "%2$s: %1$s" }, entry);

  it.each([
    ["python-brace-format", "Hi {reader}", "Hallo {leser}", ["unknown-variable"]],
    ["ruby-format", "Hi %{reader}", "Hallo %{leser}", ["unknown-variable"]],
    ["qt-format", "%1 of %2", "%1", ["dropped-variable"]],
    ["c-format", "%d files", "%s Dateien", ["mismatched-format"]],
    ["c-format", "%<PRIu64> of %ls in %d: %m", "%<PRIu64> von %ls in %Id: %m", []],
    ["c-format", "Half of %s", "%s: 50 %", ["syntax-error"]],
    ["python-format", "%s owns %s", "%2$s gehört %1$s", ["syntax-error", "syntax-error"]],
    ["javascript-format", "Hi %(name)s", "Hallo %(nom)s", ["unknown-variable"]],
    ["scheme-format", "~a has ~d", "~a hat", ["mismatched-format"]],
    ["", "Sure", "100%ig", []],
  ])("under %j finds in %j as %j: %j", async (flag, msgid, msgstr, rules) => {
    expect(rulesOf(await amongPrintf({ flag, msgid, msgstr }))).toEqual(rules);
  });

  it.each([
    ["c", "%x", "%b"],
    ["c", "5% %s", "%s: 5%"],
    ["python", "%f", "%F"],
    ["php", "%.1f", "%.1F"],
    ["javascript", "%f", "%.f"],
    ["java", "{0,number,integer}", "{0,number,Ganzzahl}"],
    ["java-printf", "%s", "%05s"],
    ["java-printf", "%2$s %<s", "%<s %2$s"],
    ["rust", "{:.2}", "{:.2f}"],
    ["sh-printf", "%d", "%#d"],
    ["modula2", "%d", "%.2d"],
  ])("under %s-format has %j, but not for it %j", async (language, msgid, msgstr) => {
    const flag = `${language}-format`;
    expect(rulesOf(await amongPrintf({ flag, msgid, msgstr }))).toEqual(["mismatched-format"]);
    expect(rulesOf(await amongPrintf({ flag, msgid: msgstr, msgstr: `x ${msgstr}` }))).toEqual([]);
  });

  it("takes flagged braces for no sign of a wrong syntax", async () => {
    const entries = [..."abcdefgh"].map((name) => ({
      flag: "python-brace-format",
      msgid: `Hi {${name}}`,
      msgstr: `{${name}}`,
    }));
    expect(rulesOf(await openEntries(...entries))).toEqual([]);
  });

  it.each(["python", "go", "d"])("names a form that lacks an argument which %s needs", async (language) => {
    const entry = {
      flag: `${language}-format`,
      msgid: "A file",
      plural: "%d files",
      msgstr: ["Eine Datei", "%d Dateien"],
    };
    expect(rulesOf(await openEntries(entry))).toEqual(["mismatched-format"]);
    expect(rulesOf(await openEntries({ ...entry, flag: "c-format" }))).toEqual([]);
  });
});

describe("a catalog", () => {
  it("formats each entry as its own library does", async () => {
    const entries = [
      ["python-brace-format", "{{{who}}}: {n:.2f}%", { who: "A", n: 1.5 }, "{A}: 1.50%"],
      ["qt-format", "%2 of %1, 100%%", ["a", "b"], "b of a, 100%%"],
      ["ruby-format", "%{who} has %<n>03d%%", { who: "A", n: 7 }, "A has 007%"],
      ["java-format", "It''s '{'{0}'}'", ["a"], "It's {a}"],
      ["c-format", "%<PRIu64> B", [1200], "1200 B"],
      ["qt-format", "%1 or %L2", [1200, 1200], "1200 or 1,200"],
      ["java-format", "{0} B", [1200], "1,200 B"],
      ["python-brace-format", "{n} B", { n: 1200 }, "1200 B"],
    ];
    const app = await openEntries(...entries.map(([flag, msgid]) => ({ flag, msgid })));
    for (const [, id, args, shown] of entries) expect(app.show(id, "en", args)).toBe(shown);
  });

  it.each([
    ["c-format", "%.2f", "1234,50"],
    ["java-printf-format", "%.2f", "1234,50"],
    ["python-format", "%.2f", "1234.50"],
    ["python-brace-format", "{:.2f}", "1234.50"],
    ["php-format", "%.2f", "1234.50"],
    ["", "%.2f", "1234.50"],
  ])("under %j shows %s in German as %s", async (flag, msgid, shown) => {
    const { show, catalog } = await openEntries({ flag, msgid, msgstr: `${msgid} kg` });
    expect(show(msgid, "de", [1234.5])).toBe(`${shown} kg`);
    expect(compileAndLoad(catalog).m[msgid]("de", [1234.5], { bidiIsolation: "none" })).toBe(`${shown} kg`);
  });

  it("goes by the source locale's text where the msgid is a key", async () => {
    const file = (hi, sale) =>
      fileOf([
        { msgid: "hi", msgstr: hi },
        { msgid: "sale", msgstr: sale },
      ]);
    const app = await open(
      { "en.po": file("Hi %s", "Sale"), "de.po": file("Hallo %s", "100%ig") },
      "{locale}.po",
    );
    expect(outline(app.catalog)).toEqual({
      hi: { en: "Hi {$_0}", de: "Hallo {$_0}" },
      sale: { en: "Sale", de: "100%ig" },
    });
  });

  it("gives a new locale and a new entry their flags, and another format the catalog's syntax", async () => {
    const plural = { flag: "python-brace-format", msgid: "{n} cat", plural: "{n} cats" };
    const app = await openEntries({ flag: "c-format", msgid: "%s!" }, plural);
    app.set("{n} cat", "fr", ".input {$count :number} .match $count one {{{$n} chat}} * {{{$n} chats}}");
    app.set("Hi {name}", "en", "Hi {$name}");
    app.set("Hi {name}", "fr", "Salut {$name}");
    await app.save();
    expect(app.text("fr.po")).toContain(entryOf({ ...plural, msgstr: ["{n} chat", "{n} chats"] }));
    expect(app.text("fr.po")).toContain(
      entryOf({ flag: plural.flag, msgid: "Hi {name}", msgstr: "Salut {name}" }),
    );

    const single = await openEntries({ flag: "qt-format", msgid: "Hi %1", msgstr: "Hallo %1" });
    await single.save({ pathPattern: "{locale}.json", syntax: printf });
    expect(JSON.parse(single.text("de.json"))).toEqual({ "Hi %1": "Hallo %s" });
  });

  it("refuses to leave the number out of a form that many numbers take", async () => {
    const entry = { flag: "c-format", msgid: "A file", plural: "%d files", msgstr: ["", "", ""] };
    const app = await open({ "ru.po": fileOf([entry], headerOf("ru", RUSSIAN)) }, "{locale}.po");
    app.set("A file", "ru", ".input {$count :number} .match $count one {{Файл}} * {{{$_0 :integer} файлов}}");
    const errors = [];
    await app.save({ onError: ({ message }) => errors.push(message) });
    expect(errors.join()).toContain("It lacks %d");
  });

  it("reads a domain, and keeps new entries and new files in it", async () => {
    const app = await open(
      { "de.po": '# A\ndomain "x"\n\nmsgid "b"\nmsgstr "B"\n\ndomain "y"\nmsgid "c"\nmsgstr "C"\n' },
      "{locale}.po",
    );
    expect([app.catalog.diagnostics, outline(app.catalog)]).toEqual([
      [],
      { b: { en: "b", de: "B" }, c: { en: "c", de: "C" } },
    ]);
    app.set("a", "en", "a");
    app.set("a", "de", "A");
    app.set("a", "fr", "À");
    app.catalog.bundles.unshift(app.catalog.bundles.pop());
    await app.save();
    expect(app.text("de.po")).toMatch(/^# A\ndomain "x"\n\nmsgid "a"\nmsgstr "A"\n\nmsgid "b"/);
    expect(app.text("fr.po")).toMatch(/^domain "x"\n\nmsgid ""/);
  });
});

describe("what was written while every entry was read as printf", () => {
  const catalog = fileOf([
    { flag: "python-brace-format", msgid: "Hi {name}", msgstr: "Hallo {name}" },
    { flag: "qt-format", msgid: "Copy %1" },
    { flag: "ruby-format", msgid: "Bye %{name}", msgstr: "Tschüss" },
  ]);

  it("a lock still knows each translation, and its source", async () => {
    const record = (source, translation) => [{ source, translation, isMachine: true }];
    const records = [
      ["Bye %{name}", record("b8lgqcym", "g6kf306d")],
      ["Hi {name}", record("m3acdk6f", "m3oduyif")],
    ];
    const statusesIn = async (text) => {
      const locked = compareWithLock(
        indexCatalog((await open({ "de.po": text }, "{locale}.po")).catalog),
        new Map([["de", new Map(records)]]),
      );
      return records.map(([id]) => [locked.isOutdated(id, "de"), locked.isMachine(id, "de")]);
    };
    expect(await statusesIn(catalog)).toEqual([
      [false, true],
      [false, true],
    ]);
    const edited = catalog
      .replace("Hallo", "Moin")
      .replace("#, ruby", '#. mf2kit-source: "Later %{name}"\n#, ruby');
    expect(await statusesIn(edited)).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  it("a sheet is imported, and still notices a change in the catalog", async () => {
    const sheet = String.raw`id,variant,description,en,de,notes,stamp
Hi {name},,,Hi \{name\},Servus \{name\},,m83j9oq-ql2imv/en:l8pati/de:fgpyf7
Copy %1,,,Copy %1,%1 kopieren,,mteysty-c02d0m/en:ou4k3u/de:
`;
    const app = await project({ "de.po": catalog, "sheet.csv": sheet }, ["{locale}.po"], []);
    expect(await app.import()).toMatchObject({ status: 0 });
    const expected = catalog
      .replace("Hallo", "Servus")
      .replace('%1"\nmsgstr ""', '%1"\nmsgstr "%1 kopieren"');
    expect(await app.read("de.po")).toBe(expected);

    await app.write({ "de.po": catalog.replace("Hallo", "Moin") });
    expect(Object.values(problemsIn(await app.import()))).toEqual([
      expect.stringContaining("has changed in the catalog too"),
    ]);
  });
});

const WORDS = ["Save", " the ", " ", "é", ": ", "5", "\\", '"', "=", "<b>", "&"];
/** Special in some format, and so text in others. */
const SIGNS = ["%", "%%", " 50% ", "{", "}", "{{", "'", "''", "~", "$", "<", "|", "%1", "%s", "{0}", "{a}"];

/** Strings of one style of the flag's placeholders. Some are not valid under it. */
function stringsUnder(flag) {
  return fc.constantFrom(...SAMPLES[flag]).chain((style) => {
    const piece = fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...WORDS) },
      { weight: 6, arbitrary: fc.constantFrom(...style) },
      { weight: 1, arbitrary: fc.constantFrom(...SIGNS) },
    );
    const string = fc.array(piece, { maxLength: 5 }).map((pieces) => `Go ${pieces.join("")}`.trim());
    return fc.tuple(string, string);
  });
}

const RUNS = fc.readConfigureGlobal().numRuns;

/** So many for each flag. One file holds them all, so that the commands and `msgfmt` run once. */
function sampleEntries(each) {
  return FLAGS.flatMap((flag, index) => {
    const prefix = fc.constantFrom("", "", "", "", "possible-", "no-");
    const seed = fc.readConfigureGlobal().seed + index;
    return fc
      .sample(fc.tuple(stringsUnder(flag), prefix, fc.nat(3)), { numRuns: each, seed })
      .map(([[msgid, other], prefix, kind], at) => ({
        flag: flag && `${prefix}${flag}-format`,
        msgctxt: `${flag}${at}`,
        msgid,
        plural: kind === 0 ? `More: ${msgid}` : undefined,
        other,
      }));
  });
}

describe.skipIf(!hasGettext)("under every flag, and none", () => {
  const entries = sampleEntries(Math.ceil(RUNS / 25));
  const start = () => project({ "de.po": fileOf(entries) }, ["{locale}.po"], []);
  const sourcesOf = ({ msgid, plural }) => (plural ? [msgid, plural] : [msgid]);
  const translatedIn = (text) => {
    const { translations } = gettextParser.parse(text);
    return entries.map((entry) => ({ entry, saved: translations[entry.msgctxt][entry.msgid].msgstr }));
  };

  /** Plain printf takes no two ways of naming arguments, so such a source is not sent out. */
  async function expectSources(text) {
    const { catalog } = await open({ "de.po": fileOf(entries) }, "{locale}.po");
    const broken = new Set(
      checkCatalog(catalog).flatMap(({ rule, id }) => (rule === "syntax-error" ? id : [])),
    );
    expect(broken.size).toBeLessThan(entries.length / 50);
    const sound = translatedIn(text).filter(({ entry }) => !broken.has(`${entry.msgctxt}::${entry.msgid}`));
    expect(sound.filter(({ entry, saved }) => `${saved}` !== `${sourcesOf(entry)}`).slice(0, 5)).toEqual([]);
    expect(msgfmt(text)).toEqual([]);
  }

  it("a cell that repeats its source is saved as that source", async () => {
    const app = await start();
    await app.export();
    await app.rearrange(([head, ...rows]) => [
      head,
      ...rows.map((row) => row.with(head.indexOf("de"), row[head.indexOf("en")])),
    ]);
    await app.import();
    await expectSources(await app.read("de.po"));
  });

  it("and so is a target of XLIFF", async () => {
    const app = await start();
    await app.export("out.xlf", "--locales", "de");
    const xliff = (await app.read("out.xlf"))
      .replace(
        /<source>(.*?)<\/source>(\s*<target[^>]*(\/>|><\/target>))?/gs,
        "<source>$1</source><target>$1</target>",
      )
      .replaceAll('state="initial"', 'state="translated"');
    await app.write({ "out.xlf": xliff });
    await app.import("out.xlf");
    await expectSources(await app.read("de.po"));
  });

  it("and what a machine gives back unchanged", async () => {
    const app = await start();
    await app.translate((text) => text);
    await expectSources(await app.read("de.po"));
  });

  const PLACEHOLDER = /(\{[$|](?:[^\\{}]|\\.)*\}|<x [^>]*\/>|<x .*?<\/x>|<\/?g[^>]*>|&\w+;)/;
  const reorder = (text) => text.split(PLACEHOLDER).reverse().join("");
  const withSign = (text) => `${text} ${SIGNS[text.length % SIGNS.length].replace("<", "")}`;

  it.each([
    ["in another order", (row) => reorder(row.en)],
    ["with a sign", (row) => withSign(row.en)],
    ["with a placeholder less", (row) => `x ${row.en.replace(PLACEHOLDER, "")}`],
    ["with other placeholders, as the file has them", (_, entry) => entry.other],
  ])("what is saved of cells %s passes msgfmt", async (_, change) => {
    const app = await start();
    await app.export();
    const byContext = new Map(entries.map((entry) => [entry.msgctxt, entry]));
    await app.rearrange(([head, ...rows]) => [
      head,
      ...rows.map((row) => {
        const entry = byContext.get(row[head.indexOf("id")].split("::")[0]);
        return row.with(head.indexOf("de"), change({ en: row[head.indexOf("en")] }, entry));
      }),
    ]);
    await app.import();
    const text = await app.read("de.po");
    expect(msgfmt(text)).toEqual([]);
    expect(translatedIn(text).filter(({ saved }) => saved[0]).length).toBeGreaterThan(entries.length / 5);
  });

  it.each([
    ["in capitals", shout],
    ["in another order", reorder],
    ["with a sign", withSign],
  ])("what is saved of a machine's texts %s passes msgfmt", async (_, change) => {
    const app = await start();
    await app.translate(change);
    const text = await app.read("de.po");
    expect(msgfmt(text)).toEqual([]);
    expect(translatedIn(text).filter(({ saved }) => saved[0]).length).toBeGreaterThan(entries.length / 2);
  });

  it("no string that we take for a fit is refused by msgfmt", () => {
    const fitting = sampleEntries(RUNS).flatMap((entry) => {
      const { flag, msgid, plural, other } = entry;
      const syntax = syntaxOfEntry([flag], sourcesOf(entry));
      const fits = syntax.findMisfit && !syntax.findMisfit(other, plural !== undefined);
      return fits ? { ...entry, msgstr: plural ? [other, plural] : other, msgid } : [];
    });
    expect(fitting.length).toBeGreaterThan(RUNS);
    expect(msgfmt(fileOf(fitting))).toEqual([]);
  });
});

it("gives an outline only to a string that needs no rule", () => {
  const pieces = [..."%{}'~$<| a", "%(a)s", "%(b)s", "%{a}", "{a}", "{b}", "%s", "%1", "{0}"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(""));
  const agrees = (flag, source, before, after) => {
    const syntax = syntaxOfEntry([flag], [source]);
    const translation = before + source + after;
    const outline = outlineOfString(translation, { syntax });
    if (outline === undefined || translation === "") return;
    const message = syntax.parseMessage(translation, { onError: throwError });
    expect(message.unsupported).toBeUndefined();
    if (outline === PLAIN)
      expect(message.variants[0].pattern).toEqual([{ type: "text", value: translation }]);
    if (outline === outlineOfString(source, { syntax }))
      expect(syntax.findMisfit?.(translation, false)).toBeUndefined();
  };
  const flags = fc.constantFrom(...FLAGS.filter(Boolean));
  fc.assert(fc.property(flags, text, text, text, agrees), { numRuns: 10_000 });
});
