/**
 * JSON, with comments and trailing commas. Each string is an entry, under the keys that lead to it. Two kinds of file
 * have a record for each message instead: FormatJS's descriptors, and Chrome's `messages.json`.
 */
import { alignOffset, backslashEscapeAt } from "../align.ts";
import { admitToJson } from "../tree/clashes.ts";
import { withDescriptors } from "../tree/descriptors.ts";
import type { FileContext, FileFormat } from "../types.ts";
import { chromeFile } from "./chrome.ts";
import { editJson, jsonBlocks, jsonKeys } from "./edit.ts";
import { findJsonComments, readJson } from "./read.ts";

const usual = withDescriptors({
  read: readJson,
  offsetOf: (text, leaf, index) =>
    alignOffset(text, leaf, index, leaf.start + 1, (offset) => backslashEscapeAt(text, offset)),
  findComments: findJsonComments,
  admit: admitToJson,
  keysIn: jsonKeys,
  blocksIn: (text) => jsonBlocks(text),
  edit: (text, changes, { model }) => editJson(text, changes, model?.text),
});

const kindOf = ({ syntaxName }: FileContext): typeof chromeFile =>
  syntaxName === "chrome" ? chromeFile : usual;

export const json: FileFormat = {
  ...usual,
  spellLocale: (locale, library) => library?.spellLocale?.(locale),
  read: (text, context) => kindOf(context).read(text, context),
  needsNewShape: (text, context, syntaxName) =>
    [context.syntaxName, syntaxName].includes("chrome") ||
    usual.needsNewShape?.(text, context, syntaxName) === true,
  admit: (additions, staying, onError, text, context) =>
    kindOf(context).admit(additions, staying, onError, text, context),
  edit: (text, changes, context) => kindOf(context).edit(text, changes, context),
};
