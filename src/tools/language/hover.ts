import type { Message, MessageBundle } from "../../ast/nodes.ts";
import { literalIdOf } from "../../ast/references.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Stored } from "../../project/document.ts";
import { errorsOf, messageOf, plainTextOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { descriptionOf } from "../../project/items.ts";
import { textsOf } from "../refactor/rename-variable.ts";
import { asCodeBlock, asMarkdownText, asParagraphs } from "./markdown.ts";
import { describeSamples, hoverOnFunction } from "./message/hover.ts";
import { samplesOfTree } from "./message/samples.ts";
import { referenceAt, sourceOf } from "./navigation.ts";
import { keyRangeOf, spotAt } from "./strings.ts";
import type { Hover } from "./types.ts";

/** On a function, what it does. On a message or a reference to one, its source text, its description and its samples. */
export function hoverAt(project: Project, path: string, offset: number): Hover | undefined {
  const spot = spotAt(project, path, offset);
  if (!spot) return undefined;
  const { stored, leaf, inString } = spot;
  const reference = referenceAt(spot);
  if (reference) {
    const { name, range } = reference;
    const target = project.catalog.storedOf(name, stored.document.locale) ?? sourceOf(project, name);
    return target && { range, markdown: describeMessage(project, target, true) };
  }
  const onFunction = inString && hoverOnFunction(inString.string.source, inString.index, inString.options);
  if (onFunction) return { ...onFunction, range: inString.string.toFile(onFunction.range) };
  const isOnKey = leaf.keyStart <= offset && offset <= leaf.keyEnd;
  const range = inString?.string.range ?? (isOnKey ? keyRangeOf(leaf) : [leaf.start, leaf.end]);
  return { range, markdown: describeMessage(project, stored, false) };
}

/** @param isElsewhere Whether its own text is out of sight. */
function describeMessage(project: Project, stored: Stored, isElsewhere: boolean): string {
  const { catalog } = project;
  const { item, document } = stored;
  const source = sourceOf(project, item.id);
  const isSource = document.locale === catalog.sourceLocale;
  const description = (source && descriptionOf(source.item)) ?? descriptionOf(item);
  const message = errorsOf(stored).length === 0 ? messageOf(stored) : undefined;
  const needsSample = plainTextOf(stored) === undefined || (isElsewhere && !isSource);
  const around = message && {
    defaults: catalog.notesOn(item.id),
    bundles: shownBy(message, document.locale, catalog),
  };
  return asParagraphs(
    `**${asMarkdownText(item.id) || '""'}**`,
    asMarkdownText(description ?? ""),
    source && `Source (${asMarkdownText(catalog.sourceLocale)}):\n${asCodeBlock(textOf(source))}`,
    around && needsSample && describeSamples(samplesOfTree(message, document.locale, around)),
  );
}

/** Each string of a group has its key before it. */
function textOf(stored: Stored): string {
  const entries = textsOf(stored);
  return entries
    .map(({ path, value }) => (entries.length > 1 ? `${path.at(-1)}: ${value}` : value))
    .join("\n");
}

/** The messages that its references show, at any depth. The other locales stay closed. */
function shownBy(message: Message, locale: string, catalog: CatalogIndex): MessageBundle[] {
  const idsIn = (one: Message): string[] => referencesOf(one).flatMap((node) => literalIdOf(node) ?? []);
  const locales = [locale, ...catalog.relativesOf(locale), catalog.sourceLocale];
  const ids = new Set(idsIn(message));
  const bundles: MessageBundle[] = [];
  // The loop also reaches the ids that it adds.
  for (const id of ids) {
    const shown = locales.map((tag) => catalog.messageOf(id, tag)).find(Boolean);
    if (!shown) continue;
    bundles.push({ ...catalog.notesOn(id), id, messages: [shown] });
    for (const next of idsIn(shown)) ids.add(next);
  }
  return bundles;
}
