/** Brings the stamps of an older export up to date, where only our reading of an entry has changed since. */
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { formerReadingOf } from "../../../project/lock/former-reading.ts";
import { findSegment, translationCell } from "../segments/index.ts";
import type { KnownRow } from "./identify.ts";
import { isUntouched } from "./judge-cell.ts";
import { type Present, presentOf } from "./present.ts";
import { digestOf } from "./stamp.ts";

export function createStampUpdater(catalog: CatalogIndex, present: Present): (row: KnownRow) => KnownRow {
  const formerPresent = formerReadingOf(catalog, (former) => presentOf(former, undefined));
  if (!formerPresent) return (row) => row;

  return (row) => {
    const { id, variant, stamp } = row;
    const source = present.sourceDigestOf(id);
    if (!stamp || !source) return row;
    const cellIn = (state: Present, locale: string): string | undefined => {
      const segment = findSegment(state.draftOf(id, locale), variant);
      return segment && digestOf(translationCell(segment));
    };
    const digests = new Map(stamp.digests);
    for (const { locale } of row.cells.filter((cell) => !isUntouched(cell, row))) {
      const [exported, now] = [digests.get(locale), digests.get(locale) && cellIn(present, locale)];
      if (now && now !== exported && cellIn(formerPresent(), locale) === exported) digests.set(locale, now);
    }
    const isSameSource = stamp.source === source || stamp.source === formerPresent().sourceDigestOf(id);
    return { ...row, stamp: { ...stamp, digests, source: isSameSource ? source : stamp.source } };
  };
}
