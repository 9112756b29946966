import { negotiateLocale } from "./negotiate.ts";

/** Options of `createLocaleRouter`. */
export interface LocaleRouterOptions<Locale extends string = string> {
  locales: readonly Locale[];
  defaultLocale: NoInfer<Locale>;
  /** Which paths begin with their locale: all (the default), all but those of the default locale, or none. */
  prefix?: "always" | "as-needed" | "never";
  /** The name of the cookie that holds a reader's choice, or `false` for none. The default is `"locale"`. */
  cookie?: string | false;
  /** The locale of each host, as in `{ "example.de": "de" }`. */
  domains?: Readonly<Record<string, NoInfer<Locale>>>;
}

/** What `createLocaleRouter` returns. */
export interface LocaleRouter<Locale extends string = string> {
  /** Decides by path prefix, then domain, then cookie, then `Accept-Language`, then the default. */
  resolve(request: Request): {
    locale: Locale;
    /** The path without its locale. */
    pathname: string;
    /** Where the request belongs, if that is elsewhere. It is on the same host, and does not redirect again. */
    redirect?: Response;
    /** `Vary`, where a header or the cookie decided. Add them to your response. A redirect has them already. */
    headers: Headers;
  };
  /** The link to a path in a locale. The path has no locale, and may have a query. */
  href(path: string, locale: Locale): string;
  /** A page's `hreflang` entries, with `x-default` last. */
  alternates(url: string | URL): { hreflang: string; href: string }[];
}

/**
 * Routes requests by locale.
 *
 * @example
 * const router = createLocaleRouter({ locales: ["en", "de"], defaultLocale: "en" });
 * router.resolve(new Request("https://example.com/de/about")); // { locale: "de", pathname: "/about", … }
 */
export function createLocaleRouter<const Locale extends string>(
  options: LocaleRouterOptions<Locale>,
): LocaleRouter<Locale> {
  const { locales, defaultLocale, prefix = "always", cookie = "locale" } = options;
  const domains = new Map(
    Object.entries(options.domains ?? {}).map(([host, locale]) => [canonicalHost(host), locale]),
  );
  checkOptions(options, [defaultLocale, ...domains.values()]);
  const byName = new Map(locales.map((locale) => [locale.toLowerCase(), locale]));
  const hostOf = (locale: Locale): string | undefined =>
    [...domains].find((entry) => entry[1] === locale)?.[0];

  const split = (path: string): [locale: Locale | undefined, rest: string] => {
    const [first = ""] = /^\/[^/?#]*/.exec(path) ?? [];
    const locale = byName.get(first.slice(1).toLowerCase());
    return [locale, rooted(locale ? path.slice(first.length) : path)];
  };
  const prefixed = (path: string, locale: Locale): string => `/${locale}${path.replace(/^\/(?=$|[?#])/, "")}`;

  const resolve: LocaleRouter<Locale>["resolve"] = (request) => {
    const url = new URL(request.url);
    const [fromPath, pathname] = split(url.pathname);
    // Behind some servers, Next's among them, the URL names the server itself, and only the header the site.
    const host = request.headers.get("host")?.toLowerCase() ?? url.host;
    const fromDomain = domains.get(host) ?? domains.get(host.replace(/:\d+$/, ""));
    const headers = new Headers();
    const withoutPath = (): Locale => {
      if (fromDomain) return fromDomain;
      const fromCookie = cookie && byName.get(readCookie(request, cookie)?.toLowerCase() ?? "");
      headers.set("Vary", fromCookie ? "Cookie" : cookie ? "Accept-Language, Cookie" : "Accept-Language");
      return fromCookie || negotiateLocale(request.headers.get("accept-language"), locales, defaultLocale);
    };

    const locale = fromPath ?? withoutPath();
    const mayBeBare =
      prefix === "as-needed" && locale === (fromDomain ?? defaultLocale) && !split(pathname)[0];
    // A prefix goes only if the request would get the same locale without it. Otherwise it would be sent on again.
    const isBare = mayBeBare && (!fromPath || withoutPath() === locale);
    const isInPlace = isBare ? !fromPath : fromPath && url.pathname.startsWith(`/${locale}`);
    if (prefix === "never" || isInPlace) return { locale, pathname, headers };
    const location = url.origin + (isBare ? pathname : prefixed(pathname, locale)) + url.search;
    return {
      locale,
      pathname,
      headers,
      redirect: new Response(null, { status: 307, headers: [...headers, ["Location", location]] }),
    };
  };

  const link = (given: string, locale: Locale, protocol: string): string => {
    if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the router's locales.`);
    const path = rooted(given);
    const host = hostOf(locale);
    const isHome = host !== undefined || (locale === defaultLocale && domains.size === 0);
    const isBare = (prefix === "never" || (prefix === "as-needed" && isHome)) && !split(path)[0];
    return (host ? `${protocol}//${host}` : "") + (isBare ? path : prefixed(path, locale));
  };

  const alternates: LocaleRouter<Locale>["alternates"] = (given) => {
    // A path alone gives paths.
    const isAbsolute = /^https?:\/\//i.test(`${given}`) && URL.canParse(`${given}`);
    const url = new URL(isAbsolute ? given : `https://localhost${rooted(`${given}`)}`);
    const path = split(url.pathname)[1] + url.search;
    const absolute = (href: string): string =>
      isAbsolute && href.startsWith("/") ? url.origin + href : href;
    const home = hostOf(defaultLocale);
    const distinct = locales.filter((locale) => prefix !== "never" || hostOf(locale));
    return [
      ...distinct.map((locale) => ({
        hreflang: locale.replaceAll("_", "-"),
        href: absolute(link(path, locale, url.protocol)),
      })),
      { hreflang: "x-default", href: home ? `${url.protocol}//${home}${path}` : absolute(path) },
    ];
  };

  return { resolve, href: (path, locale) => link(path, locale, "https:"), alternates };
}

/** With exactly one slash in front. A browser reads `//host` and `/\host` as another site. */
function rooted(path: string): string {
  return `/${path.replace(/^[/\\\t\r\n]+/, "")}`;
}

function canonicalHost(host: string): string {
  if (/[/\\?#@]/.test(host) || !URL.canParse(`https://${host}`))
    throw new TypeError(`"${host}" is no host. Write a domain as in example.de.`);
  return new URL(`https://${host}`).host;
}

function readCookie(request: Request, name: string): string | undefined {
  const pair = request.headers
    .get("cookie")
    ?.split(";")
    .find((pair) => pair.trimStart().startsWith(`${name}=`));
  return pair
    ?.slice(pair.indexOf("=") + 1)
    .trim()
    .replace(/^"(.*)"$/, "$1");
}

function checkOptions({ locales, prefix = "always" }: LocaleRouterOptions, named: string[]): void {
  const odd = locales.find((locale) => !/^[\w-]+$/.test(locale));
  const unknown = named.findIndex((locale) => !locales.includes(locale));
  if (odd !== undefined) throw new TypeError(`"${odd}" is no locale.`);
  if (unknown >= 0) throw new TypeError(`"${named[unknown]}" is not among the router's locales.`);
  if (!["always", "as-needed", "never"].includes(prefix))
    throw new TypeError('prefix must be "always", "as-needed" or "never".');
}
