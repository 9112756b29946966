/**
 * JSON, with comments and trailing commas. Each string is an entry, under the keys that lead to it. Two kinds of file
 * have a record for each message instead: FormatJS's descriptors, and Chrome's `messages.json`. Angular's have a head.
 */
import { alignOffset, backslashEscapeAt } from "../align.ts";
import { admitToJson } from "../tree/clashes.ts";
import { withDescriptors } from "../tree/descriptors.ts";
import type { EditContext, FileFormat } from "../types.ts";
import { angularFile, isAngularFile, localeOfAngularFile } from "./angular.ts";
import { chromeFile } from "./chrome.ts";
import { editJson, jsonBlocks, jsonKeys } from "./edit.ts";
import { findJsonComments, readJson } from "./read.ts";

const usual = withDescriptors({
  read: readJson,
  offsetOf: (text, leaf, index) =>
    alignOffset(text, leaf, index, leaf.start + 1, (offset) => backslashEscapeAt(text, offset)),
  escape: (piece) => JSON.stringify(piece).slice(1, -1),
  findComments: findJsonComments,
  admit: admitToJson,
  keysIn: jsonKeys,
  blocksIn: (text) => jsonBlocks(text),
  edit: (text, changes, { model }) => editJson(text, changes, model?.text),
});

/** A new file is of its model's kind. */
function kindOf(text: string, { syntaxName, model }: EditContext): typeof angularFile {
  if (syntaxName === "chrome") return { ...usual, ...chromeFile };
  const isBlank = /^[\s{}]*$/.test(text);
  return syntaxName === "angular" && isAngularFile(isBlank ? (model?.text ?? "") : text)
    ? angularFile
    : usual;
}

export const json: FileFormat = {
  ...usual,
  spellLocale: (locale, library) => library?.spellLocale?.(locale),
  declaredLocale: localeOfAngularFile,
  keysIn: (text, context) => kindOf(text, context).keysIn(text, context),
  read: (text, context) => kindOf(text, context).read(text, context),
  needsNewShape: (text, context, syntaxName) =>
    [context.syntaxName, syntaxName].includes("chrome") ||
    kindOf(text, context) === angularFile ||
    usual.needsNewShape?.(text, context, syntaxName) === true,
  admit: (additions, staying, onError, text, context) =>
    kindOf(text, context).admit(additions, staying, onError, text, context),
  edit: (text, changes, context) => kindOf(text, context).edit(text, changes, context),
};
