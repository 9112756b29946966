import type { LocalizedMessage } from "../../ast/nodes.ts";
import { literalIdOf } from "../../ast/references.ts";
import type { RuleName } from "../../libraries/rule-names.ts";
import { chooseMessage, referencesOf } from "../../meaning/references/find.ts";
import { originOf } from "../../project/origin.ts";
import type { Catalog, Diagnostic } from "../../project/types.ts";
import { faultsOf } from "../check/baseline.ts";
import type { Judged } from "../check/verdict.ts";
import type { BuildVerdict } from "./for-build.ts";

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

/** By id, the locales whose message gives way. */
type Dropped = Map<string, Set<string>>;

export interface Mended {
  catalog: Catalog;
  /** What remains to fail the build. */
  verdict: BuildVerdict;
  warnings: Diagnostic[];
}

/** @param judge Is asked again while a loss may break other messages, which refer to the lost one. */
export function fallBack(
  original: Catalog,
  first: BuildVerdict,
  judge: (catalog: Catalog) => BuildVerdict,
): Mended {
  const isInTranslation = ({ locale }: Judged): boolean =>
    locale !== undefined && locale !== original.sourceLocale;
  const dropped: Dropped = new Map();
  const isDropped = ({ id, locale }: Judged): boolean =>
    id !== undefined && locale !== undefined && dropped.get(id)?.has(locale) === true;

  let catalog = original;
  let verdict = first;
  let reported = first.faults.filter(isInTranslation);
  let lost = lossesOf(reported, catalog);
  while (lost.size > 0) {
    for (const [id, locales] of lost) for (const locale of locales) add(dropped, id, locale);
    catalog = without(catalog, lost);
    if (!refersToAny(catalog, lost)) break;
    verdict = judge(catalog);
    const remaining = verdict.faults.filter((fault) => isInTranslation(fault) && !isDropped(fault));
    reported = [...reported.filter(isDropped), ...remaining];
    lost = lossesOf(remaining, catalog);
  }

  const skipped = new Set(first.unread.filter(createSkipTest(original)));
  const explain = createExplainer(catalog);
  return {
    catalog,
    verdict: {
      ...first,
      unread: first.unread.filter((fault) => !skipped.has(fault)),
      faults: verdict.faults.filter((fault) => !isInTranslation(fault)),
    },
    warnings: [
      ...skipped,
      ...reported
        .filter(({ excuse }) => !excuse)
        .map((fault) => (isDropped(fault) ? explain(first.locate(fault)) : first.locate(fault))),
    ].map((diagnostic) => ({ ...diagnostic, severity: "warning" })),
  };
}

function givesWay({ rule, excuse }: Judged): boolean {
  // Of an id that stands twice the last counts, and that message is sound.
  if (rule === "duplicate-key") return false;
  // To ignore an unknown variable is to say that the app passes it. A baseline only puts off the mending.
  return excuse !== "ignored" || BROKEN.includes(rule);
}

/** Only messages that the catalog has, since a fault may be about a gap. */
function lossesOf(faults: Judged[], catalog: Catalog): Dropped {
  const byId = messagesById(catalog);
  const lost: Dropped = new Map();
  for (const fault of faults.filter(givesWay)) {
    for (const { id, locale } of faultsOf(fault)) {
      if (id === undefined) continue;
      const message = byId.get(id)?.find((message) => message.locale === locale);
      if (message) add(lost, id, message.locale);
    }
  }
  return withExcerpts(lost, catalog);
}

function messagesById({ bundles }: Catalog): Map<string, LocalizedMessage[]> {
  return new Map(bundles.map(({ id, messages }) => [id, messages]));
}

function add(dropped: Dropped, id: string, locale: string): void {
  dropped.set(id, (dropped.get(id) ?? new Set<string>()).add(locale));
}

/** An excerpt shows one string of a group, and is checked only with it, so it goes when the group does. */
function withExcerpts(lost: Dropped, catalog: Catalog): Dropped {
  for (const [id, byLocale] of originOf(catalog)?.excerpts() ?? [])
    for (const [locale, { groupId }] of byLocale) if (lost.get(groupId)?.has(locale)) add(lost, id, locale);
  return lost;
}

function without(catalog: Catalog, lost: Dropped): Catalog {
  const bundles = catalog.bundles.map((bundle) => {
    const locales = lost.get(bundle.id);
    return locales
      ? { ...bundle, messages: bundle.messages.filter(({ locale }) => !locales.has(locale)) }
      : bundle;
  });
  return { ...catalog, bundles };
}

function refersToAny({ bundles }: Catalog, lost: Dropped): boolean {
  const references = bundles.flatMap(({ messages }) => messages.flatMap(referencesOf));
  return references.map(literalIdOf).some((id) => id !== undefined && lost.has(id));
}

/** Tells whether a fault in a translation's file leaves its other messages as they are meant. */
function createSkipTest(catalog: Catalog): (fault: Diagnostic) => boolean {
  const files = new Map(originOf(catalog)?.files.map((file) => [file.path, file]));
  return ({ rule, file: path = "" }) => {
    const file = files.get(path);
    if (!file || file.fault || file.locale === catalog.sourceLocale) return false;
    return rule === "duplicate-key" || file.format.skipsBrokenMessages === true;
  };
}

/** Adds to a fault what its locale shows now. */
function createExplainer(catalog: Catalog): (fault: Diagnostic) => Diagnostic {
  const byId = messagesById(catalog);
  return (fault) => {
    const next = chooseMessage(byId.get(fault.id ?? "") ?? [], fault.locale ?? "", catalog.sourceLocale);
    const outcome = next ? `the text of ${next.locale} shows in its place` : "the message is left out";
    return { ...fault, message: `${fault.message} For now, ${outcome}.` };
  };
}
