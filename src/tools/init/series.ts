/** Finds the files whose paths differ only in a locale. */
import { FORMATS } from "../../files/formats.ts";
import { canonicalLocale, isLocale } from "../../files/locale-names.ts";
import { memoize } from "../../meaning/memoize.ts";
import { guessLocale } from "./locale-words.ts";
import { extensionOf, folderOf, speaksOfTranslations, stemOf } from "./paths.ts";

export interface LocaleFile {
  path: string;
  /** The canonical tag. */
  locale: string;
}

export interface Series {
  /** The files' path, with `{locale}`. */
  template: string;
  files: LocaleFile[];
}

const EXTENSIONS = new Set(FORMATS.flatMap(({ extensions }) => extensions));

const isReadable = (path: string): boolean => EXTENSIONS.has(extensionOf(path));

/** As `de`, `pt_BR`, `ptBR`, `zh-hans-cn`, `es-419` or `sr@latin`. */
const LOCALE_SHAPE = /^[a-z]{2,3}([-_][A-Za-z]{4})?([-_]([A-Za-z]{2}|\d{3})|[A-Z]{2})?(@[a-z]+)?$/;
/** As `jp`, `EN`, `zhtw`, `sr-lat` or `german`. Most words of three letters are the code of some language. */
const LOOSE_SHAPE = /^([a-z]{2}([-_]([a-z]{2}|cyr|lat))?|[a-z]{4,})$/i;
/** The names of folders in most projects, and of languages in hardly any. */
const FOLDER_NAMES = ["src", "bin", "man", "new", "min", "doc"];
const MOST_SUBTAGS = 3;

/** Each file is in one series at most: the longest that it fits. */
export function findSeries(paths: readonly string[], isWanted = isReadable): Series[] {
  const localeOf = createLocaleFinder();
  const guess = memoize(guessLocale);
  const byTemplate = new Map<string, Series>();
  const readings = paths.filter(isWanted).map((path) =>
    [...readingsOf(path, localeOf), ...guessedReadingsOf(path, localeOf, guess)].map(
      ({ template, locale }) => {
        const series = byTemplate.get(template) ?? { template, files: [] };
        byTemplate.set(template, series);
        series.files.push({ path, locale });
        return series;
      },
    ),
  );
  const longest = readings.flatMap((all) => all.sort((a, b) => b.files.length - a.files.length)[0] ?? []);
  return [...new Set(longest)];
}

type LocaleFinder = (name: string) => string | undefined;

/** Stricter than a pattern's `{locale}`, since most words of three letters are the code of some language. */
function createLocaleFinder(): LocaleFinder {
  const languages = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const known = new Map<string, string | undefined>();
  return (name) => {
    if (!LOCALE_SHAPE.test(name) || FOLDER_NAMES.includes(name)) return undefined;
    if (!known.has(name)) {
      const hasName = languages.of(/^[a-z]+/.exec(name)?.[0] ?? "") !== undefined;
      known.set(name, hasName && isLocale(name) ? canonicalLocale(name) : undefined);
    }
    return known.get(name);
  };
}

/** Each way to take a part of the path for a locale. A folder's locale may stand in the file's name again. */
function readingsOf(path: string, localeOf: LocaleFinder): { template: string; locale: string }[] {
  const folders = folderOf(path).split("/");
  const stem = stemOf(path);
  const places = placesIn(stem);
  const names = new Set([...folders, ...places.map(({ name }) => name)]);
  return [...names].flatMap((name) => {
    const locale = localeOf(name);
    if (locale === undefined) return [];
    const place = places.find((place) => place.name === name);
    const folder = folders.map((folder) => (folder === name ? "{locale}" : folder)).join("/");
    const file = place ? `${place.before}{locale}${place.after}` : stem;
    return { template: folder + file + extensionOf(path), locale };
  });
}

/** Directly in a folder of translations, a looser name will do, as in `lang/german.json` or `i18n/jp/app.json`. */
function guessedReadingsOf(
  path: string,
  localeOf: LocaleFinder,
  guess: LocaleFinder,
): { template: string; locale: string }[] {
  const names = [...folderOf(path).split("/").slice(0, -1), stemOf(path)];
  return names.flatMap((name, index) => {
    const isLoose = speaksOfTranslations(names[index - 1] ?? "") && LOOSE_SHAPE.test(name) && !localeOf(name);
    const locale = isLoose ? guess(name) : undefined;
    return locale ? { template: names.with(index, "{locale}").join("/") + extensionOf(path), locale } : [];
  });
}

/** Where a locale can stand in a file's name: at its end, or at its start. Longer ones come first. */
function placesIn(stem: string): { before: string; name: string; after: string }[] {
  // Words and separators, in turn.
  const pieces = stem.split(/([-_.])/);
  const join = (start: number, end?: number): string => pieces.slice(start, end).join("");
  const places = [];
  for (let length = Math.min(2 * MOST_SUBTAGS - 1, pieces.length); length > 0; length -= 2) {
    places.push({ before: join(0, -length), name: join(-length), after: "" });
    places.push({ before: "", name: join(0, length), after: join(length) });
  }
  return places;
}
