/** The one verdict on a project: what the rules find, after its levels, its ignores, its baseline and its lock. */
import { RULE_NAMES, SEVERITIES } from "../../libraries/rule-names.ts";
import type { Fault } from "../../project/baseline.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Project } from "../../project/index.ts";
import { compareWithLock } from "../../project/lock/index.ts";
import { knownFunctions } from "../../registry/signatures.ts";
import { compareWithBaseline } from "./baseline.ts";
import type { CatalogContext } from "./context.ts";
import { createFilter, type RuleLevels } from "./filter.ts";
import type { Found } from "./finding.ts";
import { createContext, findAll, type KeptFindings } from "./index.ts";

export interface Judged extends Found {
  /** Whether it is an error by default, whatever level the project gives it. */
  isFault: boolean;
  /** Why it does not count: its rule is off or it is ignored, or the baseline knows it. */
  excuse: "ignored" | "known" | undefined;
}

export interface Verdict {
  /** Each has the severity that the project sets. */
  findings: Judged[];
  /** The baseline's entries for which nothing was found. */
  unmatched: Fault[];
  /** What the findings were made in, and are placed by. */
  context: CatalogContext;
}

interface Question {
  /** The default is all. Nothing is done for the others. */
  locales?: readonly string[];
  /** Whether warnings may be left out. */
  onlyErrors?: boolean;
  /** A catalog to judge in the place of the project's own. */
  catalog?: CatalogIndex;
  /** Findings from outside the catalog, as in code. */
  more?: Found[];
}

/** A judge keeps its findings by id, so after an update it looks only at what that affects. */
export function createJudge(project: Project): (question?: Question) => Verdict {
  const { functions, check } = project.settings;
  const rules: RuleLevels = check?.rules ?? {};
  const raisesWarning = RULE_NAMES.some((rule) => rules[rule] === "error" && SEVERITIES[rule] === "warning");
  const isWanted = createFilter(rules, check?.ignore);
  const kept: Record<"all" | "errors", KeptFindings> = {
    all: project.keepById(),
    errors: project.keepById(),
  };

  return ({ catalog = project.catalog, locales, onlyErrors, more = [] } = {}) => {
    const extent = onlyErrors && !raisesWarning ? "errors" : "all";
    const locked = project.lock && compareWithLock(catalog, project.lock);
    const context = createContext(catalog, knownFunctions(functions), locked);
    const found = findAll(context, {
      locales,
      extent,
      kept: catalog === project.catalog ? kept[extent] : undefined,
    });
    const findings = found.concat(more).map((finding): Judged => {
      // A catalog may have a million gaps, and a spread is many times slower.
      const { rule, message, id, locale, about, covers, variant, node, span, place, remedy } = finding;
      const level = rules[rule];
      const severity = level === undefined || level === "off" ? finding.severity : level;
      const [isFault, excuse] = [isError(finding), isWanted(finding) ? undefined : ("ignored" as const)];
      return {
        rule,
        severity,
        message,
        id,
        locale,
        about,
        covers,
        variant,
        node,
        span,
        place,
        remedy,
        isFault,
        excuse,
      };
    });

    // No baseline excuses the error of a wrong syntax, since the other findings mean nothing then.
    const excusable = findings.filter((finding) => !finding.excuse && !isWrongSyntax(finding));
    const { known, unmatched } = compareWithBaseline(excusable, project.baseline ?? [], catalog);
    for (const finding of known) finding.excuse = "known";
    return { findings, unmatched, context };
  };
}

export const isError = ({ severity }: Pick<Found, "severity">): boolean => severity === "error";

/** Whether it says that the catalog is read in another syntax than it is written in, and that stops all work. */
export function isWrongSyntax(finding: Pick<Found, "rule" | "severity"> & Partial<Judged>): boolean {
  return finding.rule === "wrong-syntax" && isError(finding) && !finding.excuse;
}
