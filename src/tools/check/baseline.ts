/** Holds findings against a baseline. Each of its entries excuses one fault, and no second. */
import { groupBy } from "../../meaning/maps.ts";
import type { Fault } from "../../project/baseline.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { formerIdOf } from "../../project/entry.ts";
import type { Found } from "./finding.ts";

const NEAR_LENGTH = 30;

/** One finding can name several, such as two variables that a translation drops. */
export function faultsOf(found: Found): Fault[] {
  const { locale, id, rule, place } = found;
  const file = id === undefined || locale === undefined ? place?.file : undefined;
  const details = detailsOf(found);
  return (details.length > 0 ? details : [{}]).map((detail) => ({ locale, id, rule, file, ...detail }));
}

function detailsOf({ about, span, covers }: Found): Partial<Fault>[] {
  if (covers === "locale") return [{ id: undefined }];
  if (covers) return covers.map((id) => ({ id }));
  if (about) return about.map((subject) => ({ about: subject }));
  if (!span) return [];
  const [start, end] = span.range;
  return [{ near: span.leaf.value.slice(start, Math.min(end, start + NEAR_LENGTH)) }];
}

/** Asked for at run time, so that a web page can judge a project too. */
const resolve = (path: string): string =>
  globalThis.process?.getBuiltinModule?.("path").resolve(path) ?? path;

const looseKey = ({ locale, id, rule, file, about }: Fault): string =>
  JSON.stringify([locale, id, rule, file && resolve(file), about]);

const exactKey = (fault: Fault): string => looseKey(fault) + (fault.near ?? "");

/** Gives the findings whose faults the baseline all has, and the entries for which there is no fault. */
export function compareWithBaseline<Finding extends Found>(
  findings: Finding[],
  baseline: Fault[],
  catalog: CatalogIndex,
): { known: Finding[]; unmatched: Fault[] } {
  if (baseline.length === 0) return { known: [], unmatched: [] };
  const found = findings.flatMap((finding) => faultsOf(finding).map((fault) => ({ fault, finding })));
  const unpaired = pairOff(pairOff({ found, entries: baseline }, exactKey), looseKey);
  const renamed = unpaired.found.map(({ fault, finding }) => ({
    fault: underFormerId(fault, catalog),
    finding,
  }));
  const rest = pairOff({ ...unpaired, found: renamed }, looseKey);
  const fresh = new Set(rest.found.map(({ finding }) => finding));
  return { known: findings.filter((finding) => !fresh.has(finding)), unmatched: rest.entries };
}

function underFormerId(fault: Fault, { sourceLocale, storedOf }: CatalogIndex): Fault {
  const { id, locale = sourceLocale } = fault;
  const formerId =
    id === undefined ? undefined : formerIdOf(storedOf(id, locale) ?? storedOf(id, sourceLocale));
  return formerId === undefined ? fault : { ...fault, id: formerId };
}

interface Unpaired {
  found: { fault: Fault; finding: Found }[];
  entries: Fault[];
}

function pairOff({ found, entries }: Unpaired, keyOf: (fault: Fault) => string): Unpaired {
  const byKey = groupBy(entries, keyOf);
  const unpaired = found.filter(({ fault }) => !byKey.get(keyOf(fault))?.pop());
  return { found: unpaired, entries: [...byKey.values()].flat() };
}
