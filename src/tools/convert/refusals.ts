/** The conversions that would destroy messages. */

import { shortened } from "../../meaning/wording.ts";
import { syntaxNameOf } from "../../project/defaults.ts";
import type { Origin } from "../../project/origin.ts";
import { isSamePlace } from "../../project/save/same-place.ts";
import type { Destination, Plan } from "../../project/save/types.ts";
import { evidenceFor } from "../check/syntax-evidence.ts";

export function refuseExisting({ files }: Plan): void {
  const [first, ...others] = files.filter(({ isNew }) => !isNew);
  if (!first) return;
  const subject =
    others.length > 0 ? `${first.file.path} and ${others.length} more exist` : `${first.file.path} exists`;
  throw new Error(`${subject} already. Add --force to replace the messages there.`);
}

/** Converted in place once more, each placeholder would become text, and no original would be left. */
export async function refuseSecondRun(origin: Origin, destination: Destination): Promise<void> {
  if (!destination.syntax || !(await isSamePlace(origin, destination))) return;
  const to = syntaxNameOf(destination.syntax);
  const [example] = evidenceFor(destination.syntax, origin);
  if (!example) return;
  const place = `"${shortened(example.item.id)}" in ${example.document.file.path}`;
  const from = origin.syntax.syntax?.name ?? origin.syntax.variableReferencePattern?.join("…") ?? "mf2";
  throw new Error(
    `The messages are ${to} already, and no longer ${from}, as ${place} shows. Nothing is written. If they are ${from}, convert them to another folder.`,
  );
}
