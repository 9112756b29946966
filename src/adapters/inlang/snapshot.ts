import type { MessageBundle } from "../../ast/nodes.ts";
import { type BareNumbers, type LoweredBundle, lowerBundle } from "../../libraries/inlang/lower.ts";
import { type BundleProblem, inlineBundles } from "../../meaning/references/bundles.ts";
import { fillPartial } from "../../meaning/references/partial.ts";
import type { Catalog } from "../../project/types.ts";
import { bareNumbersOf, type Settings } from "./settings.ts";

/** The files at one time, and what the project gets of them. Each map is by id. */
export interface Snapshot {
  catalog: Catalog;
  bareNumbers: BareNumbers;
  bundles: Map<string, MessageBundle>;
  /** Paraglide has no references, so the messages stand in their place. */
  inlined: Map<string, MessageBundle>;
  lowered: Map<string, LoweredBundle>;
  referenceProblems: BundleProblem[];
}

export function takeSnapshot(catalog: Catalog, settings: Settings): Snapshot {
  const bareNumbers = bareNumbersOf(settings, catalog);
  const referenceProblems: BundleProblem[] = [];
  const filled = catalog.bundles.map((bundle) => fillPartial(bundle, catalog.sourceLocale));
  const inlined = inlineBundles(filled, {
    sourceLocale: catalog.sourceLocale,
    locales: catalog.locales,
    isExport: true,
    bareNumbers: "raw",
    onProblem: (problem) => referenceProblems.push(problem),
  });
  return {
    catalog,
    bareNumbers,
    bundles: byId(catalog.bundles),
    inlined: byId(inlined),
    lowered: byId(inlined.map((bundle) => lowerBundle(bundle, bareNumbers))),
    referenceProblems,
  };
}

function byId<Bundle extends { id: string }>(bundles: Bundle[]): Map<string, Bundle> {
  return new Map(bundles.map((bundle) => [bundle.id, bundle]));
}

export function inLocale<Message extends { locale: string }>(
  bundle: { messages: Message[] } | undefined,
  locale: string,
): Message | undefined {
  return bundle?.messages.find((message) => message.locale === locale);
}
