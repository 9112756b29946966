/** The current locale. It changes only to one that is loaded, and of several changes the last wins. */
import { attempt } from "./attempt.ts";
import { setDocumentLocale } from "./locale-page.ts";

export type Loader<Locale> = (locale: Locale) => unknown;

export interface LocaleSwitch<Locale> {
  current: Locale;
  /** Links follow what React renders, which lags behind `current` during hydration. */
  rendered: Locale;
  isReady: boolean;
  ready: Promise<void>;
  /** `keep` runs once the locale is loaded, unless a later call has overtaken this one. */
  switchTo(locale: Locale, keep?: () => void): Promise<void>;
  subscribe(listener: (locale: Locale) => void): () => void;
}

/**
 * @param served The locale until one is loaded.
 * @param candidates What to start with, best first. A locale that fails to load drops out.
 */
export function startSwitch<Locale extends string>(
  served: Locale,
  candidates: Set<Locale>,
  load: Loader<Locale> | undefined,
): LocaleSwitch<Locale> {
  const subscriptions = new Set<{ listener: (locale: Locale) => void }>();
  let resolveReady: () => void;
  let lastTurn = 0;

  const state: LocaleSwitch<Locale> = {
    current: served,
    rendered: served,
    isReady: false,
    ready: new Promise((resolve) => {
      resolveReady = resolve;
    }),
    async switchTo(locale, keep) {
      const turn = ++lastTurn;
      try {
        if (load) await load(locale);
      } catch (error) {
        if (turn !== lastTurn) return;
        candidates.delete(locale);
        if (!state.isReady) start();
        throw error;
      }
      if (turn !== lastTurn) return;
      keep?.();
      show(locale);
    },
    subscribe(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      listener(state.current);
      return () => void subscriptions.delete(subscription);
    },
  };

  function start(): void {
    const [first] = candidates;
    if (first) state.switchTo(first).catch(console.error);
    else show(state.current);
  }

  function show(locale: Locale): void {
    setDocumentLocale(locale);
    if (state.isReady && locale === state.current) return;
    state.current = state.rendered = locale;
    state.isReady = true;
    resolveReady();
    for (const { listener } of subscriptions) attempt(() => listener(state.current), console.error);
  }

  start();
  return state;
}
