/** What `check` finds in a catalog, after the project's rules, ignores and baseline. */

import type { Settings } from "../../config/settings.ts";
import type { Catalog, Diagnostic } from "../../project/types.ts";
import { compareWithBaseline } from "../check/baseline.ts";
import { createFilter, type RuleLevels, withLevels } from "../check/filter.ts";
import type { Fault } from "../check/identity.ts";
import { checkCatalog, findErrors } from "../check/index.ts";
import { RULE_NAMES, SEVERITIES } from "../check/severities.ts";

export interface Verdict {
  /** At the level that the project has set. No ignore and no baseline excuses it. */
  wrongSyntax: Diagnostic[];
  /** The errors of whole files. Without a file's messages the modules would be wrong, whatever is excused. */
  unread: Diagnostic[];
  /** The faults of messages: what is an error by default, or by the project's rules. */
  faults: Judged[];
}

export interface Judged {
  diagnostic: Diagnostic;
  /** The level that the project has set for it. */
  severity: Diagnostic["severity"];
  /** Why it is not reported: its rule is off or it is ignored, or the baseline knows it. */
  excuse?: "ignored" | "known";
}

export const isError = ({ severity }: Pick<Diagnostic, "severity">): boolean => severity === "error";

export function judge(catalog: Catalog, settings: Settings, baseline: Fault[]): Verdict {
  const rules: RuleLevels = settings.check?.rules ?? {};
  const raisesWarning = RULE_NAMES.some((rule) => rules[rule] === "error" && SEVERITIES[rule] === "warning");
  const all = (raisesWarning ? checkCatalog : findErrors)(catalog, { functions: settings.functions }).filter(
    ({ locale }) => locale === undefined || catalog.locales.includes(locale),
  );
  const isWrongSyntax = ({ rule }: Diagnostic): boolean => rule === "wrong-syntax";
  const isUnread = (found: Diagnostic): boolean => isError(found) && found.id === undefined;
  const isFault = (found: Diagnostic): boolean => isError(found) || rules[found.rule] === "error";

  const faults = all.filter((found) => isFault(found) && !isUnread(found) && !isWrongSyntax(found));
  const isWanted = createFilter(rules, settings.check?.ignore);
  const fresh = new Set(compareWithBaseline(faults.filter(isWanted), baseline).fresh);
  return {
    wrongSyntax: withLevels(all.filter(isWrongSyntax).filter(createFilter(rules)), rules),
    unread: all.filter(isUnread).flatMap((found) =>
      // Only the project can tell that a file is no translation, though it looks like one.
      found.rule === "unknown-locale" ? withLevels([found].filter(createFilter(rules)), rules) : found,
    ),
    faults: faults.map((diagnostic) => ({
      diagnostic,
      severity: rules[diagnostic.rule] === "warning" ? "warning" : "error",
      excuse: fresh.has(diagnostic) ? undefined : isWanted(diagnostic) ? "known" : "ignored",
    })),
  };
}

/** The faults that fail a build. */
export function errorsAmong(faults: Judged[]): Diagnostic[] {
  return faults
    .filter((fault) => isError(fault) && !fault.excuse)
    .map(({ diagnostic }) => ({ ...diagnostic, severity: "error" }));
}
