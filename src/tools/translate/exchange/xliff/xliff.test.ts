import { describe, expect, it } from "vitest";
import { js2xliff, jsToXliff12, xliff2js, xliff12ToJs } from "xliff";
import { readWithAngular } from "../../../../../spec-tests/support/angular.ts";
import { problemsIn, project } from "../../../../../spec-tests/support/exchange.ts";

const en = {
  terms: "Hi {name}. Read <a>this</a>.",
  "odd id <&>": " A\r\n\u0007'{'x'}' & ",
  files: "{n, plural, one {# file} other {# files}}",
};
const de = { "odd id <&>": " a\r\n\u0007'{'y'}' & ", files: "{n, plural, one {# Datei} other {# Dateien}}" };
const TERMS = "Lies <a>das</a>, {name}.";

async function exported(version, files = { "en.json": en, "de.json": de }) {
  const shop = await project(files);
  await shop.export("de.xlf", "--xliff-version", version);
  const xml = await shop.read("de.xlf");
  const bringBack = async (content) => {
    await shop.write({ "de.xlf": content });
    return shop.import("de.xlf");
  };
  return { shop, xml, bringBack };
}

/** Gives the first unit a target, or in 2.0 other segments. */
const withTarget = (xml, target) => xml.replace("</source>", `</source>${target}`);
const withSegments = (xml, segments) => xml.replace(/<segment.*?<\/segment>/s, segments);

describe.each(["2.0", "1.2"])("XLIFF %s", (version) => {
  const [parse, write] = version === "2.0" ? [xliff2js, js2xliff] : [xliff12ToJs, jsToXliff12];
  const target =
    version === "2.0"
      ? '<target>Lies <pc id="2">das</pc>, <ph id="1"/>.</target>'
      : '<target>Lies <g id="2">das</g>, <x id="1"/>.</target>';

  it("comes back with no change", async () => {
    const { shop } = await exported(version);
    expect(await shop.import("de.xlf")).toEqual({ status: 0, out: "No changes.\n", notes: "" });
  });

  it("keeps space, braces and what XML forbids through an edit", async () => {
    const { shop, xml, bringBack } = await exported(version);
    await bringBack(xml.replace("{y}", "{z}"));
    expect((await shop.json("de.json"))["odd id <&>"]).toBe(" a\r\n\u0007'{'z'}' & ");
  });

  it("is read by Angular, and goes through the package xliff", async () => {
    const files = { "en.json": { terms: en.terms, files: en.files }, "de.json": { ...de, terms: TERMS } };
    const { shop, xml, bringBack } = await exported(version, files);
    const { translations, errors } = readWithAngular(xml);
    expect([errors, Object.keys(translations)]).toEqual([[], ["terms", "files::one", "files::other"]]);
    expect(translations["files::one"].messageParts).toEqual(["", " Datei"]);

    const parsed = await parse(xml);
    expect([parsed.sourceLanguage, parsed.targetLanguage]).toEqual(["en", "de"]);
    parsed.resources.messages["files::one"].target[1] = " Akte";
    expect(await bringBack(await write(parsed, { indent: "" }))).toMatchObject({
      out: "Saved 1 translation: de 1.\n",
    });
    expect((await shop.json("de.json")).files).toBe("{n, plural, one {# Akte} other {# Dateien}}");
  });

  it.each([
    ["codes that have only ids", (xml) => xml],
    ["prefixes", (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=")],
    [
      "groups",
      (xml) => xml.replace(/<((?:trans-)?unit) .*<\/\1>/s, '<group id="g"><group id="h">$&</group></group>'),
    ],
    ["CDATA and comments", (xml) => xml.replace("Lies ", "<![CDATA[Lies]]><!-- sure? --> ")],
    ["UTF-16", (xml) => Buffer.from(`\ufeff${xml.replace("UTF-8", "UTF-16")}`, "utf16le")],
    ["Latin-1", (xml) => Buffer.from(xml.replace('"UTF-8"?>', '"ISO-8859-1"?><!-- ü -->'), "latin1")],
    ["Windows line ends", (xml) => xml.replaceAll("\n", "\r\n")],
    ["a region added", (xml) => xml.replace('="de"', '="de-DE"')],
    ["no target language", (xml) => xml.replace(/ \S+="de"/, "")],
    ["no notes", (xml) => xml.replace(/<note .*/g, "")],
  ])("is read with %s", async (_, change) => {
    const { shop, xml, bringBack } = await exported(version);
    expect(await bringBack(change(withTarget(xml, target)))).toMatchObject({ status: 0 });
    expect(await shop.json("de.json")).toEqual({ ...de, terms: TERMS });
  });

  it("reports an unknown code by its line", async () => {
    const { xml, bringBack } = await exported(version);
    const line = xml.split("\n").findIndex((text) => text.includes("<source>")) + 1;
    expect(problemsIn(await bringBack(withTarget(xml, target.replace('id="1"', 'id="9"'))))).toEqual({
      [line]: expect.stringContaining("The source has no code like this"),
    });
  });

  it("takes an untranslated copy of the source for no translation", async () => {
    const { xml, bringBack } = await exported(version);
    const copy = /<source>(.*)<\/source>/.exec(xml)[1];
    const state = version === "1.2" ? ' state="needs-translation"' : "";
    expect((await bringBack(withTarget(xml, `<target${state}>${copy}</target>`))).out).toBe("No changes.\n");
  });

  it("confirms an outdated translation by its state", async () => {
    const shop = await project({ "en.json": { a: "Colour" }, "de.json": { a: "Farbe" } });
    await shop.lock();
    await shop.write({ "en.json": { a: "Color" } });
    await shop.export("de.xlf", "--xliff-version", version);
    expect((await shop.import("de.xlf")).out).toBe("No changes.\n");
    await shop.write({ "de.xlf": (await shop.read("de.xlf")).replace(/state="[\w-]+"/, 'state="final"') });
    expect((await shop.import("de.xlf")).out).toBe("Confirmed 1 translation: de 1.\n");
  });

  it("refuses a file that is cut short, or says another language", async () => {
    const { xml, bringBack } = await exported(version);
    await expect(bringBack(xml.slice(0, 400))).rejects.toThrow(/de\.xlf: Line \d+: This is not valid XML/);
    await expect(bringBack(xml.replace('="de"', '="fr"'))).rejects.toThrow("exported for de, and says fr");
  });
});

const HI = '<source>Hi <ph id="1" dataRef="d1"/>.</source>';
const READ = '<source>Read <sc id="2" dataRef="d2"/>this<ec startRef="2" dataRef="d3"/>.</source>';
const SEGMENTED =
  '<seg-source><mrk mtype="seg" mid="1">Hi <x id="1"/>.</mrk> <mrk mtype="seg" mid="2">Read <g id="2">this</g>.</mrk></seg-source>';

it.each([
  ["2.0", "sc and ec", '<target>Lies <sc id="2"/>das<ec startRef="2"/>, <ph id="1"/>.</target>'],
  [
    "2.0",
    "mrk, sm and em",
    '<target><sm id="m"/>Lies <pc id="2"><mrk id="t" type="term">das</mrk></pc><em startRef="m"/>, <ph id="1"/>.</target>',
  ],
  [
    "2.0",
    "new ids",
    '<target>Lies <pc id="7" dataRefStart="d2" dataRefEnd="d3">das</pc>, <ph id="8" copyOf="1"/>.</target>',
  ],
  ["1.2", "bx and ex", '<target>Lies <bx id="2" rid="r"/>das<ex id="3" rid="r"/>, <x id="1"/>.</target>'],
  [
    "1.2",
    "bpt, ept and ph",
    '<target>Lies <bpt id="7">{#a}</bpt>das<ept id="7">{/a}</ept>, <ph id="8">{$name}</ph>.</target>',
  ],
  [
    "1.2",
    "tracked changes",
    '<target>Lies <mrk mtype="x-sdl-deleted">mal </mrk><g id="2">das</g>, <x id="1"/>.</target>',
  ],
  [
    "1.2",
    "seg-source",
    `${SEGMENTED}<target><mrk mtype="seg" mid="1">Lies <g id="2">das</g>,</mrk> <mrk mtype="seg" mid="2"><x id="1"/>.</mrk></target>`,
  ],
])("reads %s with %s", async (version, _, target) => {
  const { shop, xml, bringBack } = await exported(version);
  expect(await bringBack(withTarget(xml, target))).toMatchObject({ status: 0 });
  expect((await shop.json("de.json")).terms).toBe(TERMS);
});

it("writes no file that has no unit", async () => {
  const shop = await project({ "en.json": { a: "A" }, "de.json": { a: "a" } });
  expect((await shop.export("de.xlf", "--missing")).out).toContain("nothing to translate");
  expect(Object.keys(await shop.files())).toEqual(["de.json", "en.json"]);
});

it("joins the sentences of a unit in the target's order", async () => {
  const { shop, xml, bringBack } = await exported("2.0");
  const segments = `<segment>${HI}<target order="3"><ph id="1"/>.</target></segment><ignorable><source> </source></ignorable>
    <segment>${READ}<target order="1">Lies <sc id="2"/>das<ec startRef="2"/>,</target></segment>`;
  expect(await bringBack(withSegments(xml, segments))).toMatchObject({ status: 0 });
  expect((await shop.json("de.json")).terms).toBe(TERMS);
});

it.each([
  [
    "2.0",
    (xml) =>
      withSegments(
        xml,
        `<segment>${HI}<target>Hallo <ph id="1"/>. </target></segment><segment>${READ.replace("Read", " Read")}</segment>`,
      ),
  ],
  [
    "1.2",
    (xml) =>
      withTarget(
        xml,
        `${SEGMENTED}<target><mrk mtype="seg" mid="1">Hallo <x id="1"/>.</mrk> <mrk mtype="seg" mid="2"/></target>`,
      ),
  ],
])("refuses a unit of %s in which a sentence has no translation", async (version, change) => {
  const { xml, bringBack } = await exported(version);
  expect(Object.values(problemsIn(await bringBack(change(xml))))).toEqual([
    expect.stringContaining("Only some of its sentences"),
  ]);
});

it.each([
  ["1.2", 'state="needs-review-translation"', "needs-review-translation"],
  ["1.2", 'state="translated" state-qualifier="mt-suggestion"', "mt-suggestion"],
  ["1.2", 'state-qualifier="leveraged-mt"', "leveraged-mt"],
  ["1.2", 'state="needs-adaptation"', "needs-adaptation"],
  ["2.0", 'state="translated" subState="x:mt-suggestion"', "x:mt-suggestion"],
  ["1.2", 'state="signed-off" state-qualifier="mt-suggestion"', undefined],
])("takes a target of %s with %s for finished only once it is reviewed", async (version, marks, doubt) => {
  const { shop, xml, bringBack } = await exported(version, { "en.json": { a: "Save" }, "de.json": {} });
  const returned =
    version === "1.2"
      ? withTarget(xml, `<target ${marks}>Speichern</target>`)
      : withTarget(xml, "<target>Speichern</target>").replace('state="initial"', marks);
  const problems = Object.values(problemsIn(await bringBack(returned)));
  expect([problems, await shop.json("de.json")]).toEqual(
    doubt ? [[expect.stringContaining(`marked "${doubt}"`)], {}] : [[], { a: "Speichern" }],
  );
});
