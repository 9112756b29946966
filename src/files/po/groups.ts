/** Joins the forms of an entry as one message, and decides how a message goes into its entry. */

import type { Entry, EntryGroup, GroupContext, Path } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { libraryNamed } from "../../libraries/by-name.ts";
import { isFlagged } from "../../libraries/gettext/index.ts";
import { once } from "../../meaning/memoize.ts";
import { Notice } from "../../serialize/unrepresentable.ts";
import type { FileContext, FileGroups, Spelled } from "../types.ts";
import {
  argumentInPath,
  argumentOf,
  formPath,
  openPo,
  type PoDocument,
  ruleAt,
  textOf,
  writesMsgstr,
} from "./document.ts";
import { blankDraft } from "./draft.ts";
import { isRareForm, sourceStringsOf, syntaxIn, syntaxToWrite } from "./entry-syntax.ts";
import { isFuzzy } from "./notes.ts";
import { misreadNumberOf, type PluralRule } from "./plural-rule.ts";
import { readPlural } from "./read-plural.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";
import { pluralArgumentOf, writePlural } from "./write-plural.ts";

type Write = Parameters<FileGroups["serialize"]>[3];

/** Only a save needs the entries, so they are not kept until then. */
export function createGroups(
  text: string,
  fileContext: FileContext,
  ruleById: ReadonlyMap<string, PluralRule>,
): FileGroups {
  const open = once(() => {
    const document = openPo(text, fileContext);
    return { document, byId: new Map(document.entries.map((entry) => [idOfEntry(entry), entry])) };
  });
  const isPrintf = fileContext.syntaxName === "printf";
  return {
    find(strings) {
      const groups: { path: Path; entries: Entry[] }[] = [];
      for (const string of strings) {
        const path = string.path.slice(0, 1);
        const isForm = string.path.length > 1;
        if (isForm && string.path.at(-1) !== 0) groups.at(-1)?.entries.push(string);
        else if (isForm) groups.push({ path, entries: [string] });
      }
      return groups;
    },
    parse({ path, entries: strings }, { isSource, onError }, parse) {
      const [first] = strings;
      const rule = ruleById.get(path.join("."));
      const argument = first && argumentInPath(first.path);
      if (!rule || argument === undefined) return first && parse(first);
      const forms = strings.map((string) => (string.value === "" && !isSource ? undefined : parse(string)));
      const misreadNumber = misreadNumberOf(
        rule,
        strings.map(({ value }) => value),
      );
      return readPlural(forms, { rule, misreadNumber, argument, isPrintf, onError });
    },
    serialize(message, context, previous, write) {
      // A conversion writes in another syntax than the file was read in.
      const { syntaxName, syntax: carried, model } = context;
      const keepsSpelling = syntaxName === fileContext.syntaxName;
      const document = { ...open().document, syntaxName };
      const id = previous.path.join(".");
      const entry = open().byId.get(id);
      const syntax = syntaxToWrite(message, { id, entry, document, carried, model });
      return writeGroup(message, { entry, document, syntax, keepsSpelling, context, previous, write });
    },
  };
}

interface Writing {
  entry: PoEntry | undefined;
  document: PoDocument;
  /** The entry's own, where the catalog's syntax lets it have one. */
  syntax: Syntax | undefined;
  keepsSpelling: boolean;
  context: GroupContext;
  previous: EntryGroup;
  write: Write;
}

function writeGroup(message: Message, writing: Writing): Spelled[] {
  const { entry, document, previous, syntax } = writing;
  const id = previous.path.join(".");
  const argument = chooseArgument(message, writing);
  const own = entry && writing.keepsSpelling ? textOf(entry, document).strings : [];
  const writeForm = (form: Message, index: number): string => writeString(form, own[index]?.value, writing);
  const values =
    argument === undefined
      ? [writeForm(message, 0)]
      : writePlural(message, writeForm, {
          rule: ruleAt(writesMsgstr(document) ? "msgstr" : "comments", document),
          argument,
          previous: previous.entries.map(({ value }) => value),
          isPrintf: document.syntaxName === "printf",
          context: writing.context,
        });
  for (const error of problemsOf(values, argument !== undefined, writing)) writing.context.onError(error);
  const [misfit] = misfitsOf(values, writing);
  if (misfit) writing.context.onError(new MessageError("unrepresentable", misfit));
  return values.map((value, index) => ({
    path: argument === undefined ? [id] : formPath(id, argument, index),
    value,
    syntax,
  }));
}

/** Gives nothing where the message is to be one string. A translation has as many as its entry. */
function chooseArgument(message: Message, { entry, document }: Writing): string | undefined {
  const { side, syntaxName = "" } = document;
  const isPlural = entry !== undefined && textOf(entry, document).isPlural;
  if (isPlural && side === "translation") {
    const sharesArgument = textOf(entry, { side: "embedded-source" }).isPlural;
    return sharesArgument ? argumentOf(entry) : (pluralArgumentOf(message) ?? argumentOf(entry));
  }
  return isPlural || !libraryNamed(syntaxName)?.hasOwnPlurals ? pluralArgumentOf(message) : undefined;
}

function writeString(form: Message, original: string | undefined, writing: Writing): string {
  const { entry, syntax, write } = writing;
  const written = write(form, original, syntax);
  if (!syntax || !entry || written === original) return written;
  // A translation that repeats its source is spelled as that, though the syntax may have several ways to say it.
  const respell = (text: string): string =>
    syntax.serializeMessage(syntax.parseMessage(text, {}), { onError() {} });
  return sourceStringsOf(entry).find((source) => respell(source) === written) ?? written;
}

/** `msgfmt` holds each `msgstr` against the `msgid`. A form that stays as it is, is not this save's doing. */
function* misfitsOf(values: string[], { entry, document }: Writing): Generator<string> {
  if (!entry || !writesMsgstr(document)) return;
  const isSource = document.side === "source";
  const syntax = syntaxIn(entry, isSource ? { ...document, side: "embedded-source" } : document);
  if (!isFlagged(syntax)) return;
  const rule = ruleAt("msgstr", document);
  for (const [index, value] of values.entries()) {
    const before = entry.msgstr[index]?.value ?? "";
    if (value === "" || (value === before && !isFuzzy(entry))) continue;
    const mayOmit = values.length > 1 && isRareForm(rule, index);
    // Where the source text did not fit before either, the `msgid` is a key.
    if (isSource && before !== "" && syntax.findMisfit(before, mayOmit)) continue;
    const misfit = syntax.findMisfit(value, mayOmit);
    if (misfit) yield misfit.sentence;
  }
}

function* problemsOf(
  values: string[],
  isPlural: boolean,
  { entry, document, previous }: Writing,
): Generator<MessageError> {
  const msgid = entry?.msgid.value ?? blankDraft(previous.path.join("."), values[0] ?? "", undefined).msgid;
  const filled = values.filter(Boolean);
  if (filled.some((value) => value.includes("\0") || value.includes("\x04")))
    yield new MessageError("unrepresentable", "PO cannot express the characters U+0000 and U+0004.");
  const endsDiffer = (value: string): boolean =>
    value.startsWith("\n") !== msgid.startsWith("\n") || value.endsWith("\n") !== msgid.endsWith("\n");
  if (writesMsgstr(document) && filled.some(endsDiffer))
    yield new MessageError(
      "unrepresentable",
      "msgfmt refuses a text that begins or ends with a line break where its msgid does not, or the reverse.",
    );
  if (!entry || filled.length === 0) return;
  if (isPlural && !entry.msgidPlural)
    yield new Notice("The entry now has a msgid_plural, so your code must ask for it with ngettext.");
  if (!writesMsgstr(document) && textOf(entry, document).place === "msgid" && values[0] !== msgid)
    yield new Notice(
      "The msgid is the id, so it stays, and the new source text is in a comment. gettext shows the msgid until you change it in your code.",
    );
}
