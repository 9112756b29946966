/** Some readers go on behind a broken line. What they pass over has its own fault, and is not also called missing. */
import { marksUnread } from "../../files/fault.ts";
import { memoize } from "../../meaning/memoize.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";

const lastKeyOf = (id: string): string => id.slice(id.lastIndexOf(".") + 1);

/** Tells whether a line that was not read begins with an id's last key. */
export function indexPassedOver({ origin, has }: CatalogIndex): (id: string, locale: string) => boolean {
  const keysIn = memoize((locale) => {
    const documents = origin?.open(locale).documents.filter(({ faults }) => faults.some(marksUnread)) ?? [];
    const keys = documents.flatMap(({ file, leaves }) => {
      const read = new Set(leaves.map(({ keyStart }) => keyStart));
      const words = [...file.text.matchAll(/^([ \t]*)([^\s=]+)/gm)];
      return words.flatMap(({ 1: indent = "", 2: word = "", index }) =>
        read.has(index + indent.length) ? [] : lastKeyOf(word),
      );
    });
    return new Set(keys);
  });
  return (id, locale) => keysIn(locale).size > 0 && !has(id, locale) && keysIn(locale).has(lastKeyOf(id));
}
