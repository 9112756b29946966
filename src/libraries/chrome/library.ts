import type { Path } from "../../ast/entries.ts";
import type { Library } from "../library.ts";
import { stringAt } from "../signs.ts";

const PLACEHOLDER = /\$\w+\$|\$[1-9](?![\d.,])/;
const MESSAGES_FILE = /(^|\/)_locales\/[^/]+\/messages\.json$/;

/** Chrome knows no scripts. */
const LOCALE_NAMES = new Map([
  ["zh-Hans", "zh_CN"],
  ["zh-Hans-CN", "zh_CN"],
  ["zh-Hant", "zh_TW"],
  ["zh-Hant-TW", "zh_TW"],
]);

const isMessagePath = (path: Path): boolean => path.length === 2 && path[1] === "message";

export const library: Library = {
  name: "chrome",
  importSyntax: async () => (await import("./index.ts")).chrome,
  importRules: async () => (await import("./rules.ts")).rules,
  marks: [{ weight: 10, isIn: (text, path) => isMessagePath(path) && PLACEHOLDER.test(text) }],
  signs: {
    settingsFile: /(^|\/)manifest\.json$/,
    readSettingsFile: (text) => ({ sourceLocale: stringAt("default_locale", text) }),
    claims: (samples) =>
      samples.some(
        ({ path, entries }) => MESSAGES_FILE.test(path) && entries.some(({ path }) => isMessagePath(path)),
      ),
  },
  needsItsFormat: true,
  spellLocale: (locale) => LOCALE_NAMES.get(locale) ?? locale.replaceAll("-", "_"),
};
