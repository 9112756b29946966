/** What we know of one kind of format string, such as C's or Python's. */
export interface Format {
  /**
   * Finds all that is not plain text. The name of the group that matches says what it is:
   *
   * - `escaped` stands for text, as `%%` does, and `stray` makes the string invalid.
   * - `ordered`, `unordered` and `optional` stay as they are typed. A translation needs the first kind in the
   *   source's order, the second in any order, and the third not at all.
   * - Anything else shows an argument: `name`, `position`, or the next, as its `specification` says. Ruby's
   *   `%{a}` has a `bareName`, and Go's `%5[2]d` has its specification in two parts, `before` and `verb`.
   */
  pattern: RegExp;
  escape(text: string): string;
  /** The text that an `escaped` match stands for. Without this, its first character. */
  unescape?(written: string): string;
  /** Finds each placeholder that is a plain name and no more. See `SimpleForms`. */
  bareNames?: RegExp;
  /** Set where a plain placeholder shows a number as its locale does. */
  localizesNumbers?: boolean;
  /** Set where `%.2f` has the locale's decimal sign, as in C. Most languages always show a point. */
  localizesPoint?: boolean;
  /** Finds the specifications that show something else than in C, and so than the function they are read as. */
  unlikeC?: RegExp;
  /** Absent where no placeholder shows an argument. */
  arguments?: Arguments;
}

/** The type of a placeholder with which a plural's form leaves its number out. */
export const ANY_TYPE = "any";

export interface Arguments {
  /** Whether a specification is printf's, as `05d`, or stands between braces, as `:>5`. */
  family: "printf" | "brace";
  /** The number that is written for the first argument. */
  first: 0 | 1;
  /** The spellings of a placeholder. A format lacks some. */
  next?(specification: string): string;
  numbered?(number: number, specification: string): string;
  named?(name: string, specification: string, source: string): string;
  /** Where numbered and unnumbered ones may share a string: whether a number also sets which argument is next. */
  mixing?: "moves" | "stays";
  /** Equal for two specifications that take the same kind of value. */
  typeOf(specification: string, name: string): string;
  /** Finds the specifications that `pattern` takes and some `msgfmt` does not. Only a source may bring one in. */
  rejects?: RegExp;
  /** Which of the source's positions even the form for a single number must use. */
  needs?: "all" | "all-but-one" | "leading";
}

export const NOTHING = /(?!)/g;

export const escapePercents = (text: string): string => text.replaceAll("%", "%%");

/** How printf spells an argument, as do most of its kin. */
export const PRINTF_ARGUMENTS: Arguments = {
  family: "printf",
  first: 1,
  next: (specification) => `%${specification}`,
  numbered: (number, specification) => `%${number}$${specification}`,
  typeOf: () => "",
};
