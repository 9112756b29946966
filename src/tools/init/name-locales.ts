/** Works out `localeNames`: the locale that each name in a layout's paths stands for, by the name and by the text. */
import { canonicalLocale, isLocale } from "../../files/locale-names.ts";
import { groupBy } from "../../meaning/maps.ts";
import { bestReading, compilePattern } from "../../project/path-pattern.ts";
import type { Layout } from "./layouts.ts";
import { guessLocale, languageOfCountry } from "./locale-words.ts";
import { sampleFiles } from "./sample.ts";
import { fitsScript } from "./scripts.ts";
import type { LocaleFile } from "./series.ts";
import { isEnglish } from "./source.ts";
import { sizeOf } from "./walk.ts";

export interface Naming {
  /** All that fit the layout's patterns and have a locale. */
  files: LocaleFile[];
  localeNames: Record<string, string>;
  questions: string[];
}

/** One name's files, and what they say that English does not. */
interface Named {
  name: string;
  paths: string[];
  size: number;
  text: string;
}

/** Codes that are a language's and a country's, with words by which the country's language is known. */
const LOOK_ALIKES = new Map([
  ["br", { locale: "pt-BR", words: /não|ção/i }],
  ["ee", { locale: "et", words: /\b(või|kõik|tühista)/i }],
  ["si", { locale: "sl", words: /prekliči|shrani/i }],
  ["se", { locale: "sv", words: /\b(och|inte|för|avbryt)\b/i }],
]);
/** A script that tells its language. Japanese comes last, since it has Chinese characters too. */
const TOLD_BY_SCRIPT = ["ko", "zh-Hans", "zh-Hant", "ja", "th", "el", "he", "ka", "hy"];
const LANGUAGES_BY_SCRIPT = {
  Latn: ["kk", "ku", "sr", "tt", "ug"],
  Cyrl: ["az", "bs", "tk", "uz"],
  Arab: ["az", "ku", "pa", "uz"],
  Hans: ["zh"],
  Hant: ["zh"],
};
/** Fewer Latin letters are no sign of a language. They may be names, or text that nobody has translated yet. */
const LEAST_LATIN = 200;

const ENGLISH_WORDS = /\b(the|you|your|this|and|with)\b/gi;

/** About one word in twenty of English is one of those, so one in several hundred characters is no chance. */
const isUntranslated = (text: string): boolean =>
  text.length < LEAST_LATIN || (text.match(ENGLISH_WORDS)?.length ?? 0) > text.length / 500;

const languageOf = (locale: string | undefined): string | undefined => locale?.split("-")[0];

const privateSubtags = (name: string): string =>
  name
    .toLowerCase()
    .match(/[a-z\d]{1,8}/g)
    ?.join("-") ?? "";

export async function nameLocales(root: string, layout: Layout, paths: readonly string[]): Promise<Naming> {
  const all = await readNames(root, layout, paths);
  const naming: Naming = { files: [], localeNames: {}, questions: [] };
  const plainly = (name: string): string | undefined =>
    isLocale(name) ? canonicalLocale(name) : guessLocale(name);
  const taken = new Map<string, string>();
  // Of two names for one locale, the tag itself keeps it, or else the fuller one.
  const isTag = ({ name }: Named): number => Number(plainly(name) === name);
  for (const { name, paths, text } of all.toSorted((a, b) => isTag(b) - isTag(a) || b.size - a.size)) {
    const given = plainly(name);
    if (given === undefined) continue;
    const hasKin = all.some(
      (other) => other.name !== name && languageOf(plainly(other.name)) === languageOf(given),
    );
    const told = byText(name, given, text);
    if (told === undefined)
      naming.questions.push(
        `${paths[0]} is read as ${given}, but is not in that language's script. If it is another, say so: "localeNames": { "${name}": "<tag>" }.`,
      );
    // A plain language serves all its scripts, so it needs its own named only beside another.
    const isAsGiven = told === undefined || (languageOf(told) === name && !hasKin);
    const wanted = isAsGiven ? given : told;
    const twin = taken.get(wanted);
    const locale = twin === undefined ? wanted : `${wanted}-x-${privateSubtags(name)}`;
    if (twin !== undefined)
      naming.questions.push(
        `${twin} and ${paths[0]} are both ${wanted}. The second is kept apart, as ${locale}. Remove the one that the app does not use, or name its locale in "localeNames".`,
      );
    taken.set(locale, paths[0] ?? name);
    if (locale !== canonicalLocale(name)) naming.localeNames[name] = locale;
    naming.files.push(...paths.map((path) => ({ path, locale })));
  }
  naming.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  naming.localeNames = Object.fromEntries(Object.entries(naming.localeNames).sort());
  return naming;
}

/** Gives nothing where the text fits no locale that the name could mean. */
function byText(name: string, given: string, text: string): string | undefined {
  const lookAlike = LOOK_ALIKES.get(name.toLowerCase());
  if (lookAlike?.words.test(text)) return lookAlike.locale;
  const isLatin = fitsScript(text, "en");
  if (fitsScript(text, given) || (isLatin && isUntranslated(text))) return given;
  const { language, region } = new Intl.Locale(given);
  const inOtherScripts = Object.entries(LANGUAGES_BY_SCRIPT).flatMap(([script, languages]) =>
    languages.includes(language) ? `${language}-${script}` : [],
  );
  // A tag with a region was chosen with care, so there the mistake is more likely in the text.
  if (region && isLocale(name))
    return inOtherScripts.some((locale) => fitsScript(text, locale)) ? given : undefined;
  // Latin letters tell no language from another.
  const country = isLatin ? undefined : languageOfCountry(name);
  // `chs`, `cht` and `ch` are by chance the codes of languages, of which `Intl` knows nothing more.
  const others =
    Intl.PluralRules.supportedLocalesOf(given).length > 0 && isLocale(name) ? [] : TOLD_BY_SCRIPT;
  return [...inOtherScripts, ...(country ? [country] : []), ...others].find((locale) =>
    fitsScript(text, locale),
  );
}

async function readNames(root: string, layout: Layout, paths: readonly string[]): Promise<Named[]> {
  const { entries } = compilePattern(layout.patterns);
  const locations = paths.flatMap(
    (path) => bestReading(entries.flatMap((entry) => entry.match(path) ?? [])) ?? [],
  );
  const stringsOf = async (files: LocaleFile[]): Promise<string[]> =>
    (await sampleFiles(root, files, "translation")).flatMap(({ entries }) =>
      entries.map(({ value }) => value),
    );
  const english = new Set(await stringsOf(layout.files.filter(({ locale }) => isEnglish(locale))));
  const named: Named[] = [];
  for (const [name, files] of groupBy(locations, ({ localeName }) => localeName)) {
    const translated = (await stringsOf(files)).filter((value) => value !== "" && !english.has(value));
    const size = files.reduce((sum, { path }) => sum + sizeOf(root, path), 0);
    named.push({ name, paths: files.map(({ path }) => path), size, text: translated.join(" ") });
  }
  return named;
}
