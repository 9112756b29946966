import type { Syntax } from "../ast/syntax.ts";
import type { Calls } from "./calls.ts";
import type { Mark } from "./marks.ts";
import type { LibraryRules } from "./rules.ts";
import type { SettingKind } from "./settings.ts";
import type { Signs } from "./signs.ts";

/**
 * What is asked of every library, whether or not a catalog is its own. It is always loaded, so it stays small, and
 * the syntax and the rules load when they are needed.
 */
export interface Library {
  /** The name of its syntax. */
  name: string;
  /** Absent where `delimiters` stand for it. */
  importSyntax?(): Promise<Syntax>;
  delimiters?: [string, string];
  /** What its syntax's `with` takes. */
  settings?: Record<string, SettingKind>;
  importRules(): Promise<LibraryRules>;

  /** The ways to write placeholders that it reads. */
  marks?: readonly Mark[];
  /** Whether only a file's format tells of it, and never the strings alone. */
  isNeverGuessed?: boolean;
  /** Whether a file format defaults to it for want of a sign, so that such a file may be any library's. */
  isMereDefault?: boolean;
  /** What such a file is read with instead, if it has only this library's bare placeholders. */
  bareDelimiters?: [string, string];
  /** Whether its placeholders come through any syntax unharmed, so that an app may fill them in afterwards. */
  survivesOtherSyntaxes?: boolean;
  signs?: Signs;

  calls?: Calls;
  /** Whether a build step makes its ids, or its apps are in another language. */
  hidesIds?: boolean;

  /** Whether it keeps part of a message in its file's structure, so that another file format cannot hold it. */
  needsItsFormat?: boolean;
  /** Whether it keeps a message's variants in a list. */
  hasVariantLists?: boolean;
  /** Whether it has plurals within one string, and so needs none of a file format's. */
  hasOwnPlurals?: boolean;
  /** Whether it cannot load a file that has a descriptor for each message. */
  needsPlainFiles?: boolean;
  /** Whether a regional locale cannot leave a message to its language. */
  hasNoParentLocales?: boolean;
  /** The name under which it looks for a locale's JSON file, where the app does not choose that. */
  spellLocale?(locale: string): string;
  /** Whether it names files by language tags, also in a format whose own tools do not. */
  namesFilesByTag?: boolean;
}
