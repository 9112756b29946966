/** Nobody should pay for a translation whose file a save will refuse, as it does one that is read-only or a link. */
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { findFiles } from "../../../project/find-files.ts";
import { createProtectionFinder } from "../../../project/save/protected-files.ts";
import { explainGap } from "../../check/gaps.ts";
import { createContext } from "../../check/index.ts";
import type { Work } from "./work.ts";

/** Notes those messages as failures. */
export async function failUnwritable(all: Work[], catalog: CatalogIndex): Promise<void> {
  if (!catalog.origin) return;
  const { files, pattern, fs } = catalog.origin;
  const explainProtection = createProtectionFinder(await findFiles(pattern, fs), fs);
  const context = createContext(catalog);
  for (const work of all.filter(({ ids }) => ids.length > 0)) {
    const { locale } = work;
    const pathOf = (id: string): string | undefined =>
      catalog.storedOf(id, locale)?.document.file.path ?? explainGap(context, id, locale).file;
    for (const file of files.filter((one) => one.locale === locale)) {
      const protection = await explainProtection(file);
      if (protection === undefined) continue;
      const reason = `${file.path}: ${protection}`;
      for (const id of work.ids) if (pathOf(id) === file.path) work.failures.push({ id, reason });
    }
  }
}
