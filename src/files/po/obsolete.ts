/** What the `#~` lines of a file hold. */
import { FileFault } from "../fault.ts";
import { isFilled, type PoDocument, scanPo } from "./document.ts";
import { byteDecoderOf } from "./header.ts";
import { commentsIn, idOfEntry, OBSOLETE, type PoEntry, scan } from "./scan.ts";

/** Each has the start and the end of its lines. Lines that are no entry give nothing. */
export function obsoleteEntriesOf({ text, obsolete }: Pick<PoDocument, "text" | "obsolete">): PoEntry[] {
  const decodeBytes = byteDecoderOf(text);
  return obsolete.flatMap((block) => {
    const lines = commentsIn(text, block).filter(
      (line) => line.mark === OBSOLETE && !line.text.startsWith("|"),
    );
    try {
      const { entries } = scan(lines.map((line) => line.text).join("\n"), decodeBytes, 1);
      return entries.map((entry) => ({ ...entry, ...block }));
    } catch (error) {
      if (error instanceof FileFault) return [];
      throw error;
    }
  });
}

/** The ids whose translation is only in an obsolete entry, which a new entry would replace. */
export function idsOnlyObsolete(text: string): string[] {
  if (!text.includes(OBSOLETE)) return [];
  const scanned = scanPo(text);
  const active = new Set(scanned.entries.map(idOfEntry));
  return obsoleteEntriesOf(scanned)
    .filter(isFilled)
    .map(idOfEntry)
    .filter((id) => !active.has(id));
}
