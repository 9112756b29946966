/** Chooses a catalog's syntax and its settings, from its strings and from the libraries that the project uses. */

import { libraryNamed } from "../../libraries/by-name.ts";
import type { Mark } from "../../libraries/marks.ts";
import { LIBRARIES } from "../../libraries/table.ts";
import { list } from "../../meaning/wording.ts";
import {
  choiceOf,
  countRead,
  likeliestSyntax,
  markOf,
  type SyntaxChoice,
  syntaxOfSchema,
} from "../check/syntax-marks.ts";
import type { Hints } from "./hints.ts";
import type { Sample } from "./sample.ts";

export type DetectedSyntax = SyntaxChoice & { syntaxOptions?: object };

type Marks = (Mark | undefined)[];

/** A library in use wins if its syntax reads this share of what the likeliest one does. */
const LEAST_SHARE = 0.7;

/** @param names By locale, how the paths spell it. */
export async function chooseSyntax(
  samples: Sample[],
  hints: Hints,
  names: ReadonlyMap<string, string> = new Map(),
): Promise<DetectedSyntax> {
  const marks = samples.flatMap(({ entries }) => entries.map(markOf));
  const usual = samples.find(({ syntax }) => syntax !== undefined)?.syntax;
  if (usual !== undefined && libraryNamed(usual)?.needsItsFormat) return { syntax: usual };
  const byDefault = libraryNamed(usual)?.isMereDefault ? usual : undefined;
  // The libraries in `package.json` say nothing of a server's catalog.
  if (byDefault && samples.some(({ isFromOtherCode }) => isFromOtherCode))
    return choiceOf(fittingOf(marks, [byDefault])[0] ?? likeliestSyntax(marks) ?? byDefault, marks, usual);
  const ofSchema = samples.flatMap(({ entries }) => syntaxOfSchema(entries) ?? []);
  const fittingIn = (hints: Hints): string[] => fittingOf(marks, [...ofSchema, ...expectedOf(usual, hints)]);
  // A package may use one library itself, and keep the catalog of a sibling that uses another.
  const told = fittingIn(hints).length > 0 ? hints : hints.withSiblings();
  const fitting = fittingIn(told);
  // A loader can hand any library a file whose format has a syntax by mere default. Its placeholders tell if one does.
  const isLoaded =
    byDefault !== undefined && (likeliestSyntax(marks, [byDefault]) ?? byDefault) !== byDefault;
  const plain = isLoaded ? samples.map((sample) => ({ ...sample, syntax: undefined })) : samples;
  // A less widely used library has the more particular signs.
  const claimed = LIBRARIES.findLast(({ name, signs }) => signs?.claims?.(plain, told.appFor(name)))?.name;
  const [successor] = told.syntaxes.flatMap(
    (name) => libraryNamed(name)?.signs?.handsOverTo?.(told.appFor(name)) ?? [],
  );
  const name = claimed ?? successor ?? fitting[0] ?? likeliestSyntax(marks) ?? "mf2";
  const doubt = (claimed ?? successor ?? usual ?? ofSchema[0]) ? undefined : doubtOf(name, fitting, marks);
  if (doubt) hints.ask(`${doubt} They are read as ${name}. Set "syntax" if that is wrong.`);
  const syntaxOptions = await libraryNamed(name)?.signs?.settingsFor?.(samples, told.appFor(name), names);
  // Mere delimiters stand in only for a library that is not known.
  const choice = choiceOf(name, marks, isLoaded && told.syntaxes.includes(name) ? undefined : usual);
  return { ...choice, ...(syntaxOptions && { syntaxOptions }) };
}

/** Those of the expected syntaxes that read enough of the strings, the best first. */
function fittingOf(marks: Marks, expected: string[]): string[] {
  const likeliest = likeliestSyntax(marks, expected);
  const least = LEAST_SHARE * countRead(likeliest ?? "", marks);
  const fitting = [...new Set(expected)].filter((name) => countRead(name, marks) >= least);
  return fitting.sort((a, b) => Number(b === likeliest) - Number(a === likeliest));
}

function doubtOf(name: string, fitting: string[], marks: Marks): string | undefined {
  const readsAsMany = (other: string): boolean =>
    other !== name && countRead(other, marks) >= countRead(name, marks);
  if (fitting.length > 0) {
    const rivals = fitting.filter(readsAsMany);
    return rivals.length > 0
      ? `The project uses ${list([name, ...rivals])}, and the messages fit each.`
      : undefined;
  }
  const unknown = "No library that mf2kit knows is found for the messages";
  if (!marks.some(Boolean)) return `${unknown}, and they have no placeholder that tells their syntax.`;
  const rivals = LIBRARIES.filter((other) => !other.isNeverGuessed && readsAsMany(other.name));
  return rivals.length > 0
    ? `${unknown}, and they fit ${list([name, ...rivals.map(({ name }) => name)])} alike.`
    : undefined;
}

function expectedOf(usual: string | undefined, { syntaxes }: Hints): string[] {
  if (usual === undefined) return syntaxes;
  return libraryNamed(usual)?.isMereDefault ? [usual, ...syntaxes] : [usual];
}
