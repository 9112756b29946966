import type { MessageBundle } from "../ast/nodes.ts";
import type { Bundles } from "./types.ts";

/** Gives the bundle with a full id. For an unknown id, that is a bundle with no messages. */
export type BundleFinder = (id: string) => MessageBundle<unknown>;

/** Looks among an object's keys, and then among the bundles' own ids. Bundles that share an id are joined. */
export function createFinder(bundles: Bundles): BundleFinder {
  let byId: Map<string, MessageBundle<unknown>> | undefined;
  return (id) => {
    const isKey = !Array.isArray(bundles) && Object.hasOwn(bundles, id);
    if (isKey) return (bundles as Record<string, MessageBundle>)[id] as MessageBundle;
    byId ??= indexById(Object.values(bundles));
    return byId.get(id) ?? { id, messages: [] };
  };
}

const finders = new WeakMap<Bundles, BundleFinder>();

/** The finder for the format option `bundles`. A later edit would not reach its index, so a list is frozen. */
export function getFinder(bundles: Bundles): BundleFinder {
  if (Array.isArray(bundles)) Object.freeze(bundles);
  const finder = finders.get(bundles) ?? createFinder(bundles);
  finders.set(bundles, finder);
  return finder;
}

function indexById(bundles: MessageBundle<unknown>[]): Map<string, MessageBundle<unknown>> {
  const byId = new Map<string, MessageBundle<unknown>>();
  for (const bundle of bundles) {
    const earlier = byId.get(bundle?.id);
    byId.set(
      bundle?.id,
      earlier ? { ...earlier, messages: [earlier.messages, bundle.messages].flat() } : bundle,
    );
  }
  return byId;
}
