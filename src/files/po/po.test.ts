import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { icu, lingui, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { headerOf, POLISH } from "../../../spec-tests/support/gettext.ts";

const PL = `${headerOf("pl", POLISH)}
# A translator's note
#. On the toolbar
#: src/bar.js:1
msgctxt "menu"
msgid "Open"
msgstr "Otwórz"

#, fuzzy, c-format
#| msgid "Hello %s"
msgid "Hi %s."
msgstr "Witaj %s"

msgid "One file"
msgid_plural "%s files"
msgstr[0] "Plik"
msgstr[1] "%s pliki"
msgstr[2] "%s plików"

#~ msgid "Gone"
#~ msgstr "Nie ma"
`;
const openPo = (files = { "pl.po": PL }, options = {}) => open(files, "{locale}.po", options);
const bodyOf = (text) => text.slice(text.indexOf("\n\n") + 2);
const findings = ({ catalog }) =>
  checkCatalog(catalog).map(({ rule, line, column }) => `${rule} ${line}:${column}`);
async function saveAndReport(project, more) {
  const errors = [];
  await project.save({ onError: ({ message }) => errors.push(message), ...more });
  return errors;
}

describe("reading", () => {
  it("gives ids, source texts, descriptions and plurals, and leaves out what is fuzzy", async () => {
    const project = await openPo();
    expect(outline(project.catalog)).toEqual({
      "menu::Open": { en: "Open", pl: "Otwórz" },
      "Hi %s.": { en: "Hi {$_0}." },
      "One file": {
        en: ".input {$count :number} .match $count one {{One file}} * {{{$_0} files}}",
        pl: ".input {$count :number} .match $count one {{Plik}} few {{{$_0} pliki}} many {{{$_0} plików}} * {{{$_0} plików}}",
      },
    });
    expect(project.catalog.bundles[0].description).toBe("On the toolbar");
    expect(findings(project)).toEqual(["needs-review 14:1"]);
  });

  it("reads the same with spaces at the ends of lines", async () => {
    const [plain, padded] = [await openPo(), await openPo({ "pl.po": PL.replaceAll("\n", " \n") })];
    expect(padded.catalog.bundles).toEqual(plain.catalog.bundles);
  });

  it("points into a string through its escapes and lines", async () => {
    const project = await openPo({
      "de.po": '#, c-format\nmsgid "a"\nmsgstr ""\n"\\"\\303\\244\\n"\n"\\t %s"\n',
    });
    expect([outline(project.catalog).a.de, findings(project)]).toEqual([
      '"ä\n\t {$_0}',
      ["unknown-variable 5:5"],
    ]);
  });

  it("takes the source text of Lingui's explicit ids from the source locale's file", async () => {
    const file = (text) =>
      `msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n\n#. js-lingui-explicit-id\nmsgid "nav.home"\nmsgstr "${text}"\n`;
    const { catalog } = await openPo({ "en.po": file("<0>Home</0> {n}"), "de.po": file("") });
    expect(catalog.bundles.map(({ description }) => description)).toEqual([undefined]);
    expect(outline(catalog)["nav.home"].en).toMatch(/^\{#_0\}Home\{\/_0\} \{\$n\}$/);
  });

  it("reads and writes the # of Lingui's gettext plurals", async () => {
    const text = `${headerOf("de", "nplurals=2; plural=n != 1;", "X-Generator: @lingui/cli")}\n#. js-lingui:icu=x&pluralize_on=n\nmsgid "# book"\nmsgid_plural "# books"\nmsgstr[0] "# Buch"\nmsgstr[1] "# Bücher"\n`;
    const project = await openPo({ "de.po": text });
    expect(project.show("# book", "de", { n: 1200 })).toBe("1.200 Bücher");
    project.set("# book", "de", ".input {$n :number} .match $n one {{{$n} Buch}} * {{{$n} Hefte}}");
    await project.save();
    expect(project.text("de.po")).toBe(text.replace("Bücher", "Hefte"));
  });

  it("selects on a lone named integer, and shows it with no grouping", async () => {
    const project = await openPo({
      "de.po":
        'msgid "a"\nmsgid_plural "%(who)s: %(n)d"\nmsgstr[0] ""\nmsgstr[1] ""\n\nmsgid "b"\nmsgid_plural "%(count)s"\nmsgstr[0] ""\nmsgstr[1] ""\n',
    });
    const shown = [project.show("a", "en", { n: 1 }), project.show("a", "en", { n: 1200, who: "A" })];
    expect([...shown, project.show("b", "en", { count: 1200 })]).toEqual(["a", "A: 1200", "1200"]);
  });

  it.each([
    ['msgid "a\nmsgstr ""\n', "1:7", "no closing quote"],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""\n', "3:1", "msgstr is expected here"],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""\n', "3:1", "msgstr[0] is expected here"],
    ['msgid "a"\nmsgstr "\\q"\n', "2:9", "begins no escape"],
    ['msgid "a"\nmsgstr "\\344"\n', "2:9", "no text in the file's charset"],
    ['msgid "a"\nmsgstr ""\n<<<<<<< HEAD\n', "3:1", "<<<<<<< HEAD"],
    ['msgid ""\nmsgstr "Content-Type: text/plain; charset=EBCDIC\\n"\n', "2:43", '"EBCDIC"'],
  ])("reports %j, and does not overwrite it", async (text, place, sentence) => {
    const project = await openPo({ "de.po": text });
    const found = project.catalog.diagnostics.find(({ rule }) => rule === "malformed-file");
    expect([`${found.line}:${found.column}`, found.message]).toEqual([
      place,
      expect.stringContaining(sentence),
    ]);
    project.set("a", "de", "A");
    await expect(project.save()).rejects.toThrow("not overwritten");
    expect(project.text("de.po")).toBe(text);
  });
});

describe("saving", () => {
  it.each(["\n", "\r\n"])("changes one place for each edit, with the line break %j", async (newline) => {
    const project = await openPo({ "pl.po": PL.replaceAll("\n", newline) });
    project.set("Hi %s.", "pl", 'Hej "{$_0}"');
    project.set("menu::Open", "pl");
    project.catalog.bundles[0].description = "Two\nlines";
    project.catalog.bundles[2].messages[1].variants[1].pattern.push({ type: "text", value: "!" });
    await project.save();
    const expected = PL.replace("fuzzy, ", "")
      .replace("Witaj %s", 'Hej \\"%s\\"')
      .replace("Otwórz", "")
      .replace("On the toolbar", "Two\n#. lines")
      .replace("%s pliki", "%s pliki!");
    expect(project.text("pl.po")).toBe(expected.replaceAll("\n", newline));
  });

  it("refuses an edit that no form can hold", async () => {
    const project = await openPo();
    project.catalog.bundles[2].messages[1].variants[3].pattern.push({ type: "text", value: "!" });
    await expect(project.save()).rejects.toThrow("the variant * apart from many");
  });

  it("adds and removes entries in their order, and in the place of an obsolete one", async () => {
    const project = await openPo();
    project.remove("menu::Open");
    project.remove("One file");
    project.set("Gone", "en", "Gone");
    project.set("tab::%s left", "en", "{$_0} left");
    project.set("tab::%s left", "pl", "Jeszcze {$_0}");
    await project.save();
    expect(bodyOf(project.text("pl.po"))).toBe(
      '#, fuzzy, c-format\n#| msgid "Hello %s"\nmsgid "Hi %s."\nmsgstr "Witaj %s"\n\n#, fuzzy\nmsgid "Gone"\nmsgstr "Nie ma"\n\n#, c-format\nmsgctxt "tab"\nmsgid "%s left"\nmsgstr "Jeszcze %s"\n',
    );
  });

  it("gives a new locale a header, and every entry with its references", async () => {
    const project = await openPo();
    project.set("menu::Open", "pt-BR", "Abrir");
    await project.save();
    const text = project.text("pt_BR.po");
    expect(text).toMatch(/"Language: pt_BR\\n"[^#]*"Plural-Forms: nplurals=2; plural=\(n > 1\);\\n"/);
    expect(bodyOf(text)).toBe(
      '#. On the toolbar\n#: src/bar.js:1\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Abrir"\n\n#, c-format\nmsgid "Hi %s."\nmsgstr ""\n\nmsgid "One file"\nmsgid_plural "%s files"\nmsgstr[0] ""\nmsgstr[1] ""\n',
    );
  });

  it.each(["", '"Plural-Forms: \\n"\n'])(
    "gives a header its Plural-Forms with the first plural: %j",
    async (line) => {
      const head = 'msgid ""\nmsgstr ""\n"Language: cs\\n"\n';
      const project = await openPo({
        "cs.po": `${head}${line}\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n`,
      });
      project.set("a", "cs", ".input {$count :number} .match $count one {{1}} few {{2}} * {{5}}");
      await project.save();
      expect(project.text("cs.po")).toBe(
        `${head}"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\\n"\n\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "1"\nmsgstr[1] "2"\nmsgstr[2] "5"\n`,
      );
    },
  );

  const words = (count) => "word ".repeat(count);
  it.each([
    ["at 79", `""\n"${words(15)}"\n"end"`, `""\n"${words(15)}"\n"${words(2)}x"`],
    ["at 42", `""\n"${words(8)}"\n"end"`, `""\n"${words(8)}"\n"${words(8)}"\n"word x"`],
    ["not at all", `"${words(20)}"`, `"${words(17)}x"`],
  ])("wraps as the file does: %s", async (_, sample, expected) => {
    const project = await openPo({ "de.po": `msgid "a"\nmsgstr ${sample}\n\nmsgid "b"\nmsgstr ""\n` });
    project.set("b", "de", `${words(17)}x`);
    await project.save();
    expect(project.text("de.po")).toBe(`msgid "a"\nmsgstr ${sample}\n\nmsgid "b"\nmsgstr ${expected}\n`);
  });

  it("keeps the id when its source text is edited, and says so", async () => {
    const project = await openPo();
    project.set("menu::Open", "en", "Open…");
    expect(await saveAndReport(project)).toEqual([
      expect.stringContaining("The msgid is the id, so it stays"),
    ]);
    expect(project.text("pl.po")).toBe(PL.replace("#: src", '#. mf2kit-source: "Open…"\n#: src'));
    project.set("menu::Open", "en", "Open");
    await project.save();
    expect(project.text("pl.po")).toBe(PL);
  });

  it("edits a source text in the source locale's file, and leaves a template's msgstr empty", async () => {
    const entry = '\nmsgid "Open"\nmsgstr ""\n';
    const template = `msgid ""\nmsgstr "Content-Type: text/plain; charset=CHARSET\\n"\n${entry}`;
    const withFile = await openPo({ "en.po": headerOf("en") + entry });
    const withTemplate = await open({ "app.pot": template }, [
      { path: "app.pot", locale: "en" },
      "{locale}.po",
    ]);
    for (const project of [withFile, withTemplate]) {
      project.set("Open", "en", "Open…");
      await project.save();
    }
    expect(bodyOf(withFile.text("en.po"))).toBe('msgid "Open"\nmsgstr "Open…"\n');
    expect(bodyOf(withTemplate.text("app.pot"))).toBe('#. mf2kit-source: "Open…"\nmsgid "Open"\nmsgstr ""\n');
  });

  it("doubles no percent sign in a string that is given to no printf", async () => {
    const text =
      'msgid "50% off"\nmsgstr ""\n\n#, no-c-format\nmsgid "%s or %%"\nmsgstr "%d"\n\nmsgid "100%%"\nmsgstr ""\n';
    const project = await openPo({ "de.po": text });
    expect(outline(project.catalog)["%s or %%"]).toEqual({ en: "%s or %%", de: "%d" });
    for (const { id } of project.catalog.bundles) project.set(id, "de", "5% weg");
    await project.save();
    expect(project.text("de.po").match(/(?<=msgstr ).*/g)).toEqual(['"5% weg"', '"5% weg"', '"5%% weg"']);
  });

  it("keeps a description text, whatever it looks like", async () => {
    const project = await openPo();
    const description = 'mf2kit-source: "x"\n\nmsgid "y"\n\\js-lingui-explicit-id';
    project.catalog.bundles[0].description = description;
    await project.save();
    const again = await openPo({ "pl.po": project.text("pl.po") });
    expect([again.catalog.bundles[0].description, outline(again.catalog)]).toEqual([
      description,
      outline(project.catalog),
    ]);
  });

  it("saves in the declared charset, and names a character that it lacks", async () => {
    const text =
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "a"\nmsgstr "ä"\n';
    const project = await openPo({ "de.po": Buffer.from(text, "latin1") });
    project.set("a", "de", "ö");
    project.set("a", "ru", "я");
    await project.save();
    expect(Buffer.from(project.files.get("de.po")).toString("latin1")).toBe(text.replace("ä", "ö"));
    expect(project.text("ru.po")).toMatch(/charset=UTF-8[^#]*"я"/);
    project.set("a", "de", "€");
    await expect(project.save()).rejects.toThrow('ISO-8859-1 has no "€" (U+20AC)');
  });

  it("finds the charset behind a letter that ends in the byte of a backslash", async () => {
    const text =
      'msgid ""\nmsgstr "X: \x95\\"\n"\\nContent-Type: text/plain; charset=Shift_JIS\\n"\n\nmsgid "a"\nmsgstr "\x95\\"\n';
    const { catalog } = await openPo({ "ja.po": Buffer.from(text, "latin1") });
    expect(outline(catalog)).toEqual({ a: { en: "a", ja: "表" } });
  });
});

describe("converting", () => {
  const plural = (variants) => `.input {$n :number} .match $n ${variants}`;
  const toPo = async (en, pl, more) => {
    const files = { "en.mf2": en, "pl.mf2": pl };
    const project = await open(files, "{locale}.mf2");
    const errors = await saveAndReport(project, { pathPattern: "{locale}.po", ...more });
    const back = await readCatalog({ pathPattern: "{locale}.po", fs: project.fs, ...more });
    return { project, errors, back };
  };
  const EN = `[nav]\n# In the menu\nhome = Home, {$name}\nfiles = ${plural("one {{A file}} * {{Files}}")}\n`;
  const POL = `[nav]\nhome = Start, {$name}\nfiles = ${plural("one {{Plik}} few {{Pliki}} many {{Plików}} * {{Plików}}")}\n`;

  it.each([undefined, lingui, icu, mf2])(
    "keeps ids that are no source text, with plurals and descriptions: %#",
    async (syntax) => {
      const { project, errors, back } = await toPo(EN, POL, { syntax });
      expect([errors, back.diagnostics, outline(back)]).toEqual([[], [], outline(project.catalog)]);
      expect(back.bundles[0].description).toBe("In the menu");
      const alone = await openPo({ "pl.po": project.text("pl.po") }, { syntax });
      expect(outline(alone.catalog)).toEqual(outline(project.catalog));
    },
  );

  it.each([
    [plural("0 {{No}} one {{A}} * {{B}}"), "the variant 0 apart from *"],
    [plural("5000 {{No}} * {{B}}"), "the variant 5000 apart from *"],
    [plural("one {{A}} few {{B}} many {{C}} * {{D}}"), "the variant * for fractions is left out"],
    [plural("one {{}} * {{B}}"), "the empty variant one"],
    [plural("* {{{$n} files}}"), "with no grouping"],
    [".input {$m :number} .match $m one {{A}} * {{B}}", "this selection on $m"],
    [".input {$n :number select=ordinal} .match $n one {{A}} * {{B}}", "this selection on $n"],
    [".input {$g :string} .input {$n :number} .match $g $n f one {{A}} * * {{B}}", "this selection on $g"],
    ["{#b}a{/b}", "the markup {#b}"],
    ["a\\n", "msgfmt refuses"],
  ])("reports what is lost of %s", async (source, sentence) => {
    const { errors } = await toPo(`a = ${plural("one {{A}} * {{B}}")}\n`, `a = ${source}\n`);
    expect(errors[0]).toContain(sentence);
  });

  it("writes a template with no language and no msgstr", async () => {
    const project = await open(
      { "en.json": '{ "50% off": "50% off", "nav": { "home": "Home" } }' },
      "{locale}.json",
    );
    await project.save({ pathPattern: [{ path: "app.pot", locale: "en" }, "{locale}.po"] });
    expect(project.text("app.pot")).toContain('"Language: \\n"');
    expect(bodyOf(project.text("app.pot"))).toBe(
      'msgid "50% off"\nmsgstr ""\n\n#. mf2kit-source: "Home"\nmsgid "nav.home"\nmsgstr ""\n',
    );
  });

  it("keeps a translation's plural where the source has none, and the reverse", async () => {
    const forms = plural("one {{A}} few {{B}} many {{C}} * {{C}}");
    const { project, back } = await toPo(
      `a = a\nb = ${plural("one {{A}} * {{B}}")}\n`,
      `a = ${forms}\nb = X\n`,
    );
    expect(outline(back).a).toEqual({ en: "a", pl: forms });
    expect(outline(back).b.pl).toBe(forms.replace(/[ABC]/g, "X"));
    expect(outline((await openPo({ "pl.po": project.text("pl.po") })).catalog).a.en).toBe("a");
  });

  it("changes the syntax in place, and keeps the ids and what is fuzzy", async () => {
    const project = await openPo({ "pl.po": `${PL}\n#, no-c-format\nmsgid "{%s"\nmsgstr "{%s"\n` });
    await saveAndReport(project, { syntax: mf2 });
    const again = await openPo({ "pl.po": project.text("pl.po") }, { syntax: mf2 });
    expect(outline(again.catalog)).toEqual(outline(project.catalog));
    expect(project.text("pl.po")).toContain('msgstr "Witaj %s"');
    expect(findings(again).map((finding) => finding.split(" ")[0])).toEqual(["needs-review"]);
  });

  it("says of each fuzzy translation that its text is left out", async () => {
    const errors = await saveAndReport(await openPo(), { pathPattern: "{locale}.mf2" });
    expect(
      errors.filter((error) => /Hi %s.*The text of its fuzzy translation is left out/.test(error)),
    ).toHaveLength(1);
  });

  it("keeps a fuzzy translation in XLIFF, marked for review, also where the locale has no other", async () => {
    const project = await openPo({
      "pl.po": PL,
      "de.po": '#, fuzzy\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Offen"\n',
    });
    for (const _ of ["new", "again"]) {
      expect((await saveAndReport(project, { pathPattern: "{locale}.xlf" })).join()).not.toContain("fuzzy");
      expect(project.text("pl.xlf")).toMatch(/<target state="needs-review-translation">Witaj </);
      expect(project.text("pl.xlf")).toContain("<target>Otwórz</target>");
      expect(project.text("de.xlf")).toContain('<target state="needs-review-translation">Offen</target>');
    }
  });

  it("keeps a fuzzy translation in a PO file that it overwrites", async () => {
    const project = await openPo({ "pl.po": PL, "out/pl.po": 'msgid "Other"\nmsgstr "Inny"\n' });
    expect((await saveAndReport(project, { pathPattern: "out/{locale}.po" })).join()).not.toContain("fuzzy");
    expect(project.text("out/pl.po")).toContain('#, fuzzy, c-format\nmsgid "Hi %s."\nmsgstr "Witaj %s"');
  });

  it("names the comments and unused translations that stay behind", async () => {
    const errors = await saveAndReport(await openPo(), { pathPattern: "{locale}.mf2" });
    expect(errors).toContain("pl.po: The comments on lines 7, 25 are not carried over.");
  });
});

describe("files as other tools write them", () => {
  const withEntry = (entry, header = headerOf("de")) => openPo({ "de.po": `${header}\n${entry}\n` });

  it("keeps Weblate's quoted flags whole", async () => {
    const flags = 'placeholders:"a b":"c, fuzzy d", max-length:20';
    const project = await withEntry(`#, fuzzy, ${flags}\nmsgid "a"\nmsgstr "b"`);
    for (const locale of ["de", "fr"]) project.set("a", locale, "c");
    await project.save();
    for (const path of ["de.po", "fr.po"]) expect(project.text(path)).toContain(`\n#, ${flags}\n`);
  });

  it("gives a new locale what lconvert needs, and knows its unflagged %L1", async () => {
    const header = headerOf("de", undefined, "X-Qt-Contexts: true");
    const project = await withEntry('msgctxt "Main|"\nmsgid "%L1 B"\nmsgstr ""', header);
    expect(project.show("Main|::%L1 B", "en", [1200])).toBe("1,200 B");
    project.set("Main|::%L1 B", "fr", "{$_0 :number @format=L} o");
    await project.save();
    expect(project.text("fr.po")).toMatch(/X-Qt-Contexts: true.*msgstr "%L1 o"/s);
  });

  it.each(["", 'msgid ""\nmsgstr "Language: de"\n', headerOf("de").replace("UTF-8", "CHARSET")])(
    "declares a charset with the first letter beyond ASCII, after %j",
    async (header) => {
      const project = await withEntry('msgid "a"\nmsgstr ""', header);
      for (const [text, count] of [
        ["b", 0],
        ["ä", 1],
      ]) {
        project.set("a", "de", text);
        await project.save();
        expect(project.text("de.po").split("charset=UTF-8").length - 1).toBe(count);
      }
      expect(project.text("de.po")).not.toContain("CHARSET");
    },
  );

  it.each(["%count% items", "In %systemroot%", "At https://a.b/c%20d"])("takes %s for text", async (text) => {
    expect((await withEntry(`msgid "${text}"\nmsgstr ""`)).show(text, "en")).toBe(text);
  });

  it.each([
    ["%1$s of %2$s", "%1$s von %2$s"],
    ["%shere%s", "%s von %s"],
  ])("names the arguments of an unflagged %s as it does", async (msgid, saved) => {
    const project = await withEntry(`msgid "${msgid}"\nmsgstr ""`);
    project.set(msgid, "de", "{$_0} von {$_1}");
    await project.save();
    expect(project.text("de.po")).toContain(`msgstr "${saved}"`);
  });

  it.each([
    ["Pick a color", "Pick a colour", "en"],
    ["Pick a colour", "Pick a colour", "en-GB"],
    ["pick.color", "Pick a colour", "en-GB"],
  ])("with %j as %j in en_GB.po, has the source locale %s", async (msgid, msgstr, expected) => {
    const { catalog } = await openPo({ "en_GB.po": `msgid "${msgid}"\nmsgstr "${msgstr}"\n` });
    expect(catalog.sourceLocale).toBe(expected);
  });

  it("renames an entry over its obsolete twin, which msgfmt would call a duplicate", async () => {
    const files = {
      "en.po": 'msgid "old"\nmsgstr "Go on"\n',
      "de.po": 'msgid "old"\nmsgstr "Weiter"\n\n#~ msgid "new"\n#~ msgstr "Los"\n',
    };
    const { run, files: saved } = await workIn(files, { pathPattern: "{locale}.po" });
    expect(await run("rename old new")).toMatchObject({ status: 0 });
    expect((await saved())["de.po"]).toBe('msgid "new"\nmsgstr "Weiter"\n');
  });
});
