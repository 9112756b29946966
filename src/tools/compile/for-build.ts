/** Sorts the findings of a verdict by what they mean for a build. */
import type { Diagnostic } from "../../project/types.ts";
import { diagnosticOf } from "../check/diagnostics.ts";
import { isError, type Judged, type Verdict } from "../check/verdict.ts";

export interface BuildVerdict {
  wrongSyntax: Diagnostic[];
  /** The errors of whole files. Without a file's messages the modules would be wrong, whatever is excused. */
  unread: Diagnostic[];
  /** The faults of messages: what is an error by default, or by the project's rules. */
  faults: Judged[];
  locate(finding: Judged): Diagnostic;
}

export function forBuild({ findings, context }: Verdict): BuildVerdict {
  const locate = (finding: Judged): Diagnostic => diagnosticOf(finding, context);
  const sorted: BuildVerdict = { wrongSyntax: [], unread: [], faults: [], locate };
  for (const finding of findings) {
    const { rule, id, isFault, excuse } = finding;
    if (rule === "wrong-syntax") {
      if (!excuse) sorted.wrongSyntax.push(locate(finding));
    } else if (rule === "unknown-locale") {
      // Only the project can tell that a file is no translation, though it looks like one.
      if ((isFault || isError(finding)) && excuse !== "ignored") sorted.unread.push(locate(finding));
    } else if (isFault && id === undefined) sorted.unread.push(locate({ ...finding, severity: "error" }));
    else if (isFault || isError(finding)) sorted.faults.push(finding);
  }
  return sorted;
}
