import { createRegistry } from "mf2kit";
import { expect, it } from "vitest";
import { compareWithI18next } from "./support/i18next.ts";
import { describeWithData, filesOf, I18NEXT_PROJECTS } from "./support/public-data.ts";

const counts = [0, 1, 2, 3, 5, 11, 21, 22, 100, 101];
const registry = createRegistry({ humanBytes: (value) => `${value}` });
const everywhere = (rule, count) =>
  Object.fromEntries(["read", "mf2", "icu"].map((stage) => [`${stage} ${rule}`, count]));

describeWithData(
  "MF2_CATALOGS",
  "real i18next catalogs show as in i18next, or the difference is named",
  (root) => {
    // What ICU cannot express here is a variable with a dot in its name, which is renamed.
    it.each([
      ["terriajs", 7373, { "icu convert: unrepresentable": 10 }],
      ["grist", 5612, { ...everywhere("missing-plural-category", 32), "icu convert: unrepresentable": 4 }],
      ["p5-editor", 2424, everywhere("empty-translation", 2)],
      ["actual", 18522, {}],
      ["dim", 9051, {}],
    ])("%s", async (project, compared, named) => {
      const { files, ...options } = I18NEXT_PROJECTS[project];
      const peerOptions = { nsSeparator: false };
      const result = await compareWithI18next(filesOf(root, project), files, {
        ...options,
        counts,
        peerOptions,
        registry,
      });
      expect(result).toEqual({ compared, named, unnamed: [] });
    });
  },
);
