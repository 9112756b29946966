/** The ways between a variable and its declaration, and between a message, its source and what refers to it. */
import type { Range } from "../../ast/nodes.ts";
import { literalIdOf } from "../../ast/references.ts";
import type { Stored } from "../../project/document.ts";
import { referencesIn, storedOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { locateString } from "../../project/locate.ts";
import { relatedForms } from "../../project/sources.ts";
import { declarationInMessage, idsIn, type Name, touches } from "./message/names.ts";
import { keyRangeOf, messageOptionsOf, type Spot, spotAt } from "./strings.ts";
import type { FileRange } from "./types.ts";

const keyOf = ({ item, document }: Stored): FileRange => ({
  path: document.file.path,
  range: keyRangeOf(item.entries[0]),
});

/** A message's key. */
export function locationOfMessage(
  { catalog }: Project,
  id: string,
  locale = catalog.sourceLocale,
): FileRange | undefined {
  const stored = catalog.storedOf(id, locale);
  return stored && keyOf(stored);
}

/** The source may lack a plural form that a translation has. Its nearest then stands in. */
export function sourceOf({ catalog }: Project, id: string): Stored | undefined {
  const [own = id, ...forms] = relatedForms(id);
  const ids = [own, ...forms.filter((form) => form.endsWith(".other")), ...forms];
  return ids.map((one) => catalog.storedOf(one, catalog.sourceLocale)).find(Boolean);
}

/** The id that a reference at the spot names, with its range in the file. */
export function referenceAt({ inString }: Spot): Name | undefined {
  if (!inString) return undefined;
  const { string, index, options } = inString;
  const found = idsIn(string.source, options).find(({ range }) => touches(range, index));
  return found && { name: found.name, range: string.toFile(found.range) };
}

/** That of the reference at an offset, or else of the message. */
export function idAt(project: Project, path: string, offset: number): string | undefined {
  const spot = spotAt(project, path, offset);
  return spot && (referenceAt(spot)?.name ?? spot.stored.item.id);
}

/** A variable's declaration, the message that a reference shows, or else the source message. */
export function definitionsAt(project: Project, path: string, offset: number): FileRange[] {
  const spot = spotAt(project, path, offset);
  if (!spot) return [];
  const { stored, inString } = spot;
  const declared = inString && declarationInMessage(inString.string.source, inString.index, inString.options);
  if (declared) return [{ path, range: inString.string.toFile(declared.range) }];
  const id = referenceAt(spot)?.name;
  const shown = id === undefined ? undefined : project.catalog.storedOf(id, stored.document.locale);
  const target = shown ?? sourceOf(project, id ?? stored.item.id);
  return target ? [keyOf(target)] : [];
}

/** The message in each locale, the source first, and then the references to it. */
export function referencesAt(project: Project, path: string, offset: number): FileRange[] {
  const id = idAt(project, path, offset);
  if (id === undefined) return [];
  const { locales, entriesIn } = project.catalog;
  const keys = locales.flatMap((locale) => locationOfMessage(project, id, locale) ?? []);
  const referrers = locales.flatMap((locale) =>
    [...entriesIn(locale).values()].flatMap((entry) =>
      referencesIn(entry).some((one) => literalIdOf(one) === id) ? (storedOf(entry) ?? []) : [],
    ),
  );
  const uses = referrers.flatMap((stored) =>
    rangesOfId(project, stored, id).map((range) => ({ path: stored.document.file.path, range })),
  );
  return [...new Map([...keys, ...uses].map((one) => [`${one.path} ${one.range}`, one])).values()];
}

function rangesOfId(project: Project, stored: Stored, id: string): Range[] {
  return stored.item.entries.flatMap((leaf) =>
    idsIn(leaf.value, messageOptionsOf(project, stored, leaf))
      .filter(({ name }) => name === id)
      .map(({ range }) => locateString(stored, leaf).toFile(range)),
  );
}
