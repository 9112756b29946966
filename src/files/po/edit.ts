/** Gathers the changes by entry, since an entry's strings, flags and comments depend on one another. */
import { getOrCreate } from "../../meaning/maps.ts";
import { applySplices, lineEnding } from "../splice.ts";
import type { Addition, Changes, EditContext, Leaf } from "../types.ts";
import { insertEntries, type NewEntry, removeBlock, setInHeader, withHeader } from "./blocks.ts";
import {
  argumentInPath,
  argumentOf,
  isFilled,
  openPo,
  type PoDocument,
  ruleAt,
  scanPo,
  textOf,
} from "./document.ts";
import { blankDraft, type Draft, draftOf, type NewText, withText } from "./draft.ts";
import { flagsFor } from "./entry-syntax.ts";
import { charsetOf, createHeader, IN_UTF_8, isTemplate } from "./header.ts";
import { FLAGS, FUZZY, flagsOf, referenceLines } from "./notes.ts";
import { obsoleteEntriesOf } from "./obsolete.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";
import { USUAL_WIDTH, widthOf } from "./wrapping.ts";
import { changeEntry, type Style } from "./write-entry.ts";

/** What is asked of one entry. */
interface Request {
  /** By the index of the form. A removed one has no value. */
  values: Map<number, string | undefined>;
  additions: Addition[];
  description?: string;
}

const BEYOND_ASCII = /\P{ASCII}/u;

export function editPo(text: string, changes: Changes, context: EditContext): string {
  const document = openPo(text, context);
  const model = context.model && { ...document, ...scanPo(context.model.text) };
  const style: Style = {
    width: widthOf(text, document.entries) ?? (model && widthOf(model.text, model.entries)) ?? USUAL_WIDTH,
    newline: lineEnding(text, model?.text),
  };
  const { ofEntries, ofNewIds } = gatherRequests(changes, document);

  const drafts = new Map(
    Array.from(ofEntries, ([entry, request]) => [entry, revise(entry, request, document)]),
  );
  const changed = [...drafts].flatMap(([entry, draft]) =>
    draft ? changeEntry(text, entry, draft, style) : removeBlock(text, entry),
  );
  const added = draftNewEntries(ofNewIds, document, model);
  const hasNewPlural = [...drafts.values(), ...added.map(({ draft }) => draft)].some(
    (draft) => draft?.msgidPlural !== undefined,
  );

  const { pluralForms } = ruleAt("msgstr", document);
  const { header } = document;
  let edited = applySplices(text, [...changed, ...insertEntries(added, changes, document, style)]);
  // `msgfmt` takes a file that names no charset only while it is ASCII.
  const needsCharset = !charsetOf(header) && BEYOND_ASCII.test(edited) && !BEYOND_ASCII.test(text);
  if (!header && (document.entries.length === 0 || hasNewPlural || needsCharset)) {
    const settings = createHeader(document, pluralForms, model?.header);
    return withHeader(edited, settings, text === "" ? model : undefined, style);
  }
  if (needsCharset) edited = setInHeader(edited, "Content-Type", IN_UTF_8, style);
  // A template leaves the formula to each locale.
  const needsFormula = hasNewPlural && !document.pluralForms && !isTemplate(document);
  return needsFormula ? setInHeader(edited, "Plural-Forms", pluralForms, style) : edited;
}

function gatherRequests({ replace, remove, add, describe }: Changes, { entries }: PoDocument) {
  const byKeyStart = new Map(entries.map((entry) => [entry.msgid.start, entry]));
  const byId = new Map(entries.map((entry) => [idOfEntry(entry), entry]));
  const ofEntries = new Map<PoEntry, Request>();
  const ofNewIds = new Map<string, Request>();
  const requestIn = <Key>(requests: Map<Key, Request>, key: Key): Request =>
    getOrCreate(requests, key, () => ({ values: new Map(), additions: [] }));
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

function draftNewEntries(
  requests: Map<string, Request>,
  document: PoDocument,
  model: PoDocument | undefined,
): NewEntry[] {
  const twins = new Map(model?.entries.map((entry) => [idOfEntry(entry), entry]));
  const revivable =
    document.side === "embedded-source" && requests.size > 0 ? obsoleteEntriesOf(document) : [];
  const obsolete = new Map(revivable.map((entry) => [idOfEntry(entry), entry]));
  return Array.from(requests, ([id, { additions, description = "" }]) => {
    const text = newText([], undefined, additions);
    const twin = twins.get(id);
    const blank = blankDraft(id, text.values[0] ?? "", twin);
    const draft = revive(withText({ ...blank, description }, text, document), obsolete.get(id));
    // It gets what the extractor wrote in another locale's file, and nothing of a translator's.
    const comments = model && twin ? referenceLines(model.text, twin) : [];
    const flags = twin
      ? flagsOf(twin).filter((flag) => flag !== FUZZY)
      : flagsFor(additions[0]?.syntax, text.values);
    if (flags.length > 0) comments.push(`${FLAGS} ${flags.join(", ")}`);
    return { draft, comments, rank: additions[0]?.rank ?? 0 };
  });
}

/** The translation of an obsolete entry comes back with its id. Nobody has seen it since, so it is fuzzy. */
function revive(draft: Draft, obsolete: PoEntry | undefined): Draft {
  if (!obsolete || !isFilled(obsolete)) return draft;
  const { msgstr } = obsolete;
  return {
    ...draft,
    msgstr: draft.msgstr.map((_, index) => (msgstr[index] ?? msgstr[0]).value),
    isFuzzy: true,
  };
}
