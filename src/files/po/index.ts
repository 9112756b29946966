/**
 * gettext's `.po` and `.pot` files. An entry's id is its `msgid`, or `msgctxt::msgid`. It holds the source text and
 * one translation, and the header's `Plural-Forms` say which numbers take which of a plural's forms.
 * Some libraries read the same files by rules of their own, which are in `dialects/`.
 */

import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { REPLACEMENT } from "../charset.ts";
import { toPosixName } from "../posix-locale.ts";
import { applySplices, lineEnding } from "../splice.ts";
import { type Addition, type Block, type Comment, type FileFormat, isVacant, type Leaf } from "../types.ts";
import { dialectOf, signedDialectOf } from "./dialects/choose.ts";
import { admitInDialect, editInDialect } from "./dialects/edit.ts";
import { openInDialect } from "./dialects/open.ts";
import { readInDialect } from "./dialects/read.ts";
import { argumentInPath, scanPo } from "./document.ts";
import { editPo } from "./edit.ts";
import { pluralForms } from "./forms.ts";
import { byteDecoderOf, declaredCharset, findHeader, settingOf } from "./header.ts";
import { poKeys } from "./keys.ts";
import { idsOnlyObsolete } from "./obsolete.ts";
import { readPo } from "./read.ts";
import { commentsIn, scan } from "./scan.ts";
import { offsetIn, quote } from "./strings.ts";
import { withFuzzy } from "./write-entry.ts";

export const po: FileFormat = {
  embedsSource: true,
  inheritsFromSource: true,
  defaultSyntax: (text) => signedDialectOf(text)?.syntaxNames[0] ?? "printf",
  declaredSourceLocale: (text) => settingOf(findHeader(text), "X-Source-Language"),
  declaredEncoding: declaredCharset,
  spellLocale: (locale, library, hasHyphens) =>
    hasHyphens || library?.namesFilesByTag ? undefined : toPosixName(locale),
  pluralForms,
  findObsoleteIds: idsOnlyObsolete,
  read(text, context) {
    const document = openInDialect(text, context);
    return document ? readInDialect(document, context) : readPo(text, context);
  },
  offsetOf: (text, { start, isJoined }, index) =>
    isJoined ? start : offsetIn(text, start, index, byteDecoderOf(text)),
  escape: (piece) => quote(piece).slice(1, -1),
  findComments,
  markForReview,
  showsUnreviewed: (text, context) => dialectOf(text, context) !== undefined,
  keysIn: poKeys,
  blocksIn,
  admit(additions, _staying, onError, text, context) {
    const admitted = additions.flatMap((addition) => admit(addition, onError));
    const document = admitted.length > 0 ? openInDialect(text, context) : undefined;
    return document ? admitInDialect(admitted, document, onError) : admitted;
  },
  needsNewShape: (text, context, syntaxName) => dialectOf(text, context) !== dialectOf(text, { syntaxName }),
  edit(text, changes, context) {
    const document = openInDialect(text, context);
    return document ? editInDialect(document, changes, context) : editPo(text, changes, context);
  },
};

/** Obsolete translations count too, since they are a translator's work and no messages. */
function findComments(text: string): Comment[] {
  const { entries, obsolete } = scan(text, () => REPLACEMENT);
  const lines = entries.flatMap((entry) => commentsIn(text, entry)).filter(({ mark }) => mark === "#");
  return [
    ...lines.map((line) => ({ start: line.start, text: line.text.trim() })),
    ...obsolete.map(({ start, end }) => ({ start, text: text.slice(start, end) })),
  ].sort((a, b) => a.start - b.start);
}

/** In the order of `msgcat --sort-output`, with the obsolete entries last. */
function blocksIn(text: string): Block[] {
  const { entries, obsolete } = scan(text, byteDecoderOf(text));
  return [
    ...entries.map(({ start, end, msgid, msgctxt }) => ({
      start,
      end,
      key: [msgid.value, msgctxt?.value ?? ""],
    })),
    ...obsolete.map((block) => ({ ...block, key: ["\uffff"] })),
  ].sort((a, b) => a.start - b.start);
}

function markForReview(text: string, leaves: Leaf[]): string {
  const keyStarts = new Set(leaves.map(({ keyStart }) => keyStart));
  const entries = scanPo(text).entries.filter(({ msgid }) => keyStarts.has(msgid.start));
  const newline = lineEnding(text);
  return applySplices(
    text,
    entries.flatMap((entry) => withFuzzy(text, entry, newline)),
  );
}

/** PO has no nesting, so a path becomes one id. */
function admit(addition: Addition, onError: ErrorHandler): Addition[] {
  const { value } = addition;
  if (isVacant(value)) return [];
  const path = argumentInPath(addition.path) === undefined ? [addition.path.join(".")] : addition.path;
  const id = `${path[0]}`;
  const isValidId = id !== "" && id !== "$schema" && !id.includes("\0") && !id.includes("\x04");
  if (typeof value === "string" && isValidId) return [{ ...addition, path }];
  const sentence = `A PO file cannot hold the id ${JSON.stringify(id)} with ${JSON.stringify(value)}, so it is left out.`;
  onError(new MessageError("unrepresentable", sentence));
  return [];
}
