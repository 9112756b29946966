/** An approved target of an XLIFF catalog keeps its text and loses its mark for review. A save would see no change. */

import { applySplices } from "../../../files/splice.ts";
import { readDocument } from "../../../files/xliff/document.ts";
import { changeState, reviewMarkOf, TRANSLATED } from "../../../files/xliff/states.ts";
import { mannerOf } from "../../../files/xml/write.ts";
import type { Stored } from "../../../project/document.ts";
import type { Plan } from "../../../project/save/types.ts";

export function clearMarks(approved: readonly Stored[], plan: Plan): void {
  for (const planned of plan.files) {
    const { path, text } = planned.file;
    const ids = new Set(
      approved.flatMap(({ document, item }) => (document.file.path === path ? item.path[0] : [])),
    );
    if (ids.size === 0) continue;
    const document = readDocument(text);
    const manner = mannerOf(text);
    const splices = document.units
      .flatMap(({ id, segments }) => (ids.has(id) ? segments : []))
      .filter((segment) => reviewMarkOf(segment, document.version))
      .flatMap((segment) => changeState(segment, TRANSLATED, document, manner));
    planned.file = { ...planned.file, text: applySplices(text, splices) };
    planned.isChanged = true;
  }
}
