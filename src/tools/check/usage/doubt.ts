/** Tells a wrong set-up from mistakes in an app. No working app lacks most of its ids, or leaves most messages unused. */
import { groupBy } from "../../../meaning/maps.ts";
import type { Ids } from "./ids.ts";

/** With fewer findings than this, their share says nothing, and they are quickly read. */
const LEAST_TO_DOUBT = 20;

export interface Tally {
  /** The ids that the code asks for and the source locale lacks, each once. */
  unknown: readonly string[];
  /** How many others it asks for. */
  found: number;
  unused: readonly string[];
  /** Whether some other locale has an id. */
  isTranslated(id: string): boolean;
}

export interface Doubt {
  /** The findings that mean nothing. Where ids are unknown, messages are unused for the same reason. */
  about: "unknown" | "unused";
  /** What was seen, and its likely cause. */
  sentence: string;
}

export function doubtSetup(tally: Tally, ids: Ids): Doubt | undefined {
  const { unknown, found, unused } = tally;
  const isMost = (part: number, whole: number): boolean => part >= LEAST_TO_DOUBT && 2 * part > whole;
  const asked = unknown.length + found;
  if (isMost(unknown.length, asked)) {
    const fact = `${unknown.length} of the ${asked} ids in the code are not in the catalog, such as "${unknown[0]}"`;
    return {
      about: "unknown",
      sentence: `${fact}, so the set-up is most likely wrong. ${causeOf(tally, ids)}`,
    };
  }
  if (!isMost(unused.length, ids.messages.length)) return undefined;
  const fact = `${unused.length} of the ${ids.messages.length} messages look unused, such as "${unused[0]}"`;
  const cause =
    "Name every folder that uses the catalog in the sources. If the code builds its ids, or they come from elsewhere, ignore unused-message for those.";
  return { about: "unused", sentence: `${fact}, so the set-up is most likely wrong. ${cause}` };
}

function causeOf({ unknown, isTranslated }: Tally, { messages, namespaces, keys }: Ids): string {
  const isUsual = (fitting: readonly unknown[]): boolean => 2 * fitting.length > unknown.length;
  if (isUsual(unknown.filter(isTranslated)))
    return "Other locales have them. Check the source locale, and that the path pattern fits all its files.";

  const all = messages.map(({ id }) => id);
  const byEnd = groupBy(all, withoutFirstKey);
  const [first] = unknown.filter((id) => byEnd.has(id));
  if (first !== undefined && isUsual(unknown.filter((id) => byEnd.has(id)))) {
    const [longer = ""] = byEnd.get(first) ?? [];
    const isOfPath = namespaces.has(longer.slice(0, -first.length - 1));
    const remedy = isOfPath
      ? "If the files' names are no part of an id, list the files in the path pattern, with no {namespace}."
      : (keys.wrapperAdvice ?? "The app may load only a part of each file.");
    return `The catalog has "${first}" as "${longer}". ${remedy}`;
  }
  const known = new Set(all);
  if (isUsual(unknown.filter((id) => known.has(withoutFirstKey(id)))))
    return "The catalog has them without their first key. If that is a file's name, put {namespace} in the path pattern.";
  return "Check that the path pattern fits all the files, and that these sources use this catalog and no other.";
}

const withoutFirstKey = (id: string): string => id.slice(id.indexOf(".") + 1);
