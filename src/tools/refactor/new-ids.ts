/** Which ids a rename is about, and what becomes of each. */
import { idOf } from "../../ast/entries.ts";
import { literalIdOf } from "../../ast/references.ts";
import { didYouMean } from "../../meaning/wording.ts";
import { referencesIn } from "../../project/entry.ts";
import { documentsIn } from "../../project/origin.ts";
import { extrasIn } from "../../project/save/rename.ts";
import { isFormId } from "../../project/sources.ts";
import { idContextOf } from "../check/context.ts";
import { createContext } from "../check/index.ts";
import { type FiledCatalog, Refusal } from "./plan.ts";

export interface Renaming {
  from: string;
  to: string;
  /** Set where all that begins with `from` is renamed. It then ends in its separator, as `to` does. */
  isPrefix: boolean;
  /** The new ids by the old. Under a prefix, values such as numbers are among them. */
  ids: Map<string, string>;
  /** The new form of an id, of one of its keys such as `cat_one`, or of anything under the prefix. Others stay. */
  apply(name: string): string;
}

/** A name that ends so, and is no id, is a prefix as it stands. */
const OPEN_END = /[._-]$/;

/** @param passedInCode The names of the options that code passes to an id. */
export function chooseIds(
  catalog: FiledCatalog,
  given: { from: string; to: string },
  passedInCode: (id: string) => string[],
): Renaming {
  const documents = documentsIn(catalog.origin);
  const all = storedIdsOf(catalog);
  const begun = (start: string): string[] => [...all].filter((id) => id.startsWith(start));
  // Code writes a colon after a namespace.
  const hasColon = begun(given.from).length === 0 && given.from.includes(":");
  let [from, to] = [given.from, given.to].map((name) => (hasColon ? name.replace(":", ".") : name)) as [
    string,
    string,
  ];
  if (from === "" || to.trim() === "") throw new Refusal("An id cannot be empty.");

  const isInSource = catalog.entriesIn(catalog.sourceLocale).has(from);
  const isGroup = begun(`${from}.`).length > 0;
  const isOpen = OPEN_END.test(from) && !all.has(from) && !isGroup;
  const isPrefix = isOpen || (!isInSource && isGroup);
  const stem = isPrefix && !isOpen && all.has(from) ? [from] : [];
  if (isPrefix && !isOpen) from += ".";
  if (isPrefix && !OPEN_END.test(to)) to += from.slice(-1);
  if (from === to) throw new Refusal("The new id is the same as the old one.");

  const extras = isPrefix ? documents.flatMap(extrasIn).map(({ id }) => id) : [];
  const chosen = isPrefix
    ? [...begun(from), ...extras.filter((id) => id.startsWith(from))]
    : withOwn(catalog, from, begun(from), passedInCode(from));
  if (!chosen.some((id) => all.has(id))) throw new Refusal(explainAbsence(catalog, from, all));
  const ids = new Map(chosen.map((id) => [id, to + id.slice(from.length)]));
  // A translation may have one text where the source has a map of plural forms.
  for (const id of stem) ids.set(id, to.slice(0, -1));

  const keys = new Set([from]);
  for (const { items, file } of isPrefix ? [] : documents)
    for (const { id, entries } of items)
      if (ids.has(id)) for (const { path } of entries) keys.add(idOf(file.namespace, path));
  const apply = (name: string): string => {
    // Code may write an item of a list as `steps[0]`.
    const isWhole = `${name}.` === from || name.startsWith(`${from.slice(0, -1)}[`);
    if (isWhole && isPrefix && to.endsWith(".")) return to.slice(0, -1) + name.slice(from.length - 1);
    const isAffected = name.startsWith(from) && (isPrefix || keys.has(name) || ids.has(name));
    return isAffected ? to + name.slice(from.length) : name;
  };
  return { from, to, isPrefix, ids, apply };
}

/** In any locale. */
export const storedIdsOf = ({ locales, entriesIn }: FiledCatalog): Set<string> =>
  new Set(locales.flatMap((locale) => [...entriesIn(locale).keys()]));

/** An id, with those that are found by way of it: attributes, contexts, and the plural forms of other languages. */
export function withOwn(
  catalog: FiledCatalog,
  owner: string,
  candidates: string[],
  inCode: string[],
): string[] {
  if (candidates.every((id) => id === owner)) return candidates;
  const context = createContext(catalog);
  const references = catalog.locales.flatMap((locale) =>
    [...catalog.entriesIn(locale).values()].flatMap(referencesIn),
  );
  const passed = new Set(inCode);
  for (const reference of references.filter((one) => literalIdOf(one) === owner))
    for (const { name } of reference.annotation.options) passed.add(name);
  return candidates.filter((id) => {
    const locale = catalog.locales.find((tag) => catalog.entriesIn(tag).has(id)) ?? catalog.sourceLocale;
    const isForm = isFormId(id) && id.lastIndexOf(".") === owner.length && locale !== catalog.sourceLocale;
    const own = idContextOf(context, id, locale);
    return id === owner || isForm || own.library.belongsTo?.(own, owner, passed);
  });
}

export function explainAbsence({ origin }: FiledCatalog, name: string, ids: Iterable<string>): string {
  for (const { items, file } of documentsIn(origin)) {
    const group = items.find(({ entries }) =>
      entries.some(({ path }) => idOf(file.namespace, path) === name),
    );
    if (group) return `"${name}" is one form of the message "${group.id}". Name that.`;
  }
  const all = [...ids];
  const inNamespace = all.find((id) => id.endsWith(`.${name}`));
  const near = all.filter((id) => Math.abs(id.length - name.length) <= 3);
  const advice = inNamespace ? ` Did you mean "${inNamespace}"?` : didYouMean(name, near, 3);
  return `No message has the id "${name}".${advice}`;
}
