import type { Metadata, Path } from "../../ast/entries.ts";
import type { MessageError } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import type { Addition, FileFormat, Model } from "../../files/types.ts";
import type { Companion } from "../disk/types.ts";
import type { Document, Stored } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import type { Reading } from "../items.ts";
import type { Origin } from "../origin.ts";
import type { PathPattern } from "../path-pattern.ts";
import type { Location, PatternEntry } from "../pattern-entry.ts";
import type { Catalog, FileSystem } from "../types.ts";
import type { DocumentFinder } from "./find-originals.ts";
import type { Counterparts } from "./same-place.ts";

export interface Writable extends Partial<Catalog> {
  bundles: Catalog["bundles"];
  /** For a save in place: a translation that its bundle lacks stays as its file has it, and so needs no tree. */
  keepsTranslations?: boolean;
  /** The new ids by the old, where the caller knows them. Otherwise they are told by their messages. */
  renames?: ReadonlyMap<string, string>;
}

export interface Destination {
  pattern: PathPattern;
  /** Absent where the caller names none. */
  syntax?: SyntaxOptions;
  fs: FileSystem;
  /** For a preview: the files that count in the place of the disk's, as an editor's unsaved texts do. */
  files?: readonly CatalogFile[];
  /** They are saved with the catalog: all are old, or all are new. */
  companions?: readonly Companion<Plan>[];
}

/** Something that a save refuses or changes. */
export interface Problem {
  error: MessageError;
  file?: string;
  id?: string;
  locale?: string;
  /** Set where only a comment or a description is left behind. That alone stops no save. */
  isNotice?: boolean;
  /** Set where a message is not written at all. A `file-error` says the same of its message or file. */
  isLeftOut?: boolean;
}

export type Report = (problem: Problem) => void;

/** All that the steps know about a save. */
export interface Save {
  catalog: Writable;
  /** Canonical tags, the source locale first. */
  locales: string[];
  pattern: PathPattern;
  /** The file format of each of the pattern's entries. */
  formatOf(entry: PatternEntry): FileFormat;
  /** For the entries of `originals` and of `onDisk`, the pattern's entry that their messages go to. */
  counterparts: Counterparts;
  /** The files at the destination that hold some locale, be it one that the catalog lacks. */
  locations: Location[];
  /** The destination's folders that cannot be listed. */
  closedFolders: string[];
  /** The syntax to write, before the files settled it. */
  givenSyntax: SyntaxOptions;
  /** How the destination's files are read and written. */
  reading: Reading;
  /** The destination's files, as they are now. */
  disk: Origin;
  /** Their documents. */
  onDisk: Document[];
  /** The documents that the catalog was read from. */
  originals: Document[];
  findOriginals: DocumentFinder;
  /** Whether the destination is the place that the catalog was read from. */
  isInPlace: boolean;
  /** Whether it was read in another syntax. */
  changesSyntax: boolean;
  /** Set where bundles have new ids. The documents above then have the new keys already, unless an entry has to move. */
  renaming?: {
    formerIds: ReadonlyMap<string, string>;
    asRead: Origin;
    /** Those whose text the rename has made. */
    files: ReadonlySet<CatalogFile>;
  };
  /** Where `originals` come from. */
  origin: Origin | undefined;
}

/** What one locale should hold for one id. */
export interface Wanted {
  /** Its place in the catalog's order. */
  rank: number;
  /** Where it goes if the file does not have it yet. */
  path: Path;
  /** Absent where the locale has no translation. */
  message: Message | undefined;
  /** Set in the source locale alone. */
  description?: string;
  /** That of the entry which it was read from. */
  metadata?: Metadata;
  /** A message with no text, to write where the original had `""` for a translation. */
  blank?: Message;
  /** The same message in the file that it was read from, whose spelling it keeps. */
  spelling?: Stored;
}

/** The file of one locale and namespace, in one entry of the pattern. */
export interface Target {
  entry: PatternEntry;
  locale: string;
  namespace: string | undefined;
  wanted: Map<string, Wanted>;
  /** The ids for which the locale has a message, in this file or another. */
  idsInLocale: Set<string>;
  /** What the source locale should hold for the same ids. */
  wantedInSource: Map<string, Wanted>;
  /** The values that are no messages, which a new file takes over. */
  extras: Addition[];
  /** Those of the source locale, for the gaps in lists. */
  extrasInSource: Addition[];
  onDisk?: Document;
  original?: Document;
}

export type Edit =
  | { type: "write"; id: string; wanted: Wanted }
  | { type: "remove"; id: string }
  | { type: "describe"; id: string; description: string };

/** All that it takes to make one file's text. */
export interface Writing {
  target: Target;
  /** Where the new text will be. */
  location: Omit<CatalogFile, "text" | "encoding">;
  /** How the new text will be read. */
  reading: Reading;
  model: Model | undefined;
  report: Report;
  /** The ids that are not to be written. */
  withheld: ReadonlySet<string>;
}

export interface PlannedFile {
  file: CatalogFile;
  isNew: boolean;
  /** Whether it differs from what is there. */
  isChanged: boolean;
  /** The original whose text it began as, and so whose comments it has. */
  original?: Document;
  /** The file with our edits alone, which the next save is compared with. Set for a save in place. */
  known?: CatalogFile;
  /** The edits that made its text. */
  edits: Edit[];
  /** Those of the source text that it embeds. */
  sourceEdits: Edit[];
  /** The ids that it must have a message for, if it changes. */
  ids: string[];
}

export interface Plan {
  /** The syntax that is written, as the caller or the file format gave it. */
  syntax: SyntaxOptions;
  files: PlannedFile[];
  /** The destination as its next reader will find it. What the plan has read back is not read again. */
  result: Origin;
  /** The origin's, with what a rename adds. */
  saved: Origin["saved"] | undefined;
  problems: Problem[];
  /** The messages that a locale gains, since it has its own text for a message that they refer to. */
  filledIn: { id: string; locale: string }[];
}
