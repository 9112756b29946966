/** Real catalogs go through segments and back. */

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { i18next, icu, inlang, vue } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { fingerprint } from "../src/ast/fingerprint.ts";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { openTranslations } from "../src/tools/translate/save.ts";
import {
  assemble,
  readCell,
  readXml,
  sourceCell,
  toXml,
  translationCell,
} from "../src/tools/translate/segments/index.ts";
import { parseCell } from "../src/tools/translate/segments/read-cell.ts";
import { open } from "./support/catalogs.ts";
import { describeWithData } from "./support/public-data.ts";

const PROJECTS = [
  ["actual", "{locale}.json", { syntax: i18next }],
  ["commafeed", "{locale}/messages.po", {}],
  ["converse", ["{locale}/LC_MESSAGES/converse.po", { path: "converse.pot", locale: "en" }], {}],
  ["dim", "{locale}.json", { syntax: i18next.with({ contexts: ["male", "female"] }) }],
  ["duplicati", "messages.{locale}.xlf", {}],
  ["elk", "{locale}.json", { syntax: vue }],
  ["flutter-gallery", "intl_{locale}.arb", {}],
  ["grist", "{locale}.{namespace}.json", { syntax: i18next }],
  ["microbit", "ui.{locale}.json", { syntax: icu }],
  ["otp-react-redux", "{locale}.yml", { syntax: icu }],
  ["p5-editor", "{locale}/translations.json", { syntax: i18next }],
  ["pocket-id", "{locale}.json", { syntax: inlang }],
  ["rails-i18n", "{locale}.yml", { variableReferencePattern: ["%{", "}"] }],
  ["scriptoria", "{locale}.json", { syntax: inlang }],
  ["seerr", "{locale}.json", { syntax: icu }],
  ["send", "{locale}/send.ftl", {}],
  ["terriajs", "{locale}/translation.json", { syntax: i18next }],
  ["zulip-mobile", "messages_{locale}.json", { syntax: icu }],
];

/** Belarusian has Polish's four categories, and Thai has Japanese's one. No project has either. */
const NEW_LOCALES = {
  be: (segment) => readCell(segment, sourceCell(segment)),
  th: (segment) => readXml(segment, toXml(segment)),
};

const GAPS = [
  "missing-translation",
  "empty-translation",
  "missing-plural-category",
  "unused-plural-category",
];

describeWithData("MF2_CATALOGS", "segments of real projects", (root) => {
  describe.each(PROJECTS)("%s", (project, pathPattern, options) => {
    const openProject = () => {
      const folder = join(root, project);
      const names = readdirSync(folder, { recursive: true }).filter((name) =>
        statSync(join(folder, name)).isFile(),
      );
      const files = names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]);
      return open(Object.fromEntries(files), pathPattern, options);
    };

    it("saves new locales that are made of the source's segments", { timeout: 60_000 }, async () => {
      const { catalog, fs, files } = await openProject();
      const before = new Map(files);
      const translations = openTranslations(indexCatalog(catalog));
      const faults = [];
      const broken = new Set();
      const messages = Object.entries(NEW_LOCALES).flatMap(([locale, translate]) =>
        translations.needsOf(locale).flatMap(({ id }) => {
          const draft = translations.draftOf(id, locale);
          if (draft.problem?.startsWith("The source message is broken")) {
            broken.add(id);
            return [];
          }
          const readings = draft.segments.map(translate);
          const { message, reason } = assemble(
            draft,
            new Map(draft.segments.map((one, at) => [one, readings[at].pattern])),
          );
          if (!message) faults.push([id, locale, reason, ...readings.map(({ reason }) => reason)]);
          return message ? { id, locale, message } : [];
        }),
      );
      expect(faults).toEqual([]);
      const { saved, refused } = await translations.save(messages);
      expect(refused).toEqual([]);
      expect(saved.length).toBeGreaterThan(100);
      for (const [path, content] of before) expect(files.get(path), path).toBe(content);

      const { sourceLocale } = catalog;
      const locales = Object.keys(NEW_LOCALES);
      const again = await readCatalog({ pathPattern, fs, sourceLocale, locales, ...options });
      const findings = checkCatalog(again).filter(
        ({ id, locale, severity, rule }) =>
          locale in NEW_LOCALES && (severity === "error" || (GAPS.includes(rule) && !broken.has(id))),
      );
      expect(findings.map(({ id, locale, message }) => `${locale} ${id}: ${message}`)).toEqual([]);
      const bundles = new Map(again.bundles.map(({ id, messages }) => [id, messages]));
      const differing = saved.filter(
        ({ id, locale }) =>
          fingerprint(translations.catalog.messageOf(id, locale)) !==
          fingerprint(bundles.get(id).find((one) => one.locale === locale)),
      );
      expect(differing).toEqual([]);
    });

    it("takes every translation to cells and back", { timeout: 60_000 }, async () => {
      const { catalog } = await openProject();
      const translations = openTranslations(indexCatalog(catalog));
      const changed = [];
      let count = 0;
      for (const locale of catalog.locales) {
        for (const { id } of translations.needsOf(locale)) {
          const draft = translations.draftOf(id, locale);
          if (!draft.existing) continue;
          const filled = draft.segments.filter(({ translation }) => translation);
          const { message } = assemble(
            draft,
            new Map(filled.map((one) => [one, parseCell(one, translationCell(one)).pattern ?? []])),
          );
          if (!message || fingerprint(message) !== fingerprint(draft.existing))
            changed.push(`${locale} ${id}`);
          count++;
        }
      }
      expect(changed).toEqual([]);
      expect(count).toBeGreaterThan(100);
    });
  });
});
