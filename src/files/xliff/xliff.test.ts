import fc from "fast-check";
import { serializeMessage } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { icu, mf2 } from "mf2kit/syntax";
import { messageArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { xliff } from "../../libraries/xliff/index.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { openTranslations } from "../../tools/translate/save.ts";

const v1 = (units) =>
  `<?xml version="1.0"?>\n<xliff version="1.2">\n <file source-language="en" original="a">\n  <body>\n${units}\n  </body>\n </file>\n</xliff>\n`;
const v2 = (units) => `<xliff version="2.0" srcLang="en">\n <file id="f">\n${units}\n </file>\n</xliff>\n`;
const unit1 = (source, rest = "", id = "a") =>
  `<trans-unit id="${id}"><source>${source}</source>${rest}</trans-unit>`;
const unit2 = (source, rest = "", id = "a") =>
  `<unit id="${id}"><segment><source>${source}</source>${rest}</segment></unit>`;
const openDe = (xml, options) => open({ "de.xlf": xml }, "{locale}.xlf", options);
const reread = ({ fs }, pathPattern = "{locale}.xlf") => readCatalog({ pathPattern, fs });
const findings = ({ catalog }) => checkCatalog(catalog).map(({ rule, id }) => `${rule} ${id}`);

async function edited(xml, locale, source, options) {
  const project = await openDe(xml, options);
  project.set("a", locale, source);
  await project.save();
  return project.text("de.xlf");
}

describe("inline elements", () => {
  it.each([
    [1, `<x id="1" equiv-text='%s'/> <ph id="n">&lt;n></ph><x id="br" ctype="lb" />`, "{$_1} {$n}{#br/}"],
    [1, '<g id="b" ctype="bold">x<mrk mtype="term">y</mrk></g>', "{#b}x{#term}y{/term}{/b}"],
    [
      1,
      '<bx id="1" rid="r"/><bpt id="i">[i]</bpt><ex id="2" rid="r"/><ept id="i">[/i]</ept>',
      "{#r}{#i}{/r}{/i}",
    ],
    [1, '<it id="u" pos="close">]</it>{a}<!-- c -->&#233;', "{/u}\\{a\\}é"],
    [2, '<pc id="1" dataRefStart="d"><ph id="n" disp="N"/></pc>', "{#_1}{$n}{/_1}"],
    [
      2,
      '<sc id="s"/><sm id="m"/><ec startRef="s"/><em startRef="m"/><cp hex="0001"/>',
      "{#s}{#m}{/s}{/m}\u0001",
    ],
  ])("reads, and keeps in a new translation and a new locale: %i %s", async (version, content, message) => {
    const file = (rest) => (version === 1 ? v1(unit1(content, rest)) : v2(unit2(content, rest)));
    const project = await openDe(file(""));
    expect(outline(project.catalog)).toEqual({ a: { en: message } });
    project.set("a", "de", `!${message}`);
    project.set("a", "fr", `!${message}`);
    await project.save();
    const target = `<target>!${content.replace("<!-- c -->&#233;", "é")}</target>`;
    expect(project.text("de.xlf")).toBe(file(target));
    expect(project.text("fr.xlf")).toContain(target);
  });

  it.each([
    [
      "{#b}{$n}{/b}{$n}{#br/}{#i}",
      '<pc id="b"><ph id="n"/></pc><ph id="n-2" copyOf="n"/><ph id="br" type="fmt"/><sc id="i" isolated="yes"/>',
    ],
    ["{$n :number}", '<mrk id="mf2" type="mf2:message">{$n :number}</mrk>'],
  ])("writes %s", async (source, content) => {
    expect(await edited(v2(unit2("x")), "de", source)).toBe(v2(unit2("x", `<target>${content}</target>`)));
  });

  it("reads a unit's text in a given syntax, and keeps the elements that protect pieces of it", async () => {
    const file = (target) => v1(unit1("{n, plural, other {# files}}", `<target>${target}</target>`));
    const xml = file('Hi <ph id="1">{name}</ph>');
    expect(outline((await openDe(xml, { syntax: icu })).catalog).a.en).toContain(".match $n");
    expect(await edited(xml, "de", "{$name}, {$b}", { syntax: icu })).toBe(
      file('<ph id="1">{name}</ph>, {b}'),
    );
    const { catalog } = await openDe(file('<x id="1"/>'), { syntax: icu });
    expect(catalog.diagnostics).toMatchObject([{ rule: "malformed-file", line: 5 }]);
  });
});

describe("states", () => {
  const states = [
    unit1("A", '<target state="new">A</target>', "copy"),
    unit1("A", '<target state="new">B</target>', "new"),
    unit1("A", '<target state="needs-review-translation">A</target>', "needs"),
    unit1("A", '<target state="final">A</target>', "final"),
    unit1("A", "", "none"),
    `<group translate="no">${unit1("A", "", "brand")}</group>`,
  ];

  it("counts each target but a new copy of the source, and warns", async () => {
    const project = await openDe(v1(states.join("\n")));
    const translated = Object.entries(outline(project.catalog)).filter(([, { de }]) => de);
    expect(translated.map(([id]) => id)).toEqual(["new", "needs", "final"]);
    expect(findings(project).sort()).toEqual([
      "missing-translation none",
      "needs-review copy",
      "needs-review needs",
      "needs-review new",
    ]);
  });

  it("takes a suggestion for unreviewed, and a copy that needs translation for none", async () => {
    const units = [
      unit1("A", '<target state="translated" state-qualifier="mt-suggestion">B</target>', "machine"),
      unit1("A", '<target state="final" state-qualifier="mt-suggestion">B</target>', "reviewed"),
      unit1("A", '<target state="needs-translation">A</target>', "copy"),
    ];
    const project = await openDe(v1(units.join("")));
    expect(findings(project)).toEqual(["needs-review machine", "needs-review copy"]);
    expect(outline(project.catalog).copy).toEqual({ en: "A" });
  });

  it.each([
    ["de", "A", '<target state="new">A</target>', "A", '<target state="translated">A</target>'],
    [
      "de",
      "C",
      '<target state="final" state-qualifier="mt">B</target>',
      "A",
      '<target state="translated">C</target>',
    ],
    [
      "en",
      "C",
      '<target state="final">B</target>',
      "C",
      '<target state="needs-review-translation">B</target>',
    ],
    ["en", "C", '<target state="new">A</target>', "C", '<target state="new">C</target>'],
    ["de", "C", "<target/>", "A", "<target>C</target>"],
    ["de", undefined, "<target>B</target>", "A", ""],
  ])("sets %s to %s beside %s", async (locale, message, before, source, after) => {
    expect(await edited(v1(unit1("A", before)), locale, message)).toBe(v1(unit1(source, after)));
  });
});

describe("segments", () => {
  const file = (first, second, state = "final") =>
    v2(
      `<unit id="a"><segment state="${state}"><source>One.</source><target order="3">${first}</target></segment><ignorable><source> </source></ignorable><segment><source>Two.</source><target order="1">${second}</target></segment></unit>`,
    );

  it("joins them in the target's order, and edits the one that changed", async () => {
    expect(outline((await openDe(file("Eins.", "Zwei."))).catalog)).toEqual({
      a: { en: "One. Two.", de: "Zwei. Eins." },
    });
    expect(await edited(file("Eins.", "Zwei."), "de", "Zwei. Eines.")).toBe(
      file("Eines.", "Zwei.", "translated"),
    );
  });

  const marks = (second) => `<mrk mtype="seg" mid="1">Eins.</mrk> <mrk mtype="seg" mid="2"${second}`;
  const second = (target) => `<target>Eins.</target></segment><segment><source> Two.</source>${target}`;

  it.each([
    ["an empty mark", v1(unit1("One. Two.", `<target>${marks("/>")}</target>`))],
    [
      "a missing mark",
      v1(
        unit1(
          "One. Two.",
          `<seg-source>${marks(">Two.</mrk>")}</seg-source><target><mrk mtype="seg">Eins.</mrk></target>`,
        ),
      ),
    ],
    ["an empty target", v2(unit2("One.", second("<target/>")))],
    ["a missing target", v2(unit2("One.", second("")))],
  ])("takes a unit with %s for untranslated, and leaves it to a person", async (_, xml) => {
    const project = await openDe(xml);
    expect([outline(project.catalog), findings(project)]).toEqual([
      { a: { en: "One. Two." } },
      ["missing-translation a"],
    ]);
    expect(openTranslations(indexCatalog(project.catalog)).needsOf("de")).toEqual([
      { id: "a", state: "missing", isForPeople: true },
    ]);
    expect(outline((await openDe(await edited(xml, "de", "Beides."))).catalog).a.de).toBe("Beides.");
  });

  it("keeps the marks of 1.2's sentences, unless markup crosses them", async () => {
    const marked = (a, b) =>
      v1(
        unit1(
          "x",
          `<target><mrk mtype="seg" mid="1">${a}</mrk> <mrk mtype="seg" mid="2">${b}</mrk></target>`,
        ),
      );
    expect(await edited(marked("A", "B"), "de", "A BC")).toBe(marked("A", "BC"));
    expect(await edited(marked("A", "B"), "de", "A")).toContain("<target>A</target>");
    expect(await edited(marked("A", "B"), "de", "{#b}A B{/b}")).toContain("A B</g>");
  });
});

it("adds, changes and removes descriptions and units in the file's manner", async () => {
  const lines = (...units) => v2(units.flat().join("\n")).replaceAll("\n", "\r\n");
  const unit = (id, note) => [
    `  <unit id="${id}">`,
    ...(note ? ["   <notes>", `    <note>${note}</note>`, "   </notes>"] : []),
    "   <segment>",
    "    <source>X</source>",
    "   </segment>",
    "  </unit>",
  ];
  const project = await open(
    { "en.xlf": lines(unit("a", "Old"), unit("b"), unit("c", "Gone"), unit("d")) },
    "{locale}.xlf",
  );
  project.set("e", "en", "X");
  project.remove("d");
  for (const [index, description] of ["<New>", "B", "", "E"].entries())
    project.catalog.bundles[index].description = description;
  await project.save();
  expect(project.text("en.xlf")).toBe(
    lines(unit("a", "&lt;New&gt;"), unit("b", "B"), unit("c"), unit("e", "E")),
  );
});

it("takes the source locale's text from its targets, and names new units, as Symfony needs", async () => {
  const project = await open({ "en.xlf": v1(unit1("a", "<target>Hi</target>")) }, "{locale}.xlf");
  expect(outline(project.catalog)).toEqual({ a: { en: "Hi" } });
  project.set("b", "en", "Bye");
  await project.save();
  expect(project.text("en.xlf")).toMatch(
    /<trans-unit id="b" resname="b">\s*<source>Bye<\/source>\s*<target>Bye</,
  );
});

it("gives a new locale the keys of the others, though its sources are text", async () => {
  const units =
    unit2("app.hi", "<target>Hi</target>", "x1") + unit2("B", "", "x2").replace('"x2"', '"x2" name="b"');
  const project = await open({ "en.xlf": v2(units) }, "{locale}.xlf");
  project.set("x1", "de", "Hallo");
  await project.save();
  expect(project.text("de.xlf").match(/<unit .*>/g)).toEqual([
    '<unit id="x1" name="app.hi">',
    '<unit id="x2" name="b">',
  ]);
});

it("takes the source locale that most files declare", async () => {
  const file = v1(unit1("A"));
  const files = { "ar.xlf": file.replace('"en"', '"ar"'), "de.xlf": file, "fr.xlf": file };
  expect((await open(files, "{locale}.xlf")).catalog.sourceLocale).toBe("en");
});

describe("files as they are saved", () => {
  it("reads prefixes, several files, groups and CDATA, and writes the same", async () => {
    const file = (text) =>
      `<x:xliff xmlns:x="urn:x" version="1.2"><x:file source-language="fr"><x:body/></x:file><x:file><x:body><x:group><x:trans-unit id="a"><x:source>S</x:source><x:target>${text}</x:target><x:alt-trans><x:target>No</x:target></x:alt-trans></x:trans-unit></x:group></x:body></x:file></x:xliff>`;
    expect(outline((await openDe(file("<![CDATA[<😀>]]>"))).catalog)).toEqual({ a: { fr: "S", de: "<😀>" } });
    expect(await edited(file("<![CDATA[<b>]]>"), "de", "<i>{$n}]]>")).toBe(
      file('<![CDATA[<i>]]><x:x id="n"/>]]&gt;'),
    );
  });

  it("keeps the declared encoding, with references for what it may lack", async () => {
    const file = (text) =>
      v1(unit1("é", `<target>${text}</target>`)).replace("?>", ' encoding="ISO-8859-1"?>');
    const project = await openDe(Buffer.from(file("x"), "latin1"));
    expect(outline(project.catalog).a.en).toBe("é");
    project.set("a", "de", "Ж");
    await project.save();
    expect(Buffer.from(project.files.get("de.xlf")).toString("latin1")).toBe(file("&#1046;"));
  });

  it("points into a string, past references and elements", async () => {
    const xml = v1(unit1('<x id="a"/>', '<target>😀&amp;{<x id="a"/>\r\n <x id="b"/></target>'));
    expect(checkCatalog((await openDe(xml)).catalog)).toMatchObject([
      { rule: "unknown-variable", line: 6, column: 2 },
    ]);
  });

  it.each([
    ['<!DOCTYPE x [<!ENTITY e SYSTEM "other.txt">]>\n<xliff version="1.2">&e;</xliff>', "never expanded", 2],
    [v1(`😀😀😀\n${unit1("<b>")}`), "Missing end tag for element b", 6],
    ["<resources/>", "no XLIFF", 1],
    [v1("<trans-unit><source/></trans-unit>"), "needs an id", 5],
    [v1(unit1(`${"<g>".repeat(200)}${"</g>".repeat(200)}`)), "nested over 100", 5],
    [v1("<group>".repeat(50_000)), "nested over 100", 1],
  ])("refuses a file, and leaves it alone: %#", async (xml, cause, line) => {
    const project = await openDe(xml);
    expect(project.catalog.diagnostics[0]).toMatchObject({ message: expect.stringContaining(cause), line });
    project.set("a", "de", "x");
    await expect(project.save()).rejects.toThrow("not overwritten");
    expect(project.text("de.xlf")).toBe(xml);
  });
});

describe("conversion", () => {
  const SOURCE = {
    "en.mf2":
      "# A <note>\nfiles =\n  .input {$n :number}\n  .match $n\n  one {{{#b}A{/b} file}}\n  * {{{$n} files}}\nhi = Hi {#b}{$name}{/b}\\u0001\nref = {hi :catalog:message}\n",
    "de.mf2": "hi = Hallo {$name}\nextra = Nur hier\n",
  };

  it.each([["no syntax"], ["inline elements", xliff]])(
    "takes MF2 there and back with %s",
    async (_, syntax) => {
      const project = await open(SOURCE, "{locale}.mf2");
      await project.save({ pathPattern: "{locale}.xlf", syntax });
      const catalog = await reread(project);
      expect([outline(catalog), catalog.bundles[0].description]).toEqual([
        outline(project.catalog),
        "A <note>",
      ]);
    },
  );

  it.each(["{locale}.xlf", "out/{locale}.xlf"])(
    "changes the syntax of XLIFF files: %s",
    async (pathPattern) => {
      const project = await openDe(v1(unit1('<g id="b">{x}</g>', '<target><x id="n"/></target>')));
      await project.save({ pathPattern, syntax: mf2 });
      const catalog = await readCatalog({ pathPattern, fs: project.fs, syntax: mf2 });
      expect([outline(catalog), catalog.diagnostics]).toEqual([outline(project.catalog), []]);
    },
  );

  it("holds any message, as a source or a target", async () => {
    const files = fc.constantFrom(
      v1(
        unit1(
          '<g id="b">x</g> <x id="a"/>',
          '<target><mrk mtype="seg">a</mrk><!-- c --> <![CDATA[b]]></target>',
        ),
      ),
      v2(
        unit2(
          '<pc id="b">x</pc> <ph id="a"/>',
          "</segment><ignorable><source> </source></ignorable><segment><source>a</source>",
        ),
      ),
    );
    await fc.assert(
      fc.asyncProperty(
        files,
        fc.constantFrom("en", "de"),
        messageArbitrary(),
        async (xml, locale, message) => {
          const project = await openDe(xml);
          const source = serializeMessage(message);
          fc.pre(source !== "");
          project.set("a", locale, source);
          await project.save();
          expect(outline(await reread(project))).toEqual(outline(project.catalog));
        },
      ),
    );
  });
});
