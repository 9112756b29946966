import { fnv1a } from "../meaning/hash.ts";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield __proto__`.split(/\s+/),
);

const MAX_LENGTH = 64;

/** What a name cannot hold. Letters are those of the long-settled blocks, which every compiler's tables have. */
const OTHER =
  /(?:(?![\w$]|(?=[\p{L}\p{Mn}\p{Mc}])[\u00c0-\u085f\u0900-\u17ff\u1e00-\u1fff\u3040-\u9fa5\uac00-\ud7a3]).)+/gsu;

const hash = (id: string): string => fnv1a(id).toString(36);

/**
 * The export for each id: `nav.home` is `nav_home`. An id that is an identifier keeps its name. Others that come
 * to one name each get a hash of the id, so that a new id breaks an import and does not take it over.
 */
export function exportNames(ids: string[]): string[] {
  const plain = ids.map((id) => {
    const name = id
      .replace(OTHER, "_")
      .replace(/^(?![\p{L}_$])/u, "_")
      .slice(0, MAX_LENGTH);
    return RESERVED.has(name) ? `${name}_` : name;
  });
  const taken = new Set(ids.filter((id, index) => id === plain[index]));
  const uses = new Map<string, number>();
  for (const name of plain) uses.set(name, (uses.get(name) ?? 0) + 1);
  return ids.map((id, index) => {
    let name = plain[index] as string;
    if (name === id) return name;
    if (uses.get(name) !== 1) name += `_${hash(id)}`;
    while (taken.has(name)) name += `_${hash(id)}`;
    taken.add(name);
    return name;
  });
}
