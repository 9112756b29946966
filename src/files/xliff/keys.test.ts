import { checkCatalog } from "mf2kit/catalog";
import { icu } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { contextOf } from "../../../spec-tests/support/check.ts";
import { project } from "../../../spec-tests/support/exchange.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { fingerprintOf } from "../../project/lock/fingerprint.ts";
import { compareWithLock } from "../../project/lock/index.ts";
import { refreshLock } from "../../project/lock/refresh.ts";
import { compareWithBaseline } from "../../tools/check/baseline.ts";
import { findAll } from "../../tools/check/index.ts";

const PATTERN = "{locale}.xlf";
const reopen = ({ files }, pattern = PATTERN, options = {}) =>
  open(Object.fromEntries(files), pattern, options);
const findings = ({ catalog }) => checkCatalog(catalog).map(({ rule, id }) => `${rule} ${id}`);

function writersFor(version) {
  const isOld = version === "1.2";
  const unit = (id, name, source, target) => {
    const head = `id="${id}"${name ? ` ${isOld ? "resname" : "name"}="${name}"` : ""}`;
    const content = `<source>${source}</source>${target ? `<target>${target}</target>` : ""}`;
    return isOld
      ? `<trans-unit ${head}>${content}</trans-unit>`
      : `<unit ${head}><segment>${content}</segment></unit>`;
  };
  const file = ([name, units]) =>
    isOld
      ? `<file source-language="en" original="${name}"><body>${units}</body></file>`
      : `<file id="${name}">${units}</file>`;
  const files = (byName) =>
    `<xliff version="${version}"${isOld ? "" : ' srcLang="en"'}>${Object.entries(byName).map(file).join("")}</xliff>`;
  return { unit, files, xliff: (...units) => files({ f: units.join("") }) };
}

describe.each(["1.2", "2.0"])("in XLIFF %s", (version) => {
  const { unit, files, xliff } = writersFor(version);
  const [SAVE, DELETE] = [
    { en: "Save", de: "Speichern" },
    { en: "Delete", de: "Löschen" },
  ];
  const named = {
    "en.xlf": xliff(unit(1, "save", "save", "Save"), unit(2, "delete", "delete", "Delete")),
    "de.xlf": xliff(unit(1, "delete", "delete", "Löschen"), unit(2, "save", "save", "Speichern")),
  };

  it.each([
    ["names", named, { save: SAVE, delete: DELETE }],
    [
      "sources, where they are only counted",
      {
        "en.xlf": xliff(unit(1, "", "Save"), unit(2, "", "Delete")),
        "de.xlf": xliff(unit(1, "", "Delete", "Löschen"), unit(2, "", "Save", "Speichern")),
      },
      { 1: SAVE, 2: DELETE },
    ],
    [
      "sources, with no file for those",
      {
        "de.xlf": xliff(unit(1, "", "Save", "Speichern"), unit(2, "", "Delete", "Löschen")),
        "fr.xlf": xliff(unit(1, "", "Delete", "Supprimer")),
      },
      { 1: SAVE, 2: { ...DELETE, fr: "Supprimer" } },
    ],
    [
      "a name and a source",
      {
        "en.xlf": xliff(unit("x1", "", "save", "Save"), unit("x2", "delete", "delete", "Delete")),
        "de.xlf": xliff(unit("y1", "save", "Save", "Speichern"), unit("y2", "", "delete", "Löschen")),
      },
      { x1: SAVE, delete: DELETE },
    ],
    [
      "ids, where a tool dropped the names",
      { "en.xlf": xliff(unit("a", "save", "Save")), "de.xlf": xliff(unit("a", "", "Save", "Speichern")) },
      { save: SAVE },
    ],
    [
      "ids, where a name is only a label",
      { "de.xlf": xliff(unit("a", "button", "Save", "Speichern"), unit("b", "button", "Delete", "Löschen")) },
      { a: SAVE, b: DELETE },
    ],
  ])("pairs units by %s, also after an edit and in a new locale", async (_, given, expected) => {
    const opened = await open(given, PATTERN);
    expect(outline(opened.catalog)).toEqual(expected);
    expect(findings(opened).filter((finding) => !finding.startsWith("missing"))).toEqual([]);
    for (const id of Object.keys(expected))
      for (const locale of ["de", "fr", "pl"]) opened.set(id, locale, `${id}!`);
    await opened.save();
    const again = await reopen(opened);
    expect([outline(again.catalog), findings(again)]).toEqual([outline(opened.catalog), []]);
  });

  it("gives no message the translation of one that is gone", async () => {
    const de = xliff(unit(1, "", "Quit", "Beenden"), unit(2, "", "Save", "Speichern"));
    const { catalog } = await open({ "en.xlf": xliff(unit(1, "", "Save")), "de.xlf": de }, PATTERN);
    expect(outline(catalog)).toEqual({ 1: SAVE, Quit: { de: "Beenden" } });
  });

  it.each([
    ["a key", unit(1, "", "Save", "Save"), unit(1, "", "Save", "Speichern"), "1", "Save"],
    ["text", unit(1, "save", "save", "Save"), unit(1, "save", "Save", "Speichern"), "save", "Store"],
  ])(
    "edits the source and a translation together, where the <source> is %s",
    async (_, en, de, id, source) => {
      const opened = await open({ "en.xlf": xliff(en), "de.xlf": xliff(de) }, PATTERN);
      opened.set(id, "en", "Store");
      opened.set(id, "de", "Sichern");
      await opened.save();
      expect(opened.text("de.xlf")).toContain(`<source>${source}</source><target>Sichern<`);
      expect(findings(await reopen(opened))).toEqual([]);
    },
  );

  it("gives a new unit an id that is free", async () => {
    const opened = await open({ ...named, "de.xlf": xliff(unit(1, "delete", "delete", "Löschen")) }, PATTERN);
    opened.set("save", "de", "Speichern");
    await opened.save();
    expect(opened.text("de.xlf")).toContain(unit("1-2", "save", "Save", "Speichern"));
  });

  it("keeps the keys through a change of syntax", async () => {
    const given = {
      "en.xlf": xliff(unit(1, "", "save", "Save")),
      "de.xlf": xliff(unit(1, "", "save", "Speichern")),
    };
    const opened = await open(given, PATTERN);
    await opened.save({ pathPattern: `out/${PATTERN}`, syntax: icu });
    expect(outline((await reopen(opened, `out/${PATTERN}`)).catalog)).toEqual({ 1: SAVE });
    expect(opened.text("out/en.xlf")).toMatch(/<source>save<\/source>\s*<target>Save</);
    expect(opened.text("out/de.xlf")).toContain('name="save"');
  });

  it("takes one id in two <file>s for two messages, and keeps each in its own", async () => {
    const en = files({ a: unit(1, "", "Save") + unit("ok", "", "OK"), b: unit(1, "", "Delete") });
    const de = files({ a: unit("ok", "", "OK", "Gut"), b: unit(1, "", "Delete", "Löschen") });
    const opened = await open({ "en.xlf": en, "de.xlf": de }, PATTERN);
    expect(outline(opened.catalog)).toEqual({
      "a.1": { en: "Save" },
      ok: { en: "OK", de: "Gut" },
      "b.1": DELETE,
    });
    opened.set("a.1", "de", "Speichern");
    opened.set("b.1", "fr", "Supprimer");
    await opened.save();
    expect(opened.text("de.xlf")).toBe(
      de.replace(unit("ok", "", "OK", "Gut"), `${unit(1, "", "Save", "Speichern")}$&`),
    );
    expect(opened.text("fr.xlf")).toMatch(/="a".*id="1".*Save.*<\/file>.*="b".*id="1".*Supprimer/s);
    expect(outline((await reopen(opened)).catalog)).toEqual(outline(opened.catalog));
  });

  it("reports an id that stands twice in one <file>", async () => {
    const opened = await open({ "en.xlf": xliff(unit(1, "", "A"), unit(1, "", "B")) }, PATTERN);
    expect(findings(opened)).toEqual(["duplicate-key 1"]);
  });

  describe("what knows a named unit by its id", () => {
    const withNames = (name) => ({
      "en.xlf": xliff(unit(1, name && "save", "Save"), unit(2, name && "delete", "Delete")),
      "de.xlf": xliff(unit(1, name && "save", "Save", "Speichern")),
    });

    it("a lock, which is then written with the names", async () => {
      const { catalog } = await open(withNames(true), PATTERN);
      const translation = fingerprintOf(catalog.bundles[0].messages[1], "de");
      const record = {
        source: fingerprintOf(catalog.bundles[1].messages[0], "en"),
        translation,
        isMachine: true,
      };
      const lock = new Map([["de", new Map([["1", [record]]])]]);
      expect(compareWithLock(indexCatalog(catalog), lock).statusOf("save", "de")).toMatchObject({
        isOutdated: true,
        isMachine: true,
      });
      refreshLock(lock, indexCatalog(catalog), { isWhole: true });
      expect([...lock.get("de")]).toEqual([["save", [record]]]);
    });

    it("a baseline", async () => {
      const context = contextOf((await open(withNames(true), PATTERN)).catalog);
      const found = findAll(context);
      const entry = { locale: "de", id: "2", rule: "missing-translation" };
      expect(found).toMatchObject([{ id: "delete" }]);
      expect(compareWithBaseline(found, [entry], context.catalog)).toEqual({ known: found, unmatched: [] });
    });

    it("a sheet", async () => {
      const shop = await project(withNames(false), [PATTERN], []);
      await shop.export();
      const [save, remove] = (await shop.rows()).map(({ id }) => id);
      await shop.fill({ [save]: { de: "Sichern" }, [remove]: { de: "Löschen" } });
      await shop.write(withNames(true));
      expect(await shop.import()).toMatchObject({ status: 0, out: "Saved 2 translations: de 2.\n" });
      const { catalog } = await open(await shop.files(), PATTERN);
      expect(outline(catalog)).toEqual({ save: { ...SAVE, de: "Sichern" }, delete: DELETE });
    });
  });
});

it("names a unit whose key cannot be an id of 2.0", async () => {
  const { unit, xliff } = writersFor("2.0");
  const opened = await open({ "en.xlf": xliff(unit("a", "", "A")) }, PATTERN);
  opened.set("Save all!", "en", "Save all");
  await opened.save();
  expect(opened.text("en.xlf")).toContain(unit("Save_all_", "Save all!", "Save all"));
});
