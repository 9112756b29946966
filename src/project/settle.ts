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
  // The file format may read by the syntax's name. Its groups are what is being settled.
  const settings = { syntax: { syntax: { ...syntax, groups: undefined } }, sourceLocale };
  const stringsOf = (wanted: string): SourceStrings[] => {
    const holdsIt = ({ locale, format }: CatalogFile): boolean =>
      locale === wanted || (wanted === sourceLocale && format.embedsSource === true);
    const strings: SourceStrings[] = [];
    for (const { locale, file, leaves } of documentsOf(files.filter(holdsIt), settings)) {
      if (locale === wanted)
        strings.push({ locale, namespace: file.namespace, entries: leaves.filter(isMessageLeaf) });
      else if (wanted === sourceLocale) break;
    }
    return strings;
  };
  return { syntax: syntax.settle(stringsOf(sourceLocale), stringsOf) };
}
