import { applySplices, indentAt, type Splice } from "../../files/splice.ts";
import type { Belonging, Keys, Side } from "../../files/types.ts";
import { contextOf, type Document, indexById, isEmbedded, openDocument, type Stored } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { editorOf } from "../file-keys.ts";
import type { Approach } from "./approach.ts";
import { areSameValues } from "./splice.ts";
import type { Save, Writing } from "./types.ts";

/** Gives the entries that moved into a file what they had in their old places, as far as that changes no message. */
export function withBelongings(
  file: CatalogFile,
  { start, edits }: Approach,
  { renaming }: Save,
  writing: Writing,
): CatalogFile {
  if (!renaming) return file;
  const present = indexById([start]);
  const moved = edits.filter(
    ({ type, id }) => type === "write" && renaming.formerIds.has(id) && !present.has(id),
  );
  if (moved.length === 0) return file;
  const { format, text } = file;
  const document = openDocument(file, writing.reading);
  const now = indexById([document]);
  const known = new Map<Document, Keys>();
  const belongingsOf = ({ item, document: own }: Stored): Belonging[] => {
    if (!known.has(own)) known.set(own, editorOf(own, own.reading).keysIn(own.file.text, contextOf(own)));
    return known.get(own)?.belongingsOf(item.entries[0]) ?? [];
  };
  const splices = moved.map(({ id }): Splice[] => {
    const [was, is] = [
      renaming.asRead.open(file.locale).stored.get(renaming.formerIds.get(id) ?? ""),
      now.get(id),
    ];
    if (!is || was?.document.file.format !== format || isEmbedded(was.document)) return [];
    const [before, after] = [was, is].map(
      ({ item, document }) => `\n${indentAt(document.file.text, item.entries[0].keyStart) ?? ""}`,
    );
    const texts = belongingsOf(was).map(({ start, end }) => was.document.file.text.slice(start, end));
    return belongingsOf(is).map((place, index) => ({
      start: place.headingStart ?? place.start,
      end: place.end,
      text: texts[index]?.replaceAll(before as string, () => after as string) ?? "",
    }));
  });

  const holdsSource = start.side === "translation" && writing.reading.sourceFamilies.size === 0;
  const sides: Side[] = holdsSource && format.embedsSource ? [start.side, "embedded-source"] : [start.side];
  const keepsValues = (other: CatalogFile): boolean =>
    sides.every((side) =>
      areSameValues(
        openDocument(other, writing.reading, side).leaves,
        openDocument(file, writing.reading, side).leaves,
      ),
    );
  // What stands above a key is the least likely to change a value.
  const attempts = [splices.flat(), splices.flatMap((own) => own.slice(0, 1))];
  return attempts.map((own) => ({ ...file, text: applySplices(text, own) })).find(keepsValues) ?? file;
}
