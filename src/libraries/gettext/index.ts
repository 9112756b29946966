/**
 * gettext's format flags, such as `c-format`. They give each entry of a catalog a syntax of its own. What is written in
 * it passes `msgfmt --check-format`, or is reported.
 */
import type { SimpleForms, Syntax } from "../../ast/syntax.ts";
import { directiveAt } from "../printf/directive.ts";
import { type Format, NOTHING } from "../printf/format.ts";
import { parseFormat } from "../printf/parse.ts";
import { piecesOf } from "../printf/pieces.ts";
import { serializeFormat } from "../printf/serialize.ts";
import { findMisfit, type Misfit } from "./misfit.ts";
import { KEPT_BRACES, KEPT_FORMATS, KEPT_NAMES, KEPT_PERCENTS, OTHER_FORMATS } from "./other-formats.ts";
import { PERCENT_FORMATS } from "./percent-formats.ts";
import { isDateFormat, plainText, unflaggedSyntax } from "./unflagged.ts";

/** The syntax of one entry that has a format flag, whose name it bears. */
interface FlaggedSyntax extends Syntax {
  /** The flags and the source text that it was made for. */
  basis: string;
  /** Each flag of the entry counts. `mayOmit` is for a plural's form that few numbers take. */
  findMisfit(translation: string, mayOmit: boolean): Misfit | undefined;
}

interface Flagged {
  flag: string;
  format: Format;
}

export const isFlagged = (syntax: Syntax | undefined): syntax is FlaggedSyntax =>
  syntax !== undefined && "findMisfit" in syntax;

const FORMAT_FLAG = /^(?:(no|impossible|possible)-)?(.+)-format$/;

export const isFormatFlag = (flag: string): boolean => FORMAT_FLAG.test(flag);

const READ_FORMATS = new Map(Object.entries({ ...OTHER_FORMATS, ...PERCENT_FORMATS }));

/**
 * @param sources The source text, or each form of its plural.
 * @param known That of the same entry in another file. It mostly fits, and is then not made again.
 */
export function syntaxOfEntry(flags: readonly string[], sources: readonly string[], known?: Syntax): Syntax {
  // `lconvert` flags `%1` and `%n`, but not `%L1`.
  if (flags.length === 0)
    return /%L[1-9n]/.test(sources.join())
      ? syntaxOfEntry(["qt-format"], sources, known)
      : unflaggedSyntax(sources);
  const basis = [flags.join(), ...sources].join("\0");
  if (isFlagged(known) && known.basis === basis) return known;
  // Of two flags for one language, the last counts.
  const verdicts = new Map<string, boolean>();
  for (const flag of flags) {
    const [, prefix = "possible", language] = FORMAT_FLAG.exec(flag) ?? [];
    if (language) verdicts.set(language, prefix === "possible");
  }
  const languages = [...verdicts.keys()].filter((language) => verdicts.get(language));
  if (verdicts.size > 0 && languages.length === 0) return plainText;
  const all = languages.flatMap((language): Flagged | [] => {
    const format = formatFor(language, sources);
    return format ? { flag: `${language}-format`, format } : [];
  });
  // xgettext also takes "{done}% of" for printf, on account of its `% o`.
  const isOwn = ({ format }: Flagged): boolean =>
    format.arguments?.family === "brace" && sources.some((source) => source.search(format.pattern) >= 0);
  const main = (all.length > 1 && all.find(isOwn)) || all[0];
  return main ? createSyntax(main, all, sources.at(-1) ?? "", basis) : unflaggedSyntax(sources);
}

/** Extractors give these flags to whatever has a percent sign. */
const LOOSELY_FLAGGED = ["c", "objc", "javascript", "php", "python", "ruby"];

/** Gives nothing where the flag is to be passed over, as `msgfmt` does for a source that is not valid under it. */
function formatFor(language: string, sources: readonly string[]): Format | undefined {
  const format = READ_FORMATS.get(language);
  const isValid = (source: string): boolean =>
    !!format && piecesOf(source, format).every(({ type }) => type !== "stray");
  if (format && sources.every(isValid)) return format;
  if (Object.hasOwn(KEPT_FORMATS, language)) return KEPT_FORMATS[language];
  if (!format) return unflaggedSyntax([sources.join()]) === plainText ? KEPT_NAMES : undefined;
  const isMisflagged = sources.every((source) => isPlainPrintf(source) || isDateFormat(source));
  if (isMisflagged && LOOSELY_FLAGGED.includes(language)) return undefined;
  return format.escape("{") === "{" ? KEPT_PERCENTS : KEPT_BRACES;
}

/** As Jed's `%(name)s` is under `javascript-format`. A percent sign may end a word, but `% %` is a directive of C's. */
function isPlainPrintf(source: string): boolean {
  return [...source.matchAll(/%%|%(?=\S|[-+ #']+%)/g)].every(
    ({ 0: found, index }) => found === "%%" || directiveAt(source, index),
  );
}

function simpleFormsOf({ pattern, bareNames = NOTHING }: Format): SimpleForms {
  return { special: new RegExp(pattern, pattern.flags.replace("g", "")), parts: bareNames };
}

function createSyntax(
  { flag, format }: Flagged,
  all: Flagged[],
  source: string,
  basis: string,
): FlaggedSyntax {
  return {
    name: flag,
    bareNumbers: format.localizesNumbers ? undefined : "raw",
    isNamedByEntry: true,
    basis,
    // Under two flags, what is text for one may be a fault for the other.
    simpleForms: all.length === 1 ? simpleFormsOf(format) : undefined,
    parseMessage: (text, context) => parseFormat(text, flag, format, context),
    serializeMessage: (message, context) => serializeFormat(message, flag, format, source, context),
    findMisfit(translation, mayOmit) {
      for (const one of all) {
        const misfit = findMisfit(translation, source, one.format, mayOmit);
        if (misfit)
          return {
            ...misfit,
            sentence: `The translation does not fit the entry's flag ${one.flag}. ${misfit.sentence}`,
          };
      }
      return undefined;
    },
  };
}
