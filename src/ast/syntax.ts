import type { EntryGroups, FileKeys, SourceStrings } from "./entries.ts";
import type { ErrorHandler, MessageError } from "./errors.ts";
import type { BundleDefaults, Message, MessageBundle, Pattern } from "./nodes.ts";
import type { Reference } from "./references.ts";
import type { TokenHandler } from "./token.ts";

/** Where a string stands. A catalog sets these for the syntaxes that need them. */
export interface StringContext {
  /** The string's locale. */
  locale?: string;
  /** The namespace of the string's file. */
  namespace?: string;
}

/** What a syntax's parser is given. */
export interface ParseContext extends StringContext {
  /** Takes each syntax error. It is absent when nobody listens. */
  onError?: ErrorHandler;
  /**
   * Whether texts and placeholders should get a `range`, and any variants and keys. Their parts are placed for you.
   * `original` needs ranges to keep the spelling of an edited message.
   */
  ranges?: boolean;
  /**
   * Takes the tokens, and comes with `ranges`. In a placeholder for which it gets none, the names are searched for.
   * What it is not told of is text.
   */
  onToken?: TokenHandler;
}

/** What a syntax's serializer is given. */
export interface SerializeContext extends StringContext {
  /** Takes an `unrepresentable` error for each node that cannot be written. If it returns, write the nearest text. */
  onError: ErrorHandler;
  /**
   * Set where the result goes into the middle of a string, so that its edges need no protection.
   *
   * @internal
   */
  isFragment?: boolean;
}

/**
 * A way to write messages as strings. Pass one as the option `syntax`. Limits, validation and `original`
 * are handled for it. Its bundles get the defaults that it has, such as `bareNumbers`.
 */
export interface Syntax extends Readonly<BundleDefaults> {
  /** Its name in error messages. */
  readonly name: string;
  /** Never throws: what it cannot parse stays as text, and is reported. */
  parseMessage(source: string, context: ParseContext): Message;
  /** The inverse of `parseMessage`. */
  serializeMessage(message: Message, context: SerializeContext): string;
  /** Needed only where a pattern is read differently from a message that holds just that pattern. */
  parsePattern?(source: string, context: ParseContext): Pattern;
  /** The inverse of `parsePattern`. */
  serializePattern?(pattern: Pattern, context: SerializeContext): string;
  /** Needed only where a catalog file spreads one message over several strings. */
  readonly groups?: EntryGroups;
  /**
   * Needed only where a string's id is not its keys, joined by dots.
   *
   * @internal
   */
  readonly fileKeys?: FileKeys;
  /**
   * Whether it has a form for a reference. Where it has none, a save writes the referenced message in its place.
   * Without this, a reference counts as writable if `serializeMessage` reports nothing for it.
   *
   * @internal
   */
  canWriteReference?(reference: Reference, isSelector: boolean): boolean;
  /**
   * Makes the changes before a save that concern more than one message, such as a new name for an argument.
   *
   * @param mayRenameIds Whether the catalog is new to this syntax, and its ids are whole keys, with no namespace.
   * @internal
   */
  adaptBundles?(
    bundles: MessageBundle[],
    sourceLocale: string,
    onError: (error: MessageError, id: string) => void,
    mayRenameIds?: boolean,
  ): MessageBundle[];
  /**
   * Needed only where a reference's spelling depends on the other namespaces. Gives the syntax for a save after
   * which the source locale has these ids.
   *
   * @internal
   */
  withNamespacedIds?(ids: string[]): Syntax;
  /**
   * Lets tools pass over its simplest strings without parsing them.
   *
   * @internal
   */
  readonly simpleForms?: SimpleForms;
  /**
   * Set where an empty translation shows as nothing, with no fallback. It is a gap to fill all the same.
   *
   * @internal
   */
  readonly showsEmpty?: boolean;
  /**
   * Set where a string's own entry names it, so that the string says nothing of its catalog's syntax.
   *
   * @internal
   */
  readonly isNamedByEntry?: boolean;
  /** Its settings, as JSON. Saving a catalog with other settings converts it. */
  readonly settings?: object;
  /**
   * Needed only where the source locale's files decide how strings are read. Gives the syntax for a catalog with
   * these files. It is asked when the catalog is read, and its answer holds for that catalog's saves too.
   *
   * @param stringsOf Reads another locale's files, for a syntax that needs those too.
   */
  settle?(source: readonly SourceStrings[], stringsOf?: (locale: string) => SourceStrings[]): Syntax;
  /**
   * Set where only the keys and the `settings` tell two settled syntaxes apart. An edit of a source text then leaves
   * the translations as they were read.
   *
   * @internal
   */
  readonly settlesByKeys?: boolean;
}

/**
 * A string is simple if nothing `special` is left once its `parts` are taken out. Such a string has no fault, and
 * its library's rules find nothing in it where its source has the same parts.
 */
export interface SimpleForms {
  /** Finds anything that is more than text. */
  special: RegExp;
  /** Finds each bare placeholder and tag. The first group has an opening tag's name, and the second a closing tag's. */
  parts: RegExp;
}

/** An opening and a closing delimiter, or a lone prefix. */
export type Delimiters = readonly [string] | readonly [string, string];

/** Chooses how messages are written. Give one of the two at most. The default is MF2. */
export interface SyntaxOptions {
  /** A syntax from `mf2kit/syntax`, or your own. */
  syntax?: Syntax;
  /** Plain delimiters such as `["{{", "}}"]`, taken literally. */
  variableReferencePattern?: Delimiters;
}

/** Throws a `TypeError` for a wrong call. */
export function checkSyntaxOptions({ syntax, variableReferencePattern: delimiters }: SyntaxOptions): void {
  if (syntax !== undefined && typeof syntax?.parseMessage !== "function") {
    throw new TypeError('syntax must be a Syntax object, such as icu from "mf2kit/syntax".');
  }
  if (delimiters === undefined) return;
  if (syntax) throw new TypeError("Give either syntax or variableReferencePattern, not both.");
  const fits = Array.isArray(delimiters) && (delimiters.length === 1 || delimiters.length === 2);
  if (!fits || delimiters.some((delimiter) => typeof delimiter !== "string" || delimiter === "")) {
    throw new TypeError(
      'variableReferencePattern must be one or two non-empty strings, such as ["{{", "}}"].',
    );
  }
}
