/** What is to be done in one locale, and what has come of it. */

import type { LockedCatalog } from "../../../project/lock/index.ts";
import type { Need, Translations } from "../save.ts";
import type { Draft } from "../segments/index.ts";

export type KeptReason =
  | "outdated"
  | "outdated-machine"
  | "needs-review"
  | "obsolete"
  | "for-people"
  | "broken"
  | "written-meanwhile";

export interface Work {
  locale: string;
  /** The messages to translate. */
  ids: string[];
  /** The translations that need someone's eye, and stay as they are. */
  kept: { id: string; reason: KeptReason }[];
  saved: Set<string>;
  failures: Failure[];
}

export interface Failure {
  id: string;
  reason: string;
  /** Whether the provider failed, and not this message. */
  isProviders?: boolean;
}

export function findWork(
  translations: Translations,
  locked: LockedCatalog,
  locale: string,
  redoesOutdated: boolean,
): Work {
  const work: Work = { locale, ids: [], kept: [], saved: new Set(), failures: [] };
  const obsolete = obsoleteIn(translations, locale);
  for (const need of translations.needsOf(locale)) {
    const verdict =
      obsolete.has(need.id) && need.state === "missing" ? "obsolete" : verdictOn(need, locked, locale);
    const isWanted = verdict === "missing" || (verdict === "outdated-machine" && redoesOutdated);
    if (isWanted && need.isForPeople) work.kept.push({ id: need.id, reason: "for-people" });
    else if (isWanted) work.ids.push(need.id);
    else if (verdict !== "done") work.kept.push({ id: need.id, reason: verdict });
  }
  return work;
}

function obsoleteIn({ catalog }: Translations, locale: string): Set<string> {
  const files = catalog.origin?.files.filter((file) => file.locale === locale && !file.fault);
  return new Set(
    files?.flatMap(({ text, namespace, format }) =>
      (format.findObsoleteIds?.(text) ?? []).map((id) =>
        namespace === undefined ? id : `${namespace}.${id}`,
      ),
    ),
  );
}

function verdictOn(
  { id, state }: Need,
  locked: LockedCatalog,
  locale: string,
): KeptReason | "missing" | "done" {
  if (state !== "translated") return state;
  if (!locked.isOutdated(id, locale)) return "done";
  return locked.isMachine(id, locale) ? "outdated-machine" : "outdated";
}

export function idsToSend({ ids, failures }: Work): string[] {
  const failed = new Set(failures.map(({ id }) => id));
  return ids.filter((id) => !failed.has(id));
}

export function draftsOf(ids: readonly string[], locale: string, translations: Translations): Draft[] {
  return ids.map((id) => translations.draftOf(id, locale, { afresh: true }));
}
