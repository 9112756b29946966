/** What rules are given. Each context adds to the one before it. */
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import type { Stored } from "../../project/document.ts";
import type { Origin } from "../../project/origin.ts";
import type { Catalog } from "../../project/types.ts";
import type { CatalogFinding, Finding } from "./finding.ts";
import type { LockedCatalog } from "./lock/index.ts";
import type { Sources } from "./sources.ts";

export interface CatalogContext {
  catalog: Catalog;
  /** Absent for a catalog that was made in memory. */
  origin: Origin | undefined;
  /** The library whose syntax the files are in. */
  library: Library;
  /** The names of the app's own functions. */
  functions: readonly string[];
  bundles: ReadonlyMap<string, MessageBundle>;
  /** The messages as the files store them: by locale, then by id. */
  storedItems: ReadonlyMap<string, ReadonlyMap<string, Stored>>;
  sources: Sources;
  /** Absent where there is no lock file. */
  locked?: LockedCatalog;
  /** What the files' readers warn of: by locale, then by id. */
  warnings: ReadonlyMap<string, ReadonlyMap<string, CatalogFinding[]>>;
}

/** One id in one locale, which may have no message. */
export interface IdContext extends CatalogContext {
  id: string;
  locale: string;
  message: Message | undefined;
  /** The message's strings and their document. Absent for a message that is in no file. */
  stored: Stored | undefined;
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

export type CatalogRule = (context: CatalogContext) => Iterable<CatalogFinding>;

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
