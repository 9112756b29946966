/**
 * A project is one catalog with its settings, lock and baseline, opened once and kept. Every command and plugin works
 * on one. Nothing in it is read, parsed or worked out before it is asked for, and nothing twice.
 */

import type { CatalogIndex } from "./catalog-index.ts";
import { createProject, type Project } from "./create.ts";
import { type CatalogFiles, openCatalogFiles } from "./open-files.ts";
import { readBaseline } from "./settings/baseline-file.ts";
import { readLock } from "./settings/lock-file.ts";
import { baselinePathOf, lockPathOf, type Settings, syntaxOf } from "./settings/settings.ts";
import type { FileSystem } from "./types.ts";

export type { Project };

/** A fault in the catalog is a diagnostic. One in the settings, the lock or the baseline is thrown. */
export async function openProject(settings: Settings, fs?: FileSystem): Promise<Project> {
  const [lockPath, baselinePath] = [lockPathOf(settings), baselinePathOf(settings)];
  const baseline = baselinePath === undefined ? undefined : await readBaseline(baselinePath);
  const lock = lockPath === undefined ? undefined : await readLock(lockPath);
  return Object.assign(createProject(settings, await openProjectFiles(settings, fs)), { lock, baseline });
}

/** The catalog alone, with no lock and no baseline. */
export async function openProjectFiles(settings: Settings, fs?: FileSystem): Promise<CatalogFiles> {
  const files = await openCatalogOf(settings, fs);
  requireSource(files.catalog);
  return files;
}

/** The same, even if the source locale is broken or missing. */
export async function openCatalogOf(settings: Settings, fs?: FileSystem): Promise<CatalogFiles> {
  const { pathPattern, sourceLocale, locales, localeNames } = settings;
  const syntax = await syntaxOf(settings);
  return openCatalogFiles({ pathPattern, sourceLocale, locales, localeNames, ...syntax, fs });
}

/** Throws if the source locale has no file, since the settings are then at fault. */
export function requireSource({ sourceLocale, diagnostics }: CatalogIndex): void {
  const found = diagnostics([sourceLocale]);
  const missing = found.find(({ rule }) => rule === "missing-file");
  if (!missing) return;
  const cause = found.find(({ file, locale }) => file && locale === sourceLocale);
  throw new Error(cause ? `${cause.file}: ${cause.message}` : missing.message);
}
