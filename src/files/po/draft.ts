/** What an entry should hold after an edit, worked out apart from how it is spelled. */
import { argumentOf, impliedArgument, type PoDocument, ruleAt, writesMsgstr } from "./document.ts";
import { descriptionOf, isFuzzy, notedSourceOf } from "./notes.ts";
import { GERMANIC } from "./plural-rule.ts";
import type { PoEntry } from "./scan.ts";

export interface Draft {
  msgctxt: string | undefined;
  msgid: string;
  msgidPlural: string | undefined;
  msgstr: string[];
  /** The source text, where it is not the `msgid`. */
  source: { values: string[]; isPlural: boolean } | undefined;
  /** What a plural selects on. */
  argument: string | undefined;
  description: string;
  isFuzzy: boolean;
}

/** One side's new text. A plural has an argument. */
export interface NewText {
  values: string[];
  argument: string | undefined;
}

export function draftOf(entry: PoEntry): Draft {
  const noted = notedSourceOf(entry);
  return {
    msgctxt: entry.msgctxt?.value,
    msgid: entry.msgid.value,
    msgidPlural: entry.msgidPlural?.value,
    msgstr: entry.msgstr.map(({ value }) => value),
    source: noted && { values: noted.strings.map(({ value }) => value), isPlural: noted.isPlural },
    argument: entry.msgidPlural && argumentOf(entry),
    description: descriptionOf(entry) ?? "",
    isFuzzy: isFuzzy(entry),
  };
}

/**
 * The entry for a new id. It is split at `::` so that the `msgid` is the source text, or else at the first.
 *
 * @param model The same entry in another locale's file.
 */
export function blankDraft(id: string, text: string, model: PoEntry | undefined): Draft {
  let at = id === text ? -1 : id.indexOf("::");
  if (id.endsWith(`::${text}`)) at = id.length - text.length - 2;
  if (model) at = model.msgctxt?.value.length ?? -1;
  const hasContext = at >= 0 && at + 2 < id.length;
  return {
    msgctxt: hasContext ? id.slice(0, at) : undefined,
    msgid: hasContext ? id.slice(at + 2) : id,
    msgidPlural: undefined,
    msgstr: [""],
    source: undefined,
    argument: undefined,
    description: "",
    isFuzzy: false,
  };
}

export function withText(draft: Draft, text: NewText, document: PoDocument): Draft {
  const isBlank = text.values.every((value) => value === "");
  if (document.side === "translation") return isBlank && draft.isFuzzy ? draft : withTranslation(draft, text);
  // An empty `msgstr` would say that the text is the `msgid`.
  if (!writesMsgstr(document) || isBlank) {
    return withSource(writesMsgstr(document) ? { ...draft, msgstr: [""] } : draft, text, document);
  }
  const msgidPlural =
    text.argument === undefined ? undefined : (draft.msgidPlural ?? pluralIdOf(draft, text));
  return {
    ...draft,
    msgidPlural,
    msgstr: text.values,
    argument: text.argument,
    source: undefined,
    isFuzzy: false,
  };
}

/** Where the `msgid` is a name and no text, so is the `msgid_plural`. */
function pluralIdOf({ msgid }: Draft, { values }: NewText): string {
  return values[0] === msgid ? (values.at(-1) ?? msgid) : msgid;
}

function withTranslation(draft: Draft, { values, argument }: NewText): Draft {
  const translated = { ...draft, msgstr: values, argument: argument ?? draft.argument, isFuzzy: false };
  if (argument === undefined || draft.msgidPlural !== undefined) return translated;
  // The source text stays one string, though the entry becomes a plural.
  return {
    ...translated,
    msgidPlural: draft.msgid,
    source: draft.source ?? { values: [draft.msgid], isPlural: false },
  };
}

/** The translation stays as it is, or is repeated for each form. */
function withSource(draft: Draft, text: NewText, document: PoDocument): Draft {
  const { values, argument } = text;
  const { msgid, msgstr } = draft;
  if (argument === undefined) {
    const source = { values, isPlural: false };
    const keepsPlural = draft.msgidPlural !== undefined && msgstr.some(Boolean);
    if (keepsPlural) return { ...draft, source };
    return {
      ...draft,
      msgidPlural: undefined,
      argument,
      msgstr: msgstr.slice(0, 1),
      source: values[0] === msgid ? undefined : source,
    };
  }
  const fitsMsgid = values[0] === msgid && ruleAt("comments", document).pluralForms === GERMANIC;
  const forms = Array.from({ length: ruleAt("msgstr", document).count }, () => msgstr[0] ?? "");
  return {
    ...draft,
    msgidPlural: fitsMsgid ? values[1] : (draft.msgidPlural ?? pluralIdOf(draft, text)),
    msgstr: draft.msgidPlural === undefined ? forms : msgstr,
    source: fitsMsgid ? undefined : { values, isPlural: true },
    argument,
  };
}

/** The argument, if a reader could not tell it without a comment. */
export function argumentToNote({ argument, msgidPlural }: Draft): string | undefined {
  return msgidPlural === undefined || argument === impliedArgument(msgidPlural) ? undefined : argument;
}
