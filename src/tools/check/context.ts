/** What rules are given. Each context adds to the one before it, and to what a library's rules get. */

import type { Message } from "../../ast/nodes.ts";
import type {
  MessageContext as LibraryMessageContext,
  LibraryRules,
  Lookups,
} from "../../libraries/rules.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Stored } from "../../project/document.ts";
import { messageOf, outlineOf, storedOf } from "../../project/entry.ts";
import { groupContextOf, groupsOf } from "../../project/items.ts";
import type { LockedCatalog } from "../../project/lock/index.ts";
import type { Origin } from "../../project/origin.ts";
import type { Sources } from "../../project/sources.ts";
import type { KnownFunctions } from "../../registry/signatures.ts";
import type { CatalogFinding, Finding } from "./finding.ts";
import { indexPassedOver } from "./passed-over.ts";

export interface CatalogContext {
  catalog: CatalogIndex;
  /** Absent for a catalog that was made in memory. */
  origin: Origin | undefined;
  /** The library whose syntax the files are in. */
  library: LibraryRules;
  /** The names of the app's own. */
  functions: readonly string[];
  known: KnownFunctions;
  sources: Sources;
  /** Absent where there is no lock file. */
  locked: LockedCatalog | undefined;
  /** What the readers of a locale's files warn of, by id. */
  warningsIn(locale: string): ReadonlyMap<string, CatalogFinding[]>;
  lookups: Lookups;
  once<Result>(compute: (context: CatalogContext) => Result): Result;
}

/** One id in one locale, which may have no message. */
interface IdContext extends CatalogContext {
  id: string;
  locale: string;
  message: Message | undefined;
  stored: Stored | undefined;
  isAsStored: boolean;
}

/** In a list of patterns, each file format may have a syntax of its own. A new message goes beside its source. */
export function idContextOf(context: CatalogContext, id: string, locale: string): IdContext {
  const { catalog, origin, functions, known, sources, locked, warningsIn, lookups, once } = context;
  const entry = catalog.entriesIn(locale).get(id);
  const stored = storedOf(entry);
  const model = origin?.syntaxByFormat && (stored ?? catalog.storedOf(id, catalog.sourceLocale));
  const library = origin && model ? origin.rulesOf(model.document.reading.syntax) : context.library;
  const [message, isAsStored] = [messageOf(entry), stored !== undefined && stored === entry];
  // A spread would take longer than most rules.
  return {
    catalog,
    origin,
    library,
    functions,
    known,
    sources,
    locked,
    warningsIn,
    lookups,
    once,
    id,
    locale,
    message,
    stored,
    isAsStored,
  };
}

export function createLookups(
  contextOf: (id: string, locale: string) => IdContext,
  catalog: CatalogIndex,
): Lookups {
  return {
    contextOf,
    isPassedOver: indexPassedOver(catalog),
    isSimple(id, locale) {
      const entry = catalog.entriesIn(locale).get(id);
      return entry !== undefined && outlineOf(entry) !== undefined;
    },
    regroup(id, locale) {
      const { message, stored } = contextOf(id, locale);
      if (!message || !stored) return undefined;
      const { item, document } = stored;
      const previous = { path: item.path, entries: item.isGroup ? item.entries : [] };
      const silent = groupContextOf(id, document, () => {});
      const entries = groupsOf(document)?.serialize(message, silent, previous, () => "");
      return entries && { path: item.path, entries };
    },
  };
}

/** One message, which has no errors of syntax or of the data model. */
export interface MessageContext
  extends IdContext,
    Pick<LibraryMessageContext, "sourceMessages" | "explained" | "ask"> {
  message: Message;
}

export type MessageRule = (context: MessageContext) => Iterable<Finding>;

/** @param locales Those that are asked about. What it finds in others is dropped. */
export type CatalogRule = (context: CatalogContext, locales: readonly string[]) => Iterable<CatalogFinding>;
