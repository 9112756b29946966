import type { Node, Range, Variant } from "../../ast/nodes.ts";
import type { StringLeaf } from "../../project/items.ts";
import type { Diagnostic } from "../../project/types.ts";
import { getIntl } from "../../registry/shared-intl.ts";
import type { RuleName } from "./severities.ts";

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "length">;

/** A range in one of a message's strings. */
export interface Span {
  leaf: StringLeaf;
  range: Range;
}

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

/** An id can be a whole paragraph. */
export function shortened(id: string): string {
  return id.length > 80 ? `${id.slice(0, 79)}…` : id;
}

export const list = (words: readonly string[]): string =>
  getIntl("ListFormat", "en", {}).format(words.map((word) => `"${word}"`));

/** ` Did you mean "name"?` if one of the names is near enough, and otherwise nothing. */
export function didYouMean(
  word: string,
  names: readonly string[],
  mostEdits = Math.max(2, word.length / 3),
): string {
  const [best] = names
    .map((name) => ({
      name,
      edits: editDistance(word.toLowerCase().slice(0, 64), name.toLowerCase().slice(0, 64)),
    }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= mostEdits ? ` Did you mean "${best.name}"?` : "";
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(
        Math.min(
          (row[j] as number) + (a[i] === b[j] ? 0 : 1),
          (row[j + 1] as number) + 1,
          (next[j] as number) + 1,
        ),
      );
    }
    row = next;
  }
  return row[b.length] as number;
}
