/**
 * The plugin imports messages in the terms that Paraglide compiles, and exports them in the files' own
 * (`merge.ts`). What Paraglide would show differently is a warning (`warnings.ts`).
 */
import { marksUnread } from "../../files/fault.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { remember } from "../../registry/cache.ts";
import { type File, isSameFile, type Metadata, openFiles } from "./files.ts";
import { merge } from "./merge.ts";
import { fromRows, type Rows, toRows } from "./rows.ts";
import { fill, isMf2, KEY, patternsOf, type Settings } from "./settings.ts";
import { takeSnapshot } from "./snapshot.ts";
import { findNote, findWarnings, listWarnings } from "./warnings.ts";

/**
 * The files that each project's messages came from, by its settings. A host may export without the files as they
 * are, and those may have changed since.
 */
const lastImports = new Map<string, File[]>();
const importKey = (settings: Settings): string => JSON.stringify([settings.baseLocale, settings[KEY]]);

function rememberImport(settings: Settings, files: File[]): void {
  const key = importKey(settings);
  const others = (lastImports.get(key) ?? []).filter((old) => !files.some((file) => isSameFile(file, old)));
  remember(lastImports, key, [...others, ...files]);
}

function isUnchanged(old: File, files: File[]): boolean {
  const content = files.find((file) => isSameFile(file, old))?.content;
  return (
    content?.length === old.content.length && content.every((byte, index) => byte === old.content[index])
  );
}

/**
 * An inlang plugin for every syntax and file format of mf2kit. Its settings are under `plugin.mf2kit`. For `modules`,
 * it is also built as one file, `dist/inlang-plugin.js`.
 *
 * @example
 * await loadProjectFromDirectory({ path: "project.inlang", fs, providePlugins: [plugin] });
 */
export const plugin = {
  key: KEY,

  toBeImportedFiles({
    settings,
  }: {
    settings: Settings;
  }): { path: string; locale: string; metadata: Metadata }[] {
    return [...patternsOf(settings)].flatMap(([namespace, pattern]) =>
      settings.locales.map((locale) => ({ path: fill(pattern, locale), locale, metadata: { namespace } })),
    );
  },

  async importFiles(args: {
    files: (File & { toBeImportedFilesMetadata?: Metadata })[];
    settings: Settings;
  }) {
    const { settings } = args;
    const files = args.files.map(({ locale, content, toBeImportedFilesMetadata: metadata }) => ({
      locale,
      content,
      metadata,
    }));
    const { catalog, spell } = await openFiles(settings, files);
    const fault = catalog.diagnostics.find(marksUnread);
    if (fault) throw new Error(`${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);

    const snapshot = takeSnapshot(catalog, settings);
    const warnings = findWarnings(snapshot);
    if (warnings.length > 0) {
      if (settings[KEY]?.strict) throw new Error(listWarnings(warnings));
      console.warn(listWarnings(warnings));
    }
    const note = findNote(snapshot);
    if (note) console.info(note);
    rememberImport(settings, files);
    return toRows([...snapshot.lowered.values()], spell);
  },

  async exportFiles(args: Rows & { settings: Settings; files?: File[] }) {
    const { settings } = args;
    const imported = (lastImports.get(importKey(settings)) ?? []).filter(({ locale }) =>
      settings.locales.includes(locale),
    );
    const files = args.files ?? imported;
    const { catalog, save } = await openFiles(settings, files);
    const hasChanged = !imported.every((old) => isUnchanged(old, files));
    const { bundles, warnings } = merge(fromRows(args), {
      current: takeSnapshot(catalog, settings),
      earlier: hasChanged ? takeSnapshot((await openFiles(settings, imported)).catalog, settings) : undefined,
      unreadLocales: new Set(
        files.filter(({ imported }) => imported === false).map(({ locale }) => canonicalLocale(locale)),
      ),
      keepsDeclarations: isMf2(catalog),
    });
    const exported = await save(bundles);
    if (warnings.length > 0) console.warn(listWarnings(warnings));
    return exported;
  },
};
