import type { MessageError } from "./errors.ts";
import type { Message } from "./nodes.ts";

/** The keys and array indices that lead to a value in a catalog file. */
export type Path = readonly (string | number)[];

/** One string of a catalog file. */
export interface Entry {
  readonly path: Path;
  readonly value: string;
  /**
   * Set where a key of its file names it, and not the file's path.
   *
   * @internal
   */
  readonly namespace?: string;
}

/** How a library finds the strings of a file, where that is not simply by their keys. */
export interface FileKeys {
  /** The path that gives the id of the value at a path in a file. */
  read(inFile: Path): Pick<Entry, "path" | "namespace">;
  /**
   * The inverse of `read`.
   *
   * @param namespace The one in the file's path.
   */
  write(path: Path, namespace: string | undefined): Path;
  /** The texts that it shows for the empty strings of one of the source locale's files. */
  fillBlanks?(entries: readonly Entry[], locale: string): Map<Entry, string>;
  /**
   * Set where keys are the source text, so that the source locale need not have them. Gives each source message
   * that a translation's file stands for, by the first of its strings there.
   */
  readKeysAsText?(translation: SourceStrings): Map<Entry, Entry>;
}

/** Facts about an entry that its file format needs to make it again. Each name begins with `mf2kit-`. */
export type Metadata = Readonly<Record<string, string>>;

/** The strings that make up one message. Its `path` gives its id. */
export interface EntryGroup {
  readonly path: Path;
  readonly entries: readonly Entry[];
}

/** The strings of one of the source locale's files. */
export interface SourceStrings {
  readonly locale: string;
  readonly namespace?: string;
  readonly entries: readonly Entry[];
}

/** The id of the message at a path. */
export function idOf(namespace: string | undefined, path: Path): string {
  let id = namespace === undefined ? `${path[0]}` : `${namespace}.${path[0]}`;
  for (let depth = 1; depth < path.length; depth++) id += `.${path[depth]}`;
  return id;
}

/** What is known of the message at hand. */
export interface GroupContext {
  readonly id: string;
  readonly locale: string;
  readonly namespace?: string;
  /** The name of the syntax that the strings are in. */
  readonly syntaxName?: string;
  /** Whether it is the source locale's, where `""` is a text. Anywhere else it is untranslated. */
  readonly isSource?: boolean;
  /** Takes errors of the group as a whole or, with `entry`, one whose range is in that string. */
  readonly onError: (error: MessageError, entry?: Entry) => void;
}

/** How a syntax stores a message as several strings, as i18next does with plural keys. */
export interface EntryGroups {
  /** Whether its library finds a group's id in any case. A translation then has the id as the source spells it. */
  readonly ignoresCase?: boolean;
  /** Set where each group is an object at the top of its file, whose numbers and booleans go when its strings do. */
  readonly areRecords?: boolean;
  /**
   * Finds the groups among a file's strings. Each string that is in none is a message by itself.
   *
   * @param sourceKind How the source locale stores the message at a path, if it has one.
   */
  find(
    entries: readonly Entry[],
    locale: string,
    sourceKind: (path: Path) => "group" | "single" | undefined,
  ): EntryGroup[];
  /** Reads a group with the help of `parse`. Gives nothing if it is untranslated. */
  parse(group: EntryGroup, context: GroupContext, parse: (entry: Entry) => Message): Message | undefined;
  /**
   * Gives the strings for a message, or nothing if one string holds it.
   *
   * @param previous The path of the message, and the strings that the file has for it now.
   */
  serialize(message: Message, context: GroupContext, previous: EntryGroup): Entry[] | undefined;
}
