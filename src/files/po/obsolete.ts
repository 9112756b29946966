/** What the `#~` lines of a file hold. */
import { FileFault } from "../fault.ts";
import { isFilled } from "./document.ts";
import { byteDecoderOf, findHeader } from "./header.ts";
import { idOfEntry, isEntry, OBSOLETE, type Obsolete, type PoEntry, scan } from "./scan.ts";
import type { ByteDecoder } from "./strings.ts";

/** Gives nothing where the lines are no entry. */
export function readObsolete({ comments }: Obsolete, decodeBytes: ByteDecoder): PoEntry | undefined {
  const lines = comments.filter(({ mark, text }) => mark === OBSOLETE && !text.startsWith("|"));
  try {
    const [entry] = scan(lines.map(({ text }) => text).join("\n"), decodeBytes);
    return entry !== undefined && isEntry(entry) ? entry : undefined;
  } catch (error) {
    if (error instanceof FileFault) return undefined;
    throw error;
  }
}

/** The ids whose translation is only in an obsolete entry, which a new entry would replace. */
export function idsOnlyObsolete(text: string): string[] {
  if (!text.includes(OBSOLETE)) return [];
  const decodeBytes = byteDecoderOf(findHeader(text));
  const blocks = [...scan(text, decodeBytes)];
  const active = new Set(blocks.filter(isEntry).map(idOfEntry));
  return blocks
    .flatMap((block) => (isEntry(block) ? [] : (readObsolete(block, decodeBytes) ?? [])))
    .filter(isFilled)
    .map(idOfEntry)
    .filter((id) => !active.has(id));
}
