/** Works out `localeNames`: the locale that each name in a layout's paths stands for, by the name and by the text. */
import { canonicalLocale, isLocale, languageOf } from "../../files/locale-names.ts";
import { groupBy } from "../../meaning/maps.ts";
import { bestReading, compilePattern } from "../../project/path-pattern.ts";
import type { Layout } from "./layouts.ts";
import { languageByScript, localeByText } from "./locale-by-text.ts";
import { guessLocale } from "./locale-words.ts";
import { sampleFiles } from "./sample.ts";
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
    const others = all.flatMap((other) => (other.name === name ? [] : (plainly(other.name) ?? [])));
    const given = plainly(name) ?? languageByScript(text, others);
    if (given === undefined) continue;
    const hasKin = others.some((other) => languageOf(other) === languageOf(given));
    const told = localeByText(name, given, text, others);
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
