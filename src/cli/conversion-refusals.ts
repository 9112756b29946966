/** The conversions that would destroy messages. */
import { originOf } from "../project/origin.ts";
import { isSamePlace } from "../project/save/same-place.ts";
import type { Destination, Plan } from "../project/save/types.ts";
import type { Catalog } from "../project/types.ts";
import { evidenceFor } from "../tools/check/syntax-evidence.ts";
import { shortId } from "./terminal.ts";

export function refuseExisting({ files }: Plan): void {
  const [first, ...others] = files.filter(({ isNew }) => !isNew);
  if (!first) return;
  const subject =
    others.length > 0 ? `${first.file.path} and ${others.length} more exist` : `${first.file.path} exists`;
  throw new Error(`${subject} already. Add --force to replace the messages there.`);
}

/** Converted in place once more, each placeholder would become text, and no original would be left. */
export async function refuseSecondRun(
  catalog: Catalog,
  destination: Destination,
  to: string | undefined,
): Promise<void> {
  const origin = originOf(catalog);
  if (to === undefined || !destination.syntax || !origin || !(await isSamePlace(origin, destination))) return;
  const [example] = evidenceFor(destination.syntax, origin);
  if (!example) return;
  const place = `"${shortId(example.item.id)}" in ${example.document.file.path}`;
  const from = origin.syntax.syntax?.name ?? origin.syntax.variableReferencePattern?.join("…") ?? "mf2";
  throw new Error(
    `The messages are ${to} already, and no longer ${from}, as ${place} shows. Nothing is written. If they are ${from}, convert them to another folder.`,
  );
}
