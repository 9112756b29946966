/** Some readers go on behind a broken line. What they pass over has its own fault, and is not also called missing. */
import { marksUnread } from "../../files/fault.ts";
import { memoize } from "../../meaning/memoize.ts";
import type { CatalogContext } from "./context.ts";

const lastKeyOf = (id: string): string => id.slice(id.lastIndexOf(".") + 1);

/** Whether a line that was not read begins with the id's last key. */
export function isPassedOver({ once }: CatalogContext, id: string, locale: string): boolean {
  const keys = once(indexUnreadKeys)(locale);
  return keys.size > 0 && keys.has(lastKeyOf(id));
}

function indexUnreadKeys({ origin }: CatalogContext): (locale: string) => Set<string> {
  return memoize((locale) => {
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
}
