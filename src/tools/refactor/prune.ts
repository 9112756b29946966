/** Removes stale translations and, if asked, unused messages. Whatever is referred to or ignored stays. */
import { idOf } from "../../ast/entries.ts";
import { targetOf } from "../../ast/references.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { once } from "../../meaning/memoize.ts";
import { type Document, isEmbedded } from "../../project/document.ts";
import { hasMessage, referencesIn } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { documentsIn } from "../../project/origin.ts";
import { withoutEntries } from "../../project/save/edit-document.ts";
import { relatedForms } from "../../project/sources.ts";
import { type CatalogContext, idContextOf } from "../check/context.ts";
import { createFilter } from "../check/filter.ts";
import { findStale } from "../check/gaps.ts";
import { createContext } from "../check/index.ts";
import type { Code, Usage } from "../check/usage/index.ts";
import { literalOf } from "../check/usage/shapes.ts";
import { type FiledCatalog, type Refactoring, Refusal, readableCatalog } from "./plan.ts";
import { readUses } from "./readings.ts";

export interface Removal {
  id: string;
  reason: "stale" | "unused";
  /** Those that lose an entry. */
  locales: string[];
}

export interface Pruning extends Refactoring {
  removals: Removal[];
}

export interface PruneOptions {
  /** The app's sources, read with their sites. An id that they name is kept, though the source locale lacks it. */
  code?: Code;
  /** What `check` finds in them. */
  usage?: Usage;
  /** Whether the unused messages among those findings go too. */
  removesUnused?: boolean;
}

export function planPrune(project: Project, { code, usage, removesUnused }: PruneOptions = {}): Pruning {
  const catalog = readableCatalog(project);
  const context = createContext(catalog);
  const { rules, ignore } = project.settings.check ?? {};
  const isWanted = createFilter(rules, ignore);
  const isNamed = createNamingTest(catalog, code);

  const removals = new Map<string, Removal>();
  const remove = (id: string, reason: Removal["reason"], locale: string): unknown =>
    getOrCreate(removals, id, () => ({ id, reason, locales: [] })).locales.push(locale);
  if (usage?.doubt && (removesUnused || isWanted({ rule: "wrong-setup" }))) throw new Refusal(usage.doubt);
  const unused = usage && removesUnused ? findUnused(context, usage, isWanted) : new Set<string>();
  const inSource = catalog.entriesIn(catalog.sourceLocale);
  // A list is mostly shown whole, at any length, and a removal would leave a hole in it.
  const listOf = (id: string, locale: string): string | undefined => {
    const { item, document } = catalog.storedOf(id, locale) ?? {};
    const depth = item?.path.findIndex((key) => typeof key === "number") ?? -1;
    return item && depth > 0 ? idOf(document?.file.namespace, item.path.slice(0, depth)) : undefined;
  };
  const staying = [...inSource.keys()].filter((id) => !unused.has(id));
  const keptLists = new Set(staying.flatMap((id) => listOf(id, catalog.sourceLocale) ?? []));
  let [stale, translated] = [0, 0];
  for (const locale of catalog.locales) {
    for (const [id, entry] of catalog.entriesIn(locale)) {
      if (keptLists.size > 0 && keptLists.has(listOf(id, locale) ?? "")) continue;
      // A form that only a translation has goes with its message, unless something else keeps it.
      const isKept = (): boolean => isNamed(id) || !isWanted({ rule: "stale-translation", id, locale });
      if (unused.has(id) && (inSource.has(id) || !isKept())) remove(id, "unused", locale);
      if (locale === catalog.sourceLocale || !hasMessage(entry)) continue;
      translated++;
      if (unused.has(id) || inSource.has(id)) continue;
      const isStale = findStale(context, id, locale).some(({ rule }) => rule === "stale-translation");
      if (!isStale || isKept()) continue;
      remove(id, "stale", locale);
      stale++;
    }
  }
  refuseWrongSource(catalog, stale, translated);

  const isRemoved = (id: string | undefined, locale: string | undefined): boolean => {
    const removal = id === undefined ? undefined : removals.get(id);
    return removal !== undefined && (inSource.has(removal.id) || removal.locales.includes(locale ?? ""));
  };
  const changes = documentsIn(catalog.origin)
    .filter((document) => !isEmbedded(document))
    .map((document) => ({
      path: document.file.path,
      before: document.file.text,
      after: withoutEntries(document, (id) => isRemoved(id, document.locale)).text,
    }))
    .filter(({ before, after }) => before !== after);
  return {
    removals: [...removals.values()],
    changes,
    records: {
      lock(lock) {
        let isChanged = false;
        for (const [locale, records] of lock)
          for (const id of removals.keys()) if (isRemoved(id, locale) && records.delete(id)) isChanged = true;
        return isChanged;
      },
      baseline: (fault) => (isRemoved(fault.id, fault.locale) ? undefined : fault),
    },
    looseEnds: [],
  };
}

/** With fewer stale translations than this, their share says nothing. */
const LEAST_TO_DOUBT = 20;

/** A source file that is cut short, or is the wrong one, makes most translations look stale. */
function refuseWrongSource(catalog: FiledCatalog, stale: number, translated: number): void {
  const { sourceLocale, origin } = catalog;
  const advice = "Check the source locale and the path pattern.";
  const hasMost = stale >= LEAST_TO_DOUBT && stale > translated / 2;
  if (hasMost || (stale > 0 && catalog.entriesIn(sourceLocale).size === 0))
    throw new Refusal(`${stale} of ${translated} translations have no message in ${sourceLocale}. ${advice}`);
  const known = new Set(documentsIn(origin, [sourceLocale]).map(({ file }) => file.namespace));
  const orphan = documentsIn(origin).find(
    ({ file, items }) => items.length > 0 && !known.has(file.namespace),
  );
  if (orphan && stale > 0)
    throw new Refusal(
      `${sourceLocale} has no file for ${orphan.file.path}. Restore that, or delete this one.`,
    );
  const wrapped = documentsIn(origin).find((document) => isWrapped(document, catalog));
  if (wrapped && stale > 0)
    throw new Refusal(
      `All of ${wrapped.file.path} stands below the key "${wrapped.items[0]?.path[0]}", which ${sourceLocale} lacks. Take that level out.`,
    );
}

/** Whether a file has the source's messages one level down, as below `translation` or another locale's name. */
function isWrapped({ items, file }: Document, { has, sourceLocale }: FiledCatalog): boolean {
  const wrapper = items[0]?.path[0];
  return (
    items.every(({ id, path }) => path.length > 1 && path[0] === wrapper && !has(id, sourceLocale)) &&
    items.some(({ path }) => has(idOf(file.namespace, path.slice(1)), sourceLocale))
  );
}

/** The unused messages, with the forms and contexts that only translations have for them. */
function findUnused(
  context: CatalogContext,
  usage: Usage,
  isWanted: ReturnType<typeof createFilter>,
): Set<string> {
  const { catalog } = context;
  const unread = usage.findings.find(({ rule }) => rule === "unread-source");
  if (unread) throw new Refusal([unread.place?.file, unread.message].filter(Boolean).join(": "));
  const found = usage.findings.filter((one) => one.rule === "unused-message" && isWanted(one));
  const unused = new Set(found.flatMap(({ id }) => id ?? []));
  const inSource = catalog.entriesIn(catalog.sourceLocale);
  const ownersOf = (id: string, locale: string): string[] => {
    const own = idContextOf(context, id, locale);
    const stems = Array.from(id.matchAll(/[._]/g), ({ index }) => id.slice(0, index));
    const owners = stems.filter((stem) => own.library.belongsTo?.(own, stem, new Set()));
    return [...owners, ...relatedForms(id)].filter((other) => other !== id && inSource.has(other));
  };
  // A message, its attributes and its forms stay together while any of them is used.
  const ownersInSource = (id: string): string[] => ownersOf(id, catalog.sourceLocale);
  const used = unused.size > 0 ? [...inSource.keys()].filter((id) => !unused.has(id)) : [];
  for (const owner of used.flatMap(ownersInSource)) unused.delete(owner);
  for (const id of unused) if (ownersInSource(id).some((owner) => !unused.has(owner))) unused.delete(id);
  for (const locale of unused.size > 0 ? catalog.locales : []) {
    for (const id of catalog.entriesIn(locale).keys()) {
      const owners = inSource.has(id) ? [] : ownersOf(id, locale);
      if (owners.length > 0 && owners.every((owner) => unused.has(owner))) unused.add(id);
    }
  }
  return unused;
}

/** Whether a reference in any locale, or a call, may ask for an id. */
function createNamingTest(catalog: FiledCatalog, code: Code | undefined): (id: string) => boolean {
  const named = once(() => {
    const entries = catalog.locales.flatMap((locale) => [...catalog.entriesIn(locale).values()]);
    const targets = entries.flatMap(referencesIn).map(targetOf);
    const inCode = readUses(catalog, code?.evidence.sites ?? []).flatMap(({ readings }) => readings);
    return {
      ids: new Set([...targets.map(({ text }) => text), ...inCode.flatMap(({ id }) => literalOf(id) ?? [])]),
      prefixes: [...new Set(targets.flatMap(({ text, isPrefix }) => (isPrefix && text ? text : [])))],
    };
  });
  return (id) => named().ids.has(id) || named().prefixes.some((prefix) => id.startsWith(prefix));
}
