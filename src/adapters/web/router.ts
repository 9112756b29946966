import { negotiateLocale } from "./negotiate.ts";
import { canonicalHost, siteOf } from "./origin.ts";
import { canonicalBasePath, rooted, under, withoutBasePath } from "./paths.ts";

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
  /** The path that the whole app is under, as in `"/shop"`. It goes before the locale in links and redirects. */
  basePath?: string;
  /**
   * Lets `X-Forwarded-Host` and `X-Forwarded-Proto` name the origin, for redirects and `domains`. Set it only behind
   * a proxy that overwrites both, since a client can send them too.
   */
  trustProxy?: boolean;
}

/** What `createLocaleRouter` returns. */
export interface LocaleRouter<Locale extends string = string> {
  /** Decides by path prefix, then domain, then cookie, then `Accept-Language`, then the default. */
  resolve(request: Request): {
    locale: Locale;
    /** The path without its base path and its locale. */
    pathname: string;
    /** Where the request belongs, if that is elsewhere. It is on the same host, and does not redirect again. */
    redirect?: Response;
    /** `Vary`, where a header or the cookie decided. Add them to your response. A redirect has them already. */
    headers: Headers;
  };
  /** The link to a path in a locale, with the base path. The given path has neither, and may have a query. */
  href(path: string, locale: Locale): string;
  /** A page's `hreflang` entries, with `x-default` last. Its URL may lack the base path and the locale. */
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
  const routing = readOptions(options);
  return {
    resolve: (request) => resolve(routing, request),
    href: (path, locale) => link(routing, path, locale, "https:"),
    alternates: (url) => alternates(routing, `${url}`),
  };
}

/** The options, checked and with their defaults. */
interface Routing<Locale extends string> extends Required<Omit<LocaleRouterOptions<Locale>, "domains">> {
  domains: Map<string, Locale>;
  byLowerCase: Map<string, Locale>;
}

type Resolution<Locale extends string> = ReturnType<LocaleRouter<Locale>["resolve"]>;

function resolve<Locale extends string>(routing: Routing<Locale>, request: Request): Resolution<Locale> {
  const { defaultLocale, prefix, domains, basePath, trustProxy } = routing;
  const url = new URL(request.url);
  const { host, origin } = siteOf(request, url, trustProxy);
  const path = withoutBasePath(url.pathname, basePath);
  const { locale: fromPath, rest: pathname } = splitLocale(routing, path);
  const fromDomain = domains.get(host) ?? domains.get(host.replace(/:\d+$/, ""));

  const vary = new Set<string>();
  const withoutPath = (): Locale => fromDomain ?? readersLocale(routing, request, vary);
  const locale = fromPath ?? withoutPath();
  const isHome = locale === (fromDomain ?? defaultLocale);
  const mayBeBare = prefix === "as-needed" && isHome && !splitLocale(routing, pathname).locale;
  // A prefix goes only if the request would get the same locale without it. Otherwise it would be sent on again.
  const isBare = mayBeBare && (!fromPath || withoutPath() === locale);
  const isInPlace = isBare ? !fromPath : fromPath && path.startsWith(`/${locale}`);

  // A cache tells hosts apart by itself, but not the forwarded ones.
  const dependsOnHost = domains.size > 0 && (!fromPath || prefix === "as-needed");
  if (trustProxy && dependsOnHost) vary.add("X-Forwarded-Host");
  if (prefix === "never" || isInPlace) return { locale, pathname, headers: headersOf(vary) };

  if (trustProxy) vary.add("X-Forwarded-Host").add("X-Forwarded-Proto");
  const headers = headersOf(vary);
  const location = origin + under(isBare ? basePath : `${basePath}/${locale}`, pathname) + url.search;
  const redirect = new Response(null, { status: 307, headers: [...headers, ["Location", location]] });
  return { locale, pathname, headers, redirect };
}

/** By cookie, then `Accept-Language`, then the default. Adds the headers that decided to `vary`. */
function readersLocale<Locale extends string>(
  { locales, defaultLocale, cookie, byLowerCase }: Routing<Locale>,
  request: Request,
  vary: Set<string>,
): Locale {
  const chosen = cookie && byLowerCase.get(readCookie(request, cookie)?.toLowerCase() ?? "");
  if (!chosen) vary.add("Accept-Language");
  if (cookie) vary.add("Cookie");
  return chosen || negotiateLocale(request.headers.get("accept-language"), locales, defaultLocale);
}

function headersOf(vary: Set<string>): Headers {
  return new Headers(vary.size > 0 ? { Vary: [...vary].join(", ") } : {});
}

function link<Locale extends string>(
  routing: Routing<Locale>,
  given: string,
  locale: Locale,
  protocol: string,
): string {
  const { locales, defaultLocale, prefix, domains, basePath } = routing;
  if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the router's locales.`);
  const path = rooted(given);
  const host = hostOf(routing, locale);
  const isHome = host !== undefined || (locale === defaultLocale && domains.size === 0);
  const mayBeBare = prefix === "never" || (prefix === "as-needed" && isHome);
  const isBare = mayBeBare && !splitLocale(routing, path).locale;
  return (host ? `${protocol}//${host}` : "") + under(isBare ? basePath : `${basePath}/${locale}`, path);
}

function alternates<Locale extends string>(
  routing: Routing<Locale>,
  given: string,
): { hreflang: string; href: string }[] {
  const { locales, defaultLocale, prefix, basePath } = routing;
  // A path alone gives paths.
  const isAbsolute = /^https?:\/\//i.test(given) && URL.canParse(given);
  const url = new URL(isAbsolute ? given : `https://localhost${rooted(given)}`);
  const absolute = (href: string): string => (isAbsolute && href.startsWith("/") ? url.origin + href : href);
  const path = splitLocale(routing, withoutBasePath(url.pathname, basePath)).rest + url.search;
  const distinct = locales.filter((locale) => prefix !== "never" || hostOf(routing, locale));
  const home = hostOf(routing, defaultLocale);
  const neutral = (home ? `${url.protocol}//${home}` : "") + under(basePath, path);
  return [
    ...distinct.map((locale) => ({
      hreflang: locale.replaceAll("_", "-"),
      href: absolute(link(routing, path, locale, url.protocol)),
    })),
    { hreflang: "x-default", href: absolute(neutral) },
  ];
}

function splitLocale<Locale extends string>(
  { byLowerCase }: Routing<Locale>,
  path: string,
): { locale: Locale | undefined; rest: string } {
  const [first = ""] = /^\/[^/?#]*/.exec(path) ?? [];
  const locale = byLowerCase.get(first.slice(1).toLowerCase());
  return { locale, rest: rooted(locale ? path.slice(first.length) : path) };
}

function hostOf<Locale extends string>({ domains }: Routing<Locale>, locale: Locale): string | undefined {
  return [...domains.keys()].find((host) => domains.get(host) === locale);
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

function readOptions<Locale extends string>(options: LocaleRouterOptions<Locale>): Routing<Locale> {
  const { locales, defaultLocale, prefix = "always", cookie = "locale", trustProxy = false } = options;
  const domains = new Map(
    Object.entries(options.domains ?? {}).map(([host, locale]) => [canonicalHost(host), locale]),
  );
  const odd = locales.find((locale) => !/^[\w-]+$/.test(locale));
  if (odd !== undefined) throw new TypeError(`"${odd}" is no locale.`);
  for (const locale of [defaultLocale, ...domains.values()])
    if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the router's locales.`);
  if (!["always", "as-needed", "never"].includes(prefix))
    throw new TypeError('prefix must be "always", "as-needed" or "never".');
  // The text "false", as from an environment variable, would otherwise mean trust.
  if (typeof trustProxy !== "boolean") throw new TypeError("trustProxy must be true or false.");

  const basePath = canonicalBasePath(options.basePath ?? "");
  const byLowerCase = new Map(locales.map((locale) => [locale.toLowerCase(), locale]));
  return { locales, defaultLocale, prefix, cookie, domains, basePath, trustProxy, byLowerCase };
}
