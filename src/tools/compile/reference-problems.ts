/** What `compile` has to say of the references that it inlines. */

import type { BundleProblem } from "../../meaning/references/bundles.ts";
import { shortened } from "../../meaning/wording.ts";
import type { Diagnostic } from "../../project/types.ts";

const TOO_FAR = { rule: "limit-exceeded", severity: "error" } as const;

/** The kinds that are absent are errors of `check`, at the place of their cause, or keep their references and lose nothing. */
const RULES: Partial<Record<BundleProblem["kind"], Pick<Diagnostic, "rule" | "severity">>> = {
  variable: { rule: "needs-translator", severity: "warning" },
  "bare-number": { rule: "inexact-reference", severity: "warning" },
  limit: TOO_FAR,
  circular: TOO_FAR,
};

const NEEDS_TRANSLATOR = " It needs a translator, or the format option bundles.";

/** One diagnostic for each sentence, with all its locales. A message that has an error already gets no other. */
export function diagnosticsOf(problems: BundleProblem[], errors: Diagnostic[]): Diagnostic[] {
  const faulty = new Set(errors.map(({ id }) => id));
  const groups = new Map<string, { diagnostic: Diagnostic; locales: string[] }>();
  for (const { kind, message, id, locale } of problems) {
    const rule = RULES[kind];
    if (!rule || (rule.severity === "error" && faulty.has(id))) continue;
    const sentence = kind === "variable" ? message + NEEDS_TRANSLATOR : message;
    const key = JSON.stringify([id, sentence]);
    const group = groups.get(key) ?? { diagnostic: { ...rule, message: sentence, id, locale }, locales: [] };
    groups.set(key, group);
    group.locales.push(locale);
  }
  return Array.from(groups.values(), ({ diagnostic, locales }) => ({
    ...diagnostic,
    message: `${shortened(diagnostic.id ?? "")} (${locales.join(", ")}): ${diagnostic.message}`,
  }));
}
