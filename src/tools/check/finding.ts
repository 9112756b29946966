import { SEVERITIES } from "../../libraries/rule-names.ts";
import type * as Library from "../../libraries/rules.ts";
import type { Span } from "../../project/items.ts";
import type { Diagnostic } from "../../project/types.ts";

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "length">;

/** Where a finding stands. With none of these, it stands at the message's key. */
export interface Whereabouts extends Pick<Finding, "variant" | "node"> {
  span?: Span;
  /** Anywhere in any file. */
  place?: Place;
}

export type Finding = Library.Finding;

export interface CatalogFinding extends Library.CatalogFinding, Pick<Whereabouts, "place"> {}

/** Any finding, with its severity and not yet with its line. */
export interface Found extends Omit<CatalogFinding, "rule">, Pick<Diagnostic, "rule" | "severity"> {}

export function foundIn(id: string | undefined, locale: string | undefined, finding: Finding): Found {
  return { ...finding, severity: SEVERITIES[finding.rule], id, locale };
}
