/** Completion in a message of a file: with the names of its source message, and spelled as the file needs. */
import { elementsOf } from "../../ast/pattern.ts";
import { parseMessage } from "../../parser/parse.ts";
import type { Stored } from "../../project/document.ts";
import { errorsOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { locateString } from "../../project/locate.ts";
import { indexSources } from "../../project/sources.ts";
import { narrowed, wholeCompletions } from "./message/completion.ts";
import type { Spelled } from "./message/placeholders.ts";
import { sourceOf } from "./navigation.ts";
import { documentAt, messageOptionsOf } from "./strings.ts";
import type { Completion } from "./types.ts";
import { type Typing, typingAt } from "./typing.ts";

export function completionsAt(project: Project, path: string, offset: number): Completion[] {
  const { catalog } = project;
  const document = documentAt(project, path);
  const typing = document && typingAt(project, document, offset);
  if (!typing) return [];
  const { stored, leaf, source, index } = typing;
  const { id } = stored.item;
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

  const tags =
    model?.document.file.format === document.file.format ? tagsIn(model, sourceStrings) : undefined;
  return completions.flatMap((completion) => inFile(completion, typing, tags?.get(completion.text)) ?? []);
}

/** @param tag What the file has in the place of the completion's text. */
function inFile(completion: Completion, typing: Typing, tag: string | undefined): Completion | undefined {
  const { stored, leaf, source, index, offset, toFile } = typing;
  const { text, format } = stored.document.file;
  const [from, to] = completion.range;
  const isTagBegun = tag !== undefined && from === index && text[offset - 1] === "<";
  const start = from < index ? toFile([from, index])[0] : offset - Number(isTagBegun);
  const end = to > index ? toFile([index, to])[1] : offset;
  const isAtCursor = start <= offset && offset <= end && !/[\r\n]/.test(text.slice(start, end));
  const spelling = tag ?? format.escape(completion.text, text, leaf, start);
  if (!isAtCursor || spelling === undefined) return undefined;

  // An editor matches what the file has, escapes and all.
  const { label, filterText: wanted = label } = completion;
  let typed = 0;
  while (from + typed < index && wanted[typed] === source[from + typed]) typed++;
  const lead = text.slice(start, typed > 0 ? toFile([from, from + typed])[1] : start + Number(isTagBegun));
  const filterText = lead + wanted.slice(typed);
  return narrowed({ ...completion, range: [start, end], text: spelling, filterText }, text, offset);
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
      const [inString, written] = [
        leaf.value.slice(...range),
        stored.document.file.text.slice(...toFile(range)),
      ];
      if (written.startsWith("<") && !inString.startsWith("<")) tags.set(inString, written);
    }
  }
  return tags;
}
