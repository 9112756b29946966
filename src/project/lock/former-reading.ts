/**
 * Older locks and sheets know a PO entry as plain printf read it, whatever its flag, and a lone `<br>` as text.
 * What they recorded of an entry that has not changed since is found by reading it that way once more.
 */
import { elementsOf } from "../../ast/pattern.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { once } from "../../meaning/memoize.ts";
import { type CatalogIndex, indexFiles } from "../catalog-index.ts";
import { createOrigin, documentsIn } from "../origin.ts";

const LONE_BR = "<br>";
/** No syntax takes this for a tag. It begins with a noncharacter, and is as long. */
const HIDDEN_BR = "\ufdd0br>";

function keepingBr(syntax: Syntax): Syntax {
  return {
    ...syntax,
    parseMessage(source, context) {
      const message = syntax.parseMessage(source.replace(/<br>(?!<\/br>)/g, HIDDEN_BR), context);
      for (const node of elementsOf(message))
        if (node.type === "text") node.value = node.value.replaceAll(HIDDEN_BR, LONE_BR);
      return message;
    },
  };
}

/**
 * Gives nothing for a catalog that has neither. Otherwise the files are read, and `open`
 * is called, when the result is first asked for.
 */
export function formerReadingOf<View>(
  { origin, locales, sourceLocale }: CatalogIndex,
  open: (former: CatalogIndex) => View,
): (() => View) | undefined {
  if (!origin) return undefined;
  const { syntax } = origin.syntax;
  const hasLoneBr = syntax?.brTag && origin.files.some(({ text }) => text.includes(LONE_BR));
  const withBrAsText = hasLoneBr ? keepingBr(syntax) : undefined;
  const hasFlags = origin
    .open(sourceLocale)
    .documents.some(({ leaves }) => leaves.some((leaf) => leaf.syntax));
  if (!withBrAsText && !hasFlags) return undefined;
  return once(() => {
    const former = createOrigin(
      origin,
      origin.files.map((file) => ({ ...file })),
    );
    for (const { leaves } of documentsIn(former)) for (const leaf of leaves) leaf.syntax = withBrAsText;
    return open(indexFiles(former, locales, () => []));
  });
}
