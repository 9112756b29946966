/**
 * Tells a syntax by the look of its placeholders. A parser cannot: most syntaxes take the placeholders of the others
 * for text, and MF2 takes `{name}` for a literal.
 */
import type { Entry, Path } from "../../ast/entries.ts";
import { libraryNamed } from "../../libraries/by-name.ts";
import { type Mark, TYPED_ARGUMENT } from "../../libraries/marks.ts";
import { LIBRARIES } from "../../libraries/table.ts";
import { isSchemaPath } from "../../project/items.ts";

/** The most telling first. */
const MARKS = [...new Set(LIBRARIES.flatMap(({ marks = [] }) => marks))].sort((a, b) => b.weight - a.weight);
const MARKS_IN_PATHS = MARKS.filter(({ isInPath }) => isInPath);

const TOLD_BY_STRINGS = LIBRARIES.flatMap(({ name, isNeverGuessed }) => (isNeverGuessed ? [] : name));

/** The start of a string shows its syntax, and bounds the time that a mark takes. */
const LONGEST_LOOK = 600;

/** The most telling mark of a string. One with no placeholder has none. */
export function markOf({ path, value }: Entry): Mark | undefined {
  const text = value.slice(0, LONGEST_LOOK);
  return (/[{$%@]/.test(text) ? MARKS : MARKS_IN_PATHS).find((mark) => mark.isIn(text, path));
}

/** The syntax that a file's `$schema` stands for. */
export function syntaxOfSchema(values: readonly { path: Path; value: unknown }[]): string | undefined {
  const schema = values.find(({ path }) => isSchemaPath(path))?.value;
  if (typeof schema !== "string") return undefined;
  return LIBRARIES.find(({ signs }) => signs?.schema && schema.includes(signs.schema))?.name;
}

export function reads(syntaxName: string, mark: Mark): boolean {
  return libraryNamed(syntaxName)?.marks?.includes(mark) === true;
}

export function countRead(syntaxName: string, marks: readonly (Mark | undefined)[]): number {
  const own = libraryNamed(syntaxName)?.marks ?? [];
  return marks.filter((mark) => mark && own.includes(mark)).length;
}

/**
 * The syntax that reads most of the marks, if any reads one.
 *
 * @param favourites These win a tie.
 */
export function likeliestSyntax(
  marks: readonly (Mark | undefined)[],
  favourites: readonly string[] = [],
): string | undefined {
  const [best] = [...favourites, ...TOLD_BY_STRINGS]
    .map((name) => ({ name, count: countRead(name, marks) }))
    .sort((a, b) => b.count - a.count);
  return best?.count ? best.name : undefined;
}

/** A syntax as flags and the configuration name it. */
export type SyntaxChoice = { syntax: string } | { delimiters: [string, string] };

/** @param usual The file format's default syntax. */
export function choiceOf(name: string, marks: readonly (Mark | undefined)[], usual?: string): SyntaxChoice {
  const library = libraryNamed(name);
  const isBare = libraryNamed(usual)?.isMereDefault && !marks.includes(TYPED_ARGUMENT);
  const delimiters = library?.delimiters ?? (isBare ? library?.bareDelimiters : undefined);
  return delimiters ? { delimiters } : { syntax: name };
}
