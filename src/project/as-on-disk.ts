import { loadFiles } from "./file.ts";
import { findFiles } from "./find-files.ts";
import { openProjectFiles } from "./index.ts";
import { originOf } from "./origin.ts";
import { namesLocale } from "./path-pattern.ts";
import type { Settings } from "./settings/settings.ts";
import type { Catalog } from "./types.ts";

/**
 * Whether a catalog has just the files that are there now, with their texts. It is far quicker than reading it again.
 *
 * @param isNarrowed Whether it was read with a list of locales, so that the files of others do not count.
 */
async function isAsOnDisk(catalog: Catalog, isNarrowed: boolean): Promise<boolean> {
  const origin = originOf(catalog);
  if (!origin) return false;
  const known = new Map(origin.files.map((file) => [file.path, file]));
  const locations = (await findFiles(origin.pattern, origin.fs)).filter(
    (location) => catalog.locales.includes(location.locale) || (!isNarrowed && namesLocale(location)),
  );
  if (locations.length !== known.size) return false;
  const files = await loadFiles(origin.fs, locations);
  return files.every(({ path, text, fault }) => !fault && known.get(path)?.text === text);
}

/** Reads the catalog again only if its files have changed. */
export async function currentCatalog(settings: Settings, known: Catalog | undefined): Promise<Catalog> {
  const isCurrent = known && (await isAsOnDisk(known, settings.locales !== undefined));
  return isCurrent ? known : (await openProjectFiles(settings)).catalog.view();
}
