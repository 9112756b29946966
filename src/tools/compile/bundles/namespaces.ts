/**
 * A catalog with namespaces has a module for each in `locales/<locale>/`. Each message is in one of these parts only.
 * The locale's own module joins them all, and `loadNamespace` those that it needs.
 */
import { HEADER } from "../../../project/generated.ts";
import { literal } from "../argument-types.ts";
import type { Frame } from "../frame.ts";
import { createReach } from "../reached-ids.ts";
import { droppable } from "./builders.ts";
import type { Content } from "./message-code.ts";
import { inObjectOrder } from "./object-code.ts";

const MAX_FILE_NAME = 40;
/** Windows takes these for devices. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export interface Part {
  /** Safe on every disk and in a URL. It has no extension. */
  fileName: string;
  ids: string[];
}

interface Split {
  parts: Part[];
  /** In the order that the locale's module has them. */
  partsById: Map<string, Part>;
  /** A namespace has the ids that begin with it, so `a` has those of `a.b` too. */
  idsByNamespace: Map<string, string[]>;
}

/** Gives nothing for a catalog with no namespaces. */
export function splitByNamespace({ ids, namespaces }: Frame): Split | undefined {
  if (namespaces.length === 0) return undefined;
  const idsByNamespace = new Map<string, string[]>(namespaces.map((namespace) => [namespace, []]));
  const parts = new Map<string | undefined, Part>();
  const partsById = new Map<string, Part>();
  const fileNames = new Set<string>();
  for (const id of inObjectOrder(ids)) {
    const prefixes = Array.from(id.matchAll(/\./g), ({ index }) => id.slice(0, index));
    const holders = prefixes.filter((prefix) => idsByNamespace.has(prefix));
    for (const namespace of holders) idsByNamespace.get(namespace)?.push(id);
    const innermost = holders.at(-1);
    const part = parts.get(innermost) ?? { fileName: claimFileName(innermost ?? "rest", fileNames), ids: [] };
    part.ids.push(id);
    parts.set(innermost, part);
    partsById.set(id, part);
  }
  return { parts: [...parts.values()], partsById, idsByNamespace };
}

function claimFileName(namespace: string, taken: Set<string>): string {
  const words = namespace.toLowerCase().match(/[a-z\d]+/g) ?? ["namespace"];
  const stem = words.join("-").slice(0, MAX_FILE_NAME);
  let name = stem;
  for (let count = 2; taken.has(name) || RESERVED.test(name); count++) name = `${stem}-${count}`;
  taken.add(name);
  return name;
}

/**
 * By locale and namespace: its own parts, and those of the messages that its references may show, at any depth.
 *
 * @param contents By id, in the order of the locales.
 */
export function neededParts(
  { partsById, idsByNamespace }: Split,
  locales: readonly string[],
  contents: ReadonlyMap<string, Content[]>,
): Map<string, Map<string, Part[]>> {
  const partsOf = (ids: Iterable<string>): Part[] => [
    ...new Set([...ids].flatMap((id) => partsById.get(id) ?? [])),
  ];
  const namespaces = Array.from(idsByNamespace, ([name, ids]) => {
    const referring = ids.filter((id) => contents.get(id)?.some(({ targets }) => targets.length > 0));
    return { name, own: partsOf(ids), referring };
  });
  const allIds = [...contents.keys()];
  const neededIn = (index: number): Map<string, Part[]> => {
    const targetsOf = (id: string): Content["targets"] => contents.get(id)?.[index]?.targets ?? [];
    const reach = createReach(allIds, targetsOf);
    return new Map(
      namespaces.map(({ name, own, referring }) => [
        name,
        [...new Set([...own, ...partsOf(reach(referring.flatMap(targetsOf)))])],
      ]),
    );
  };
  return new Map(locales.map((locale, index) => [locale, neededIn(index)]));
}

/** Neighbouring ids of one part, by their places in it. */
interface Stretch {
  part: Part;
  start: number;
  end: number;
}

/** The locale's module. It keeps the catalog's order, in which an id that the source lacks comes after all others. */
export function joiningModule({ parts, partsById }: Split, locale: string): string {
  const stretches: Stretch[] = [];
  const ends = new Map<Part, number>();
  for (const part of partsById.values()) {
    const start = ends.get(part) ?? 0;
    const last = stretches.at(-1);
    if (last?.part === part) last.end++;
    else stretches.push({ part, start, end: start + 1 });
    ends.set(part, start + 1);
  }
  const nameOf = ({ fileName }: Part): string => `_${fileName.replaceAll("-", "_")}`;
  const imports = parts.map(
    (part) => `import ${nameOf(part)} from ${literal(`./${locale}/${part.fileName}.js`)};\n`,
  );
  const lines = stretches.map(({ part, start, end }) => {
    const slice = end - start < part.ids.length ? `.slice(${start}, ${end})` : "";
    return `  ...Object.entries(${nameOf(part)})${slice},\n`;
  });
  return `${HEADER}${imports.join("")}\nexport default ${droppable(`Object.fromEntries([\n${lines.join("")}])`, true)};\n`;
}
