/** Merges returned rows with the catalog, and saves the result with its lock. */

import { getOrCreate } from "../../../meaning/maps.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Project } from "../../../project/index.ts";
import type { Lock } from "../../../project/lock/index.ts";
import type { Plan } from "../../../project/save/types.ts";
import { refreshLockFor } from "../../../project/settings/keep-lock.ts";
import { lockPathOf } from "../../../project/settings/settings.ts";
import { openTranslations } from "../save.ts";
import { keyOf } from "../stored/blame.ts";
import { clearMarks } from "./clear-marks.ts";
import { createStampUpdater } from "./former-stamps.ts";
import { type Merge, merge } from "./merge.ts";
import type { Present } from "./present.ts";
import type { Problem, ReturnedRow } from "./types.ts";
import { findWork } from "./work.ts";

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

/** The result holds on to no row, so a large sheet can be let go before the save. */
export function mergeRows(rows: Iterable<ReturnedRow>, catalog: CatalogIndex, present: Present): Merge {
  const { work, problems } = findWork(rows, present, createStampUpdater(catalog, present));
  const merged = merge(work, present);
  return { ...merged, problems: problems.concat(merged.problems) };
}

/** It is one save, whatever its size. */
export async function saveMerge(
  { changes, approvals, problems, notices }: Merge,
  { settings, catalog, lock: known }: Project,
  options: { dryRun: boolean; signal?: AbortSignal },
): Promise<Imported> {
  const record = (lock: Lock, saved: Subject[], after: CatalogIndex): void => {
    const vouched = new Map<string, Set<string>>();
    for (const { id, locale } of saved.concat(approvals))
      getOrCreate(vouched, locale, () => new Set()).add(id);
    refreshLockFor(settings, lock, after, {
      locales: [...vouched.keys()],
      accepts: (id, locale) => vouched.get(locale)?.has(id) ?? false,
    });
  };
  const marked = approvals.flatMap(({ id, locale, review }) =>
    review === "marked" ? (catalog.storedOf(id, locale) ?? []) : [],
  );
  const amendment = {
    locales: approvals.map(({ locale }) => locale),
    apply: (plan: Plan) => clearMarks(marked, plan),
  };
  const path = lockPathOf(settings);
  const { refused } = await openTranslations(catalog, settings).save(changes, {
    ...options,
    lock: path === undefined ? undefined : { path, known, change: record },
    amendment: approvals.length > 0 ? amendment : undefined,
  });

  const reasons = new Map(refused.map((refusal) => [keyOf(refusal), refusal.reason]));
  const saved = changes.filter((change) => !reasons.has(keyOf(change)));
  const unsaved = changes.flatMap(({ id, locale, places }) => {
    const reason = reasons.get(keyOf({ id, locale }));
    return reason === undefined ? [] : places.map((place) => ({ place, id, locale, reason }));
  });
  const blind = saved.filter(({ isBlind }) => isBlind).length;
  return { saved, blind, approved: approvals, problems: problems.concat(unsaved), notices };
}
