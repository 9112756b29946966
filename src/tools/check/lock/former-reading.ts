/**
 * Older locks and sheets know a PO entry as plain printf read it, whatever its flag. What they recorded of an entry
 * that has not changed since is found by reading it that way once more.
 */
import { printf } from "../../../libraries/printf/index.ts";
import { createCollector } from "../../../project/collect.ts";
import { documentsOf } from "../../../project/document.ts";
import { originOf } from "../../../project/origin.ts";
import type { Catalog } from "../../../project/types.ts";

/**
 * Gives nothing for a catalog whose strings have no syntaxes of their own. Otherwise the files are read, and `open`
 * is called, when the result is first asked for.
 */
export function formerReadingOf<View>(
  catalog: Catalog,
  open: (former: Catalog) => View,
): (() => View) | undefined {
  const origin = originOf(catalog);
  if (origin?.syntax.syntax?.name !== printf.name) return undefined;
  const read = (): Catalog => {
    const collector = createCollector([]);
    for (const document of documentsOf(origin.files, origin)) {
      for (const leaf of document.leaves) leaf.syntax = undefined;
      collector.add(document);
    }
    return { ...catalog, bundles: collector.bundles() };
  };
  let view: View | undefined;
  return () => {
    view ??= open(read());
    return view;
  };
}
