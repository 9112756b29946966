/** Completion in a message of a file. What is half typed may have broken the file around it. */
import type { Range } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { lineEnd, lineStart } from "../../files/splice.ts";
import { parseMessage } from "../../parser/parse.ts";
import { type Document, openDocument, type Stored } from "../../project/document.ts";
import { errorsOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { locateString } from "../../project/locate.ts";
import { indexSources } from "../../project/sources.ts";
import { narrowed, wholeCompletions } from "./message/completion.ts";
import type { Spelled } from "./message/placeholders.ts";
import { sourceOf } from "./navigation.ts";
import { documentAt, messageOptionsOf, type Spot, spotIn } from "./strings.ts";
import type { Completion } from "./types.ts";

/** The string that is being typed. */
interface Typing extends Pick<Spot, "stored" | "leaf"> {
  source: string;
  index: number;
  toFile(range: Range): Range;
}

export function completionsAt(project: Project, path: string, offset: number): Completion[] {
  const { catalog } = project;
  const document = documentAt(project, path);
  const typing =
    document && (typingIn(project, document, offset) ?? typingInBroken(project, document, offset));
  if (!typing) return [];
  const { stored, leaf, source, index, toFile } = typing;
  const { id } = stored.item;
  const { text, format } = document.file;
  const model = document.locale === catalog.sourceLocale ? undefined : sourceOf(project, id);
  const sourceStrings = model ? spelledStrings(project, model) : [];
  const options = messageOptionsOf(project, stored, leaf);
  const completions = wholeCompletions(source, index, {
    ...options,
    expectAfter: catalog.origin?.rulesOf(options).expectAfter,
    sources: model && errorsOf(model).length === 0 ? indexSources(catalog).of(id) : [],
    sourceStrings,
    ids: [...catalog.entriesIn(catalog.sourceLocale).keys()].filter((other) => other !== id),
  });

  const tags = model?.document.file.format === format ? tagsIn(model, sourceStrings) : undefined;
  return completions.flatMap((completion) => {
    const [from, to] = completion.range;
    const range: Range = [
      from < index ? toFile([from, index])[0] : offset,
      to > index ? toFile([index, to])[1] : offset,
    ];
    const isAtCursor = range[0] <= offset && offset <= range[1] && !/[\r\n]/.test(text.slice(...range));
    const spelling = tags?.get(completion.text) ?? format.escape(completion.text, text, leaf, range[0]);
    if (!isAtCursor || spelling === undefined) return [];
    // An editor matches what the file has, escapes and all.
    const lead = completion.filterText?.slice(
      0,
      sharedLength(completion.filterText, source.slice(from, index)),
    );
    const filterText = lead
      ? text.slice(range[0], toFile([from, from + lead.length])[1]) +
        completion.filterText?.slice(lead.length)
      : completion.filterText;
    return narrowed({ ...completion, range, text: spelling, filterText }, text, offset);
  });
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function typingIn(project: Project, document: Document, offset: number): Typing | undefined {
  const spot = spotIn(project, [document], offset);
  if (!spot?.inString) return undefined;
  const { string, index } = spot.inString;
  return { ...spot, source: string.source, index, toFile: string.toFile };
}

/** The signs by which a half-typed message breaks its file, where it has no quotes around it. */
const BREAKING = /[{}[\]*%@]/g;

/**
 * Reads the file with letters in the place of those signs, to learn which message the cursor is in. That is first done
 * to the cursor's line, then from the line that begins its entry. Such a string stands in the file as it is.
 */
function typingInBroken(project: Project, document: Document, offset: number): Typing | undefined {
  const { file, reading, side } = document;
  const { text } = file;
  const end = lineEnd(text, offset);
  let entryStart = lineStart(text, offset);
  while (entryStart > 0 && /[\s}]/.test(text[entryStart] ?? " "))
    entryStart = lineStart(text, entryStart - 1);
  const harmless = (from: number, to: number): string =>
    text.slice(from, to).replace(BREAKING, (sign) => (sign === "}" ? " " : "x"));

  for (const start of new Set([lineStart(text, offset), entryStart])) {
    const mended = `${text.slice(0, start)}${harmless(start, offset)}x${harmless(offset, end)}${text.slice(end)}`;
    const spot = spotIn(
      project,
      [openDocument({ ...file, text: mended, fault: undefined }, reading, side)],
      offset,
    );
    if (!spot?.inString) continue;
    const [from] = spot.inString.string.range;
    const source = text.slice(from, Math.max(end, spot.inString.string.range[1] - 1));
    return { ...spot, source, index: offset - from, toFile: ([a, b]) => [from + a, from + b] };
  }
  return undefined;
}

function spelledStrings(project: Project, stored: Stored): Spelled[] {
  return stored.item.entries.map((leaf) => ({
    source: leaf.value,
    tree: parseMessage(leaf.value, { ...messageOptionsOf(project, stored, leaf), ranges: true }),
  }));
}

/** Where the file has a tag of its own for a placeholder: that tag, by the placeholder's spelling in the string. */
function tagsIn(stored: Stored, strings: Spelled[]): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [index, leaf] of stored.item.entries.entries()) {
    const { toFile } = locateString(stored, leaf);
    const tree = strings[index]?.tree;
    for (const { type, range } of tree ? elementsOf(tree) : []) {
      if (type === "text" || !range) continue;
      const [inString, inFile] = [
        leaf.value.slice(...range),
        stored.document.file.text.slice(...toFile(range)),
      ];
      if (inFile.startsWith("<") && !inString.startsWith("<")) tags.set(inString, inFile);
    }
  }
  return tags;
}
