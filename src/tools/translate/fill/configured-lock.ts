/** A pattern may name the files of a configuration, whose lock would later take a machine's text for a person's. */

import { resolve } from "node:path";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { openProjectFiles } from "../../../project/index.ts";
import { compareWithLock } from "../../../project/lock/index.ts";
import { findConfig } from "../../../project/settings/find.ts";
import { lockPathOf } from "../../../project/settings/settings.ts";

/** The lock of the configuration that covers a catalog's files, if one does. Throws if it reads them otherwise. */
export async function configuredLockOf(catalog: CatalogIndex): Promise<string | undefined> {
  // A pattern is also the way around a configuration that does not work.
  const found = await findConfig(undefined, ".").catch(() => undefined);
  const configured = found && (await openProjectFiles(found.config).catch(() => undefined))?.catalog;
  if (!configured) return undefined;
  const covered = new Set(pathsOf(configured));
  if (!pathsOf(catalog).some((path) => covered.has(path))) return undefined;

  const [ours, theirs] = [compareWithLock(catalog, new Map()), compareWithLock(configured, new Map())];
  const isReadAlike =
    catalog.sourceLocale === configured.sourceLocale &&
    [...catalog.ids()].every((id) => ours.sourceOf(id) === theirs.sourceOf(id));
  if (isReadAlike) return lockPathOf({ ...found.config, configFile: found.file });
  throw new Error(
    `${found.file} reads these files with other ids, or another syntax or source locale, so its lock cannot record what a machine writes. Leave out the pattern.`,
  );
}

function pathsOf(catalog: CatalogIndex): string[] {
  return catalog.origin?.files.map(({ path }) => resolve(path)) ?? [];
}
