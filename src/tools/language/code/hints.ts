/** Shows the texts that a key stands for. */
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Stored } from "../../../project/document.ts";
import { messageOf, plainTextOf } from "../../../project/entry.ts";
import { descriptionOf } from "../../../project/items.ts";
import { servingLocales } from "../../../registry/serving-locales.ts";
import { serializePattern } from "../../../serialize/serialize.ts";
import { collapseSpace } from "../../check/usage/evidence.ts";
import type { Sources } from "../../check/usage/kept-sources.ts";
import { asMarkdownText, asParagraphs } from "../markdown.ts";
import type { Hover } from "../types.ts";
import { keyAt, keysInFile } from "./keys.ts";

export interface Hint {
  offset: number;
  /** One short line of plain text. */
  label: string;
}

const MAX_HINT_LENGTH = 60;
/** A key with many contexts would fill the screen. */
const MAX_HOVERED = 5;

/** @param locale Where it lacks a message, the source's text shows. */
export function hintsInCode(sources: Sources, path: string, locale?: string): Hint[] {
  const { catalog } = sources.project;
  const locales = [...servingLocales(locale ?? catalog.sourceLocale, catalog.locales), catalog.sourceLocale];
  return keysInFile(sources, path)
    .flatMap(({ site, ids: [id = "", ...others] }) => {
      const stored = locales.map((tag) => catalog.storedOf(id, tag)).find(Boolean);
      const isImported = site.key?.form === "import" || site.key?.form === "property";
      if (!stored || others.length > 0 || isImported) return [];
      const label = previewOf(stored);
      // Where the key is the text, a hint would only repeat it.
      return label === "" || textOf(stored) === site.key?.text ? [] : { offset: site.end, label };
    })
    .sort((a, b) => a.offset - b.offset);
}

/** Of a group of plural forms, the last stands for all. */
function textOf(stored: Stored): string {
  const { entries } = stored.item;
  const general = entries.find(({ path }) => `${path.at(-1)}`.endsWith("other")) ?? entries.at(-1);
  return plainTextOf(stored) ?? general?.value ?? "";
}

/** Of a message with variants only the last, since its declarations and keys would fill the line. */
function lastVariantOf(stored: Stored): string | undefined {
  const message = plainTextOf(stored) === undefined ? messageOf(stored) : undefined;
  const hasHead = message && message.selectors.length + message.declarations.length > 0;
  const isOneString = stored.item.entries.length === 1;
  const pattern = hasHead && isOneString ? message.variants.at(-1)?.pattern : undefined;
  return pattern && serializePattern(pattern);
}

export function previewOf(stored: Stored): string {
  const characters = [...collapseSpace(lastVariantOf(stored) ?? textOf(stored))];
  const isLong = characters.length > MAX_HINT_LENGTH;
  return isLong ? `${characters.slice(0, MAX_HINT_LENGTH - 1).join("")}…` : characters.join("");
}

export function hoverInCode(sources: Sources, path: string, offset: number): Hover | undefined {
  const key = keyAt(sources, path, offset);
  const tables = key?.ids.slice(0, MAX_HOVERED).map((id) => tableOf(id, sources.project.catalog));
  return key && tables && { range: key.range, markdown: asParagraphs(...tables) };
}

function tableOf(id: string, catalog: CatalogIndex): string {
  const source = catalog.storedOf(id, catalog.sourceLocale);
  const rows = catalog.locales.flatMap((locale) => {
    const entries = catalog.storedOf(id, locale)?.item.entries;
    if (!entries) return `| ${asMarkdownText(locale)} | *missing* |`;
    return entries.map(({ path, value }) => {
      const name = entries.length > 1 ? `${locale} (${path.at(-1)})` : locale;
      return `| ${asMarkdownText(name)} | ${asMarkdownText(value)} |`;
    });
  });
  return asParagraphs(
    `**${asMarkdownText(id) || '""'}**`,
    asMarkdownText((source && descriptionOf(source.item)) ?? ""),
    ["| Locale | Text |", "| --- | --- |", ...rows].join("\n"),
  );
}
