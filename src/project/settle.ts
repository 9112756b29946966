import type { SourceStrings } from "../ast/entries.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { documentsOf } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import { isMessageLeaf } from "./items.ts";

/** Shows a syntax the source locale's strings, if it asks for them, and gives the one that it makes of them. */
export function settle(
  options: SyntaxOptions,
  files: readonly CatalogFile[],
  sourceLocale: string,
): SyntaxOptions {
  const { syntax } = options;
  if (!syntax?.settle) return options;
  const holdsSource = ({ locale, format }: CatalogFile): boolean =>
    locale === sourceLocale || format.embedsSource === true;
  const source: SourceStrings[] = [];
  for (const { locale, file, leaves } of documentsOf(files.filter(holdsSource), {
    // The file format may read by the syntax's name. Its groups are what is being settled.
    syntax: { syntax: { ...syntax, groups: undefined } },
    sourceLocale,
  })) {
    if (locale !== sourceLocale) break;
    source.push({ locale, namespace: file.namespace, entries: leaves.filter(isMessageLeaf) });
  }
  return { syntax: syntax.settle(source) };
}
