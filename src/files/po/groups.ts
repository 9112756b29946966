/** Joins the forms of an entry as one message, and decides how a message goes into its entry. */
import type { Entry, EntryGroup, GroupContext, Path } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import { parsePrintf } from "../../libraries/printf/parse.ts";
import { Notice } from "../../serialize/unrepresentable.ts";
import type { FileGroups } from "../types.ts";
import {
  argumentInPath,
  argumentOf,
  formPath,
  type PoDocument,
  ruleAt,
  textOf,
  writesMsgstr,
} from "./document.ts";
import { blankDraft } from "./draft.ts";
import { LINGUI } from "./header.ts";
import { withHashForNumber, withNumberForHash } from "./lingui-hash.ts";
import { flagsOf, linguiArgumentOf } from "./notes.ts";
import { readPlural } from "./read-plural.ts";
import { idOfEntry, type PoEntry } from "./scan.ts";
import { pluralArgumentOf, writePlural } from "./write-plural.ts";

type Write = Parameters<FileGroups["serialize"]>[3];

/** These have plurals of their own, within one string. */
const SYNTAXES_WITH_PLURALS = ["mf2", "icu", "flutter", "vue", LINGUI];

export function createGroups(document: PoDocument): FileGroups {
  let byId: Map<string, PoEntry> | undefined;
  const entryAt = (path: Path): PoEntry | undefined => {
    byId ??= new Map(document.entries.map((entry) => [idOfEntry(entry), entry]));
    return byId.get(path.join("."));
  };
  return {
    find(strings) {
      const groups: { path: Path; entries: Entry[] }[] = [];
      for (const string of strings) {
        const path = string.path.slice(0, 1);
        const isForm = string.path.length > 1;
        if (isForm && string.path.at(-1) !== 0) groups.at(-1)?.entries.push(string);
        else if (isForm || (string.value.includes("%") && isVerbatim(entryAt(path), document)))
          groups.push({ path, entries: [string] });
      }
      return groups;
    },
    parse: (group, context, parse) => readGroup(group, entryAt(group.path), document, context, parse),
    serialize(message, context, previous, write) {
      // A conversion writes in another syntax than the file was read in.
      const { syntaxName } = context;
      const keepsSpelling = syntaxName === document.syntaxName;
      const entry = entryAt(previous.path);
      return writeGroup(message, {
        entry,
        document: { ...document, syntaxName },
        keepsSpelling,
        context,
        previous,
        write,
      });
    },
  };
}

/** A flag such as `no-c-format` says that the string is given to no printf. */
function isVerbatim(entry: PoEntry | undefined, { syntaxName }: PoDocument): boolean {
  const formats =
    entry && syntaxName === "printf" ? flagsOf(entry).filter((flag) => flag.endsWith("-format")) : [];
  return formats.length > 0 && formats.every((flag) => flag.startsWith("no-"));
}

/** Nor is an entry with no such flag at all, whose `msgid` has a `%` that printf would refuse, as in "50% off". */
function hasBarePercent({ entry, document, previous }: Writing): boolean {
  const id = previous.path.join(".");
  if (document.syntaxName !== "printf" || !id.includes("%")) return false;
  const hasFormat = entry !== undefined && flagsOf(entry).some((flag) => flag.endsWith("-format"));
  return !hasFormat && !entry?.msgidPlural && textIn(patternMessage(parsePrintf(id, {}))) === id;
}

/** Gives nothing for a message that is more than text. */
function textIn({ selectors, variants }: Message): string | undefined {
  const pattern = variants[0]?.pattern ?? [];
  const texts = pattern.filter((node) => node.type === "text");
  return selectors.length === 0 && texts.length === pattern.length
    ? texts.map(({ value }) => value).join("")
    : undefined;
}

function readGroup(
  { entries: strings }: EntryGroup,
  entry: PoEntry | undefined,
  document: PoDocument,
  context: GroupContext,
  parse: (entry: Entry) => Message,
): Message | undefined {
  const [first] = strings;
  if (!first || !entry) return undefined;
  const argument = argumentInPath(first.path);
  const hasHashes = linguiArgumentOf(entry) !== undefined;
  const readForm = (string: Entry): Message => {
    if (isVerbatim(entry, document)) return patternMessage(textPattern(string.value));
    return hasHashes && argument ? withNumberForHash(parse(string), argument) : parse(string);
  };
  if (argument === undefined) return readForm(first);
  const forms = strings.map((string) =>
    string.value === "" && !context.isSource ? undefined : readForm(string),
  );
  const rule = ruleAt(textOf(entry, document).place, document);
  return readPlural(forms, {
    rule,
    argument,
    isPrintf: document.syntaxName === "printf",
    onError: context.onError,
  });
}

interface Writing {
  entry: PoEntry | undefined;
  document: PoDocument;
  keepsSpelling: boolean;
  context: GroupContext;
  previous: EntryGroup;
  write: Write;
}

function writeGroup(message: Message, writing: Writing): Entry[] {
  const { entry, document, previous } = writing;
  const id = previous.path.join(".");
  const argument = chooseArgument(message, writing);
  const own = entry && writing.keepsSpelling ? textOf(entry, document).strings : [];
  const writeForm = (form: Message, index: number): string =>
    writeString(form, argument, own[index]?.value, writing);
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
  return values.map((value, index) => ({
    path: argument === undefined ? [id] : formPath(id, argument, index),
    value,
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
  return isPlural || !SYNTAXES_WITH_PLURALS.includes(syntaxName) ? pluralArgumentOf(message) : undefined;
}

function writeString(
  form: Message,
  argument: string | undefined,
  original: string | undefined,
  writing: Writing,
): string {
  const { entry, document, write } = writing;
  const text = textIn(form);
  if (isVerbatim(entry, document)) {
    const sentence =
      "The entry's flag says that it is no format string, so it cannot hold a placeholder. Remove the flag.";
    if (text === undefined) writing.context.onError(new MessageError("unrepresentable", sentence));
    return text ?? write(form);
  }
  if (text && hasBarePercent(writing)) return write(form, text);
  const hasHashes = entry && argument && linguiArgumentOf(entry) !== undefined;
  return write(hasHashes ? withHashForNumber(form, argument) : form, original);
}

function* problemsOf(
  values: string[],
  isPlural: boolean,
  { entry, document, previous }: Writing,
): Generator<MessageError> {
  const msgid =
    entry?.msgid.value ?? blankDraft(previous.path.join("."), values[0] ?? "", undefined, true).msgid;
  const filled = values.filter(Boolean);
  if (filled.some((value) => value.includes("\0") || value.includes("\x04")))
    yield new MessageError("unrepresentable", "PO cannot express the characters U+0000 and U+0004.");
  const endsDiffer = (value: string): boolean =>
    value.startsWith("\n") !== msgid.startsWith("\n") || value.endsWith("\n") !== msgid.endsWith("\n");
  if (writesMsgstr(document) && document.syntaxName !== LINGUI && filled.some(endsDiffer))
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
