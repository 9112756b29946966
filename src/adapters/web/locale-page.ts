/** What a page says of the reader's locale, and where it keeps a choice. On a server it reads and keeps nothing. */
import { directionOf } from "../../registry/locale.ts";
import { attempt } from "./attempt.ts";
import { fromWindow, type LocaleSource, localeSources, withParameter } from "./locale-sources.ts";
import { asRange, preferredLocale } from "./preferred-locale.ts";
import type { LocaleRouter } from "./router.ts";

export interface PageOptions<Locale extends string> {
  locales: readonly Locale[];
  defaultLocale: NoInfer<Locale>;
  /** Where to look for the reader's locale, in order. The default is `["query", "localStorage", "navigator"]`. */
  sources?: readonly LocaleSource[];
  /** The name of the query parameter, the storage item and the cookie. The default is `"lang"`. */
  key?: string;
  /** The locale for each name that readers may still have stored or linked, as in `{ jp: "ja" }`. */
  aliases?: Readonly<Record<string, NoInfer<Locale>>>;
  /** For the source `"path"`. */
  router?: LocaleRouter<NoInfer<Locale>>;
}

interface Page<Locale extends string> {
  isBrowser: boolean;
  /** The locale of the HTML, if that was rendered ahead. */
  served: Locale;
  /** The reader's locale when the page opened. */
  first: Locale;
  link(path: string, locale: Locale): string;
  /** Keeps a choice in each source that can. */
  save(locale: Locale): void;
  /** Reports a new locale from the history or another tab. `keep` is to be called once that is loaded. */
  watch(listener: (locale: Locale, keep?: () => void) => void): void;
}

export function openPage<Locale extends string>(options: PageOptions<Locale>): Page<Locale> {
  const { locales, defaultLocale, key = "lang" } = options;
  const { sources: names = ["query", "localStorage", "navigator"] } = options;
  const router = names.includes("path") ? options.router : undefined;
  const known = localeSources(key, router);
  for (const name of names) {
    if (!Object.hasOwn(known, name)) throw new TypeError(`"${name}" is no source of a locale.`);
    if (name === "path" && !router) throw new TypeError('The source "path" needs a router.');
  }

  // A server may have a `navigator`, a `localStorage` or a `window`, but they are not the reader's.
  const isBrowser = Boolean(fromWindow("document") ?? (globalThis.window && fromWindow("location")));
  const sources = isBrowser ? names.map((name) => known[name]) : [];
  const aliases = new Map(Object.entries(options.aliases ?? {}).map(([name, to]) => [asRange(name), to]));
  const unalias = (tag: unknown) => (typeof tag === "string" && aliases.get(asRange(tag))) || tag;
  const match = (tags: readonly unknown[]) => preferredLocale(tags.map(unalias), locales);
  function localeIn(name: LocaleSource): Locale | undefined {
    const tags = (names.includes(name) && attempt(known[name].read)) || [];
    // An alias is the site's own name. From the browser, `tw` is Twi, and a path has the router's locale.
    return name === "navigator" || name === "path" ? preferredLocale(tags, locales) : match(tags);
  }

  /** The reader's choice on this page. It goes before the browser's languages, even if no source could keep it. */
  let chosen: Locale | undefined;
  function detect(): Locale {
    for (const name of isBrowser ? names : []) {
      const found = (name === "navigator" && chosen) || localeIn(name);
      if (found) return found;
    }
    return chosen ?? defaultLocale;
  }
  /** It is absent while the page rewrites its own URL. */
  let detected: Locale | undefined = detect();

  function link(path: string, locale: Locale): string {
    const routed = router ? router.href(path, locale) : path;
    return names.includes("query") ? withParameter(routed, key, locale) : routed;
  }

  function keepOnPage(locale: Locale): void {
    chosen = locale;
    detected = undefined;
    if (isBrowser) attempt(() => replaceUrl(link(ownPath(router), locale)));
    detected = detect();
  }

  return {
    isBrowser,
    served: (isBrowser && (localeIn("path") ?? match([htmlElement()?.lang]))) || defaultLocale,
    first: detected,
    link,
    save(locale) {
      for (const source of sources) attempt(() => source.save?.(locale));
      keepOnPage(locale);
    },
    watch(listener) {
      const followUrl = (): void => {
        const before = detected;
        detected = detect();
        if (before && detected !== before) listener(detected);
      };
      const followTab = (tag: unknown): void => {
        const locale = match([tag]);
        if (locale) listener(locale, () => keepOnPage(locale));
      };
      // A client router's link that names no locale stays in the current one.
      if (isBrowser) watchHistory(followUrl, () => (localeIn("path") ?? localeIn("query")) && followUrl());
      for (const source of sources) attempt(() => source.watch?.(followTab));
    },
  };
}

const htmlElement = (): HTMLElement | undefined => fromWindow("document")?.documentElement;

export function setDocumentLocale(locale: string): void {
  const element = htmlElement();
  if (!element) return;
  element.lang = locale.replaceAll("_", "-");
  element.dir = directionOf(locale);
}

/** The page's own address, as `link` takes it. */
function ownPath<Locale extends string>(router: LocaleRouter<Locale> | undefined): string {
  const { href, search, hash } = fromWindow("location");
  return router ? router.resolve(new Request(href)).pathname + search + hash : href;
}

function replaceUrl(link: string): void {
  const [location, history] = [fromWindow("location"), fromWindow("history")];
  const url = new URL(link, location.href);
  // A locale may have a domain of its own.
  if (url.origin !== location.origin) location.assign(url);
  else if (url.href !== location.href) history.replaceState(history.state, "", url);
}

function watchHistory(onReturn: () => void, onNavigate: () => void): void {
  attempt(() => {
    const globals: Window & { navigation?: EventTarget } = window;
    globals.addEventListener("popstate", onReturn);
    // A page that comes back from the browser's cache has missed what was saved meanwhile.
    globals.addEventListener("pageshow", onReturn);
    // `pushState` has no other event.
    globals.navigation?.addEventListener("currententrychange", onNavigate);
  });
}
