/** The references and flags of a new entry. */
import type { Addition } from "../types.ts";
import type { PoDocument } from "./document.ts";
import type { Draft, NewText } from "./draft.ts";
import { flagFor } from "./entry-syntax.ts";
import { LINGUI } from "./header.ts";
import { EXTRACTED, FLAGS, FUZZY, flagsOf, kindOf, LINGUI_EXPLICIT_ID } from "./notes.ts";
import type { PoEntry } from "./scan.ts";

/** @param twin The same entry in another locale's file, whose comments the new one then gets. */
export function commentsForNewEntry(
  { msgid }: Draft,
  { values, syntax }: NewText & Pick<Addition, "syntax">,
  twin: PoEntry | undefined,
  { syntaxName }: PoDocument,
): string[] {
  if (twin) return sharedComments(twin);
  if (syntaxName === LINGUI) return values[0] === msgid ? [] : [`${EXTRACTED} ${LINGUI_EXPLICIT_ID}`];
  const flag = flagFor(syntax, values);
  return flag ? [`${FLAGS} ${flag}`] : [];
}

/** What the extractor wrote, and no translator. */
function sharedComments(twin: PoEntry): string[] {
  const lines = twin.comments.filter(
    (line) => line.mark === "#:" || (line.mark === EXTRACTED && kindOf(line) === "other"),
  );
  const flags = flagsOf(twin).filter((flag) => flag !== FUZZY);
  return [
    ...lines.map(({ mark, text }) => `${mark} ${text}`),
    ...(flags.length > 0 ? [`${FLAGS} ${flags.join(", ")}`] : []),
  ];
}
