// React's server build has no `useSyncExternalStore`, so it is looked up only when a client component asks.
import * as React from "react";

/** What the hook needs of a store from `createLocaleStore`. */
interface Store<Locale extends string> {
  readonly locale: Locale;
  subscribe(listener: () => void): () => void;
  "~snapshot"(isHydrating: boolean): NoInfer<Locale> | Promise<void>;
}

/**
 * The locale of a store from `createLocaleStore`. The component renders again when that changes, and suspends until
 * the first texts are loaded. During hydration it gets the locale that the page was served in.
 *
 * @example
 * const locale = useLocale(store);
 * return <h1>{m.greeting(locale, { name })}</h1>;
 */
export function useLocale<Locale extends string>(store: Store<Locale>): Locale {
  const snapshot = React.useSyncExternalStore(
    store.subscribe,
    () => store["~snapshot"](false),
    () => store["~snapshot"](true),
  );
  // React 18 has no `use`.
  if (typeof snapshot !== "string") throw snapshot;
  return snapshot;
}
