import { groupBy } from "../../meaning/maps.ts";
import type { BundleProblem } from "../../meaning/references/bundles.ts";
import { shortened } from "../../meaning/wording.ts";
import type { Diagnostic } from "../../project/types.ts";

/**
 * One error for each message whose references lead too far, with all its locales. A message that has an error already
 * gets no other. Any other problem is an error of `check`, or keeps its references and loses nothing.
 */
export function diagnosticsOf(problems: BundleProblem[], errors: Diagnostic[]): Diagnostic[] {
  const faulty = new Set(errors.map(({ id }) => id));
  const tooFar = problems.filter(
    ({ kind, id }) => (kind === "limit" || kind === "circular") && !faulty.has(id),
  );
  const groups = groupBy(tooFar, ({ id, message }) => JSON.stringify([id, message]));
  return Array.from(groups.values(), (group) => {
    const { id, locale, message } = group[0] as BundleProblem;
    const locales = group.map((problem) => problem.locale).join(", ");
    return {
      rule: "limit-exceeded",
      severity: "error",
      id,
      locale,
      message: `${shortened(id)} (${locales}): ${message}`,
    };
  });
}
