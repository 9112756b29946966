/** Plain XLIFF. Its messages follow MF2's rules. */
import type { IdContext, Library } from "../context.ts";
import { mf2 } from "./mf2.ts";

export const xliff: Library = { ...mf2, changesOnLeaving: attributesLeftBehind };

/** An attribute or content that says what an inline element stands for in the original document. */
const NATIVE_CODE =
  /<[^<>]*\s(?:equiv-text|disp|dispStart|dataRef|dataRefStart)\s*=|<(?:[\w.-]+:)?(?:ph|bpt|it)\s[^<>]*[^/<>]>[^<]/;

export function* attributesLeftBehind({ stored, locale, catalog }: IdContext): Generator<string> {
  if (!stored || locale !== catalog.sourceLocale) return;
  const [{ start, end }] = stored.item.entries;
  if (NATIVE_CODE.test(stored.document.file.text.slice(start, end)))
    yield "An inline element keeps only its name. The code that it stands for, such as its equiv-text, stays behind.";
}
