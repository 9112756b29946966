/**
 * JavaScript and TypeScript modules, which are parsed and never run. The exported object literal is read as JSON is.
 * A value that is no literal is reported, and no edit changes or hides it.
 */
import { SCRIPT_COMMENTS } from "../comments-above.ts";
import { treeBlocks } from "../tree/blocks.ts";
import { admitToJson } from "../tree/clashes.ts";
import { withDescriptors } from "../tree/descriptors.ts";
import { treeKeys } from "../tree/keys.ts";
import type { FileFormat } from "../types.ts";
import { editModule, type Kind } from "./edit.ts";
import { parseSource, spanOf } from "./parse.ts";
import { readModule } from "./read.ts";
import { withoutShadows } from "./shadows.ts";
import { offsetInString, writeString } from "./strings.ts";
import { isIdentifier, styleOf } from "./style.ts";

function createFormat(kind: Kind): FileFormat {
  const { language } = kind;
  return withDescriptors({
    read: (text) => readModule(text, language)?.contents ?? { leaves: [], faults: [], topKeys: new Map() },
    offsetOf: offsetInString,
    escape: (piece, text, { start }) => writeString(piece, text.charAt(start), "\n").slice(1, -1),
    findComments: (text) =>
      (parseSource(text, language).comments ?? []).map((comment) => ({
        start: spanOf(comment).start,
        text: comment.value.trim(),
      })),
    admit(additions, staying, onError, text) {
      const module = additions.length > 0 ? readModule(text, language) : undefined;
      if (!module) return admitToJson(additions, staying, onError);
      // An object that holds only unread values has no leaves, and is in the way all the same.
      const unread = module.contents.warnings.map(({ leaf }) => ({ ...leaf, value: true }));
      return admitToJson(withoutShadows(additions, module, onError), [...staying, ...unread], onError);
    },
    keysIn(text) {
      const root = readModule(text, language)?.root;
      const { quote, writeKey = quote } = styleOf(text, root, "\n");
      return treeKeys(text, root, SCRIPT_COMMENTS, (key, { key: old, start, keyEnd, end }) => {
        if (end === keyEnd) return `${writeKey(key)}: ${old}`;
        // A key that departs from the file's style goes on doing so.
        const written = text.slice(start, keyEnd);
        const keepsManner =
          isIdentifier(key) && key !== "__proto__" && isIdentifier(`${old}`) && written.includes(`${old}`);
        return keepsManner ? written.replace(`${old}`, () => key) : writeKey(key);
      });
    },
    blocksIn(text) {
      const module = readModule(text, language);
      // A spread sets its keys over those above it, and under those below.
      const unknowns = new Set(module?.unknowns.map(({ member }) => member));
      return treeBlocks(text, module?.root, SCRIPT_COMMENTS, (member) => unknowns.has(member));
    },
    edit: (text, changes, context) => editModule(text, changes, context, kind),
  });
}

// Each is a format of its own, since a file's text may not be valid under another of the extensions.
export const js = createFormat({ language: "javascript", beginning: "export default" });
export const mjs = createFormat({ language: "javascript", beginning: "export default" });
export const cjs = createFormat({ language: "javascript", beginning: "module.exports =" });
export const ts = createFormat({ language: "typescript", beginning: "export default" });
