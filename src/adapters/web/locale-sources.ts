/** The places in a browser that say which locale the reader wants. Any of them may throw, as blocked storage does. */
import type { LocaleRouter } from "./router.ts";

/** A place in which `createLocaleStore` looks for the reader's locale. */
export type LocaleSource = "path" | "query" | "localStorage" | "cookie" | "navigator";

interface Source<Locale extends string> {
  /** The tags that it holds, best first. They are unchecked. */
  read(): readonly (string | null | undefined)[];
  /** Keeps a choice for later visits. */
  save?(locale: Locale): void;
  /** Reports what another tab saves. */
  watch?(listener: (tag: unknown) => void): void;
}

const SECONDS_IN_YEAR = 365 * 24 * 60 * 60;

type Globals = Pick<Window, "location" | "history" | "localStorage" | "navigator" | "document">;

/** A test may have only a `window`, as from jsdom, or only the globals. In a browser they are the same. */
export function fromWindow<Name extends keyof Globals>(name: Name): Globals[Name] {
  const globals: Globals & { window?: Globals } = globalThis;
  return globals.window?.[name] ?? globals[name];
}

export function localeSources<Locale extends string>(
  key: string,
  router: LocaleRouter<Locale> | undefined,
): Record<LocaleSource, Source<Locale>> {
  const cookiePrefix = `${encodeURIComponent(key)}=`;
  // A cookie has no event that every browser knows.
  let channel: BroadcastChannel | undefined;
  return {
    path: { read: () => [router && localeInPath(router)] },
    query: { read: () => [new URLSearchParams(fromWindow("location").search).get(key)] },
    localStorage: {
      read: () => [fromWindow("localStorage").getItem(key)],
      save: (locale) => fromWindow("localStorage").setItem(key, locale),
      watch: (listener) =>
        window.addEventListener("storage", (event) => event.key === key && listener(event.newValue)),
    },
    cookie: {
      read: () =>
        fromWindow("document")
          .cookie.split("; ")
          .filter((pair) => pair.startsWith(cookiePrefix))
          .map((pair) => pair.slice(cookiePrefix.length)),
      save(locale) {
        // The Cookie Store API is missing on plain HTTP.
        fromWindow("document").cookie =
          `${cookiePrefix}${locale}; path=/; max-age=${SECONDS_IN_YEAR}; samesite=lax`;
        channel?.postMessage(locale);
      },
      watch(listener) {
        channel = new window.BroadcastChannel(`mf2kit ${key}`);
        channel.onmessage = ({ data }) => listener(data);
      },
    },
    navigator: { read: () => fromWindow("navigator").languages ?? [fromWindow("navigator").language] },
  };
}

/** The locale that the page's path or domain names, if it names one. */
function localeInPath<Locale extends string>(router: LocaleRouter<Locale>): Locale | undefined {
  const { locale, headers } = router.resolve(new Request(fromWindow("location").href));
  const isUndecided = headers.get("Vary")?.includes("Accept-Language");
  // With the prefix "as-needed", a path that has none is the default locale's own.
  const links = router.alternates("/").map(({ href }) => href);
  const neutral = links.pop() as string;
  return !isUndecided || links.includes(neutral) ? locale : undefined;
}

/** Sets one parameter of a link. `URLSearchParams` would spell the others anew. */
export function withParameter(link: string, key: string, value: string): string {
  const [, path, query = "", hash] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(link) as RegExpExecArray;
  const others = query.split("&").filter((pair) => pair && !new URLSearchParams(pair).has(key));
  return `${path}?${[...others, new URLSearchParams({ [key]: value })].join("&")}${hash}`;
}
