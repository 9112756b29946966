/** Sorts what a conversion has to say into kinds. */

import type { SyntaxOptions } from "../../ast/syntax.ts";
import { RULES_OF_DIFFERENCE, type RuleName } from "../../libraries/rule-names.ts";
import { shortened } from "../../meaning/wording.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { isSameSyntax } from "../../project/save/same-syntax.ts";
import type { Plan, Problem } from "../../project/save/types.ts";
import type { Diagnostic } from "../../project/types.ts";
import { Renaming } from "../../serialize/unrepresentable.ts";
import { diagnosticOf } from "../check/diagnostics.ts";
import { createContext, findAll } from "../check/index.ts";
import { changesOnLeaving } from "../check/leaving.ts";

/** The rules of `check` that a conversion reports, in the order of its report. */
const FINDING_RULES = {
  "unread-file": ["malformed-file", "duplicate-file", "unknown-locale"],
  "unread-value": ["unread-value"],
  duplicate: ["duplicate-key"],
  unreviewed: ["needs-review"],
  broken: ["syntax-error"],
  different: RULES_OF_DIFFERENCE,
} satisfies Record<string, RuleName[]>;

export type FindingKind = keyof typeof FINDING_RULES;

const EMPTY_FORM = "A plural form is empty, so another text takes its place.";

const FAULTS = ["left-out", "past-limit", "inexpressible", "empty-form"] as const;

export interface Notice {
  kind: (typeof FAULTS)[number] | "renamed" | "position" | "changed-call" | "filled-in" | "left-behind";
  /** Starts with the id or the file. */
  line: string;
  /** Absent where it holds for all locales. */
  locale?: string;
}

export interface Remarks {
  /** In the files that were read. */
  findings: { kind: FindingKind; diagnostics: Diagnostic[] }[];
  notices: Notice[];
  /** Whether something is lost or wrong, and not merely different. */
  hasFaults: boolean;
}

export function remarksOn(
  catalog: CatalogIndex,
  plan: Plan,
  from: SyntaxOptions,
  to: SyntaxOptions,
): Remarks {
  const changesSyntax = !isSameSyntax(from, to);
  const context = createContext(catalog);
  // What is held back for review is no message. The save keeps its text with the mark, or says that it leaves it out.
  const found = findAll(context, { extent: "conversion" }).filter(
    ({ rule, id = "", locale = "" }) => rule !== "needs-review" || catalog.has(id, locale),
  );
  const foundBy = (rules: readonly string[]): Diagnostic[] =>
    found.filter(({ rule }) => rules.includes(rule)).map((one) => diagnosticOf(one, context));

  const kinds = (Object.keys(FINDING_RULES) as FindingKind[]).filter(
    (kind) => changesSyntax || kind !== "different",
  );
  const findings = kinds.map((kind) => ({ kind, diagnostics: foundBy(FINDING_RULES[kind]) }));
  const reported = findings.flatMap(({ diagnostics }) => diagnostics);
  const notices = [
    ...foundBy(["limit-exceeded"]).map((one) => noticeOf("past-limit", one, one.message)),
    ...noticesOfSave(plan, reported),
    ...(changesSyntax ? foundBy(["empty-translation"]) : []).map((one) =>
      noticeOf("empty-form", one, EMPTY_FORM),
    ),
    ...changesOnLeaving(context, to).map((change) =>
      noticeOf(change.isLoss ? "inexpressible" : "changed-call", change, change.message),
    ),
  ];
  // Only a file that begins as the old one's text keeps what was not read.
  const carried = new Set(plan.files.map(({ original }) => original?.file.path));
  const hasFaults =
    reported.some(
      ({ severity, rule, file }) => severity === "error" || (rule === "unread-value" && !carried.has(file)),
    ) || notices.some(({ kind }) => FAULTS.some((fault) => fault === kind));
  return { findings, notices, hasFaults };
}

function noticeOf(kind: Notice["kind"], { id, file, locale }: Omit<Problem, "error">, text: string): Notice {
  return { kind, line: `${id === undefined ? file : shortened(id)}: ${text}`, locale };
}

/** What the save reported. A reference that leads nowhere is named once, by its cause. */
function noticesOfSave({ problems, filledIn }: Plan, printed: Diagnostic[]): Notice[] {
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
    ...filledIn.map(({ id, locale }): Notice => ({ kind: "filled-in", line: shortened(id), locale })),
  ];
}

function toNotice(problem: Problem): Notice {
  const { error } = problem;
  const text = error instanceof Renaming ? `${error.from} → ${error.to}` : error.message;
  return noticeOf(kindOf(problem), problem, text);
}

function kindOf({ error, isNotice, isLeftOut }: Problem): Notice["kind"] {
  if (isNotice) return "left-behind";
  if (isLeftOut || error.type === "file-error") return "left-out";
  if (error.type === "limit-exceeded") return "past-limit";
  if (!(error instanceof Renaming)) return "inexpressible";
  return error.isPosition ? "position" : "renamed";
}
