/** Chooses a catalog's syntax and its settings, from its strings and from the libraries that the project uses. */
import { idOf } from "../../ast/entries.ts";
import { SYNTAXES_OF_ONE_FORMAT } from "../../files/formats.ts";
import { USUAL_CONTEXTS } from "../../libraries/i18next/rules/contexts.ts";
import { dialectOf, type I18nextSettings } from "../../libraries/i18next/settings.ts";
import { detectVersion } from "../../libraries/i18next/settle.ts";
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

export function chooseSyntax(samples: Sample[], hints: Hints): DetectedSyntax {
  const marks = samples.flatMap(({ entries }) => entries.map(markOf));
  const usual = samples.find(({ syntax }) => syntax !== undefined)?.syntax;
  if (usual === "flutter" && hints.useEscaping)
    return { syntax: usual, syntaxOptions: { useEscaping: true } };
  if (usual !== undefined && SYNTAXES_OF_ONE_FORMAT.includes(usual)) return { syntax: usual };
  if (samples.some(isChromeFile)) return { syntax: "chrome" };
  if (hints.prefix !== undefined && usesPrefix(samples, hints.prefix)) return i18nextOf(samples, hints);

  const expected = [
    ...samples.flatMap(({ entries }) => syntaxOfSchema(entries) ?? []),
    ...expectedOf(usual, hints),
  ];
  const likeliest = likeliestSyntax(marks, expected);
  const least = LEAST_SHARE * countRead(likeliest ?? "", marks);
  const fitting = expected.filter((name) => countRead(name, marks) >= least);
  const name = fitting.find((name) => name === likeliest) ?? fitting[0] ?? likeliest ?? "mf2";
  return name === "i18next" ? i18nextOf(samples, hints) : choiceOf(name, marks, usual);
}

/** A PO file that names no syntax may be any library's. */
function expectedOf(usual: string | undefined, { syntaxes }: Hints): string[] {
  if (usual === undefined) return syntaxes;
  return usual === "printf" ? [usual, ...syntaxes] : [usual];
}

function isChromeFile({ path, entries }: Sample): boolean {
  const hasMessages = entries.some(({ path }) => path.length === 2 && path[1] === "message");
  return hasMessages && /(^|\/)_locales\/[^/]+\/messages\.json$/.test(path);
}

function usesPrefix(samples: Sample[], prefix: string): boolean {
  return samples.some(({ entries }) => entries.some(({ value }) => value.includes(prefix)));
}

function i18nextOf(samples: Sample[], hints: Hints): DetectedSyntax {
  const { defaultNS, prefix, suffix } = hints;
  const source = samples.map(({ locale, entries }) => ({ locale, namespace: undefined, entries }));
  const ids = new Set(source.flatMap(({ entries }) => entries.map(({ path }) => idOf(undefined, path))));
  const hasV4Keys = [...ids].some((id) => id.endsWith("_other") && ids.has(id.replace(/other$/, "one")));
  const told = hasV4Keys ? undefined : hints.i18nextVersion;
  const version = told ?? detectVersion(source, dialectOf({ prefix, suffix }));
  const contexts = USUAL_CONTEXTS.filter((context) => isContext(context, ids));
  const syntaxOptions: I18nextSettings = {
    version,
    ...(contexts.length > 0 && { contexts }),
    ...(defaultNS !== undefined && defaultNS !== "translation" && { defaultNS }),
    ...(prefix !== undefined && usesPrefix(samples, prefix) && { prefix, suffix }),
  };
  return { syntax: "i18next", syntaxOptions };
}

/** `gender_male` is a key of its own, unless `gender` is there too. Even that may be chance, but hardly twice. */
function isContext(context: string, ids: ReadonlySet<string>): boolean {
  const ending = `_${context}`;
  return [...ids].filter((id) => id.endsWith(ending) && ids.has(id.slice(0, -ending.length))).length > 1;
}
