import { isLocaleShaped } from "../files/locale-names.ts";
import { openDocument, startReading } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import type { Settings } from "./items.ts";
import type { Diagnostic } from "./types.ts";

export function explainStrays(
  strays: CatalogFile[],
  ids: ReadonlySet<string>,
  settings: Settings,
): Diagnostic[] {
  return strays.map((file): Diagnostic => {
    const name = JSON.stringify(file.localeName);
    const found = { rule: "unknown-locale", file: file.path, line: 1, column: 1 };
    if (!holdsTranslations(file, ids, settings))
      return { ...found, severity: "warning", message: `${name} is no locale, so the file is left alone.` };
    const message = `${name} is no locale, so the file's messages are left out. Say which locale it stands for, with "localeNames": { ${name}: "<tag>" } in the configuration, or with --locale-names. If it is no translation, list the "locales" to read.`;
    return { ...found, severity: "error", message };
  });
}

function holdsTranslations(file: CatalogFile, ids: ReadonlySet<string>, settings: Settings): boolean {
  const { items } = openDocument(file, startReading(settings));
  const filled = items.filter(({ entries }) => entries.some(({ value }) => value !== ""));
  const shared = filled.filter(({ id }) => ids.has(id)).length;
  if (isLocaleShaped(file.localeName)) return shared > 0 || file.fault !== undefined;
  // A `package.json` may share a key or two by chance.
  return shared > filled.length / 2;
}

/** Whether a diagnostic says that a file with translations is not read, for its name alone. */
export function marksLostLanguage({ rule, severity }: Diagnostic): boolean {
  return severity === "error" && (rule === "unknown-locale" || rule === "duplicate-file");
}
