/** Holds the reader's locale in a browser. It switches only to one of the given locales, and only once that is loaded. */
import { directionOf } from "../../registry/locale.ts";
import { fromWindow, type LocaleSource, localeSources, withParameter } from "./locale-sources.ts";
import { preferredLocale } from "./preferred-locale.ts";
import type { LocaleRouter } from "./router.ts";

/** Options of `createLocaleStore`. */
export interface LocaleStoreOptions<Locale extends string = string> {
  locales: readonly Locale[];
  defaultLocale: NoInfer<Locale>;
  /** Where to look for the reader's locale, in order. The default is `["query", "localStorage", "navigator"]`. */
  sources?: readonly LocaleSource[];
  /** The name of the query parameter, the storage item and the cookie. The default is `"lang"`. */
  key?: string;
  /** For the source `"path"`. */
  router?: LocaleRouter<NoInfer<Locale>>;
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
  const { locales, defaultLocale, key = "lang", load } = options;
  const { sources: names = ["query", "localStorage", "navigator"] } = options;
  const router = names.includes("path") ? options.router : undefined;
  const known = localeSources(key, router);
  const check = (locale: Locale): void => {
    if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the store's locales.`);
  };
  check(defaultLocale);
  for (const name of names) {
    if (!Object.hasOwn(known, name)) throw new TypeError(`"${name}" is no source of a locale.`);
    if (name === "path" && !router) throw new TypeError('The source "path" needs a router.');
  }

  // A server may have a `navigator`, a `localStorage` or a `window`, but they are not the reader's.
  const isBrowser = Boolean(fromWindow("document") ?? (globalThis.window && fromWindow("location")));
  const html = (): HTMLElement | undefined => fromWindow("document")?.documentElement;
  const sources = isBrowser ? names.map((name) => known[name]) : [];
  const match = (tags: readonly unknown[] = []) => preferredLocale(tags, locales);

  /** The reader's choice on this page. It goes before the browser's languages, even if no source could keep it. */
  let chosen: Locale | undefined;
  function detect(): Locale {
    for (const source of sources) {
      const found = (source === known.navigator && chosen) || match(attempt(source.read));
      if (found) return found;
    }
    return chosen ?? defaultLocale;
  }

  /** The locale of the HTML, if that was rendered ahead. */
  const served = (isBrowser && (match(attempt(known.path.read)) ?? match([html()?.lang]))) || defaultLocale;
  let detected = detect();
  let current = served;
  /** Links follow what React renders, which lags behind `current` during hydration. */
  let rendered = served;

  const subscriptions = new Set<{ listener: (locale: Locale) => void }>();
  let isReady = false;
  let resolveReady: () => void;
  const ready = new Promise<void>((resolve) => {
    resolveReady = resolve;
  });

  function show(locale: Locale): void {
    const element = html();
    if (element) {
      element.lang = locale.replaceAll("_", "-");
      element.dir = directionOf(locale);
    }
    if (isReady && locale === current) return;
    current = rendered = locale;
    isReady = true;
    resolveReady();
    for (const { listener } of subscriptions) attempt(() => listener(current), console.error);
  }

  /** What to start with, best first. A locale that fails to load drops out. */
  const candidates = new Set([detected, served, defaultLocale]);
  function start(): void {
    const [first] = candidates;
    if (first) switchTo(first).catch(console.error);
    else show(current);
  }

  let lastTurn = 0;
  async function switchTo(locale: Locale, keep?: () => void): Promise<void> {
    const turn = ++lastTurn;
    try {
      if (load) await load(locale);
    } catch (error) {
      if (turn !== lastTurn) return;
      candidates.delete(locale);
      if (!isReady) start();
      throw error;
    }
    if (turn !== lastTurn) return;
    keep?.();
    show(locale);
  }

  function link(path: string, locale: Locale): string {
    const routed = router ? router.href(path, locale) : path;
    return names.includes("query") ? withParameter(routed, key, locale) : routed;
  }

  function keepOnPage(locale: Locale): void {
    chosen = locale;
    if (isBrowser) attempt(() => keepInUrl(locale));
    detected = detect();
  }

  function keepInUrl(locale: Locale): void {
    const [location, history] = [fromWindow("location"), fromWindow("history")];
    const { href, search, hash, origin } = location;
    const page = router ? router.resolve(new Request(href)).pathname + search + hash : href;
    const url = new URL(link(page, locale), href);
    // A locale may have a domain of its own.
    if (url.origin !== origin) location.assign(url);
    else if (url.href !== href) history.replaceState(history.state, "", url);
  }

  function followHistory(): void {
    const before = detected;
    detected = detect();
    if (detected !== before) switchTo(detected).catch(console.error);
  }

  function followTab(tag: unknown): void {
    const locale = match([tag]);
    if (locale) switchTo(locale, () => keepOnPage(locale)).catch(console.error);
  }

  /** Only hydration loads the served locale, so a page that was not rendered ahead fetches just the reader's. */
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

  function snapshot(isHydrating: boolean): Locale | Promise<void> {
    if (!isBrowser) return current;
    rendered = isHydrating ? served : current;
    if (hasServedTexts || (isReady && rendered === current)) return rendered;
    if (!isHydrating) return ready;
    servedLoad ??= loadServed();
    return servedLoad;
  }

  if (isBrowser) {
    attempt(() => window.addEventListener("popstate", followHistory));
    // A page that comes back from the browser's cache has missed what was saved meanwhile.
    attempt(() => window.addEventListener("pageshow", followHistory));
  }
  for (const source of sources) attempt(() => source.watch?.(followTab));
  start();

  return {
    get locale() {
      return current;
    },
    ready,
    async set(locale) {
      check(locale);
      await switchTo(locale, () => {
        for (const source of sources) attempt(() => source.save?.(locale));
        keepOnPage(locale);
      });
    },
    subscribe(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      listener(current);
      return () => void subscriptions.delete(subscription);
    },
    href: (path) => link(path, rendered),
    "~snapshot": snapshot,
  };
}

/** For steps whose failure must stop no other. Where a browser blocks storage or cookies, even naming them throws. */
function attempt<Result>(action: () => Result, onError?: (error: unknown) => void): Result | undefined {
  try {
    return action();
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}
