/** The SDK gives a plugin no way to warn, so these go to the console, or fail the import under `strict`. */
import { getInputs } from "../../ast/inputs.ts";
import type { MessageBundle } from "../../ast/nodes.ts";
import { DATE_STRINGS } from "../../libraries/inlang/paraglide-functions.ts";
import { isMf2, KEY } from "./settings.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Warning {
  id?: string;
  locale?: string;
  message: string;
}

/** All that the project would show otherwise than the files say. */
export function findWarnings({ catalog, lowered, referenceProblems, bareNumbers }: Snapshot): Warning[] {
  const warnings: Warning[] = [
    // A new project has no files yet.
    ...catalog.diagnostics.filter(({ rule }) => rule !== "missing-file"),
    ...referenceProblems,
  ];
  const untyped = new Set<string>();
  for (const { id, messages } of lowered.values()) {
    for (const { locale, differences, hasUntypedPlaceholder } of messages) {
      for (const { what } of differences)
        warnings.push({ id, locale, message: `Paraglide cannot show ${what} as written.` });
      if (hasUntypedPlaceholder) untyped.add(id);
    }
  }
  const [first] = untyped;
  if (first === undefined || bareNumbers === "raw") return warnings;
  const message =
    `A placeholder with no function, as in "${first}"${untyped.size > 1 ? ` and ${untyped.size - 1} more` : ""}, ` +
    `shows a number as 1200 in Paraglide, and as 1,200 in MF2. Give numbers :number, and then set "${KEY}".bareNumbers to "raw".`;
  return [...warnings, { message }];
}

/** Only MF2 takes a string for a date. A program that passes none is sound, so this is no warning. */
export function findNote({ catalog }: Snapshot): string | undefined {
  const hasDate = ({ messages }: MessageBundle): boolean =>
    messages.flatMap(getInputs).some(({ type }) => type === "date");
  return isMf2(catalog) && catalog.bundles.some(hasDate) ? `[mf2kit] ${DATE_STRINGS}` : undefined;
}

/** One line for each warning, with all the locales that have it. */
export function listWarnings(warnings: Warning[]): string {
  const locales = new Map<string, Set<string>>();
  for (const { id, locale, message } of warnings) {
    const line = id === undefined ? message : `${id}: ${message}`;
    if (!locales.has(line)) locales.set(line, new Set());
    if (locale) locales.get(line)?.add(locale);
  }
  const lines = Array.from(locales, ([line, tags]) =>
    tags.size > 0 ? `${line} (${[...tags].join(", ")})` : line,
  );
  return lines.map((line) => `[mf2kit] ${line}`).join("\n");
}
