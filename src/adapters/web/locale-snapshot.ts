import type { Loader, LocaleSwitch } from "./locale-switch.ts";

/**
 * Gives the locale that React is to render in a browser, or what to wait for while that has no texts. Only hydration loads
 * the served locale, so a page that was not rendered ahead fetches just the reader's.
 */
export function createSnapshot<Locale>(
  state: LocaleSwitch<Locale>,
  served: Locale,
  load: Loader<Locale> | undefined,
): (isHydrating: boolean) => Locale | Promise<void> {
  let servedLoad: Promise<void> | undefined;
  let hasServedTexts = !load;
  async function loadServed(): Promise<void> {
    try {
      await load?.(served);
    } catch (error) {
      console.error(error);
    }
    hasServedTexts = true;
  }

  return (isHydrating) => {
    state.rendered = isHydrating ? served : state.current;
    if (hasServedTexts || (state.isReady && state.rendered === state.current)) return state.rendered;
    if (!isHydrating) return state.ready;
    servedLoad ??= loadServed();
    return servedLoad;
  };
}
