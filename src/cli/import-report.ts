import { printable } from "../tools/check/code-frame.ts";
import type { Imported, Subject } from "../tools/translate/exchange/import-rows.ts";
import { addressOf, inReadingOrder } from "../tools/translate/exchange/place.ts";
import { count, note, shortId, stdout } from "./terminal.ts";

interface ImportOutcome extends Imported {
  /** The catalog's, before the import. */
  knownLocales: readonly string[];
  isDryRun: boolean;
}

/** Every problem is listed, since each is somebody's work that was not saved. */
export function printImport(file: string, outcome: ImportOutcome): void {
  const { saved, blind, approved, problems, isDryRun } = outcome;
  const { print, paint } = stdout;
  for (const { place, id, locale, reason } of problems.toSorted((a, b) => inReadingOrder(a.place, b.place))) {
    const subject = locale === undefined ? shortId(id) : `${shortId(id)} (${locale})`;
    print(
      `${paint("bold", printable(`${file}:${addressOf(place)}`))} ${paint("red", "error")} ${paint("dim", subject)}`,
    );
    print(`  ${printable(reason)}\n`);
  }

  for (const notice of outcome.notices) note(notice);
  if (blind > 0)
    note(
      `With no stamps, a cell that differs from the catalog counts as newer. That replaces ${count(blind, "translation")}.`,
    );
  if (saved.length > 0) print(`${isDryRun ? "Would save" : "Saved"} ${summaryOf(saved, outcome)}.`);
  if (approved.length > 0)
    print(`${isDryRun ? "Would confirm" : "Confirmed"} ${summaryOf(approved, outcome)}.`);
  if (problems.length > 0)
    print(`${count(problems.length, "cell")} ${isDryRun ? "would not be" : "could not be"} saved.`);
  if (saved.length + approved.length + problems.length === 0) print("No changes.");
}

/** `5 translations: de 2, fr 3 (a new locale)` */
function summaryOf(subjects: readonly Subject[], { knownLocales }: ImportOutcome): string {
  const counts = new Map<string, number>();
  for (const { locale } of subjects) counts.set(locale, (counts.get(locale) ?? 0) + 1);
  const parts = Array.from(
    counts,
    ([locale, number]) =>
      `${locale} ${number.toLocaleString("en")}${knownLocales.includes(locale) ? "" : " (a new locale)"}`,
  );
  return `${count(subjects.length, "translation")}: ${parts.sort().join(", ")}`;
}
