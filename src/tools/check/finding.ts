import type { Node, Variant } from "../../ast/nodes.ts";
import { type RuleName, SEVERITIES } from "../../libraries/rule-names.ts";
import type { Span } from "../../project/items.ts";
import type { Diagnostic } from "../../project/types.ts";

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "length">;

/** Where a finding stands. With none of these, it stands at the message's key. */
export interface Whereabouts {
  /** At one of the message's variants. */
  variant?: Variant;
  /** At the first node that fits; with `variant`, the first in that variant. */
  node?: (node: Node) => boolean;
  span?: Span;
  /** Anywhere in any file. */
  place?: Place;
}

/** What a rule found in one message. */
export interface Finding extends Whereabouts {
  rule: RuleName;
  message: string;
  /** The variables, tags or the like that are at fault. A baseline knows the finding by them. */
  about?: string[];
}

/** What a rule found in a catalog. With an id and a locale, it stands in that message. */
export interface CatalogFinding extends Finding {
  id?: string;
  locale?: string;
  /** Where it stands at the first of several messages: the ids of all, or that it is about their locale. */
  covers?: string[] | "locale";
}

/** Any finding, with its severity and not yet with its line. */
export interface Found extends Omit<CatalogFinding, "rule">, Pick<Diagnostic, "rule" | "severity"> {}

export function foundIn(id: string | undefined, locale: string | undefined, finding: Finding): Found {
  return { ...finding, severity: SEVERITIES[finding.rule], id, locale };
}
