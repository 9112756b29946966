/** Holds the reader's locale in a browser. It switches only to one of the given locales, and only once that is loaded. */
import { openPage, type PageOptions } from "./locale-page.ts";
import { createSnapshot } from "./locale-snapshot.ts";
import { startSwitch } from "./locale-switch.ts";

/** Options of `createLocaleStore`. */
export interface LocaleStoreOptions<Locale extends string = string> extends PageOptions<Locale> {
  /** Fetches a locale's texts. The store awaits it before each switch. */
  load?: (locale: NoInfer<Locale>) => unknown;
}

/** What `createLocaleStore` returns. Its functions need no `this`. */
export interface LocaleStore<Locale extends string = string> {
  /** The locale to show. Until `ready`, it is the one that the page was served in. */
  readonly locale: Locale;
  /** Resolves when the first locale is loaded and in place, or when none could be loaded. It never rejects. */
  readonly ready: Promise<void>;
  /** Loads a locale, saves the choice and switches. The last call wins. If its load fails, it rejects and changes nothing. */
  set(locale: Locale): Promise<void>;
  /** Calls the listener now, when the store gets ready, and after each switch. Gives a function that ends this. */
  subscribe(listener: (locale: Locale) => void): () => void;
  /** The link to a path of the app in the current locale. It keeps the path's query and hash. */
  href(path: string): string;
  /** For `useLocale` alone: the locale to render, or what to wait for while that has no texts. */
  "~snapshot"(isHydrating: boolean): Locale | Promise<void>;
}

/**
 * Finds, keeps and switches the reader's locale, with no server.
 *
 * @example
 * const store = createLocaleStore({ locales: ["en", "de"], defaultLocale: "en", load: loadLocale });
 * await store.set("de");
 */
export function createLocaleStore<const Locale extends string>(
  options: LocaleStoreOptions<Locale>,
): LocaleStore<Locale> {
  const { locales, defaultLocale, load } = options;
  const check = (locale: Locale): void => {
    if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the store's locales.`);
  };
  for (const locale of [defaultLocale, ...Object.values(options.aliases ?? {})]) check(locale);

  const page = openPage(options);
  const state = startSwitch(page.served, new Set([page.first, page.served, defaultLocale]), load);
  page.watch((locale, keep) => state.switchTo(locale, keep).catch(console.error));

  return {
    get locale() {
      return state.current;
    },
    ready: state.ready,
    async set(locale) {
      check(locale);
      await state.switchTo(locale, () => page.save(locale));
    },
    subscribe: state.subscribe,
    href: (path) => page.link(path, state.rendered),
    "~snapshot": page.isBrowser ? createSnapshot(state, page.served, load) : () => state.current,
  };
}
