/** Detection as the commands use it, and put it in words. */

import { mobilePlatformOf } from "../files/formats.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import type { Config } from "../project/settings/keys.ts";
import type { Candidate } from "../tools/init/index.ts";
import { note, progress } from "./terminal.ts";

/** The catalogs in the working folder, the likeliest first. That there is none is an error. */
export async function findCatalogs(): Promise<[Candidate, ...Candidate[]]> {
  progress("Looking for translation files…");
  const { detectCatalogs } = await import("../tools/init/index.ts");
  const { candidates, mobileFile } = await detectCatalogs(process.cwd());
  const [best, ...others] = candidates;
  if (best) return [best, ...others];
  throw new Error(
    mobileFile === undefined
      ? "No translation files are found in this folder or below. Their paths need a locale, as in messages/en.json. To name them yourself, run: mf2kit check 'messages/{locale}.json'"
      : `Only ${mobilePlatformOf(mobileFile)} are found, such as ${mobileFile}, which mf2kit does not read or write. Export them as XLIFF, and open that.`,
  );
}

/** The settings that `init` would write. It says what they are. */
export async function detectedSettings(): Promise<Config> {
  const [catalog] = await findCatalogs();
  note(`There is no ${CONFIG_NAME}, so the catalog is detected: ${argumentsOf(catalog)}`);
  note("Run mf2kit init to write that down, and to see any other candidates.");
  return catalog.settings;
}

/** Each entry as an operand. */
export function operandsOf({ settings: { pathPattern } }: Candidate): string[] {
  return [pathPattern]
    .flat()
    .map((entry) => (typeof entry === "string" ? entry : `${entry.locale}=${entry.path}`));
}

/** The operands and flags that open a catalog with no configuration, for a shell. */
export function argumentsOf(candidate: Candidate): string {
  const { settings } = candidate;
  const syntax =
    "syntax" in settings ? ["--syntax", settings.syntax] : ["--delimiters", ...settings.delimiters];
  const options = settings.syntaxOptions ? ["--syntax-options", JSON.stringify(settings.syntaxOptions)] : [];
  const words = [...operandsOf(candidate), ...syntax, ...options, "--source-locale", settings.sourceLocale];
  return words.map(quote).join(" ");
}

function quote(word: string): string {
  return /^[\w-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
