/** A baseline lists the faults that a project knows of. Each of its entries excuses one fault, and no second. */
import { resolve } from "node:path";
import type { Diagnostic } from "../../project/types.ts";
import { type Fault, faultsOf, formerIdIn } from "./identity.ts";

export interface Comparison {
  /** The findings with a fault that the baseline lacks. */
  fresh: Diagnostic[];
  /** The entries for which there is no fault. */
  unmatched: Fault[];
}

interface Found {
  fault: Fault;
  diagnostic: Diagnostic;
}

const looseKey = ({ locale, id, rule, file, about }: Fault): string =>
  JSON.stringify([locale, id, rule, file && resolve(file), about]);
const exactKey = (fault: Fault): string => looseKey(fault) + (fault.near ?? "");

export function compareWithBaseline(diagnostics: Diagnostic[], baseline: Fault[]): Comparison {
  if (baseline.length === 0) return { fresh: diagnostics, unmatched: [] };
  const found = diagnostics.flatMap((diagnostic) =>
    faultsOf(diagnostic).map((fault) => ({ fault, diagnostic })),
  );
  const unpaired = pairOff(pairOff({ found, entries: baseline }, exactKey), looseKey);
  const rest = pairOff({ ...unpaired, found: unpaired.found.map(underFormerId) }, looseKey);
  return { fresh: [...new Set(rest.found.map(({ diagnostic }) => diagnostic))], unmatched: rest.entries };
}

function underFormerId({ fault, diagnostic }: Found): Found {
  return {
    fault: { ...fault, id: fault.id === diagnostic.id ? (formerIdIn(diagnostic) ?? fault.id) : fault.id },
    diagnostic,
  };
}

interface Unpaired {
  found: Found[];
  entries: Fault[];
}

function pairOff({ found, entries }: Unpaired, keyOf: (fault: Fault) => string): Unpaired {
  const byKey = new Map<string, Fault[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)?.push(entry);
  }
  const unpaired = found.filter(({ fault }) => !byKey.get(keyOf(fault))?.pop());
  return { found: unpaired, entries: [...byKey.values()].flat() };
}
