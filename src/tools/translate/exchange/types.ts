import type { Segment } from "../segments/index.ts";
import type { Cell } from "../sheet-files/index.ts";
import type { RowKey } from "./stamp.ts";

/** What goes out to translators. */
export interface Outgoing {
  sourceLocale: string;
  locales: readonly string[];
  rows: Iterable<OutgoingRow>;
}

/** One variant of one message. */
export interface OutgoingRow extends RowKey {
  description: string | undefined;
  source: string;
  /** By locale. One that does not need the variant is absent. */
  cells: ReadonlyMap<string, OutgoingCell>;
  stamp: string;
}

export interface OutgoingCell {
  /** Its `translation` is what the cell shows. Most cells have it made only when they are asked. */
  segment(): Segment;
  /** These two are the segment's. */
  sample: number | undefined;
  isOptional: boolean;
  source: string;
  text: string;
  /** Whether the translation is outdated or marked for review. */
  isInReview: boolean;
  notes: string[];
}

/** What came back, from a sheet or from XLIFF. */
export interface Returned {
  /** They can be gone through more than once. A sheet's are made on the way, since few need to be kept. */
  rows: Iterable<ReturnedRow>;
  /** What was passed over, and a person should know of. */
  notices: string[];
  /** Names something that a person has added and no import saves, such as a column or a note. */
  findAddition?(): string | undefined;
}

export interface ReturnedRow extends RowKey {
  /** Where the id is. */
  place: Place;
  /** Absent where the file has no stamps at all, as one that was made by hand. */
  stamp: string | undefined;
  source: ReturnedCell | undefined;
  /** The translations that are not empty. */
  cells: ReturnedCell[];
  /** Someone says that the translations are right as they are. With no locales, they did not say which. */
  approval?: { place: Place; locales: readonly string[] | undefined };
}

export interface ReturnedCell extends Cell {
  locale: string;
  place: Place;
}

export interface Place {
  /** The worksheet's name, where there are several. */
  sheet?: string;
  /** XLIFF has none. */
  column?: string;
  /** The row or the line. */
  line: number;
}

/** Why something was not saved, and what to do. */
export interface Problem {
  place: Place;
  id: string;
  locale?: string;
  reason: string;
}
