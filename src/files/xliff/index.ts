/**
 * XLIFF 1.2 and 2.0. Each unit is an entry, under its key (`keys.ts`), and its notes are its description. `document.ts`,
 * `parts.ts`, `write-parts.ts` and `create.ts` know XLIFF alone. `read.ts` and `edit.ts` put them to work for a catalog.
 */

import { inXliffFile } from "../../libraries/angular/literal-brace.ts";
import { startOfComments } from "../comments-above.ts";
import type { FileFormat } from "../types.ts";
import { declaredEncoding } from "../xml/read.ts";
import { escapeText, mannerOf } from "../xml/write.ts";
import { readDocument } from "./document.ts";
import { admit, editXliff, xliffKeys } from "./edit.ts";
import { declaredSourceLocale, defaultSyntax } from "./head.ts";
import { markForReview } from "./mark-for-review.ts";
import { offsetOf } from "./offset.ts";
import { findComments, readXliff } from "./read.ts";

export const xliff: FileFormat = {
  embedsSource: true,
  pairsWithSource: true,
  readsBySyntax: true,
  defaultSyntax,
  refineSyntax: inXliffFile,
  declaredSourceLocale,
  declaredEncoding,
  read: readXliff,
  offsetOf,
  escape(piece, text, _leaf, offset) {
    const isInCdata = text.lastIndexOf("<![CDATA[", offset - 1) > text.lastIndexOf("]]>", offset - 1);
    return isInCdata ? piece : escapeText(piece, mannerOf(text));
  },
  findComments,
  admit,
  markForReview,
  keysIn: xliffKeys,
  blocksIn: (text) =>
    readDocument(text).units.map(({ element: { start, end } }) => {
      const above = startOfComments(text, start, { block: { open: "<!--", close: "-->" } });
      return { start: above, end, hasLooseComment: above < start };
    }),
  edit: editXliff,
};
