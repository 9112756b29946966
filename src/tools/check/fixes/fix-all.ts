/** Applies each fix that is its finding's only one, and cannot change what is meant. */
import { groupBy } from "../../../meaning/maps.ts";
import type { Project } from "../../../project/index.ts";
import type { TextChange } from "../../../project/text-change.ts";
import type { Diagnostic } from "../../../project/types.ts";
import { diagnosticOf } from "../diagnostics.ts";
import { isWrongSyntax, type Verdict } from "../verdict.ts";
import { mendDocument } from "./index.ts";
import { mendingsOf } from "./mendings.ts";

export interface Fixing {
  changes: TextChange[];
  /** Each finding, with the title of its fix as its message. */
  fixed: Diagnostic[];
}

/** A round makes one fix in each message, and one kind of mistake is reported at most 20 times there. */
const MAX_ROUNDS = 100;

/** Leaves the project with the new texts, and writes nothing. */
export async function fixAll(project: Project, judge: () => Verdict): Promise<Fixing> {
  const changes = new Map<string, TextChange>();
  const fixed: Diagnostic[] = [];
  for (let round = 0, isDone = false; !isDone && round < MAX_ROUNDS; round++) {
    const { findings, context } = judge();
    if (findings.some(isWrongSyntax)) break;
    const due = findings.flatMap((found) => {
      const mendings = found.excuse === "ignored" ? [] : mendingsOf(found, context);
      return mendings.length === 1
        ? mendings.filter(({ isSafe }) => isSafe).map((one) => ({ ...one, found }))
        : [];
    });
    isDone = true;
    for (const [document, all] of groupBy(due, ({ stored }) => stored.document)) {
      const { path, text } = document.file;
      // One that cannot be made must not hold the others back, so each is then tried by itself.
      const batches = [...groupBy(all, ({ change }) => change.type).values()].map((alike) =>
        Array.from(groupBy(alike, ({ stored }) => stored.item).values(), (own) => own.slice(0, 1)).flat(),
      );
      for (const batch of [...batches, ...all.map((one) => [one])]) {
        const after = mendDocument(document, batch);
        if (after === text) continue;
        for (const { found, title } of batch) fixed.push({ ...diagnosticOf(found, context), message: title });
        changes.set(path, { path, before: changes.get(path)?.before ?? text, after });
        await project.update(path, after);
        isDone = false;
        break;
      }
    }
  }
  return { changes: [...changes.values()], fixed };
}
