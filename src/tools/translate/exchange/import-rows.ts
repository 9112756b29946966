/** Merges returned rows with the catalog, and saves the result. */

import type { Lock } from "../../../project/lock/index.ts";
import { type Origin, originOf } from "../../../project/origin.ts";
import type { Translations } from "../save.ts";
import { clearMarks } from "./clear-marks.ts";
import { createStampUpdater } from "./former-stamps.ts";
import { merge } from "./merge.ts";
import { presentOf } from "./present.ts";
import type { Problem, ReturnedRow } from "./types.ts";
import { findWork, type Work } from "./work.ts";

export interface Subject {
  id: string;
  locale: string;
}

export interface Imported {
  saved: Subject[];
  /** How many of those replace a translation that no stamp vouches for. */
  blind: number;
  approved: Subject[];
  problems: Problem[];
  notices: string[];
}

export interface ImportOptions {
  lock: Lock | undefined;
  isDryRun: boolean;
  /** Stops the import between two saves. */
  signal?: AbortSignal;
}

/** A save takes some kilobytes for each message, so past this many the locales are saved in turns. */
const MOST_AT_ONCE = 20_000;

export async function importRows(
  rows: readonly ReturnedRow[],
  translations: Translations,
  options: ImportOptions,
): Promise<Imported> {
  const present = presentOf(translations, options.lock);
  const { work, problems } = findWork(rows, present, createStampUpdater(translations.catalog, present));
  const result: Imported = { saved: [], blind: 0, approved: [], problems, notices: [] };
  for (const batch of inBatches(work)) {
    options.signal?.throwIfAborted();
    await importBatch(batch, translations, options, result);
  }
  return result;
}

function inBatches(work: readonly Work[]): Work[][] {
  const batches: Work[][] = [];
  for (const locale of new Set(work.map(({ locale }) => locale))) {
    const own = work.filter((one) => one.locale === locale);
    const last = batches.at(-1);
    if (last && last.length + own.length <= MOST_AT_ONCE) for (const one of own) last.push(one);
    else batches.push(own);
  }
  return batches;
}

async function importBatch(
  work: readonly Work[],
  translations: Translations,
  { lock, isDryRun }: ImportOptions,
  result: Imported,
): Promise<void> {
  const present = presentOf(translations, lock);
  const { changes, approvals, problems, notices } = merge(work, present);
  const { refused } = await translations.save(changes, { dryRun: isDryRun });
  const reasons = new Map(refused.map(({ id, locale, reason }) => [`${locale} ${id}`, reason]));
  for (const { id, locale, places, isBlind } of changes) {
    const reason = reasons.get(`${locale} ${id}`);
    if (reason === undefined) {
      result.saved.push({ id, locale });
      if (isBlind) result.blind++;
    } else for (const place of places) problems.push({ place, id, locale, reason });
  }
  const marked = approvals.flatMap(({ id, locale, review }) =>
    review === "marked" ? (present.storedIn(id, locale) ?? []) : [],
  );
  if (!isDryRun) await clearMarks(marked, originOf(translations.catalog) as Origin);
  result.approved = result.approved.concat(approvals);
  result.problems = result.problems.concat(problems);
  result.notices = result.notices.concat(notices);
}
