/** Makes the changes in a file of some dialect. The dialect says what each entry is to hold, and this spells it. */
import { type ErrorHandler, MessageError } from "../../../ast/errors.ts";
import type { PoFields } from "../../../libraries/po-dialect.ts";
import { groupBy } from "../../../meaning/maps.ts";
import { applySplices, lineEnding, type Splice } from "../../splice.ts";
import type { Addition, Changes, EditContext, Leaf } from "../../types.ts";
import { insertEntries, type NewEntry, removeBlock, setInHeader, withHeader } from "../blocks.ts";
import { type Draft, draftOf } from "../draft.ts";
import { createHeader } from "../header.ts";
import { descriptionOf, EXTRACTED, referenceLines } from "../notes.ts";
import { commentsIn } from "../scan.ts";
import { usualRuleOf } from "../usual-forms.ts";
import { NO_WRAPPING, SINGLE_LINE, widthOf } from "../wrapping.ts";
import { changeEntry, keyLines, type Style, writeEntry } from "../write-entry.ts";
import { type DialectDocument, type DialectEntry, holdsSide, isBlank, openInDialect } from "./open.ts";

/** Spells each addition as it will be read back, or else reports it. */
export function admitInDialect(
  additions: Addition[],
  document: DialectDocument,
  onError: ErrorHandler,
): Addition[] {
  return (holdsSide(document) ? additions : []).flatMap((addition) => {
    const errors: MessageError[] = [];
    const fields = fieldsFor(addition, document, (error) => errors.push(error));
    if (fields && errors.length === 0) return { ...addition, value: document.rules.textOf(fields) };
    const sentence = `${errors[0]?.message} ${JSON.stringify(addition.path[0])} is left out.`;
    onError(new MessageError("unrepresentable", sentence));
    return [];
  });
}

function fieldsFor(
  { path, value, metadata }: Addition,
  { rules }: DialectDocument,
  onError: ErrorHandler,
): PoFields | undefined {
  const blank = rules.create(`${path[0]}`, String(value), metadata);
  if (typeof blank !== "string") return rules.withText(blank, String(value), onError);
  onError(new MessageError("unrepresentable", blank));
  return undefined;
}

export function editInDialect(document: DialectDocument, changes: Changes, context: EditContext): string {
  const { po, dialect, rules, locale } = document;
  const usualForms = usualRuleOf(locale).pluralForms;
  const { text } = po;
  const model = context.model && openInDialect(context.model.text, context);
  const width =
    widthOf(text, po.entries) ?? (model && widthOf(model.po.text, model.po.entries)) ?? NO_WRAPPING;
  const style = {
    width: dialect.needsSingleLines ? SINGLE_LINE : width,
    newline: lineEnding(text, model?.po.text),
  };

  const revised = reviseEntries(document, changes);
  const added = draftNewEntries(changes.add, document, model);
  const hasNewForms = [...revised.flatMap(({ drafts }) => drafts), ...added].some(
    ({ draft }) => draft.msgidPlural !== undefined && draft.msgstr.some(Boolean),
  );
  const edited = applySplices(text, [
    ...revised.flatMap((revision) => spellRevision(revision, text, style)),
    ...insertEntries(added, changes, po, style),
  ]);
  if (hasNewForms && rules.needsPluralForms?.())
    return setInHeader(edited, "Plural-Forms", usualForms, style);
  if (!isBlank(po)) return edited;
  const settings = createHeader(context, usualForms, model?.po.header, dialect.signature);
  return withHeader(edited, settings, undefined, { ...style, width: NO_WRAPPING });
}

/** An entry that changes, and what takes its place: nothing, itself, or an entry for each of its messages. */
interface Revision {
  old: DialectEntry;
  drafts: Omit<NewEntry, "rank">[];
}

function reviseEntries({ entries, rules, po, dialect }: DialectDocument, changes: Changes): Revision[] {
  const keyOf = ({ keyStart, path }: Pick<Leaf, "keyStart" | "path">): string => `${keyStart} ${path[0]}`;
  const texts = new Map<string, string | undefined>();
  for (const [leaf, text] of changes.replace) texts.set(keyOf(leaf), text);
  // An entry with no source text has nothing left to hold once its translation is gone.
  const leavesBlank = po.side === "translation" && dialect.holdsSource;
  for (const leaf of changes.remove) texts.set(keyOf(leaf), leavesBlank ? "" : undefined);
  const descriptions = new Map(Array.from(changes.describe, ([leaf, text]) => [keyOf(leaf), text]));

  return entries.flatMap((old) => {
    const keys = old.messages.map(({ id }) => keyOf({ keyStart: old.entry.msgid.start, path: [id] }));
    if (!keys.some((key) => texts.has(key) || descriptions.has(key))) return [];
    const before = draftOf(old.entry);
    const comments = commentsIn(po.text, old.entry)
      .filter(({ mark }) => mark !== EXTRACTED)
      .map(({ start, end }) => po.text.slice(start, end));
    const drafts = old.messages.flatMap(({ fields }, index) => {
      const key = keys[index] ?? "";
      const text = texts.get(key);
      if (texts.has(key) && text === undefined) return [];
      const description = descriptions.get(key) ?? before.description;
      const isFuzzy = before.isFuzzy && (text === undefined || po.side === "embedded-source");
      const own = text === undefined ? fields : rules.withText(fields, text, () => {});
      return { fields: own, draft: toDraft(own, description, isFuzzy) };
    });
    return { old, drafts: mergedLike(old, drafts).map((one) => withComments(one, comments)) };
  });
}

interface Drafted {
  fields: PoFields;
  draft: Draft;
}

function toDraft(
  { msgctxt, msgid, msgidPlural, msgstr, notedSource }: PoFields,
  description: string,
  isFuzzy = false,
): Draft {
  const source = notedSource === undefined ? undefined : { values: [notedSource], isPlural: false };
  return { msgctxt, msgid, msgidPlural, msgstr, source, argument: undefined, description, isFuzzy };
}

/** Messages share an entry for as long as all of them are there, and have the same strings. */
function mergedLike({ fields, messages }: DialectEntry, drafts: Drafted[]): Drafted[] {
  const [first] = drafts;
  const areAlike = drafts.every(({ draft }) => JSON.stringify(draft) === JSON.stringify(first?.draft));
  const isShared = first && drafts.length > 1 && drafts.length === messages.length && areAlike;
  return isShared ? [{ fields, draft: first.draft }] : drafts;
}

function withComments({ fields, draft }: Drafted, others: string[]): Omit<NewEntry, "rank"> {
  return { draft, comments: [...fields.notes.map((note) => `${EXTRACTED} ${note}`), ...others] };
}

function spellRevision({ old, drafts }: Revision, text: string, style: Style): Splice[] {
  const { entry, fields, messages } = old;
  const [first] = drafts;
  if (!first) return [removeBlock(text, entry)];
  const isSplit =
    messages.length > 1 && !fields.notes.every((note) => first.comments.includes(`${EXTRACTED} ${note}`));
  if (isSplit) {
    const written = drafts.map(({ draft, comments }) => writeEntry(draft, comments, style));
    return [{ start: entry.start, end: entry.end, text: written.join(style.newline.repeat(2)) }];
  }
  const { draft } = first;
  const splices = changeEntry(text, entry, draft, style);
  if (draft.msgid === fields.msgid) return splices;
  const start = (entry.msgctxt ?? entry.msgid).keywordStart;
  return [
    ...splices,
    { start, end: entry.msgid.end, text: keyLines(draft, style.width).join(style.newline) },
  ];
}

/** Each takes the references of the same entry in the model. */
function draftNewEntries(
  additions: Addition[],
  document: DialectDocument,
  model: DialectDocument | undefined,
): NewEntry[] {
  const twins = new Map(model?.entries.flatMap((twin) => twin.messages.map(({ id }) => [id, twin])));
  const byTwin = groupBy(additions, (addition) => twins.get(`${addition.path[0]}`) ?? addition);
  return Array.from(byTwin).flatMap(([key, own]) => {
    const twin = "entry" in key ? key : undefined;
    const inherited = twin && !document.dialect.holdsSource ? descriptionOf(twin.entry) : undefined;
    const drafts = own.flatMap((addition) => {
      const fields = fieldsFor(addition, document, () => {});
      return fields ? { fields, draft: toDraft(fields, addition.description ?? inherited ?? "") } : [];
    });
    const references = model && twin ? referenceLines(model.po.text, twin.entry) : [];
    const rank = own[0]?.rank ?? 0;
    return (twin ? mergedLike(twin, drafts) : drafts).map((one) => ({
      ...withComments(one, references),
      rank,
    }));
  });
}
