/** What rules are given. Each context adds to the one before it. */
import type { Message } from "../../ast/nodes.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Stored } from "../../project/document.ts";
import { messageOf, storedOf } from "../../project/entry.ts";
import type { LockedCatalog } from "../../project/lock/index.ts";
import type { Origin } from "../../project/origin.ts";
import type { Sources } from "../../project/sources.ts";
import type { CatalogFinding, Finding } from "./finding.ts";

export interface CatalogContext {
  catalog: CatalogIndex;
  /** Absent for a catalog that was made in memory. */
  origin: Origin | undefined;
  /** The library whose syntax the files are in. */
  library: Library;
  libraryOf(syntax: SyntaxOptions): Library;
  /** The names of the app's own functions. */
  functions: readonly string[];
  sources: Sources;
  /** Absent where there is no lock file. */
  locked: LockedCatalog | undefined;
  /** What the readers of a locale's files warn of, by id. */
  warningsIn(locale: string): ReadonlyMap<string, CatalogFinding[]>;
  /** Gives what a function makes of the catalog, and calls it only the first time. */
  once<Result>(compute: (context: CatalogContext) => Result): Result;
}

/** One id in one locale, which may have no message. */
export interface IdContext extends CatalogContext {
  id: string;
  locale: string;
  message: Message | undefined;
  /** The message's strings and their document. Absent for a message that is in no file. */
  stored: Stored | undefined;
  /** Whether the message is the one that those strings give, and was not edited in memory. */
  isAsStored: boolean;
}

/** In a list of patterns, each file format may have a syntax of its own. A new message goes beside its source. */
export function idContextOf(context: CatalogContext, id: string, locale: string): IdContext {
  const { catalog, origin, libraryOf, functions, sources, locked, warningsIn, once } = context;
  const entry = catalog.entriesIn(locale).get(id);
  const stored = storedOf(entry);
  const model = origin?.syntaxByFormat && (stored ?? catalog.storedOf(id, catalog.sourceLocale));
  const library = model ? libraryOf(model.document.reading.syntax) : context.library;
  const [message, isAsStored] = [messageOf(entry), stored !== undefined && stored === entry];
  // A spread would take longer than most rules.
  return {
    catalog,
    origin,
    library,
    libraryOf,
    functions,
    sources,
    locked,
    warningsIn,
    once,
    id,
    locale,
    message,
    stored,
    isAsStored,
  };
}

/** One message, which has no errors of syntax or of the data model. */
export interface MessageContext extends IdContext {
  message: Message;
  /** What a translation answers to, its own source first. Empty in the source locale, and if the source is broken. */
  sourceMessages: Message[];
  /** The variables whose absence an earlier rule has explained. A rule may add to them. */
  explained: Set<string>;
}

export type MessageRule = (context: MessageContext) => Iterable<Finding>;

/** @param locales Those that are asked about. What it finds in others is dropped. */
export type CatalogRule = (context: CatalogContext, locales: readonly string[]) => Iterable<CatalogFinding>;

/** What `check` knows of the library that a syntax belongs to. */
export interface Library {
  /** They run before the general rules, so that they can explain what those would find. */
  messageRules?: MessageRule[];
  /** The general rules that its own take the place of. */
  replaces?: MessageRule[];
  catalogRules?: CatalogRule[];
  /** Whether a number whose plural category has no form gets the form `other`. */
  fallsBackToOther: boolean;
  /** The variables that a translation may use though its source does not, since the library passes them anyway. */
  implicitVariables?(context: MessageContext): readonly string[];
  /** Whether an id of the source is its own business, so that no translation needs it. */
  isPrivate?(context: IdContext): boolean;
  /** The id without which a translation would hide the source's text, and show nothing in its place. */
  companionOf?(context: IdContext): string | undefined;
  /** Whether apps pass the formatted count under a name, where a plural shows nothing else. */
  standsForCount?(name: string): boolean;
  /** For an id that the source lacks and that is not simply stale, what is wrong with it. That may be nothing. */
  explainExtra?(context: IdContext): Finding[] | undefined;
  /** A sentence on each way in which a sound message shows differently once it is in the target syntax. */
  changesOnLeaving?(context: IdContext, target: string): Iterable<string>;
}
