import { expect, it } from "vitest";
import { describeWithData, filesOf } from "./support/public-data.ts";
import { compareWithVue, ruleByTable } from "./support/vue.ts";

const counts = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 1200, -1, -2, 0.5, 1.5, 2.5];

/** What elk's config/i18n.ts gives vue-i18n, and the same as our setting. */
const ELK_RULES = {
  pluralRules: {
    ar: ruleByTable("ar", { zero: 0, one: 1, two: 2, few: 3, many: 4, other: 5 }),
    "pl-PL": ruleByTable("pl", { one: 1, few: 2, many: 3, other: 4 }, 0),
    "ru-RU": ruleByTable("ru", { one: 0, few: 1, many: 2, other: 3 }),
  },
  plurals: { ar: "cldr", pl: ["0", "one", "few", "many"], ru: "cldr" },
};

const EITHER_WAY = {
  "missing-translation": 469,
  "ambiguous-count": 14,
  "stale-translation": 6,
  "unknown-reference": 1,
};

describeWithData("MF2_CATALOGS", "elk shows as in vue-i18n, or the difference is named", (root) => {
  it.each([
    [
      "vue-i18n's own rule",
      {},
      { "fraction with no form": 468, "unknown-reference": 2 },
      { ...EITHER_WAY, "dropped-variable": 22, "unreachable-form": 3 },
    ],
    [
      "its own rules",
      ELK_RULES,
      { "fraction with no form": 296, "missing-plural-category": 40, "unknown-reference": 2 },
      { ...EITHER_WAY, "dropped-variable": 6, "unknown-variable": 28, "missing-plural-category": 2 },
    ],
  ])("under %s", async (_, rules, named, found) => {
    const { findings, ...result } = await compareWithVue(filesOf(root, "elk"), { ...rules, counts });
    const byRule = {};
    for (const { rule } of findings) byRule[rule] = (byRule[rule] ?? 0) + 1;
    expect(result).toEqual({ messages: 2807, compared: 13377, named, unnamed: [] });
    expect(byRule).toEqual(found);
  });
});
