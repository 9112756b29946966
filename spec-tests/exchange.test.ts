/** Real catalogs go out to translators and come back. */
import { describe, expect, it } from "vitest";
import { project } from "./support/exchange.ts";
import { describeWithData, filesOf } from "./support/public-data.ts";

const syntax = (name) => ["--syntax", name];

/** Each with the locale that is exported. */
const PROJECTS = [
  ["actual", "pl", ["{locale}.json"], syntax("i18next")],
  ["commafeed", "pl", ["{locale}/messages.po"], []],
  ["converse", "pl", ["{locale}/LC_MESSAGES/converse.po", "en=converse.pot"], []],
  ["dim", "pl", ["{locale}.json"], [...syntax("i18next"), '--syntax-options={"contexts":["male","female"]}']],
  ["duplicati", "pl", ["messages.{locale}.xlf"], []],
  ["elk", "pl-PL", ["{locale}.json"], syntax("vue")],
  ["flutter-gallery", "pl", ["intl_{locale}.arb"], []],
  ["grist", "pl", ["{locale}.{namespace}.json"], syntax("i18next")],
  ["microbit", "pl", ["ui.{locale}.json"], syntax("icu")],
  ["otp-react-redux", "ru", ["{locale}.yml"], syntax("icu")],
  ["p5-editor", "uk-UA", ["{locale}/translations.json"], syntax("i18next")],
  ["pocket-id", "pl", ["{locale}.json"], syntax("inlang")],
  ["rails-i18n", "pl", ["{locale}.yml"], ["--delimiters=%{", "--delimiters=}"]],
  ["scriptoria", "fr-FR", ["{locale}.json"], syntax("inlang")],
  ["seerr", "pl", ["{locale}.json"], syntax("icu")],
  ["send", "pl", ["{locale}/send.ftl"], []],
  ["terriajs", "ru", ["{locale}/translation.json"], syntax("i18next")],
  ["zulip-mobile", "pl", ["messages_{locale}.json"], syntax("icu")],
];

const NO_CHANGES = { status: 0, out: "No changes.\n" };

/** The lines that only one of two states of a folder has. */
function changedLines(before, after) {
  const linesOf = (files) =>
    new Set(
      Object.entries(files).flatMap(([name, text]) =>
        /^(sheet|mf2kit)\./.test(name) ? [] : text.split("\n"),
      ),
    );
  const [old, now] = [before, after].map(linesOf);
  return {
    removed: [...old].filter((line) => !now.has(line)),
    added: [...now].filter((line) => !old.has(line)),
  };
}

describeWithData("MF2_CATALOGS", "export and import", (root) => {
  describe.each(PROJECTS)("%s", (name, locale, patterns, flags) => {
    // The source and one locale keep it quick.
    const isWanted = ([path]) => new RegExp(`(^|[._])(en|en-US|${locale})[./]|\\.pot$`).test(path);
    const open = () => {
      const files = patterns.flatMap((pattern) =>
        Object.entries(filesOf(root, name, /\.\w+$/.exec(pattern)[0])),
      );
      return project(Object.fromEntries(files.filter(isWanted)), patterns, flags);
    };

    it("changes no byte through XLIFF and a sheet, and one line with one edit", async () => {
      const app = await open();
      const before = await app.files();
      for (const file of ["sheet.xlf", "sheet.csv"]) {
        await app.export(file, "--locales", locale);
        expect(await app.import(file)).toMatchObject(NO_CHANGES);
      }
      expect(await app.files()).toMatchObject(before);

      const rows = await app.rows();
      const row = rows.find(
        (row) => row.variant === "" && row.notes === "" && /^[\p{L} ]{5,30}$/u.test(row[locale]),
      );
      await app.fill({ [row.id]: { [locale]: `${row[locale]} Zażółć` } });
      expect(await app.import()).toMatchObject({ status: 0, out: `Saved 1 translation: ${locale} 1.\n` });
      const { removed, added } = changedLines(before, await app.files());
      expect(added).toEqual([expect.stringContaining(`${row[locale]} Zażółć`)]);
      expect(removed.length).toBeLessThanOrEqual(1);
    });
  });
});
