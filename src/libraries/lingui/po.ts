/**
 * Lingui's formats `po` and `po-gettext`. An explicit id is the entry's `msgid`. Any other id is a hash of the message
 * and its context, for which we take the `msgid`, or `msgctxt::msgid`.
 */
import type { Metadata } from "../../ast/entries.ts";
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import { once } from "../../meaning/memoize.ts";
import type { PoDialect, PoFields, PoFile, PoRules } from "../po-dialect.ts";
import { parseLingui } from "./parse.ts";
import { createFormRules, readCases } from "./po-forms.ts";

/** Lingui marks the one kind of id or, with its option `explicitIdAsDefault`, the other. */
const MARKS = { explicit: "js-lingui-explicit-id", generated: "js-lingui-generated-id" };
/** `po-gettext` has this in each plural. An app can choose the prefix. */
const PLURAL_NOTE = /^(?<prefix>[^=]*?)(?<query>(?:icu=[^&\s]*&)?pluralize_on=\S+)$/;
/** What stands for the name in an entry that `mergePlurals` has made of several. */
const ANY_NAME = "{$var, plural,";
/** The metadata by which an entry keeps its id at run time, while it is in another file format. */
const KEYS = { kind: "mf2kit-lingui-id", context: "mf2kit-lingui-context", plural: "mf2kit-lingui-plural" };

export const linguiPo: PoDialect = {
  syntaxNames: ["lingui", "icu"],
  ownsSyntax: true,
  // An editor such as Poedit puts its own name in the header.
  isSigned: (setting, text) =>
    /lingui/i.test(setting("X-Generator") ?? "") || text.includes("\n#. js-lingui"),
  signature: ["X-Generator: @lingui/cli"],
  holdsSource: true,
  isOwnNote: (comment) => comment.startsWith("js-lingui") || PLURAL_NOTE.test(comment),
  rulesFor,
};

interface PluralNote {
  text: string;
  prefix: string;
  names: string[];
  /** The source message. An explicit id has none. */
  icu: string | undefined;
}

function pluralNoteIn(notes: string[]): PluralNote | undefined {
  const text = notes.find((note) => PLURAL_NOTE.test(note));
  if (text === undefined) return undefined;
  const { prefix = "", query } = PLURAL_NOTE.exec(text)?.groups ?? {};
  const values = new URLSearchParams(query);
  const icu = values.get("icu") ?? "";
  const names = values.get("pluralize_on")?.split(",") ?? [];
  return { text, prefix, names, icu: icu.startsWith("{") ? icu : undefined };
}

const icuOf = ({ msgidPlural, notes }: PoFields): string | undefined =>
  msgidPlural === undefined ? undefined : pluralNoteIn(notes)?.icu;
const countOf = ({ notes }: PoFields): string => pluralNoteIn(notes)?.names[0] ?? "count";
const inContext = ({ msgctxt }: PoFields, text: string): string =>
  msgctxt === undefined ? text : `${msgctxt}::${text}`;
const meansSame = (a: string, b: string): boolean =>
  a === b || fingerprint(parseLingui(a, {})) === fingerprint(parseLingui(b, {}));

function split(entry: PoFields): PoFields[] {
  const note = pluralNoteIn(entry.notes);
  const { icu } = note ?? {};
  if (!note || icu === undefined || note.names.length < 2) return [entry];
  return [...new Set(note.names)].map((name) => {
    const query = { icu: icu.replace(ANY_NAME, () => `{${name}, plural,`), pluralize_on: name };
    const own = note.prefix + new URLSearchParams(query);
    return { ...entry, notes: entry.notes.map((text) => (text === note.text ? own : text)) };
  });
}

function rulesFor(file: PoFile): PoRules {
  const { side, entries } = file;
  // Only `po-gettext` has forms.
  const forms = once(() => createFormRules(file));
  const marksGenerated = entries.some(({ notes }) => notes.includes(MARKS.generated));
  const isExplicit = ({ notes }: PoFields): boolean =>
    marksGenerated ? !notes.includes(MARKS.generated) : notes.includes(MARKS.explicit);

  /** The source text as the entry itself has it, with no comment of ours. */
  const ownSourceOf = (entry: PoFields): string => {
    const { msgid, msgidPlural } = entry;
    if (msgidPlural === undefined || isExplicit(entry)) return msgid;
    return icuOf(entry) ?? `{${countOf(entry)}, plural, one {${msgid}} other {${msgidPlural}}}`;
  };
  const msgstrOf = (entry: PoFields): string =>
    entry.msgidPlural === undefined ? (entry.msgstr[0] ?? "") : forms().join(entry.msgstr, countOf(entry));
  const showsMsgstr = (entry: PoFields): boolean =>
    side === "translation" || (side === "source" && entry.msgstr.some(Boolean) && !repeatsIcu(entry));
  const textOf = (entry: PoFields): string =>
    showsMsgstr(entry) ? msgstrOf(entry) : (entry.notedSource ?? ownSourceOf(entry));

  const withText = (entry: PoFields, text: string, onError: ErrorHandler): PoFields => {
    const isOwnSource = side !== "translation" && meansSame(text, ownSourceOf(entry));
    if (side === "embedded-source") return { ...entry, notedSource: isOwnSource ? undefined : text };
    if (side === "source" && text === "")
      onError(new MessageError("unrepresentable", "Lingui shows the id in the place of an empty message."));
    const filled = side === "source" ? { ...entry, notedSource: undefined } : entry;
    if (entry.msgidPlural === undefined) return { ...filled, msgstr: [text] };
    // With no forms, Lingui takes the message from the comment, which has room for keys such as `=0`.
    const staysBlank = text === "" || (isOwnSource && icuOf(entry) !== undefined);
    const msgstr = staysBlank
      ? entry.msgstr.map(() => "")
      : forms().spread(text, countOf(entry), entry.msgstr, onError);
    return { ...filled, msgstr };
  };

  return {
    split,
    idOf: createIdFinder(file, isExplicit),
    textOf,
    withText,
    create: (id, text, metadata) =>
      metadata?.[KEYS.kind] ? restore(id, metadata, forms().count) : guess(id, text, marksGenerated),
    metadataOf,
    explainForms: (entry) => (showsMsgstr(entry) ? forms().explain(entry.msgstr) : undefined),
    needsPluralForms: () => forms().needsHeader,
  };
}

/** In the source locale's file, Lingui fills the forms with the cases in their order, whatever their keys are. */
function repeatsIcu(entry: PoFields): boolean {
  const cases = readCases(icuOf(entry) ?? "")?.cases ?? [];
  return cases.length > 0 && entry.msgstr.every((form, index) => form === cases[index]?.plain);
}

/**
 * Messages that Lingui tells apart can have one `msgid`. A plural is then known by its whole message, and a generated
 * id beside an explicit one gets `::` before it. A file that lacks the rival follows the source locale's.
 */
function createIdFinder(file: PoFile, isExplicit: (entry: PoFields) => boolean): PoRules["idOf"] {
  const shortIdOf = (entry: PoFields): string => inContext(entry, entry.msgid);
  const explicitIds = new Set(file.entries.filter(isExplicit).map(shortIdOf));
  const messagesById = once(() => {
    const messages = new Map<string, Set<string | undefined>>();
    for (const entry of file.entries.flatMap(split)) {
      const id = shortIdOf(entry);
      messages.set(id, (messages.get(id) ?? new Set()).add(icuOf(entry)));
    }
    return messages;
  });
  return (entry) => {
    const id = shortIdOf(entry);
    if (isExplicit(entry)) return id;
    const icu = icuOf(entry);
    const longId = icu === undefined ? `::${id}` : inContext(entry, icu);
    const hasRival = icu === undefined ? explicitIds.has(id) : (messagesById().get(id)?.size ?? 0) > 1;
    return hasRival || file.isInSource(longId) ? longId : id;
  };
}

const UNMARKED: Metadata = { [KEYS.kind]: "default" };

function metadataOf({ msgctxt, msgidPlural, notes }: PoFields): Metadata {
  if (msgctxt === undefined && notes.length === 0) return UNMARKED;
  const mark = Object.entries(MARKS).find(([, note]) => notes.includes(note))?.[0];
  const plural = msgidPlural === undefined ? undefined : pluralNoteIn(notes);
  return {
    [KEYS.kind]: mark ?? "default",
    ...(msgctxt !== undefined && { [KEYS.context]: msgctxt }),
    ...(plural && { [KEYS.plural]: plural.text }),
  };
}

/** The entry that `metadataOf` describes. */
function restore(id: string, metadata: Metadata, formCount: number): PoFields {
  const { [KEYS.kind]: kind, [KEYS.context]: msgctxt, [KEYS.plural]: note } = metadata;
  const mark = kind === "explicit" || kind === "generated" ? [MARKS[kind]] : [];
  const prefix = msgctxt === undefined ? "" : `${msgctxt}::`;
  const prefixes = kind === "explicit" ? [prefix] : [`::${prefix}`, prefix];
  const found = prefixes.find((one) => id.startsWith(one));
  const entry = { msgctxt: found === undefined ? undefined : msgctxt, msgid: id.slice(found?.length) };
  const plural = pluralNoteIn([note ?? ""]);
  if (!plural) return { ...entry, msgstr: [""], notes: mark };
  const cases = readCases(plural.icu ?? "")?.cases ?? [];
  return {
    ...entry,
    msgid: cases[0]?.plain ?? entry.msgid,
    msgidPlural: cases.at(-1)?.plain ?? `${entry.msgid}_plural`,
    msgstr: Array.from({ length: formCount }, () => ""),
    notes: [...mark, plural.text],
  };
}

/** For a message that never was Lingui's. Its id is a generated one if it is the text, or a context and the text. */
function guess(id: string, text: string, marksGenerated: boolean): PoFields {
  const hasContext = text !== "" && id.endsWith(`::${text}`);
  if (!hasContext && !meansSame(id, text)) return { msgid: id, msgstr: [""], notes: [MARKS.explicit] };
  const msgctxt = hasContext ? id.slice(0, -text.length - 2) : undefined;
  return {
    msgctxt,
    msgid: hasContext ? text : id,
    msgstr: [""],
    notes: marksGenerated ? [MARKS.generated] : [],
  };
}
