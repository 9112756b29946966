import {
  alternatesOf,
  type LocaleRouterOptions,
  linkTo,
  type Routing,
  readRouting,
  splitLocale,
} from "./links.ts";
import { negotiateLocale } from "./negotiate.ts";
import { siteOf } from "./origin.ts";
import { isSamePath } from "./pathnames.ts";
import { under, withoutBasePath } from "./paths.ts";

/** What `createLocaleRouter` returns. */
export interface LocaleRouter<Locale extends string = string> {
  /** Decides by path prefix, then domain, then cookie, then `Accept-Language`, then the default. */
  resolve(request: Request): {
    locale: Locale;
    /** The path without its base path and its locale. With `pathnames`, it is the app's own name for it. */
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
  const routing = readRouting(options);
  return {
    resolve: (request) => resolve(routing, request),
    href: (path, locale) => linkTo(routing, path, locale, "https:"),
    alternates: (url) => alternatesOf(routing, `${url}`),
  };
}

type Resolution<Locale extends string> = ReturnType<LocaleRouter<Locale>["resolve"]>;

function resolve<Locale extends string>(routing: Routing<Locale>, request: Request): Resolution<Locale> {
  const { defaultLocale, prefix, domains, basePath, trustProxy, pathnames } = routing;
  const url = new URL(request.url);
  const { host, origin } = siteOf(request, url, trustProxy);
  const path = withoutBasePath(url.pathname, basePath);
  const { locale: fromPath, rest } = splitLocale(routing, path);
  const fromDomain = domains.get(host) ?? domains.get(host.replace(/:\d+$/, ""));

  const vary = new Set<string>();
  const withoutPath = (): Locale => fromDomain ?? readersLocale(routing, request, vary);
  const locale = fromPath ?? withoutPath();
  const pathname = pathnames.delocalize(rest, locale);
  const localized = pathnames.localize(pathname, locale);
  const isHome = locale === (fromDomain ?? defaultLocale);
  const mayBeBare = prefix === "as-needed" && isHome && !splitLocale(routing, localized).locale;
  // A prefix goes only if the request would get the same locale without it. Otherwise it would be sent on again.
  const isBare = prefix === "never" ? !fromPath : mayBeBare && (!fromPath || withoutPath() === locale);
  const hasRightPrefix =
    prefix === "never" || (isBare ? !fromPath : fromPath && path.startsWith(`/${locale}`));

  // A cache tells hosts apart by itself, but not the forwarded ones.
  const dependsOnHost = domains.size > 0 && (!fromPath || prefix === "as-needed");
  if (trustProxy && dependsOnHost) vary.add("X-Forwarded-Host");
  if (hasRightPrefix && isSamePath(localized, rest)) return { locale, pathname, headers: headersOf(vary) };

  if (trustProxy) vary.add("X-Forwarded-Host").add("X-Forwarded-Proto");
  const headers = headersOf(vary);
  const location = origin + under(isBare ? basePath : `${basePath}/${locale}`, localized) + url.search;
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
