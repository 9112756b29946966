import type { CatalogIndex } from "../../project/catalog-index.ts";
import { messageOf, outlineOf } from "../../project/entry.ts";
import { type Found, foundIn } from "../check/finding.ts";

/** Such a message is sound for its own library, so `check` has nothing against it. A build would show it wrongly. */
export function findUnsupported(catalog: CatalogIndex): Found[] {
  const found: Found[] = [];
  for (const locale of catalog.locales) {
    for (const [id, entry] of catalog.entriesIn(locale)) {
      const what = outlineOf(entry) === undefined && messageOf(entry)?.unsupported;
      if (!what) continue;
      const message = `mf2kit cannot follow ${what}, and would show another text than the message's own library. Change that, or turn this rule off to accept it.`;
      found.push(foundIn(id, locale, { rule: "unsupported-message", message }));
    }
  }
  return found;
}
