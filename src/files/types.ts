/**
 * A file format turns one file's text into values with their places, and makes changes in that text without
 * touching the rest. It knows no disk and no catalog. What a string means is the business of a syntax.
 */

import type { Entry, EntryGroup, EntryGroups, GroupContext, Metadata, Path } from "../ast/entries.ts";
import type { ErrorHandler } from "../ast/errors.ts";
import type { BundleDefaults, Message } from "../ast/nodes.ts";
import type { Syntax, SyntaxOptions } from "../ast/syntax.ts";
import type { Forms } from "../libraries/forms.ts";
import type { Library } from "../libraries/library.ts";
import type { Remedy } from "../libraries/rules.ts";
import type { FileFault } from "./fault.ts";
import type { Splice } from "./splice.ts";

/** They are registered, so that another copy of the package can save a catalog that this one has read. */
export const EMPTY_MAP = Symbol.for("mf2kit.emptyMap");
export const EMPTY_LIST = Symbol.for("mf2kit.emptyList");

/** A name in Ruby, with its colon. The code reads it, so it is not translated. */
interface RubySymbol {
  symbol: string;
}

/** A value with nothing inside it. Only strings are messages. */
export type Scalar = string | number | boolean | null | typeof EMPTY_MAP | typeof EMPTY_LIST | RubySymbol;

export const isSymbol = (value: Scalar): value is RubySymbol => typeof value === "object" && value !== null;

/** Whether a value only holds a place, so that anything may take that place. */
export function isVacant(value: Scalar): boolean {
  return value === null || value === EMPTY_MAP || value === EMPTY_LIST;
}

/** A value in a file, and where it stands. */
export interface Leaf extends Pick<Entry, "namespace"> {
  path: Path;
  value: Scalar;
  keyStart: number;
  keyEnd: number;
  /** The value as it is written, with its quotes. */
  start: number;
  end: number;
  /** The note for translators. Of a message's several strings, the first has it. */
  description?: string;
  /**
   * Why the value is `""`, where the file has no empty string: no translation yet, or none is needed. In the source
   * locale, `unneeded` says that of all translations.
   */
  absence?: "missing" | "unneeded";
  /** Set on a string that only serves its message, so that `""` there is no gap in the translation. */
  mayBeEmpty?: boolean;
  /** Set where no machine is to translate it: it is no text, has a protected part, or someone's work is half done. */
  isForPeople?: boolean;
  /** In a format that `pairsWithSource`: the source text beside a translation, and "" for source text itself. */
  madeFrom?: string;
  /** Set where that is not the source locale's text any more. */
  isOutdated?: boolean;
  /** Another key that the file gives it, by which locks, baselines and sheets may know it. */
  formerKey?: string;
  /** Set where the file has it in several pieces, so that no place in it is a place in the file. */
  isJoined?: boolean;
  /** The most characters that the message and its translations may show. */
  maxLength?: number;
  /** What goes along with it into a file of another format, if that has a place for it. */
  metadata?: Metadata;
  /** The syntax that the string is in, where its file gives it one. It goes before the catalog's. */
  syntax?: Syntax;
  /** A text that the file holds back until someone reviews it. The value is `""` then. */
  unreviewed?: string;
  /** A sentence on what its entry holds beyond its value, and a conversion loses. */
  staysBehind?: string;
  /** What sets its key again, or may, so that the app shows something else. */
  overriddenBy?: Override[];
}

/** One that is imported counts only if the catalog lacks that file. */
export type Override = Pick<FileWarning, "message" | "imported">;

/** A string that is to be written, with the syntax that it is in. */
export type Spelled = Entry & Pick<Leaf, "syntax">;

/**
 * Which strings of a file are meant. Most formats have one set of strings, and need not ask.
 *
 * - `source`: those of the source locale's own file.
 * - `translation`: those of any other locale's file. Removing one leaves its source text in the file.
 * - `embedded-source`: the source text in a translation's file. Removing it removes the translation too.
 */
export type Side = "source" | "translation" | "embedded-source";

/** What a format is told about the file at hand. */
export interface FileContext {
  /** The file's own locale, whichever side is meant. */
  locale: string;
  /** That locale as the path spells it. */
  localeName?: string;
  sourceLocale: string;
  side: Side;
  /** The same object each time that one file is read, for a format that keeps what its sides share. */
  file?: object;
  /** For a format whose extensions differ in meaning, as `.po` and `.pot` do. */
  path?: string;
  /** The name of the syntax that the strings are read or written in. Plain delimiters have none. */
  syntaxName?: string;
  syntaxSettings?: object;
  /** For a format that `inheritsFromSource`: the leaf that it read at a path in the source locale's file. */
  sourceLeaf?(path: Path): Leaf | undefined;
  /** For a format that `pairsWithSource`, in another locale's file: the leaves that it read for the source locale. */
  sourceLeaves?(): Leaf[];
}

/** A syntax's `groups`, for a file format. Its strings may be in any syntax, so it is given `write` as well as `parse`. */
export interface FileGroups extends Omit<EntryGroups, "serialize"> {
  /** @param context Its `syntax` is that of the leaf that the message comes from. */
  serialize(
    message: Message,
    context: GroupContext & Pick<EditContext, "syntaxName" | "model"> & Pick<Leaf, "syntax">,
    previous: EntryGroup,
    write: (message: Message, original?: string, syntax?: Syntax) => string,
  ): Spelled[] | undefined;
}

/** A value that is valid, and most likely not what was meant. `check` reports it. */
export interface FileWarning {
  rule: "unquoted-text" | "unread-value" | "needs-review" | "plural-forms";
  message: string;
  leaf: Leaf;
  /** What to mark. */
  start: number;
  end: number;
  /** Where one file cannot tell, the warning holds only if this is true of another locale's text for the same id. */
  confirmedBy?: (text: string) => boolean;
  /** Set where the value is another file's. The warning holds only if the catalog lacks that file. */
  imported?: Imported;
  remedy?: Remedy;
}

/** What a module takes from another, and the keys under which it puts that. */
export interface Imported {
  from: string;
  /** That of the export, or `default`. */
  name: string;
  path: Path;
}

export interface FileContents {
  /** In the file's order. */
  leaves: Leaf[];
  /** Faults that the reader got past. */
  faults: FileFault[];
  warnings?: FileWarning[];
  /** Set where the file, and not the syntax, spreads a message over several strings, as PO does with plurals. */
  groups?: FileGroups;
  /** Whether the file has a place for descriptions. */
  holdsDescriptions?: boolean;
  /** The export that was read, where the file is a module. */
  exportName?: string;
  /** What the file says of its messages' bundles. It goes before what their syntax says. */
  defaults?: BundleDefaults;
}

/** A value to add. */
export interface Addition extends Pick<Leaf, "metadata" | "syntax"> {
  path: Path;
  value: Scalar;
  /** Its place in the source locale's order. */
  rank: number;
  description?: string;
}

export interface Changes {
  replace: Map<Leaf, string>;
  remove: Set<Leaf>;
  /** Sorted by rank. */
  add: Addition[];
  /** New descriptions. `""` removes one. */
  describe: Map<Leaf, string>;
  /** The ranks of the leaves that stay, among which the additions go. */
  ranks: Map<Leaf, number>;
}

/** A file to take the manner of writing from, where the file at hand is too empty to show its own. */
export interface Model extends Pick<FileContext, "locale" | "localeName"> {
  text: string;
  /** The text of a translation's file, if there is one. Translations may have another shape than their source. */
  translation?: string;
}

export interface EditContext extends FileContext {
  model?: Model;
}

export interface Comment {
  start: number;
  /** Without its marks, and trimmed. */
  text: string;
  /** Set where the source locale's file takes it for a description. In a translation it is a comment like any other. */
  isDescription?: boolean;
}

export interface Charset {
  /** As the file spells it. */
  name: string;
  isSingleByte: boolean;
  /** Bytes that are no character become U+FFFD. */
  decode(bytes: Uint8Array): string;
  /** Gives nothing if the charset lacks one of the characters. */
  encode(text: string): Uint8Array | undefined;
}

/** A new key for what stands at `from`: a leaf, or all that makes up its message. */
export interface KeyChange {
  leaf: Leaf;
  from: Path;
  to: Path;
}

/** What a rename needs of one file. */
export interface Keys {
  /** Respells keys where they stand, and touches nothing else. It passes over an entry that would have to move. */
  rename(changes: KeyChange[]): Splice[];
  /** What an entry takes along when it moves, besides its strings. The lists of any two entries run parallel. */
  belongingsOf(leaf: Leaf): Belonging[];
}

export interface Belonging {
  start: number;
  end: number;
  /** Set where removing the entry leaves it in the file. */
  staysBehind?: boolean;
  /** Where a heading above it begins, which went to the new place as part of the description and has to go again. */
  headingStart?: number;
}

/** An entry or a group of entries, with the comments above it. */
export interface Block {
  start: number;
  end: number;
  /** The place for a comment on its last line, where a comma may come between them. */
  trailing?: { start: number; end: number };
  /** What it is sorted by, where that is not the path of its messages. */
  key?: Path;
  /** Set where it has to stay, and no other may pass it. */
  isFixed?: boolean;
  /** Set where it begins with a comment that its format does not tie to it, and that may so be a group's heading. */
  hasLooseComment?: boolean;
  children?: Block[];
}

export interface FileFormat {
  /** Whether a translation's file holds the source text too, so that the source locale needs no file. */
  readonly embedsSource?: boolean;
  /** Whether each of its `faults` is one broken message, which is left out and does the others no harm. */
  readonly skipsBrokenMessages?: boolean;
  /** Whether the strings that a file gives depend on the syntax, so that a change of syntax cannot edit them in place. */
  readonly readsBySyntax?: boolean;
  /** Whether what a translation means depends on the source locale's file. */
  readonly inheritsFromSource?: boolean;
  /** Whether the source text that a translation's file embeds is held against the source locale's. */
  readonly pairsWithSource?: boolean;
  /** The name of the syntax to use where the caller gives none. It is asked with "" for a new file. */
  defaultSyntax?(text: string): string | undefined;
  /** The syntax that strings are in, where some options mean more in this format than they do elsewhere. */
  refineSyntax?(options: SyntaxOptions): SyntaxOptions;
  /** The source locale, if the file names it. It counts where the caller names none. */
  declaredSourceLocale?(text: string): string | undefined;
  /** The file's own locale, if it names that. */
  declaredLocale?(text: string): string | undefined;
  /** The charset that a file names in its first bytes, which are given as Latin-1. It is read and saved in that. */
  declaredEncoding?(head: string): string | undefined;
  /** Goes with `declaredEncoding`. A format brings it along, so that the charsets load with no other. */
  charsetByName?(name: string): Charset | undefined;
  /**
   * The name under which its tools look for a locale's file. It gives nothing where the app chooses the names.
   *
   * @param hasHyphens Whether the other files spell their locales so.
   */
  spellLocale?(locale: string, library: Library | undefined, hasHyphens: boolean): string | undefined;
  /** The ids whose translation the file has set aside, and that a new one would replace. */
  findObsoleteIds?(text: string): string[];
  /** Set where a file, and not the syntax, says which forms a plural has. */
  readonly pluralForms?: {
    holdsPlural(leaf: Leaf): boolean;
    ofNewFile(locale: string): Forms;
    ofFile(text: string, context: FileContext, leaf: Leaf): Forms;
  };
  /** Throws a `FileFault` for a file that cannot be read. A new file has the text "". */
  read(text: string, context: FileContext): FileContents;
  /** Where in the file a character of a string's value stands. */
  offsetOf(text: string, leaf: Leaf, index: number): number;
  /** How some text on one line is spelled at an offset inside a string. Gives nothing where it cannot stand there. */
  escape(piece: string, text: string, leaf: Leaf, offset: number): string | undefined;
  /** The comments that are no descriptions, so that a conversion can say which it leaves behind. */
  findComments(text: string): Comment[];
  /**
   * Gives each addition a path that the file can hold and that joins to the same id, or else reports it.
   *
   * @param staying The leaves that will stand beside the additions.
   */
  admit(
    additions: Addition[],
    staying: Leaf[],
    onError: ErrorHandler,
    text: string,
    context: EditContext,
  ): Addition[];
  /** Whether a file has another shape in the syntax of that name, so that a conversion has to write it anew. */
  needsNewShape?(text: string, context: FileContext, syntaxName: string | undefined): boolean;
  /** Gives translations the state of awaiting review. Absent where the format has none. */
  markForReview?(text: string, leaves: Leaf[]): string;
  /** Whether the library that reads a file ignores that state. */
  showsUnreviewed?(text: string, context: FileContext): boolean;
  /** Makes the file say these `defaults`, and no others. Absent where the format has no place for them. */
  setDefaults?(text: string, defaults: BundleDefaults): string;
  keysIn(text: string, context: FileContext): Keys;
  /** What changes places when the file is sorted, in the file's order. */
  blocksIn(text: string, context: FileContext): Block[];
  /**
   * The text in the format's one layout. Absent where a file keeps its author's.
   *
   * @param layOutMessage Gives a string's new value, or nothing for one that must not be touched.
   */
  layOut?(text: string, layOutMessage: (leaf: Leaf) => string | undefined): string;
  /** Renames a variable in what the file says beside a message. The strings are not its business. */
  renameInNotes?(text: string, leaf: Leaf, from: string, to: string): Splice[];
  /** Makes the changes, and touches nothing else. */
  edit(text: string, changes: Changes, context: EditContext): string;
}
