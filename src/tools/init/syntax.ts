/** Chooses a catalog's syntax and its settings, from its strings and from the libraries that the project uses. */

import { libraryNamed } from "../../libraries/by-name.ts";
import type { Mark } from "../../libraries/marks.ts";
import { LIBRARIES } from "../../libraries/table.ts";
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

/** A library in use wins if its syntax reads this share of what the likeliest one does. */
const LEAST_SHARE = 0.7;

export async function chooseSyntax(samples: Sample[], hints: Hints): Promise<DetectedSyntax> {
  const marks = samples.flatMap(({ entries }) => entries.map(markOf));
  const usual = samples.find(({ syntax }) => syntax !== undefined)?.syntax;
  if (usual !== undefined && libraryNamed(usual)?.needsItsFormat) return { syntax: usual };
  // A less widely used library has the more particular signs.
  const claimed = LIBRARIES.findLast(({ name, signs }) => signs?.claims?.(samples, hints.appFor(name)))?.name;
  const expected = [
    ...samples.flatMap(({ entries }) => syntaxOfSchema(entries) ?? []),
    ...expectedOf(usual, hints),
  ];
  const name = claimed ?? chooseByMarks(marks, expected);
  const syntaxOptions = await libraryNamed(name)?.signs?.settingsFor?.(samples, hints.appFor(name));
  return { ...choiceOf(name, marks, usual), ...(syntaxOptions && { syntaxOptions }) };
}

function chooseByMarks(marks: (Mark | undefined)[], expected: string[]): string {
  const likeliest = likeliestSyntax(marks, expected);
  const least = LEAST_SHARE * countRead(likeliest ?? "", marks);
  const fitting = expected.filter((name) => countRead(name, marks) >= least);
  return fitting.find((name) => name === likeliest) ?? fitting[0] ?? likeliest ?? "mf2";
}

function expectedOf(usual: string | undefined, { syntaxes }: Hints): string[] {
  if (usual === undefined) return syntaxes;
  return libraryNamed(usual)?.isMereDefault ? [usual, ...syntaxes] : [usual];
}
