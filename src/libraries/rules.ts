/**
 * What a library knows of the messages in a catalog, and what it is given to tell. `check` has more in each context,
 * and each context here adds to the one before it.
 */

import type { Entry, EntryGroup } from "../ast/entries.ts";
import type { Message, MessageBundle, Node, Range, Variant } from "../ast/nodes.ts";
import type { Syntax, SyntaxOptions } from "../ast/syntax.ts";
import type { Matcher } from "../meaning/matcher.ts";
import type { AppCode, MissingItem } from "./code.ts";
import type { Expectation } from "./expected.ts";
import type { Forms } from "./forms.ts";
import type { Mark } from "./marks.ts";
import type { RuleName } from "./rule-names.ts";

/** A string, and where it stands in its file. */
export interface StoredString extends Entry {
  keyStart: number;
  keyEnd: number;
  start: number;
  end: number;
  syntax?: Syntax;
  isForPeople?: boolean;
}

/** The strings of a file that make one message. */
export interface StoredItem extends EntryGroup {
  id: string;
  entries: [StoredString, ...StoredString[]];
  isGroup: boolean;
}

interface Stored {
  item: StoredItem;
  document: { items: StoredItem[] };
}

export interface CatalogContext {
  catalog: {
    sourceLocale: string;
    locales: readonly string[];
    ids(): ReadonlySet<string>;
    entriesIn(locale: string): ReadonlyMap<string, unknown>;
    has(id: string, locale: string): boolean;
    messageOf(id: string, locale: string): Message | undefined;
    storedOf(id: string, locale: string): Stored | undefined;
    bundleOf(id: string): MessageBundle | undefined;
  };
  /** The files as they were read. Absent for a catalog that was made in memory. */
  origin:
    | {
        syntax: SyntaxOptions;
        files: readonly { locale: string; fault?: Error }[];
        pattern: { entries: readonly { hasNamespace: boolean }[] };
        open(locale: string): { stored: ReadonlyMap<string, Stored> };
      }
    | undefined;
  /** What the source locale asks of the others, where each form of a plural has an id of its own. */
  sources: {
    isNeeded(id: string, locale: string): boolean;
    pluralMapsIn(locale: string): string[];
    formsAround(id: string, locale: string): Matcher<Message> | undefined;
  };
  /** The names of the app's own functions. */
  functions: readonly string[];
  lookups: Lookups;
  /** Gives what a function makes of the catalog, and calls it only the first time. */
  once<Result>(compute: (context: CatalogContext) => Result): Result;
}

export interface Lookups {
  contextOf(id: string, locale: string): IdContext;
  /** Whether a message is known, with no tree, to have nothing but text, bare placeholders and tags. */
  isSimple(id: string, locale: string): boolean;
  /** Whether a locale may have it in a broken line, which has a fault of its own. */
  isPassedOver(id: string, locale: string): boolean;
  /** The strings that a save would write for a message that was edited since it was read. */
  regroup(id: string, locale: string): EntryGroup | undefined;
}

/** One id in one locale, which may have no message. */
export interface IdContext extends CatalogContext {
  id: string;
  locale: string;
  message: Message | undefined;
  /** Absent for a message that is in no file. */
  stored: Stored | undefined;
  /** Whether the message is the one that those strings give, and was not edited in memory. */
  isAsStored: boolean;
}

/** The general rules that a library may replace, or ask. */
export type GeneralRuleName = "mismatched-keys" | "missing-plural-category" | "unknown-variable";

/** One message, which has no errors of syntax or of the data model. */
export interface MessageContext extends IdContext {
  message: Message;
  /** What a translation answers to, its own source first. Empty in the source locale, and if the source is broken. */
  sourceMessages: Message[];
  /** The variables whose absence an earlier rule has explained. A rule may add to them. */
  explained: Set<string>;
  /** What a general rule finds in this message. */
  ask(rule: GeneralRuleName): Iterable<Finding>;
}

/** What a rule found in one message. With no variant, node or span, it stands at the message's key. */
export interface Finding {
  rule: RuleName;
  message: string;
  /** The variables, tags or the like that are at fault. A baseline knows the finding by them. */
  about?: string[];
  variant?: Variant;
  /** At the first node that fits; with `variant`, the first in that variant. */
  node?: (node: Node) => boolean;
  span?: { leaf: StoredString; range: Range };
  remedy?: Remedy;
}

/** What would evidently mend a finding. It is cheap to state, and becomes edits only when someone asks for those. */
export type Remedy =
  | Respelling
  /** A word that is meant for a variable gets its `$`. */
  | { type: "dollar"; name: string }
  /** The plural on `arg`, or else each, gets these categories. */
  | { type: "forms"; categories: readonly string[]; arg?: string }
  | Copies
  | { type: "removal" }
  /** An id in code. It is worked out with what was read of the code. */
  | { type: "code"; guesses: readonly string[]; fixes(): CodeFix[] };

/** Where each form has a key of its own, these are added with the text of the key `of`, or else of the last. */
export interface Copies {
  type: "copies";
  of?: string;
  keys: readonly (string | number)[];
}

export interface CodeFix {
  title: string;
  file: string;
  range: Range;
  text: string;
}

/** A name is misspelt. `option` names the option of a value. */
export interface Respelling {
  type: "variable" | "function" | "option" | "value" | "key" | "reference";
  from: string;
  guesses: readonly string[];
  option?: string;
}

/** What a rule found in a catalog. With an id and a locale, it stands in that message. */
export interface CatalogFinding extends Finding {
  id?: string;
  locale?: string;
  /** Where it stands at the first of several messages: the ids of all, or that it is about their locale. */
  covers?: string[] | "locale";
}

/** A message that the app's code asks for in another way than it is read. */
export interface Misreading extends CatalogFinding {
  missing: MissingItem;
}

/** Where a library's output depends on the arguments or on its version, no message tells. So `convert` says it once. */
export interface Hint {
  text: string;
  /** Set where it holds only for a catalog that is converted to the library's syntax, or only from it. */
  when?: "arriving" | "leaving";
  /** @param other The library on the other side of the conversion. */
  concerns?(message: Message, id: string, other: LibraryRules): boolean;
  concernsFile?(text: string): boolean;
}

/** It loads with a catalog in the library's syntax. */
export interface LibraryRules {
  /** They run before the general rules, so that they can explain what those would find. */
  messageRules?: ((context: MessageContext) => Iterable<Finding>)[];
  /** The general rules that its own take the place of. */
  replaces?: GeneralRuleName[];
  /** Each is given the locales that are asked about. What it finds in others is dropped. */
  catalogRules?: ((context: CatalogContext, locales: readonly string[]) => Iterable<CatalogFinding>)[];
  /** For `check --sources`, and for `init`, which completes the settings by it. */
  checkCalls?(context: CatalogContext, code: AppCode): Iterable<Misreading>;
  /** Whether a number whose plural category has no form gets the form `other`. */
  fallsBackToOther: boolean;
  /** The variables that a translation may use though its source does not, since the library passes them anyway. */
  implicitVariables?(context: MessageContext): readonly string[];
  /** Whether an id of the source is its own business, so that no translation needs it. */
  isPrivate?(context: IdContext): boolean;
  /** The id without which a translation would hide the source's text, and show nothing in its place. */
  companionOf?(context: IdContext): string | undefined;
  /**
   * Whether the library finds this id by way of another, with which it begins. The two are renamed together.
   *
   * @param passed The names of the options that calls and references pass to that other.
   */
  belongsTo?(context: IdContext, owner: string, passed: ReadonlySet<string>): boolean;
  /** Whether apps pass the formatted count under a name, where a plural shows nothing else. */
  standsForCount?(name: string): boolean;
  /** For an id that the source lacks and that is not simply stale, what is wrong with it. That may be nothing. */
  explainExtra?(context: IdContext): Finding[] | undefined;
  /** A sentence on each way in which a sound message shows differently once it is in the target syntax. */
  changesOnLeaving?(context: IdContext, target: string): Iterable<string>;
  hints?: Hint[];
  /** For an editor's completion. Without it, only placeholders are completed. */
  expectAfter?: Expectation;
  /** The plural forms that it has room for, where those are not the language's categories. */
  formsFor?(settings: object, locale: string, source: Message): Forms;
  /** Whether it reads a string that has none of its marks. Where it gives nothing, the usual tests decide. */
  readsUnmarked?(text: string, mark: Mark, syntax: SyntaxOptions): boolean | undefined;
}
