/** Keeps a catalog's files and the tools' results as they change. It knows no disk, so a web page can have a project. */
import { findAffected, findOutdated } from "./affected.ts";
import type { Fault } from "./baseline.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import type { Lock } from "./lock/index.ts";
import type { CatalogFiles, Content } from "./open-files.ts";
import type { Settings } from "./settings/settings.ts";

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
  /** The same for an editor's keystroke. It opens no more locales than are open, so it cannot say what is affected. */
  replace(path: string, content: Content | undefined): Promise<void>;
  /**
   * Catches up with what was saved since the files were read, and forgets the tools' results.
   *
   * @param saved The catalog as a save of our own has read it back.
   */
  reload(saved?: CatalogIndex): Promise<void>;
  /** A map for a tool's results by id. An update takes out those that it affects. */
  keepById<Result>(): Map<string, Result>;
}

export function createProject(settings: Settings, opened: CatalogFiles): Project {
  let files = opened;
  const kept: Map<string, unknown>[] = [];
  return {
    settings,
    lock: undefined,
    baseline: undefined,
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
    async replace(path, content) {
      const before = files.catalog;
      files = await files.replace(path, content);
      const outdated = files.isAfresh ? undefined : findOutdated(before, files.catalog);
      for (const results of kept) for (const id of outdated ?? results.keys()) results.delete(id);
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
