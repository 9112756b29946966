/** The half of the router that reads no request, and so is light enough for a browser. */
import { canonicalHost } from "./origin.ts";
import { createPathTranslator, type Pathnames, type PathTranslator } from "./pathnames.ts";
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
  /** Paths that differ by locale, as in `{ "/items/[id]": { de: "/artikel/[id]" } }`. The keys are the app's own. */
  pathnames?: Pathnames<NoInfer<Locale>>;
  /**
   * Lets `X-Forwarded-Host` and `X-Forwarded-Proto` name the origin, for redirects and `domains`. Set it only behind
   * a proxy that overwrites both, since a client can send them too.
   */
  trustProxy?: boolean;
}

/** The options, checked and with their defaults. */
export interface Routing<Locale extends string>
  extends Required<Omit<LocaleRouterOptions<Locale>, "domains" | "pathnames">> {
  domains: Map<string, Locale>;
  pathnames: PathTranslator;
  byLowerCase: Map<string, Locale>;
}

export function readRouting<Locale extends string>(options: LocaleRouterOptions<Locale>): Routing<Locale> {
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
  const pathnames = createPathTranslator(options.pathnames ?? {}, locales);
  return { locales, defaultLocale, prefix, cookie, domains, basePath, trustProxy, pathnames, byLowerCase };
}

export function linkTo<Locale extends string>(
  routing: Routing<Locale>,
  given: string,
  locale: Locale,
  protocol: string,
): string {
  const { locales, defaultLocale, prefix, domains, basePath } = routing;
  if (!locales.includes(locale)) throw new TypeError(`"${locale}" is not among the router's locales.`);
  const path = routing.pathnames.localize(rooted(given), locale);
  const host = hostOf(routing, locale);
  const isHome = host !== undefined || (locale === defaultLocale && domains.size === 0);
  const mayBeBare = prefix === "never" || (prefix === "as-needed" && isHome);
  const isBare = mayBeBare && !splitLocale(routing, path).locale;
  return (host ? `${protocol}//${host}` : "") + under(isBare ? basePath : `${basePath}/${locale}`, path);
}

export function alternatesOf<Locale extends string>(
  routing: Routing<Locale>,
  given: string,
): { hreflang: string; href: string }[] {
  const { locales, defaultLocale, prefix, domains, basePath, pathnames } = routing;
  // A path alone gives paths.
  const isAbsolute = /^https?:\/\//i.test(given) && URL.canParse(given);
  const url = new URL(isAbsolute ? given : `https://localhost${rooted(given)}`);
  const absolute = (href: string): string => (isAbsolute && href.startsWith("/") ? url.origin + href : href);
  const { locale: own, rest } = splitLocale(routing, withoutBasePath(url.pathname, basePath));
  const path = pathnames.delocalize(rest, own ?? domains.get(url.host)) + url.search;
  const distinct = locales.filter((locale) => prefix !== "never" || hostOf(routing, locale));
  const home = hostOf(routing, defaultLocale);
  const neutral =
    (home ? `${url.protocol}//${home}` : "") + under(basePath, pathnames.localize(path, defaultLocale));
  return [
    ...distinct.map((locale) => ({
      hreflang: locale.replaceAll("_", "-"),
      href: absolute(linkTo(routing, path, locale, url.protocol)),
    })),
    { hreflang: "x-default", href: absolute(neutral) },
  ];
}

export function splitLocale<Locale extends string>(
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
