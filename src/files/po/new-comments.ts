/** The references and flags of a new entry. */
import type { Addition } from "../types.ts";
import type { NewText } from "./draft.ts";
import { flagFor } from "./entry-syntax.ts";
import { FLAGS, FUZZY, flagsOf } from "./notes.ts";
import type { PoEntry } from "./scan.ts";

/** @param twin The same entry in another locale's file, whose comments the new one then gets. */
export function commentsForNewEntry(
  { values, syntax }: NewText & Pick<Addition, "syntax">,
  twin: PoEntry | undefined,
): string[] {
  if (twin) return sharedComments(twin);
  const flag = flagFor(syntax, values);
  return flag ? [`${FLAGS} ${flag}`] : [];
}

/** What the extractor wrote, and no translator. */
function sharedComments(twin: PoEntry): string[] {
  const lines = twin.comments.filter(({ mark }) => mark === "#:");
  const flags = flagsOf(twin).filter((flag) => flag !== FUZZY);
  return [
    ...lines.map(({ mark, text }) => `${mark} ${text}`),
    ...(flags.length > 0 ? [`${FLAGS} ${flags.join(", ")}`] : []),
  ];
}
