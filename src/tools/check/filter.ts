/** What a project makes of the findings: the rules that it sets, and what it ignores. */

import { canonicalLocale } from "../../files/locale-names.ts";
import type { RuleLevel } from "../../libraries/rule-names.ts";
import type { Diagnostic } from "../../project/types.ts";
import type { Place } from "./finding.ts";

export type RuleLevels = Partial<Record<string, RuleLevel>>;

/** Fits a finding that has all that it names. */
interface Ignore {
  rule?: string;
  /** `*` stands for any text. */
  id?: string;
  locale?: string;
  /** For a finding about a whole file. */
  file?: string;
}

type Subject = Pick<Diagnostic, "rule" | "id" | "locale" | "file"> & { place?: Place };

/** Tells whether a finding is neither of a rule that is off, nor ignored. */
export function createFilter(rules: RuleLevels = {}, ignore: Ignore[] = []): (subject: Subject) => boolean {
  const ignores = ignore.map(compileIgnore);
  return (subject) => rules[subject.rule] !== "off" && !ignores.some((fits) => fits(subject));
}

function compileIgnore({ rule, id, locale, file }: Ignore): (subject: Subject) => boolean {
  const tag = locale && canonicalLocale(locale);
  const pieces = id?.split("*");
  return (subject) => {
    // An ignore of some id is no reason to read the whole catalog in the wrong syntax.
    if (subject.rule === "wrong-syntax" && rule === undefined) return false;
    if ((rule ?? subject.rule) !== subject.rule || (tag ?? subject.locale) !== subject.locale) return false;
    if (file !== undefined && file !== (subject.place ?? subject).file) return false;
    return !pieces || (subject.id !== undefined && fitsPieces(subject.id, pieces));
  };
}

/** Whether a text is the pieces with anything between them. A regular expression could take very long to say no. */
function fitsPieces(text: string, [first = "", ...middle]: string[]): boolean {
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let end = first.length;
  for (const piece of middle) {
    const start = text.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return text.slice(end).endsWith(last);
}
