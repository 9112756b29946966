/** Tells one fault from another without its line or its sentence, both of which change while the fault stays. */
import type { Stored } from "../../project/document.ts";
import { formerIdOf } from "../../project/pairing.ts";
import type { Diagnostic } from "../../project/types.ts";
import type { CatalogFinding, Span } from "./finding.ts";

export interface Fault {
  /** Absent for a whole file, or for code. */
  locale?: string;
  id?: string;
  rule: string;
  /** Only where locale and id do not say where it is, so that a message may move to another file. */
  file?: string;
  /** The variable, tag or category that is at fault. */
  about?: string;
  /** The faulty text. It may be edited, so it only tells which of several like faults is the new one. */
  near?: string;
}

const NEAR_LENGTH = 30;

/** Kept apart, since a diagnostic's fields are public. */
const details = new WeakMap<Diagnostic, Partial<Fault>[]>();

type Clues = Pick<CatalogFinding, "about" | "span" | "covers">;

const formerIds = new WeakMap<Diagnostic, string>();

/** The id under which an older baseline knows the message, if that is another. */
export const formerIdIn = (diagnostic: Diagnostic): string | undefined => formerIds.get(diagnostic);

/** @param stored The message in its own locale, or else in the source locale. */
export function withIdentity(diagnostic: Diagnostic, clues: Clues, stored?: Stored): Diagnostic {
  const formerId = stored && formerIdOf(stored.item.entries[0], stored.document);
  if (formerId !== undefined) formerIds.set(diagnostic, formerId);
  const found = detailsOf(clues);
  if (found.length > 0) details.set(diagnostic, found);
  return diagnostic;
}

function detailsOf({ about, span, covers }: Clues): Partial<Fault>[] {
  if (covers === "locale") return [{ id: undefined }];
  if (covers) return covers.map((id) => ({ id }));
  if (about) return about.map((subject) => ({ about: subject }));
  return span ? [{ near: textOf(span) }] : [];
}

function textOf({ leaf, range: [start, end] }: Span): string {
  return leaf.value.slice(start, Math.min(end, start + NEAR_LENGTH));
}

/** One finding can name several, such as two variables that a translation drops. */
export function faultsOf(diagnostic: Diagnostic): Fault[] {
  const { locale, id, rule } = diagnostic;
  const file = id === undefined || locale === undefined ? diagnostic.file : undefined;
  return (details.get(diagnostic) ?? [{}]).map((detail) => ({ locale, id, rule, file, ...detail }));
}
