/** Opens a detected catalog as the commands will, holds it against the evidence, and clears the way for `compile`. */
import { elementsOf } from "../../ast/pattern.ts";
import { list, shortened } from "../../meaning/wording.ts";
import type { Fault } from "../../project/baseline.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { messageOf, plainTextOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import type { Diagnostic } from "../../project/types.ts";
import { faultsOf } from "../check/baseline.ts";
import { createJudge, isError } from "../check/verdict.ts";
import { fallBack } from "../compile/fallback.ts";
import { type BuildVerdict, forBuild } from "../compile/for-build.ts";
import { createServing } from "../compile/locale-table.ts";
import { findUnsupported } from "../compile/unsupported.ts";
import { openFitting } from "./fit.ts";
import type { Candidate } from "./index.ts";

export interface Trial {
  /** As they fit the code best, and with the files to leave out. */
  settings: Candidate["settings"] & { check?: { ignore: Pick<Diagnostic, "rule" | "file">[] } };
  catalog: CatalogIndex;
  questions: string[];
  /** The files that are not compiled: strays, and translations that cannot be read. */
  leftOut: Diagnostic[];
  /** The errors of source messages, which the app lives with today, and their entries for the baseline. */
  accepted: Diagnostic[];
  baseline: Fault[];
  /** What only the user can mend, and fails `compile` until then. */
  blocking: Diagnostic[];
  /** How many source messages have markup. */
  withMarkup: number;
  /** How many translations have an error, and so give way. */
  givingWay: number;
  /** How many ids the code asks for that the catalog lacks. */
  unknownIds: number;
  /** The locales that fill gaps from a relative, which not every library does. */
  borrowing: { locale: string; from: string }[];
}

const LEAST_FOR_RECORDS = 30;
const MOST_FIELDS = 6;

/** Paths are from the working folder. */
export async function tryCatalog(candidate: Candidate): Promise<Trial> {
  const { project, settings, questions, unknownIds = 0 } = await openFitting(candidate);
  const { catalog } = project;
  const { first, verdict, omitted } = judgeAsBuild(project);
  const isLeftOut = ({ rule, locale, file }: Diagnostic): boolean =>
    file !== undefined &&
    (rule === "unknown-locale" || (locale ?? catalog.sourceLocale) !== catalog.sourceLocale);
  const unread = verdict.unread.filter(isError);
  const leftOut = unread.filter(isLeftOut);
  const ignore = [...new Map(leftOut.map(({ rule, file }) => [`${rule} ${file}`, { rule, file }])).values()];
  const wrongSyntax = first.wrongSyntax.filter(isError);
  // In a wrong syntax the faults mean nothing.
  const faults =
    wrongSyntax.length > 0 ? [] : verdict.faults.filter((fault) => isError(fault) && !fault.excuse);
  return {
    settings: { ...settings, ...(ignore.length > 0 && { check: { ignore } }) },
    catalog,
    questions: [...candidate.questions, ...doubtCoverage(catalog), ...doubtRecords(catalog), ...questions],
    leftOut,
    accepted: faults.map(verdict.locate),
    baseline: [...(project.baseline ?? []), ...faults.flatMap(faultsOf)],
    blocking: [...wrongSyntax, ...unread.filter((fault) => !isLeftOut(fault))],
    withMarkup: countMarkup(catalog),
    givingWay: omitted.length,
    unknownIds,
    borrowing: findBorrowing(catalog),
  };
}

function judgeAsBuild(project: Project): ReturnType<typeof fallBack> & { first: BuildVerdict } {
  const judge = createJudge(project);
  const judgeBuild = (catalog: CatalogIndex): BuildVerdict =>
    forBuild(judge({ catalog, onlyErrors: true, more: findUnsupported(catalog) }));
  const first = judgeBuild(project.catalog);
  return { first, ...fallBack(project.catalog, first, judgeBuild) };
}

/** Translations lag behind, and keep some ids that are gone. Where most of the fullest one's are, the source is wrong. */
function doubtCoverage({ sourceLocale, locales, entriesIn }: CatalogIndex): string[] {
  const [fullest = sourceLocale] = locales.toSorted((a, b) => entriesIn(b).size - entriesIn(a).size);
  const ids = [...entriesIn(fullest).keys()];
  const lacking = ids.filter((id) => !entriesIn(sourceLocale).has(id));
  if (lacking.length <= ids.length / 3) return [];
  return [
    `The source locale ${sourceLocale} lacks ${lacking.length} of the ${ids.length} ids of ${fullest}, such as "${shortened(lacking[0] ?? "")}". Those show another language's text. If the source text is elsewhere, add its file to "pathPattern", or set "sourceLocale".`,
  ];
}

/** Where a file has an object for each message, in a shape that is not known, its fields are read as messages. */
function doubtRecords({ sourceLocale, entriesIn }: CatalogIndex): string[] {
  const ids = [...entriesIn(sourceLocale).keys()];
  const lastKeys = [...new Set(ids.map((id) => id.replace(/.*\./s, "")))];
  if (ids.length < LEAST_FOR_RECORDS || lastKeys.length > MOST_FIELDS) return [];
  return [
    `Every id ends in one of ${list(lastKeys)}, as "${shortened(ids[0] ?? "")}" does. If those are the fields of one message, mf2kit does not know that shape: point "pathPattern" at files with a string for each id.`,
  ];
}

function findBorrowing({ sourceLocale, locales, entriesIn, has }: CatalogIndex): Trial["borrowing"] {
  const [servingOf, ids] = [createServing(locales), [...entriesIn(sourceLocale).keys()]];
  return locales.flatMap((locale) => {
    const from = servingOf(locale).find((other) => other !== locale);
    if (from === undefined || from === sourceLocale) return [];
    return ids.some((id) => has(id, from) && !has(id, locale)) ? { locale, from } : [];
  });
}

function countMarkup({ sourceLocale, entriesIn }: CatalogIndex): number {
  return [...entriesIn(sourceLocale).values()].filter((entry) => {
    const message = plainTextOf(entry) === undefined ? messageOf(entry) : undefined;
    return message && elementsOf(message).some(({ type }) => type.startsWith("markup"));
  }).length;
}
