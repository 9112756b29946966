/** Each compiled function is exported under its id, but for a few. */

const NOT_EXPORTABLE = [
  // `await import(…)` would call it.
  "then",
  // Bundlers and `require` give these a meaning of their own.
  "__proto__",
  "__esModule",
  "module.exports",
  "*",
  "",
];

const LONE_SURROGATE = /\p{Cs}/gu;

export function functionNames(ids: string[]): string[] {
  const taken = new Set(ids);
  return ids.map((id) => {
    let name = id.replace(LONE_SURROGATE, "_");
    if (name === id && !NOT_EXPORTABLE.includes(id)) return id;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  });
}
