/** The references and flags of a new entry. */
import { parsePrintf } from "../../libraries/printf/parse.ts";
import type { PoDocument } from "./document.ts";
import type { Draft, NewText } from "./draft.ts";
import { LINGUI } from "./header.ts";
import { EXTRACTED, FLAGS, FUZZY, flagsOf, kindOf, LINGUI_EXPLICIT_ID } from "./notes.ts";
import type { PoEntry } from "./scan.ts";

const PRINTF_FLAGS = ["c-format", "javascript-format", "php-format", "python-format"];

/** The result takes the same entry in another locale's file, if there is one, and then gives what that has. */
export function commentsForNewEntry({
  entries,
  syntaxName,
}: PoDocument): (draft: Draft, text: NewText, twin: PoEntry | undefined) => string[] {
  const usualFlag = entries.flatMap(flagsOf).find((flag) => PRINTF_FLAGS.includes(flag));
  return ({ msgid, msgidPlural = "" }, { values }, twin) => {
    if (twin) return sharedComments(twin);
    if (syntaxName === LINGUI) return values[0] === msgid ? [] : [`${EXTRACTED} ${LINGUI_EXPLICIT_ID}`];
    const hasDirective =
      syntaxName === "printf" && parsePrintf(msgid + msgidPlural, {}).some(({ type }) => type !== "text");
    return usualFlag && hasDirective ? [`${FLAGS} ${usualFlag}`] : [];
  };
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
