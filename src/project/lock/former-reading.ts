/**
 * Older locks and sheets know a PO entry as plain printf read it, whatever its flag. What they recorded of an entry
 * that has not changed since is found by reading it that way once more.
 */
import { once } from "../../meaning/memoize.ts";
import { type CatalogIndex, indexFiles } from "../catalog-index.ts";
import { createOrigin, documentsIn } from "../origin.ts";

/**
 * Gives nothing for a catalog whose strings have no syntaxes of their own. Otherwise the files are read, and `open`
 * is called, when the result is first asked for.
 */
export function formerReadingOf<View>(
  { origin, locales, sourceLocale }: CatalogIndex,
  open: (former: CatalogIndex) => View,
): (() => View) | undefined {
  if (!origin?.open(sourceLocale).documents.some(({ leaves }) => leaves.some(({ syntax }) => syntax)))
    return undefined;
  return once(() => {
    const former = createOrigin(
      origin,
      origin.files.map((file) => ({ ...file })),
    );
    for (const { leaves } of documentsIn(former)) for (const leaf of leaves) leaf.syntax = undefined;
    return open(indexFiles(former, locales, () => []));
  });
}
