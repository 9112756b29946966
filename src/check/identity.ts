/** Tells one fault from another without its line or its sentence, both of which change while the fault stays. */
import type { Diagnostic } from "../catalog/types.ts";
import type { Finding, Span } from "./finding.ts";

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
const details = new WeakMap<Diagnostic, Pick<Fault, "about" | "near">[]>();

export function withIdentity(
  diagnostic: Diagnostic,
  { about, span }: Pick<Finding, "about" | "span">,
): Diagnostic {
  const found = about?.map((subject) => ({ about: subject })) ?? (span && [{ near: textOf(span) }]);
  if (found?.length) details.set(diagnostic, found);
  return diagnostic;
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
