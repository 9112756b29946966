/** Sorts what a conversion has to say into kinds, each with its own heading. */

import type { RuleName } from "../libraries/rule-names.ts";
import type { Plan, Problem } from "../project/save/types.ts";
import type { Catalog, Diagnostic } from "../project/types.ts";
import { Renaming } from "../serialize/unrepresentable.ts";
import type { Change } from "../tools/check/leaving.ts";
import { shortId } from "./terminal.ts";

/**
 * The rules of `check` whose findings mean that the converted catalog shows something other than the source's
 * library did. They are printed where the syntax changes.
 */
export const RULES_OF_DIFFERENCE: RuleName[] = [
  "unknown-reference",
  "circular-reference",
  "missing-context",
  "unlisted-context",
  "ambiguous-key",
  "older-plural-rule",
  "missing-option",
  "plural-forms",
  "unreachable-form",
  "missing-plural-rule",
  "ambiguous-count",
];

/** The findings of `check` that every conversion prints. */
export const FINDING_KINDS: { heading: string; rules: RuleName[] }[] = [
  { heading: "Files that were not read:", rules: ["malformed-file", "duplicate-file", "unknown-locale"] },
  { heading: "Values that were not read, and are not converted:", rules: ["unread-value"] },
  { heading: "Ids that stand twice. Only the last message goes over:", rules: ["duplicate-key"] },
  { heading: "Marked for review. Only PO and XLIFF keep the mark:", rules: ["needs-review"] },
  { heading: "Broken messages. What cannot be parsed goes over as text:", rules: ["syntax-error"] },
];

/** In the order of the report. A fault makes the exit code 1. */
export const NOTICE_KINDS = {
  "left-out": { heading: "Not written:", isFault: true },
  "past-limit": { heading: "Past a limit (limit-exceeded):", isFault: true },
  renamed: { heading: "Renamed. Use the new names in your code:", isFault: false },
  position: {
    heading: "Positions get the spelling of a name. Code that passes a list stays as it is:",
    isFault: false,
  },
  inexpressible: { heading: "Not expressible, so the nearest text is written:", isFault: true },
  "empty-form": { heading: "Plurals with an empty form:", isFault: true },
  "changed-call": { heading: "Some calls show something else now:", isFault: false },
  "filled-in": {
    heading: "Filled in from a fallback, to show the locale's own text for a reference:",
    isFault: false,
  },
  "left-behind": { heading: "Left behind:", isFault: false },
};

export interface Notice {
  kind: keyof typeof NOTICE_KINDS;
  /** Starts with the id or the file. */
  line: string;
  /** Absent where it holds for all locales. */
  locale?: string;
}

/** What the save reported. A reference that leads nowhere is named once, by its cause. */
export function noticesOfSave({ problems, filledIn }: Plan, printed: Diagnostic[]): Notice[] {
  const keyOf = ({ id, locale }: Problem | Diagnostic): string => JSON.stringify([id, locale]);
  const isLimit = ({ error }: Problem): boolean => error.type === "limit-exceeded";
  const explained = new Set(printed.filter(({ rule }) => rule === "circular-reference").map(keyOf));
  const pastLimit = new Set(problems.filter(isLimit).map(keyOf));
  const saysMore = (problem: Problem): boolean => {
    if (problem.error.type === "missing-message" || explained.has(keyOf(problem))) return false;
    return kindOf(problem) !== "inexpressible" || !pastLimit.has(keyOf(problem));
  };
  return [
    ...problems.filter(saysMore).map(toNotice),
    ...filledIn.map(({ id, locale }): Notice => ({ kind: "filled-in", line: shortId(id), locale })),
  ];
}

function toNotice(problem: Problem): Notice {
  const { error, file, id, locale } = problem;
  const text = error instanceof Renaming ? `${error.from} → ${error.to}` : error.message;
  return { kind: kindOf(problem), line: `${id === undefined ? file : shortId(id)}: ${text}`, locale };
}

function kindOf({ error, isNotice, isLeftOut }: Problem): Notice["kind"] {
  if (isNotice) return "left-behind";
  if (isLeftOut || error.type === "file-error") return "left-out";
  if (error.type === "limit-exceeded") return "past-limit";
  if (!(error instanceof Renaming)) return "inexpressible";
  return error.isPosition ? "position" : "renamed";
}

export function noticesOfChanges(changes: Change[]): Notice[] {
  return changes.map(({ id, locale, message }) => ({
    kind: "changed-call",
    line: `${shortId(id)}: ${message}`,
    locale,
  }));
}

export function noticesOfLimits(found: Diagnostic[]): Notice[] {
  return found
    .filter(({ rule }) => rule === "limit-exceeded")
    .map(({ id, file, message, locale }) => ({
      kind: "past-limit",
      line: `${id === undefined ? file : shortId(id)}: ${message}`,
      locale,
    }));
}

/** A translation that is `""` stays so. One with only some forms empty is a message, and has lost those. */
export function noticesOfEmptyForms(found: Diagnostic[], { bundles }: Catalog): Notice[] {
  const byId = new Map(bundles.map(({ id, messages }) => [id, messages]));
  return found.flatMap(({ rule, id = "", locale }): Notice[] => {
    if (rule !== "empty-translation" || !byId.get(id)?.some((message) => message.locale === locale))
      return [];
    const line = `${shortId(id)}: A plural form is empty, so another form takes its place.`;
    return [{ kind: "empty-form", line, locale }];
  });
}
