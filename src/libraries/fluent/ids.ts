/** Between a name in a file, such as `-brand` or `login.title`, and an id, which may begin with a namespace. */
import { idOf, type SourceStrings } from "../../ast/entries.ts";

/** The namespaces in which a locale has each message or term. An app loads several files into one bundle. */
export type Homes = ReadonlyMap<string, ReadonlySet<string>>;

const NAME = /^-?[a-zA-Z][\w-]*(\.[a-zA-Z][\w-]*)?$/;

/** Whether it is a message or a term, or an attribute of one. */
export const isFluentName = (name: string): boolean => NAME.test(name);
export const isTerm = (name: string): boolean => name.startsWith("-");
export const isAttribute = (name: string): boolean => name.includes(".");
/** The message or term that a name belongs to. */
export const entryOf = (name: string): string => name.split(".", 1)[0] as string;

/** Whether an attribute is a key of the keyboard or CSS, and so no text, by the conventions of Fluent's bindings. */
export function holdsCode(attribute: string, value: string): boolean {
  const name = attribute.toLowerCase();
  const isKey = name.includes("accesskey") || (name === "key" && value.length === 1);
  return isKey || ["commandkey", "keycode", "aria-keyshortcuts", "style"].includes(name);
}

/** An identifier is ASCII, and begins with a letter. So the position `_0` is `arg0`. */
export function nearestIdentifier(name: string): string {
  const ascii = name.replace(/[^\w-]/g, "_").replace(/^_+/, "");
  return /^[a-zA-Z]/.test(ascii) ? ascii : `arg${ascii}`;
}

/** @param known Those that are to be added to. */
export function homesOf(source: readonly Omit<SourceStrings, "locale">[], known: Homes = new Map()): Homes {
  const homes = new Map(Array.from(known, ([entry, namespaces]) => [entry, new Set(namespaces)]));
  for (const { namespace, entries } of source) {
    if (namespace === undefined) continue;
    for (const { path } of entries) {
      const entry = entryOf(idOf(undefined, path));
      homes.set(entry, (homes.get(entry) ?? new Set<string>()).add(namespace));
    }
  }
  return homes;
}

/** An id as the one string of a file, in a catalog with namespaces. */
export function asFile(id: string): Omit<SourceStrings, "locale"> {
  const [namespace, ...path] = id.split(".");
  return { namespace, entries: [{ path, value: "" }] };
}

/** A name is looked for in its own namespace, and then in the others, in alphabetical order. */
export function idOfName(name: string, namespace: string | undefined, homes: Homes): string {
  if (namespace === undefined) return name;
  const known = homes.get(entryOf(name));
  const [home = namespace] = !known || known.has(namespace) ? [] : [...known].sort();
  return idOf(home, [name]);
}

/** Gives nothing if no name leads to the id from this namespace. */
export function nameOfId(id: string, namespace: string | undefined, homes: Homes): string | undefined {
  return namesIn(id).find((name) => idOfName(name, namespace, homes) === id);
}

/** The ends of an id that could be a name, the longer first. */
export function namesIn(id: string): string[] {
  const parts = id.split(".");
  return [parts.slice(-2).join("."), parts.at(-1) as string].filter(isFluentName);
}
