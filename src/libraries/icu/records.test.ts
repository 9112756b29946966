import fc from "fast-check";
import { icu, lingui, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { hintsOnConversion } from "../conversion-hints.ts";

const PATTERN = "{locale}.json";
const IDS = ["a", "a.b", "Hi {name}", "translation", "7", "x+/Y"];
const SPELLINGS = { Save: "Save", "Hi {$name}": "Hi {name}", 'It\'s "é"\n.': 'It\'s "é"\n.' };
const sources = fc.constantFrom(...Object.keys(SPELLINGS));
const texts = sources.map((source) => SPELLINGS[source]);

/** What extractors write beside the message. Some of it is no valid message, and some no string. */
const extras = fc.record(
  {
    context: fc.constantFrom("menu {", null),
    origin: fc.constantFrom([], [["src/{a}.tsx", 3]]),
    comments: fc.constantFrom([], ["{note"]),
    placeholders: fc.constantFrom({}, { 0: ["user.name"], translation: ["x"] }),
    obsolete: fc.boolean(),
  },
  { requiredKeys: [] },
);

const fileOf = (records) => `${JSON.stringify(records, null, 2)}\n`;

describe.each([
  ["lingui", lingui, "translation"],
  ["icu", icu, "string"],
])("%s with messageField", (_, base, field) => {
  const catalogs = fc
    .uniqueArray(fc.tuple(fc.constantFrom(...IDS), extras, texts, fc.oneof(texts, fc.constant(""))), {
      selector: ([id]) => id,
      minLength: 1,
    })
    .map((rows) => {
      const recordsWith = (column) =>
        Object.fromEntries(rows.map((row) => [row[0], { ...row[1], message: row[2], [field]: row[column] }]));
      return { en: recordsWith(2), de: recordsWith(3) };
    });
  const openFiles = (files) => open(files, PATTERN, { syntax: base.with({ messageField: field }) });
  const filesOf = ({ en, de }) => ({ "en.json": fileOf(en), "de.json": fileOf(de) });

  it("saves an untouched catalog byte for byte", () =>
    fc.assert(
      fc.asyncProperty(catalogs, async (records) => {
        const project = await openFiles(filesOf(records));
        expect(project.catalog.diagnostics).toEqual([]);
        expect(project.catalog.bundles.map(({ id }) => id)).toEqual(Object.keys(records.en));
        await project.save();
        for (const [path, text] of Object.entries(filesOf(records))) expect(project.text(path)).toBe(text);
      }),
    ));

  it("gives back any edits, and changes no other field", () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...IDS), fc.constantFrom("en", "de", "fr"), sources));
    return fc.assert(
      fc.asyncProperty(catalogs, edits, async (records, edits) => {
        const project = await openFiles(filesOf(records));
        const expected = { ...structuredClone(records), fr: {} };
        for (const [id, locale, source] of edits) {
          project.set(id, locale, source);
          expected[locale][id] = { ...expected[locale][id], [field]: SPELLINGS[source] };
        }
        await project.save();
        for (const [locale, own] of Object.entries(expected))
          expect(JSON.parse(project.text(`${locale}.json`) ?? "{}")).toEqual(own);
        const reopened = await openFiles(Object.fromEntries(project.files));
        expect(outline(reopened.catalog)).toEqual(outline(project.catalog));
      }),
    );
  });

  it.each([PATTERN, `out/${PATTERN}`])("is converted to plain strings in %s", (pathPattern) =>
    fc.assert(
      fc.asyncProperty(catalogs, async (records) => {
        const project = await openFiles(filesOf(records));
        await project.save({ pathPattern, syntax: mf2 });
        const saved = JSON.parse(project.text(pathPattern.replace("{locale}", "en")));
        const messages = Object.entries(records.en).map(([id, record]) => [id, record[field]]);
        expect(Object.entries(saved).map(([id, text]) => [id, SPELLINGS[text]])).toEqual(messages);
      }),
    ),
  );

  it("is pruned record by record", async () => {
    const record = { [field]: "Save", obsolete: true, origin: [["a.ts", 3]] };
    const config = { pathPattern: PATTERN, syntax: base.name, syntaxOptions: { messageField: field } };
    const { run, files } = await workIn(
      { "en.json": { a: record }, "de.json": { a: record, b: record } },
      config,
    );
    await run("prune");
    expect(JSON.parse((await files())["de.json"])).toEqual({ a: record });
  });

  it("says what a conversion leaves behind", async () => {
    const syntax = base.with({ messageField: field });
    expect(await hintsOnConversion({ bundles: [] }, { syntax }, {})).toEqual([
      expect.stringContaining("origin"),
    ]);
  });

  it("leaves nothing of a removed message, and the other records as they are", () =>
    fc.assert(
      fc.asyncProperty(catalogs, async (records) => {
        const project = await openFiles(filesOf(records));
        const [id] = Object.keys(records.en);
        project.remove(id);
        await project.save();
        const { [id]: _, ...others } = records.en;
        expect(JSON.parse(project.text("en.json"))).toEqual(others);
        const { [id]: left, ...translations } = JSON.parse(project.text("de.json"));
        expect({ ...translations, [id]: records.de[id] }).toEqual(records.de);
        // An untranslated record holds no message, so it is left to `prune`.
        if (records.de[id][field]) expect(left).toBeUndefined();
      }),
    ));
});
