/** Where keys are the source text, an app needs no file for its source locale, or one with only some of them. */
import { canonicalLocale, languageOf } from "../../files/locale-names.ts";
import { libraryNamed } from "../../libraries/by-name.ts";
import type { Hints } from "./hints.ts";
import { keysOf, sampleFiles } from "./sample.ts";
import { fitsScript } from "./scripts.ts";
import type { LocaleFile } from "./series.ts";
import { largestOf } from "./source.ts";
import type { DetectedSyntax } from "./syntax.ts";

/** Some of a translation's keys may just be stale. Past this share they are not. */
const MOST_STALE = 1 / 3;

/** An id is in ASCII and has no space. Many labels are single words, so a third of the keys is enough. */
const areText = (keys: string[]): boolean =>
  keys.filter((key) => /[^!-~]/.test(key)).length > keys.length / 3;

/** Gives the settings for such a catalog, and nothing for any other. */
export async function findTextInKeys(
  root: string,
  files: readonly LocaleFile[],
  detected: DetectedSyntax & { sourceLocale: string },
  hints: Hints,
): Promise<{ sourceLocale: string; syntaxOptions: object } | undefined> {
  if (!("syntax" in detected) || !libraryNamed(detected.syntax)?.settings?.keysAsText) return undefined;
  const keys = keysOf(await sampleFiles(root, largestOf(root, files)));
  if (!areText(keys)) return undefined;

  const hasFile = (wanted: string): boolean =>
    files.some(({ locale }) => languageOf(locale) === languageOf(wanted));
  const ofKeys = [hints.defaultLocale() ?? [], "en"]
    .flat()
    .map(canonicalLocale)
    .find((locale) => fitsScript(keys.join(" "), locale));
  const sourceLocale = ofKeys && !hasFile(ofKeys) ? ofKeys : detected.sourceLocale;
  const own = files.filter(({ locale }) => locale === sourceLocale);
  const inSource = new Set(keysOf(await sampleFiles(root, own)));
  if (keys.filter((key) => !inSource.has(key)).length <= MOST_STALE * keys.length) return undefined;
  return { sourceLocale, syntaxOptions: { ...detected.syntaxOptions, keysAsText: true } };
}
