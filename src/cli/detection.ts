/** Detection as the commands use it, and put it in words. */

import { foreignFormatOf } from "../files/formats.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import type { Config } from "../project/settings/keys.ts";
import type { Candidate, Detection } from "../tools/init/index.ts";
import { note, progress } from "./terminal.ts";

/** That there is no catalog is an error. */
export function bestOf({ candidates: [best], foreignFile }: Detection): Candidate {
  if (best) return best;
  const foreign = foreignFile === undefined ? undefined : foreignFormatOf(foreignFile);
  const cause = foreign
    ? `Only ${foreign.name} are found, such as ${foreignFile}, which mf2kit does not read or write. ${foreign.advice}`
    : "No translation files are found in this folder or below. Their paths need a locale, as in messages/en.json. To name them yourself, run: mf2kit check 'messages/{locale}.json'.";
  throw new Error(`${cause} To start a new catalog, run: mf2kit init --locales en,de`);
}

/** The settings of the likeliest catalog. It says what they are. */
export async function detectedSettings(): Promise<Config> {
  progress("Looking for translation files…");
  const { detectCatalogs } = await import("../tools/init/index.ts");
  const catalog = bestOf(await detectCatalogs(process.cwd()));
  note(`There is no ${CONFIG_NAME}, so the catalog is detected: ${argumentsOf(catalog)}`);
  for (const question of catalog.questions) note(question);
  note("Run mf2kit init to write that down, and to see any other candidates.");
  return catalog.settings;
}

/** Each entry as an operand. */
export function operandsOf({ settings: { pathPattern } }: Pick<Candidate, "settings">): string[] {
  return [pathPattern].flat().map((entry) => {
    if (typeof entry === "string") return entry;
    const operand = entry.locale ? `${entry.locale}=${entry.path}` : entry.path;
    return entry.namespace ? `${operand} as ${entry.namespace}` : operand;
  });
}

/** The operands and flags that open a catalog with no configuration, for a shell. Where none can, its settings. */
export function argumentsOf(candidate: Candidate, command = ""): string {
  const { settings } = candidate;
  if ([settings.pathPattern].flat().some((entry) => typeof entry !== "string" && entry.namespace))
    return JSON.stringify(settings);
  const syntax =
    "syntax" in settings ? ["--syntax", settings.syntax] : ["--delimiters", ...settings.delimiters];
  const options = settings.syntaxOptions ? ["--syntax-options", JSON.stringify(settings.syntaxOptions)] : [];
  const words = [...operandsOf(candidate), ...syntax, ...options, "--source-locale", settings.sourceLocale];
  const names = Object.entries(settings.localeNames ?? {}).map((pair) => pair.join("="));
  if (names.length > 0) words.push("--locale-names", names.join());
  return command + words.map(quote).join(" ");
}

function quote(word: string): string {
  return /^[\w-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
