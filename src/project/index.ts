/**
 * A project is one catalog with its settings, lock and baseline, opened once and kept. Every command and plugin works
 * on one. Nothing in it is read, parsed or worked out before it is asked for, and nothing twice.
 */

import { findAffected } from "./affected.ts";
import type { Fault } from "./baseline.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import type { Lock } from "./lock/index.ts";
import { type CatalogFiles, type Content, openCatalogFiles } from "./open-files.ts";
import { readBaseline } from "./settings/baseline-file.ts";
import { readLock } from "./settings/lock-file.ts";
import { baselinePathOf, lockPathOf, type Settings, syntaxOf } from "./settings/settings.ts";
import type { FileSystem } from "./types.ts";

export interface Project {
  readonly settings: Settings;
  /** Each update puts a new one here. An earlier one stays as it was. */
  readonly catalog: CatalogIndex;
  /** These two are absent where there is no such file. */
  lock: Lock | undefined;
  baseline: Fault[] | undefined;
  /**
   * Replaces, adds or removes one of the catalog's files, and writes nothing. Gives the ids that this affects.
   * Wait for one update before the next.
   *
   * @param path As the path pattern spells it.
   */
  update(path: string, content: Content | undefined): Promise<ReadonlySet<string>>;
  /**
   * Catches up with what was saved since the files were read, and forgets the tools' results.
   *
   * @param saved The catalog as a save of our own has read it back.
   */
  reload(saved?: CatalogIndex): Promise<void>;
  /** A map for a tool's results by id. An update takes out those that it affects. */
  keepById<Result>(): Map<string, Result>;
}

/** A fault in the catalog is a diagnostic. One in the settings, the lock or the baseline is thrown. */
export async function openProject(settings: Settings, fs?: FileSystem): Promise<Project> {
  const [lockPath, baselinePath] = [lockPathOf(settings), baselinePathOf(settings)];
  const baseline = baselinePath === undefined ? undefined : await readBaseline(baselinePath);
  const lock = lockPath === undefined ? undefined : await readLock(lockPath);
  let files = await openProjectFiles(settings, fs);

  const kept: Map<string, unknown>[] = [];
  return {
    settings,
    lock,
    baseline,
    get catalog() {
      return files.catalog;
    },
    async update(path, content) {
      const before = files.catalog;
      files = await files.replace(path, content);
      const affected = files.isAfresh
        ? new Set([...before.ids(), ...files.catalog.ids()])
        : findAffected(before, files.catalog);
      for (const results of kept) for (const id of affected) results.delete(id);
      return affected;
    },
    async reload(saved) {
      files = await files.reload(saved?.origin);
      for (const results of kept) results.clear();
    },
    keepById<Result>() {
      const results = new Map<string, Result>();
      kept.push(results);
      return results;
    },
  };
}

/** The catalog alone, with no lock and no baseline. */
export async function openProjectFiles(settings: Settings, fs?: FileSystem): Promise<CatalogFiles> {
  const { pathPattern, sourceLocale, locales, localeNames } = settings;
  const files = await openCatalogFiles({
    pathPattern,
    sourceLocale,
    locales,
    localeNames,
    ...(await syntaxOf(settings)),
    fs,
  });
  requireSource(files.catalog);
  return files;
}

/** Throws if the source locale has no file, since the settings are then at fault. */
export function requireSource({ sourceLocale, diagnostics }: CatalogIndex): void {
  const found = diagnostics([sourceLocale]);
  const missing = found.find(({ rule }) => rule === "missing-file");
  if (!missing) return;
  const cause = found.find(({ file, locale }) => file && locale === sourceLocale);
  throw new Error(cause ? `${cause.file}: ${cause.message}` : missing.message);
}
