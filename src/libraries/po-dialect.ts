/**
 * Some libraries keep their messages in PO files, and read those by rules of their own. A dialect says what an
 * entry's fields mean to such a library. It works on plain values, and knows nothing of how a file spells them.
 */
import type { Metadata } from "../ast/entries.ts";
import type { ErrorHandler } from "../ast/errors.ts";

export interface PoFields {
  msgctxt?: string;
  msgid: string;
  msgidPlural?: string;
  msgstr: string[];
  /** The extracted comments that the library writes for itself. */
  notes: string[];
  /** The source text, where a comment of ours holds it. */
  notedSource?: string;
}

/** A header's `Plural-Forms`. */
export interface PluralForms {
  setting: string;
  count: number;
  formula(number: number): number;
}

/** What a dialect is told about the file at hand. */
export interface PoFile {
  side: "source" | "translation" | "embedded-source";
  locale: string;
  /** Those of the syntax that it is read in. */
  settings: object;
  entries: PoFields[];
  pluralForms: PluralForms | undefined;
  /** The `Plural-Forms` that a save would give to the header. */
  usualForms(): PluralForms;
  isInSource(id: string): boolean;
}

/** The rules for one side of one file. */
export interface PoRules {
  /** One entry for each message that an entry stands for. */
  split?(entry: PoFields): PoFields[];
  idOf(entry: PoFields): string;
  /** The side's message as the library reads it. `""` is untranslated. */
  textOf(entry: PoFields): string;
  /** What it cannot hold is reported, and the nearest is written. */
  withText(entry: PoFields, text: string, onError: ErrorHandler): PoFields;
  /** An entry with no text yet, or else the reason why the id can have none. */
  create(id: string, text: string, metadata: Metadata | undefined): PoFields | string;
  /** What `create` needs to make the same entry again. */
  metadataOf?(entry: PoFields): Metadata;
  /** Why the library will not take a plural's forms as they were meant. */
  explainForms?(entry: PoFields): string | undefined;
  /** Whether the header has to get `Plural-Forms` along with the first plural. */
  needsPluralForms?(): boolean;
}

export interface PoDialect {
  /** The syntaxes in which its strings can be read. The first is the default. */
  syntaxNames: [string, ...string[]];
  /** Whether its default syntax is used by no other library, and so tells of the dialect by itself. */
  ownsSyntax?: boolean;
  /** Whether a file shows that it is this library's. */
  isSigned(setting: (name: string) => string | undefined, text: string): boolean;
  /** The lines by which a new file's header shows it. */
  signature: string[];
  /** Whether a translation's entry has the source text too. */
  holdsSource: boolean;
  /** Whether a string has to stand on one line, even if it holds line breaks. */
  needsSingleLines?: boolean;
  isOwnNote?(comment: string): boolean;
  rulesFor(file: PoFile): PoRules;
}
