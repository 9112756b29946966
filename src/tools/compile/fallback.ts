import { literalIdOf } from "../../ast/references.ts";
import type { RuleName } from "../../libraries/rule-names.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { chooseMessage } from "../../meaning/references/find.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { referencesIn } from "../../project/entry.ts";
import type { Diagnostic } from "../../project/types.ts";
import { faultsOf } from "../check/baseline.ts";
import type { Judged } from "../check/verdict.ts";
import type { BuildVerdict } from "./for-build.ts";
import { without } from "./narrow.ts";

/** Such a message cannot be shown in any app, so it gives way even where the project ignores the fault. */
const BROKEN: readonly string[] = [
  "syntax-error",
  "limit-exceeded",
  "variant-key-mismatch",
  "missing-fallback-variant",
  "missing-selector-annotation",
  "duplicate-declaration",
  "duplicate-option-name",
  "duplicate-variant",
  "circular-reference",
] satisfies RuleName[];

interface Mended {
  catalog: CatalogIndex;
  /** What remains to fail the build. */
  verdict: BuildVerdict;
  warnings: Diagnostic[];
  /** The locale and the id of each message that gave way. */
  omitted: string[];
}

/**
 * @param judge Is asked again while a loss may break other messages, which refer to the lost one.
 * @param givenUp The files that the project ignores by name. No wider excuse lets a whole file be lost.
 */
export function fallBack(
  original: CatalogIndex,
  first: BuildVerdict,
  judge: (catalog: CatalogIndex) => BuildVerdict,
  givenUp: string[] = [],
): Mended {
  const isInTranslation = ({ locale }: Judged | Diagnostic): boolean =>
    locale !== undefined && locale !== original.sourceLocale;
  const dropped = new Map<string, Set<string>>();
  const isDropped = ({ id, locale }: Judged): boolean =>
    id !== undefined && locale !== undefined && dropped.get(locale)?.has(id) === true;

  // An app shows such a message as it is written, in every language. It has nothing better to give way to.
  const asWritten = new Set(
    first.faults.flatMap((fault) => (isMalformed(fault) && !isInTranslation(fault) ? fault.id : [])),
  );
  const mayGiveWay = (fault: Judged): boolean => !(isMalformed(fault) && asWritten.has(fault.id));

  let catalog = original;
  let verdict = first;
  let reported = first.faults.filter(isInTranslation);
  let lost = lossesOf(reported.filter(mayGiveWay), catalog);
  while (lost.length > 0) {
    for (const { id, locale } of lost) getOrCreate(dropped, locale, () => new Set()).add(id);
    catalog = without(original, dropped);
    if (!refersToAny(catalog, lost, original)) break;
    verdict = judge(catalog);
    const remaining = verdict.faults.filter((fault) => isInTranslation(fault) && !isDropped(fault));
    reported = [...reported.filter(isDropped), ...remaining];
    lost = lossesOf(remaining.filter(mayGiveWay), catalog);
  }

  const isSkipped = createSkipTest(original);
  const isGivenUp = (fault: Diagnostic): boolean =>
    givenUp.includes(fault.file ?? "") && isInTranslation(fault);
  const skipped = new Set(first.unread.filter((fault) => isSkipped(fault) || isGivenUp(fault)));
  // A source message has nothing to give way to, so one that is broken stays in sight.
  const accepted = verdict.faults.filter((fault) => !isInTranslation(fault) && fault.excuse === "known");
  return {
    catalog,
    verdict: {
      ...first,
      unread: first.unread.filter((fault) => !skipped.has(fault)),
      faults: verdict.faults.filter((fault) => !isInTranslation(fault)),
    },
    warnings: [
      ...skipped,
      ...accepted.map(first.locate),
      ...reported
        .filter(({ excuse }) => !excuse)
        .map((fault) => (isDropped(fault) ? withOutcome(first.locate(fault), catalog) : first.locate(fault))),
    ].map((diagnostic) => ({ ...diagnostic, severity: "warning" })),
    omitted: [...dropped].flatMap(([locale, ids]) => Array.from(ids, (id) => `${locale} ${id}`)),
  };
}

const isMalformed = ({ rule }: Judged): boolean => rule === "syntax-error";

function givesWay({ rule, excuse }: Judged): boolean {
  // Of an id that stands twice the last counts, and that message is sound.
  if (rule === "duplicate-key") return false;
  // To ignore an unknown variable is to say that the app passes it. A baseline only puts off the mending.
  return excuse !== "ignored" || BROKEN.includes(rule);
}

interface Loss {
  id: string;
  locale: string;
}

/** Only messages that the catalog has, since a fault may be about a gap. */
function lossesOf(faults: Judged[], { has }: CatalogIndex): Loss[] {
  return faults
    .filter(givesWay)
    .flatMap((fault) => faultsOf(fault))
    .flatMap(({ id, locale }) =>
      id !== undefined && locale !== undefined && has(id, locale) ? { id, locale } : [],
    );
}

/** A reference to one string of a lost group counts too. */
function refersToAny({ locales, entriesIn }: CatalogIndex, lost: Loss[], { origin }: CatalogIndex): boolean {
  const ids = new Set<string | undefined>(lost.map(({ id }) => id));
  for (const [id, byLocale] of origin?.excerpts() ?? [])
    if ([...byLocale.values()].some(({ groupId }) => ids.has(groupId))) ids.add(id);
  for (const locale of locales)
    for (const entry of entriesIn(locale).values())
      for (const reference of referencesIn(entry)) if (ids.has(literalIdOf(reference))) return true;
  return false;
}

/** Tells whether a fault in a translation's file leaves its other messages as they are meant. */
function createSkipTest(catalog: CatalogIndex): (fault: Diagnostic) => boolean {
  const files = new Map(catalog.origin?.files.map((file) => [file.path, file]));
  return ({ rule, file: path = "" }) => {
    const file = files.get(path);
    if (!file || file.fault || file.locale === catalog.sourceLocale) return false;
    return rule === "duplicate-key" || file.format.skipsBrokenMessages === true;
  };
}

/** Adds to a fault what its locale shows now. */
function withOutcome(fault: Diagnostic, { bundleOf, sourceLocale }: CatalogIndex): Diagnostic {
  const next = chooseMessage(bundleOf(fault.id ?? "")?.messages ?? [], fault.locale ?? "", sourceLocale);
  const outcome = next ? `the text of ${next.locale} shows in its place` : "the message is left out";
  return { ...fault, message: `${fault.message} For now, ${outcome}.` };
}
