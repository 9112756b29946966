/**
 * A locale's module may be made of others, as `{ ...shop, help }` is. The keys under which it puts them are their
 * namespaces, whatever their files are called.
 */
import { FORMATS } from "../../files/formats.ts";
import { createImportFinder } from "../../project/import-paths.ts";
import { bestReading, compilePattern } from "../../project/path-pattern.ts";
import type { PathPatternEntry } from "../../project/types.ts";
import type { Layout } from "./layouts.ts";
import { extensionOf, folderOf } from "./paths.ts";
import { sampleFiles } from "./sample.ts";
import type { LocaleFile } from "./series.ts";

/** A file, and the keys under which a locale has its messages. */
interface Part {
  path: string;
  locale: string;
  localeName: string;
  namespace: string | undefined;
}

const EXTENSIONS = FORMATS.flatMap(({ extensions }) => extensions);
const MODULE = /\.[cm]?[jt]s$/;

/** Gives nothing where the source locale has no module that imports messages. */
export async function layOutImports(
  root: string,
  { patterns, files }: Layout,
  sourceLocale: string,
  paths: string[],
): Promise<{ entries: PathPatternEntry[]; sources: LocaleFile[] } | undefined> {
  const { entries } = compilePattern(patterns);
  const readingOf = (path: string) => bestReading(entries.flatMap((entry) => entry.match(path) ?? []));
  const localeByName = new Map(files.map(({ path, locale }) => [readingOf(path)?.localeName ?? "", locale]));
  const [home = ""] = patterns[0].split("{locale}");
  const modules = paths.filter((path) => path.startsWith(home) && MODULE.test(path));
  const indexes = [...localeByName]
    .sort(([, a], [, b]) => Number(b === sourceLocale) - Number(a === sourceLocale))
    .flatMap(([localeName, locale]): Part[] => {
      const stems = [localeName, `${localeName}/index`, `${localeName}/${localeName}`].map(
        (stem) => home + stem,
      );
      const path = modules.find((path) => stems.includes(path.replace(MODULE, "")));
      return path ? [{ path, locale, localeName, namespace: undefined }] : [];
    });
  if (indexes[0]?.locale !== sourceLocale) return undefined;

  const parts = await followImports(root, indexes, paths);
  if (parts.length === indexes.length) return undefined;
  // The layout's own patterns come last, and take the files that are named as their keys are.
  const isAsFound = ({ path, namespace }: Part): boolean =>
    namespace !== undefined && readingOf(path)?.namespace === namespace;
  const listed = parts.filter((part) => !isAsFound(part));
  const listedPaths = new Set(listed.map(({ path }) => path));
  const needed = files
    .filter(({ path }) => !listedPaths.has(path))
    .flatMap(({ path }) => readingOf(path)?.entry.source ?? []);
  const all = [...listed.map(entryOfPart), ...needed];
  const byPath = new Map([...parts, ...files].map((file) => [file.path, file]));
  return {
    entries: [...new Map(all.map((entry) => [JSON.stringify(entry), entry])).values()],
    sources: [...byPath.values()].filter(({ locale }) => locale === sourceLocale),
  };
}

/** The indexes, and what they import in the order in which it overrides. A file counts for the first locale that has it. */
async function followImports(root: string, indexes: Part[], paths: string[]): Promise<Part[]> {
  const find = createImportFinder(paths.filter((path) => EXTENSIONS.includes(extensionOf(path))));
  const parts = new Map(indexes.map((index) => [index.path, index]));
  const follow = async (part: Part, index: Part): Promise<void> => {
    const [sample] = await sampleFiles(root, [part]);
    for (const { from, name, path: keys } of sample?.imports ?? []) {
      const path = find(from, part.path);
      const isNear = path?.startsWith(folderOf(index.path)) || path?.includes(part.localeName);
      if (!path || !isNear || parts.has(path)) continue;
      const inner = { ...part, path, namespace: [part.namespace ?? [], keys].flat().join(".") || undefined };
      const [imported] = await sampleFiles(root, [inner]);
      // As a whole, a data file or a CommonJS module is its one object.
      if ((imported?.exportName ?? "default") !== (name === "*" ? "default" : name)) continue;
      parts.set(path, inner);
      await follow(inner, index);
    }
  };
  for (const index of indexes) {
    await follow(index, index);
    if (parts.size === indexes.length) break;
  }
  return [...parts.values()];
}

function entryOfPart({ path, locale, localeName, namespace }: Part): PathPatternEntry {
  const name = localeName.replace(/\W/g, "\\$&");
  const pattern = path.replace(new RegExp(`(?<![A-Za-z\\d])${name}(?![A-Za-z\\d])`, "g"), "{locale}");
  const fixed = { ...(pattern === path && { locale }), ...(namespace !== undefined && { namespace }) };
  return Object.keys(fixed).length > 0 ? { path: pattern, ...fixed } : pattern;
}
