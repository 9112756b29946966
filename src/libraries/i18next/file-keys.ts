/** The settings under which a file's keys are not simply its ids, or its empty strings not simply empty. */
import { type Entry, type FileKeys, idOf, type Path, type SourceStrings } from "../../ast/entries.ts";
import { findGroups } from "./find-groups.ts";
import { formsOf, lookUp } from "./forms.ts";
import { keyOf, stemOf, withKey } from "./keys.ts";
import { type Address, type Dialect, NO_SEPARATOR } from "./settings.ts";

export function fileKeysOf(dialect: Dialect): FileKeys | undefined {
  const { namespacesInFiles, returnEmptyString, keysAsText, keySeparator } = dialect;
  const isPlain = returnEmptyString && !keysAsText && !namespacesInFiles && keySeparator !== NO_SEPARATOR;
  if (isPlain && !nestsForms(dialect)) return undefined;
  return {
    read: (path) => readPath(path, dialect),
    write: (path, namespace) => writePath(path, namespace, dialect),
    fillBlanks: returnEmptyString ? undefined : (entries, locale) => fillBlanks(entries, locale, dialect),
    readKeysAsText: keysAsText ? (strings) => readKeysAsText(strings, dialect) : undefined,
  };
}

/** With one separator for both, `file.one` and `file.other` stand in an object. */
function nestsForms({ keySeparator, pluralSeparator, contextSeparator }: Dialect): boolean {
  return keySeparator !== NO_SEPARATOR && [pluralSeparator, contextSeparator].includes(keySeparator);
}

function readPath(inFile: Path, dialect: Dialect): ReturnType<FileKeys["read"]> {
  const [first, ...rest] = inFile;
  const namespace = dialect.namespacesInFiles && rest.length > 0 ? `${first}` : undefined;
  const start = namespace === undefined || namespace === dialect.defaultNS ? [] : [namespace];
  const keys = namespace === undefined ? inFile : rest;
  return { namespace, path: [...start, ...(nestsForms(dialect) ? joinForm(keys, dialect) : keys)] };
}

/** Makes one key of a stem and the keys of its tail. */
function joinForm(keys: Path, dialect: Dialect): Path {
  const { keySeparator } = dialect;
  const depth = stemOf(keys.join(keySeparator), dialect).split(keySeparator).length - 1;
  const isFlat = keys.some((key) => typeof key === "number" || key.includes(keySeparator));
  return isFlat ? keys : [...keys.slice(0, depth), keys.slice(depth).join(keySeparator)];
}

/** Where the source locale has the message that a string belongs to. */
function addressOf(path: Path, ofFile: string | undefined, dialect: Dialect): Address | undefined {
  const stem = withKey(path, stemOf(keyOf(path), dialect));
  return dialect.ids.get(idOf(ofFile, path)) ?? dialect.ids.get(idOf(ofFile, stem));
}

/** @param ofFile The namespace in the file's name. */
function writePath(path: Path, ofFile: string | undefined, dialect: Dialect): Path {
  const { namespaces, defaultNS, keySeparator } = dialect;
  const stem = stemOf(keyOf(path), dialect);
  const inSource = addressOf(path, ofFile, dialect);
  const named = path.length > 1 && namespaces.has(`${path[0]}`) ? `${path[0]}` : defaultNS;
  const start = dialect.namespacesInFiles ? [inSource?.namespace ?? named] : [];
  const keys = start.length > 0 && start[0] !== defaultNS ? path.slice(1) : path;

  if (nestsForms(dialect) && !stem.includes(keySeparator) && stem !== keyOf(path))
    return [...start, ...keys.slice(0, -1), ...keyOf(path).split(keySeparator)];
  // An app with flat keys may still ask for a whole list or object.
  const staysNested =
    keySeparator !== NO_SEPARATOR || inSource || keys.some((key) => typeof key === "number");
  return [...start, ...(staysNested ? keys : [keys.join(".")])];
}

/** Where no locale that it tries has a key, i18next shows the key, with no tail. */
function readKeysAsText(
  { namespace, locale, entries: all }: SourceStrings,
  dialect: Dialect,
): Map<Entry, Entry> {
  const entries = all.filter(({ path }) => !addressOf(path, namespace, dialect));
  const paths = new Map(entries.map((entry) => [entry, entry.path]));
  for (const group of findGroups(entries, locale, () => undefined, dialect)) {
    for (const entry of group.entries) paths.delete(entry);
    const [first] = group.entries;
    if (first) paths.set(first, group.path);
  }
  return new Map(Array.from(paths, ([entry, path]) => [entry, { path, value: keyAt(path, entry, dialect) }]));
}

/** The key as a call has it, with no namespace. */
function keyAt(path: Path, { namespace }: Entry, { defaultNS, keySeparator }: Dialect): string {
  const keys = path.slice((namespace ?? defaultNS) === defaultNS ? 0 : 1);
  return keys.join(keySeparator === NO_SEPARATOR ? "." : keySeparator);
}

/** i18next passes over an empty string. It takes the next form that has a text, and at last the key itself. */
function fillBlanks(entries: readonly Entry[], locale: string, dialect: Dialect): Map<Entry, string> {
  const blanks = entries.filter(({ value }) => value === "");
  const texts = new Map(blanks.map((entry) => [entry, keyAt(entry.path, entry, dialect)]));
  if (texts.size === 0) return texts;

  // It is the key that tells whether a lone form shows the count.
  const originals = new Map(
    entries.map((entry) => [{ ...entry, value: texts.get(entry) ?? entry.value }, entry]),
  );
  for (const found of findGroups([...originals.keys()], locale, () => undefined, dialect)) {
    const group = { path: found.path, entries: found.entries.flatMap((entry) => originals.get(entry) ?? []) };
    const forms = formsOf(group, { locale, isSource: false }, dialect);
    const { stem, plurals, contexts } = forms;
    for (const entry of group.entries.filter(({ value }) => value === "")) {
      const tail = keyOf(entry.path).slice(stem.length);
      const call = [undefined, ...contexts]
        .flatMap((context) => [undefined, ...plurals.examples].map((count) => ({ context, count })))
        .find((call) => lookUp(call, plurals, new Set([tail])) === tail);
      const next = call && lookUp(call, plurals, forms.texts);
      texts.set(
        entry,
        (next !== undefined && forms.texts.get(next)) || keyAt(withKey(group.path, stem), entry, dialect),
      );
    }
  }
  return texts;
}
