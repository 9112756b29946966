/** Which message and variant a returned row is, and what its stamp says. */
import { withLineFeeds } from "../../../files/line-feeds.ts";
import { getOrCreate } from "../../../meaning/maps.ts";
import type { Present } from "./present.ts";
import { belongsTo, digestOf, readStamp, type Stamp } from "./stamp.ts";
import type { ReturnedRow } from "./types.ts";

export interface KnownRow extends Omit<ReturnedRow, "stamp"> {
  /** The row as it was exported. Only a stamp of this very row counts. */
  stamp?: Stamp;
  /** Why there is none, in a file that has stamps. A `foreign` one is another row's. */
  stampFault?: "missing" | "damaged" | "foreign";
}

/** By id. Most rows of a large sheet are as they were exported. They say nothing, and are left out. */
export function identifyRows(rows: Iterable<ReturnedRow>, present: Present): Map<string, KnownRow[]> {
  const byId = new Map<string, KnownRow[]>();
  for (const row of rows) {
    const known = identify(row, present);
    // A variant may be part of a message that is edited or approved in another row.
    if (known.variant === "" && isAsExported(known)) continue;
    getOrCreate(byId, known.id, () => []).push(known);
  }
  return byId;
}

function isAsExported({ stamp, source, cells, approval }: KnownRow): boolean {
  if (!stamp || !source || approval) return false;
  const all = [source, ...cells];
  const filled = [...stamp.digests.values()].filter(Boolean).length;
  return (
    filled === all.length && all.every(({ locale, text }) => digestOf(text) === stamp.digests.get(locale))
  );
}

function identify(returned: ReturnedRow, present: Present): KnownRow {
  const spellings = [returned.id, withLineFeeds(returned.id), returned.id.trim(), returned.id.normalize()];
  const exportedId = spellings.find(present.hasId) ?? returned.id;
  const id = present.hasId(exportedId) ? exportedId : (present.idAfter(exportedId) ?? exportedId);
  const row = { ...returned, id, stamp: undefined };
  const stamp = returned.stamp === undefined ? undefined : readStamp(returned.stamp);
  if (typeof stamp !== "object") return { ...row, stampFault: stamp };
  if (belongsTo(stamp, { ...row, id: exportedId })) return { ...row, stamp };

  // Where the column of variants is gone, the stamp still knows.
  const locales = row.variant === "" && present.hasId(id) ? [...stamp.digests.keys()].slice(1) : [];
  const segments = locales.flatMap((locale) => present.draftOf(id, locale).segments);
  const variant = segments.find(({ label }) => belongsTo(stamp, { id: exportedId, variant: label }))?.label;
  return variant === undefined ? { ...row, stampFault: "foreign" } : { ...row, variant, stamp };
}
