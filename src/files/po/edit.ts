/** Gathers the changes by entry, since an entry's strings, flags and comments depend on one another. */
import { createPredecessorFinder } from "../ranks.ts";
import { applySplices, insertion, lineEnding, removal, type Splice } from "../splice.ts";
import type { Addition, Changes, FileContext, Leaf, Model } from "../types.ts";
import { argumentInPath, argumentOf, openPo, type PoDocument, ruleAt, textOf } from "./document.ts";
import { blankDraft, type Draft, draftOf, type NewText, withText } from "./draft.ts";
import { byteDecoderOf, createHeader, isTemplate, LINGUI } from "./header.ts";
import { commentsForNewEntry } from "./new-comments.ts";
import { readObsolete } from "./obsolete.ts";
import { domainLineOf, endOfDomain, idOfEntry, type Obsolete, type PoEntry } from "./scan.ts";
import { skipSpace } from "./strings.ts";
import { fieldLines, NO_WRAPPING, USUAL_WIDTH, widthOf, wrap } from "./wrapping.ts";
import { changeEntry, replaceField, type Style, writeEntry } from "./write-entry.ts";

/** What is asked of one entry. */
interface Request {
  /** By the index of the form. A removed one has no value. */
  values: Map<number, string | undefined>;
  additions: Addition[];
  description?: string;
}

export function editPo(text: string, changes: Changes, context: FileContext & { model?: Model }): string {
  const document = openPo(text, context);
  const model = context.model && openPo(context.model.text, context);
  const usualWidth = context.syntaxName === LINGUI ? NO_WRAPPING : USUAL_WIDTH;
  const style: Style = {
    width: widthOf(text, document.entries) ?? (model && widthOf(model.text, model.entries)) ?? usualWidth,
    newline: lineEnding(text, model?.text),
  };
  const { ofEntries, ofNewIds } = gatherRequests(changes, document);

  const drafts = new Map(
    Array.from(ofEntries, ([entry, request]) => [entry, revise(entry, request, document)]),
  );
  const removed = [...drafts].flatMap(([entry, draft]) => (draft ? [] : entry));
  const changed = [...drafts].flatMap(([entry, draft]) =>
    draft ? changeEntry(text, entry, draft, style) : [],
  );
  const added = draftNewEntries(ofNewIds, document, model);
  const hasNewPlural = [...drafts.values(), ...added.map(({ draft }) => draft)].some(
    (draft) => draft?.msgidPlural !== undefined,
  );

  const edited = applySplices(text, [
    ...changed,
    ...(hasNewPlural ? addPluralForms(document, style) : []),
    ...insertEntries(added, changes, document, style),
    ...[...removed, ...obsoleteTwins(ofNewIds, document)].map((block) => removeBlock(text, block)),
  ]);
  const needsHeader = !document.header && (document.entries.length === 0 || hasNewPlural);
  return needsHeader ? withHeader(edited, document, model, style) : edited;
}

function gatherRequests({ replace, remove, add, describe }: Changes, { entries }: PoDocument) {
  const byKeyStart = new Map(entries.map((entry) => [entry.msgid.start, entry]));
  const byId = new Map(entries.map((entry) => [idOfEntry(entry), entry]));
  const ofEntries = new Map<PoEntry, Request>();
  const ofNewIds = new Map<string, Request>();
  const requestIn = <Key>(requests: Map<Key, Request>, key: Key): Request => {
    const request = requests.get(key) ?? { values: new Map(), additions: [] };
    requests.set(key, request);
    return request;
  };
  const requestFor = (leaf: Leaf): Request => requestIn(ofEntries, byKeyStart.get(leaf.keyStart) as PoEntry);

  for (const [leaf, value] of replace) requestFor(leaf).values.set(indexOf(leaf), value);
  for (const leaf of remove) requestFor(leaf).values.set(indexOf(leaf), undefined);
  for (const [leaf, description] of describe) requestFor(leaf).description = description;
  for (const addition of add) {
    const id = `${addition.path[0]}`;
    const entry = byId.get(id);
    const request = entry ? requestIn(ofEntries, entry) : requestIn(ofNewIds, id);
    request.additions.push(addition);
    request.description ??= addition.description;
  }
  return { ofEntries, ofNewIds };
}

const indexOf = ({ path }: Pick<Leaf, "path">): number => Number(path[2] ?? 0);

function newText(
  staying: (string | undefined)[],
  argument: string | undefined,
  additions: Addition[],
): NewText {
  const values = [...staying];
  for (const addition of additions) values[indexOf(addition)] = String(addition.value);
  const [first] = additions;
  return {
    values: values.filter((value) => value !== undefined),
    argument: first ? argumentInPath(first.path) : argument,
  };
}

/** Gives nothing for an entry that goes. */
function revise(
  entry: PoEntry,
  { values, additions, description }: Request,
  document: PoDocument,
): Draft | undefined {
  const draft = { ...draftOf(entry), ...(description !== undefined && { description }) };
  if (values.size + additions.length === 0) return draft;
  const { strings, isPlural } = textOf(entry, document);
  const staying = strings.map(({ value }, index) => (values.has(index) ? values.get(index) : value));
  const text = newText(staying, isPlural ? argumentOf(entry) : undefined, additions);
  if (text.values.length > 0) return withText(draft, text, document);
  return document.side === "translation"
    ? withText(draft, { ...text, values: strings.map(() => "") }, document)
    : undefined;
}

interface NewEntry {
  draft: Draft;
  comments: string[];
  rank: number;
}

function draftNewEntries(
  requests: Map<string, Request>,
  document: PoDocument,
  model: PoDocument | undefined,
): NewEntry[] {
  const twins = new Map(model?.entries.map((entry) => [idOfEntry(entry), entry]));
  return Array.from(requests, ([id, { additions, description = "" }]) => {
    const text = newText([], undefined, additions);
    const twin = twins.get(id);
    const blank = blankDraft(id, text.values[0] ?? "", twin, document.syntaxName !== LINGUI);
    const draft = withText({ ...blank, description }, text, document);
    const comments = commentsForNewEntry(draft, { ...text, syntax: additions[0]?.syntax }, twin, document);
    return { draft, comments, rank: additions[0]?.rank ?? 0 };
  });
}

/** Each goes after the entry that comes before it in the source's order, or else before the first. */
function insertEntries(added: NewEntry[], { ranks }: Changes, document: PoDocument, style: Style): Splice[] {
  const { text, header, entries } = document;
  const rankByKeyStart = new Map(Array.from(ranks, ([{ keyStart }, rank]) => [keyStart, rank]));
  const findPredecessor = createPredecessorFinder(entries, ({ msgid }) => rankByKeyStart.get(msgid.start));
  const gap = style.newline.repeat(2);
  return added.map(({ draft, comments, rank }, index) => {
    const written = writeEntry(draft, comments, style);
    const predecessor = findPredecessor(rank) ?? header;
    const end = predecessor?.end ?? endOfDomain(text);
    if (end > 0) return insertion(end, gap + written);
    const isLast = text === "" && index === added.length - 1;
    return insertion(0, written + (isLast ? style.newline : gap));
  });
}

/** With the blank lines before it, or, at the top of a file, those after it. */
function removeBlock(text: string, { start, end }: PoEntry | Obsolete): Splice {
  let from = start;
  while (/\s/.test(text.charAt(from - 1))) from--;
  return from === 0 ? removal(0, skipSpace(text, end)) : removal(from, end);
}

/** `msgfmt` refuses an id that is also there as obsolete, so a new entry takes the place of that. */
function obsoleteTwins(newIds: Map<string, Request>, { obsolete, header }: PoDocument): Obsolete[] {
  if (newIds.size === 0) return [];
  return obsolete.filter((block) => {
    const entry = readObsolete(block, byteDecoderOf(header));
    return entry !== undefined && newIds.has(idOfEntry(entry));
  });
}

/** A template leaves the formula to each locale. Other lines of the header stay as they are spelled. */
function addPluralForms(document: PoDocument, style: Style): Splice[] {
  const { text, header, pluralForms } = document;
  if (!header || pluralForms || isTemplate(document)) return [];
  const [field] = header.msgstr;
  const setting = `Plural-Forms: ${ruleAt("msgstr", document).pluralForms}\n`;
  const others = field.value.split(/(?<=\n)/).filter((line) => !/^Plural-Forms:/i.test(line));
  const value = others.join("").replace(/[^\n]$/, "$&\n") + setting;
  const lines = wrap(setting, style.width).join(style.newline);
  if (value === field.value + setting) return [insertion(field.end, style.newline + lines)];
  const placeholder = /"Plural-Forms:[^"\\]*\\n"/i.exec(text.slice(field.start, field.end));
  if (!placeholder) return replaceField(field, "msgstr", value, style);
  const start = field.start + placeholder.index;
  return [{ start, end: start + placeholder[0].length, text: lines }];
}

function withHeader(text: string, document: PoDocument, model: PoDocument | undefined, style: Style): string {
  const { pluralForms } = ruleAt("msgstr", document);
  const settings = createHeader(document, pluralForms, model?.header);
  const gap = style.newline.repeat(2);
  const header = ['msgid ""', ...fieldLines("msgstr", settings, style.width)].join(style.newline);
  const end = endOfDomain(text);
  if (end > 0) return text.slice(0, end) + gap + header + text.slice(end);
  const domain = document.text === "" && model ? domainLineOf(model.text) : undefined;
  return (domain ? domain + gap : "") + header + (text === "" ? style.newline : gap + text);
}
