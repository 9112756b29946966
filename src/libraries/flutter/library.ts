import type { Library } from "../library.ts";
import { SINGLE_BRACES, TYPED_ARGUMENT } from "../marks.ts";
import type { ProjectFile } from "../signs.ts";
import { SETTING_KINDS } from "./settings.ts";

const SETTINGS_FILE = /(^|\/)l10n\.yaml$/;

const setsEscaping = ({ path, text }: ProjectFile): boolean =>
  SETTINGS_FILE.test(path) && /^use-escaping: *true/m.test(text);

export const library: Library = {
  name: "flutter",
  importSyntax: async () => (await import("./index.ts")).flutter,
  importRules: async () => (await import("./rules.ts")).rules,
  settings: SETTING_KINDS,
  marks: [SINGLE_BRACES, TYPED_ARGUMENT],
  signs: {
    settingsFile: SETTINGS_FILE,
    readSettingsFile: (text) => ({
      sourceLocale: /^template-arb-file:[^\n]*?[ "'_]([a-z]{2}(?:_[A-Z]\w+)?|(?<=_)[a-z]{3})\.arb/m.exec(
        text,
      )?.[1],
      catalogPath: /^arb-dir: *["']?([^\s"']+)/m.exec(text)?.[1],
    }),
    claims: (samples, { files }) =>
      samples.some(({ syntax }) => syntax === "flutter") && files.some(setsEscaping),
    settingsFor: async (_, { files }) => (files.some(setsEscaping) ? { useEscaping: true } : undefined),
  },
  hidesIds: true,
  hasOwnPlurals: true,
};
