const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield __proto__`.split(/\s+/),
);

const MAX_LENGTH = 64;

/** FNV-1a, so that a name stays the same from run to run. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return (value >>> 0).toString(36);
}

/**
 * The export for each id: `nav.home` is `nav_home`. An id that is an identifier keeps its name. Of others that come
 * to the same name, all but the first get a hash of the id.
 */
export function exportNames(ids: string[]): string[] {
  const plain = ids.map((id) => {
    const name = id
      .replace(/[^\w$]+/g, "_")
      .replace(/^(?=\d|$)/, "_")
      .slice(0, MAX_LENGTH);
    return RESERVED.has(name) ? `${name}_` : name;
  });
  const taken = new Set(ids.filter((id, index) => id === plain[index]));
  return ids.map((id, index) => {
    let name = plain[index] as string;
    if (name === id) return name;
    while (taken.has(name)) name += `_${hash(id)}`;
    taken.add(name);
    return name;
  });
}
