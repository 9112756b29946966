import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { soup } from "../../../spec-tests/support/helpers.ts";
import { createLocaleRouter } from "./router.ts";

const routerWith = (options) =>
  createLocaleRouter({ locales: ["en", "de", "pt-BR"], defaultLocale: "en", ...options });
const GERMAN = { "accept-language": "de" };
const BOTH = "Accept-Language, Cookie";
const domains = { "example.de": "de" };
const basePath = "/shop";
const anyOptions = fc.record({
  prefix: fc.constantFrom("always", "as-needed", "never"),
  domains: fc.constantFrom(undefined, domains),
  basePath: fc.constantFrom(undefined, basePath, "/de"),
  trustProxy: fc.boolean(),
});

it.each([
  [{}, "/de/a?x=1", {}, "de /a"],
  [{}, "/deutsch", {}, `en /deutsch → /en/deutsch (${BOTH})`],
  [{}, "/?x=%2F&y", GERMAN, `de / → /de?x=%2F&y (${BOTH})`],
  [{}, "/a", { ...GERMAN, cookie: "my-locale=de; locale=pt-BR" }, "pt-BR /a → /pt-BR/a (Cookie)"],
  [{ cookie: false }, "/a", { cookie: "locale=de" }, "en /a → /en/a (Accept-Language)"],
  [{}, "/pt-br/a", {}, "pt-BR /a → /pt-BR/a"],
  [{ prefix: "as-needed" }, "/a", {}, `en /a (${BOTH})`],
  [{ prefix: "as-needed" }, "/a", GERMAN, `de /a → /de/a (${BOTH})`],
  [{ prefix: "as-needed" }, "/en//other.test", {}, `en /other.test → /other.test (${BOTH})`],
  [{ prefix: "as-needed" }, "/en/a", GERMAN, `en /a (${BOTH})`],
  [{ prefix: "as-needed" }, "/en/de", {}, "en /de"],
  [{ prefix: "never" }, "/a", GERMAN, `de /a (${BOTH})`],
  [{ prefix: "as-needed", domains }, "https://example.de/a", { cookie: "locale=en" }, "de /a"],
  [{ domains }, "https://example.de/en/a", {}, "en /a"],
  [{ basePath }, "/shop/de/about", {}, "de /about"],
  [{ basePath }, "/shop/de/a/", {}, "de /a/"],
  [{ basePath }, "/shop/a/?x", GERMAN, `de /a/ → /shop/de/a/?x (${BOTH})`],
  [{ basePath }, "/shop?x", GERMAN, `de / → /shop/de?x (${BOTH})`],
  [{ basePath }, "/shop/", GERMAN, `de / → /shop/de (${BOTH})`],
  [{ basePath }, "/shop/DE/shop", {}, "de /shop → /shop/de/shop"],
  [{ basePath }, "/de/about", {}, "de /about"],
  [{ basePath }, "/shopping", {}, `en /shopping → /shop/en/shopping (${BOTH})`],
  [{ basePath, prefix: "as-needed" }, "/shop", {}, `en / (${BOTH})`],
  [{ basePath, prefix: "as-needed" }, "/shop/en?x", {}, `en / → /shop?x (${BOTH})`],
  [{ basePath, prefix: "never" }, "/shop/a", GERMAN, `de /a (${BOTH})`],
  [{ basePath: "/de" }, "/de/a", {}, `en /a → /de/en/a (${BOTH})`],
  [{ basePath: "/a/bü/" }, "/a/bü/DE", {}, "de / → /a/b%C3%BC/de"],
  [{ basePath: "/" }, "/DE", {}, "de / → /de"],
])("%j on %s with %j", (options, path, headers, expected) => {
  const {
    locale,
    pathname,
    redirect,
    headers: own,
  } = routerWith(options).resolve(new Request(new URL(path, "https://example.com"), { headers }));
  const vary = (redirect?.headers ?? own).get("vary");
  const target = redirect?.headers.get("location").replace("https://example.com", "");
  expect([locale, pathname, target && `→ ${target}`, vary && `(${vary})`].filter(Boolean).join(" ")).toBe(
    expected,
  );
});

it("makes links and hreflang entries", () => {
  const router = routerWith({ prefix: "as-needed" });
  expect([
    router.href("/?q", "de"),
    router.href("/a#b", "en"),
    router.href("//other.test", "en"),
    router.href("/de", "en"),
  ]).toEqual(["/de?q", "/a#b", "/other.test", "/en/de"]);
  expect(routerWith({ domains }).alternates("https://example.com/pt-BR/a?x=1")).toEqual([
    { hreflang: "en", href: "https://example.com/en/a?x=1" },
    { hreflang: "de", href: "https://example.de/de/a?x=1" },
    { hreflang: "pt-BR", href: "https://example.com/pt-BR/a?x=1" },
    { hreflang: "x-default", href: "https://example.com/a?x=1" },
  ]);
  expect(() => routerWith({ defaultLocale: "fr" })).toThrow('"fr"');
});

it.each([
  [{}, "/", "de", "/shop/de"],
  [{}, "/shop/?q", "de", "/shop/de/shop/?q"],
  [{ prefix: "as-needed" }, "/#top", "en", "/shop#top"],
  [{ prefix: "never" }, "a", "de", "/shop/a"],
  [{ prefix: "as-needed", domains }, "/a", "de", "https://example.de/shop/a"],
])("keeps the base path with %j in the link to %s", (options, path, locale, expected) =>
  expect(routerWith({ basePath, ...options }).href(path, locale)).toBe(expected),
);

it.each(["/shop/de/a", "/shop/a", "/de/a", "/a"])("keeps the base path in the alternates of %s", (path) => {
  const hrefs = (options, url) =>
    routerWith({ basePath, ...options })
      .alternates(url)
      .map(({ href }) => href);
  expect(hrefs({}, path)).toEqual(["/shop/en/a", "/shop/de/a", "/shop/pt-BR/a", "/shop/a"]);
  expect(
    hrefs({ prefix: "as-needed", domains: { "example.org": "en" } }, `https://example.com${path}`),
  ).toEqual([
    "https://example.org/shop/a",
    "https://example.com/shop/de/a",
    "https://example.com/shop/pt-BR/a",
    "https://example.org/shop/a",
  ]);
});

it.each(["shop", "//other.test", "/\\other.test", "/\t/x", "/a?b", "/a/../b", "https://example.com/a", 1])(
  "refuses the base path %j",
  (basePath) => expect(() => routerWith({ basePath })).toThrow("is no base path"),
);

describe("behind a proxy", () => {
  const forward = (options, host, proto, path = "/a") => {
    const headers = Object.entries({ "x-forwarded-host": host, "x-forwarded-proto": proto });
    return routerWith(options).resolve(
      new Request(`http://localhost:3000${path}`, { headers: headers.filter(([, value]) => value) }),
    );
  };

  it.each([
    ["example.de", "https", "https://example.de/de/a"],
    ["example.de", undefined, "http://example.de/de/a"],
    ["Example.DE:443", "HTTPS", "https://example.de/de/a"],
    ["example.de:8443", "https", "https://example.de:8443/de/a"],
    ["example.de , inner:8080", "https,http", "https://example.de/de/a"],
    ["example.com, example.de", "https", "https://example.com/en/a"],
    ["[::1]:8080", "http", "http://[::1]:8080/en/a"],
    [undefined, "https", "https://localhost:3000/en/a"],
    ["example.de", "javascript", "http://example.de/de/a"],
    ["example.de", "https://other.test/#", "http://example.de/de/a"],
  ])("takes %s and %s for the origin only with trustProxy", (host, proto, expected) => {
    const location = (options) => forward(options, host, proto).redirect.headers.get("location");
    expect(location({ domains, trustProxy: true })).toBe(expected);
    expect(location({ domains })).toBe("http://localhost:3000/en/a");
  });

  it.each([
    "example.de@other.test",
    "other.test/example.de",
    "other.test\\x",
    "other.test#",
    "//other.test",
    "https://other.test",
    "example.de other.test",
    "example.de%0d%0aSet-Cookie:a",
    "example.de:99999",
    "1.2.3.4.5",
    "[::",
    ", other.test",
  ])("passes over the malformed host %s", (host) =>
    expect(forward({ domains, trustProxy: true }, host).redirect.headers.get("location")).toBe(
      "http://localhost:3000/en/a",
    ),
  );

  it("uses Host where the proxy keeps it", () => {
    const headers = { host: "example.de", "x-forwarded-proto": "https" };
    const { redirect } = routerWith({ domains, trustProxy: true }).resolve(
      new Request("http://localhost:3000/", { headers }),
    );
    expect(redirect.headers.get("location")).toBe("https://example.de/de");
  });

  it.each([
    [{ domains }, "/a", "X-Forwarded-Host, X-Forwarded-Proto"],
    [{ domains }, "/de/a", null],
    [{ domains, prefix: "never" }, "/a", "X-Forwarded-Host"],
    [{ prefix: "never" }, "/a", BOTH],
    [{ domains, trustProxy: false }, "/a", BOTH],
  ])("with %j, varies %s by %s", (options, path, vary) =>
    expect(forward({ trustProxy: true, ...options }, "example.de", "https", path).headers.get("vary")).toBe(
      vary,
    ),
  );

  it("refuses a trustProxy that is text", () =>
    expect(() => routerWith({ trustProxy: "false" })).toThrow("true or false"));
});

it("answers alike to requests that agree in the headers of its Vary", () => {
  const headers = fc.record({
    "accept-language": fc.constantFrom("en", "de"),
    cookie: fc.constantFrom("", "locale=en", "locale=de"),
    "x-forwarded-host": fc.constantFrom("example.de", "example.com", "a/b"),
    "x-forwarded-proto": fc.constantFrom("http", "https"),
  });
  const path = fc.constantFrom("/a", "/en/a", "/de/a", "/DE/a");
  fc.assert(
    fc.property(anyOptions, path, headers, headers, (options, path, first, second) => {
      const answer = (headers) => {
        const result = routerWith(options).resolve(new Request(`https://example.com${path}`, { headers }));
        return {
          ...result,
          redirect: result.redirect?.headers.get("location"),
          headers: [...result.headers],
        };
      };
      const stored = answer(first);
      const vary = new Headers(stored.headers).get("vary")?.toLowerCase().split(", ") ?? [];
      const agreed = Object.fromEntries(vary.map((name) => [name, first[name]]));
      expect(answer({ ...second, ...agreed })).toEqual(stored);
    }),
  );
});

it("never throws, redirects twice or leaves the host", () => {
  const path = soup([..."//\\?#.%@: ", "en", "de", "DE", "pt-br", "%2F", "other.test", "..", "shop/"]);
  const header = fc.string({
    unit: fc.constantFrom(...'*,;= "', "q=0", "de", "en", "pt", "locale=", "\xe9"),
  });
  fc.assert(
    fc.property(
      anyOptions,
      fc.constantFrom("https://example.com", "https://example.de"),
      path,
      header,
      header,
      (options, origin, path, language, cookie) => {
        const router = routerWith(options);
        const headers = { "accept-language": language, cookie };
        const request = new Request(`${origin}/${path}`, { headers });
        const { locale, pathname, redirect } = router.resolve(request);
        const links = [
          router.href(path, locale),
          ...[request.url, path].flatMap((url) => router.alternates(url).map(({ href }) => href)),
        ];
        for (const link of links) expect(new URL(link, origin).hostname).toMatch(/^example\.(com|de)$/);
        if (!redirect) return;
        const next = new Request(redirect.headers.get("location"), { headers });
        expect([new URL(next.url).origin, new URL(next.url).search]).toEqual([
          origin,
          new URL(request.url).search,
        ]);
        const again = router.resolve(next);
        expect([again.locale, again.pathname, again.redirect]).toEqual([locale, pathname, undefined]);
      },
    ),
  );
});

it("takes the domain from the Host header, in any spelling, and refuses one that is a URL", () => {
  const create = (host) =>
    createLocaleRouter({ locales: ["en", "de"], defaultLocale: "en", domains: { [host]: "de" } });
  const request = new Request("http://localhost:3000/a", { headers: { host: "xn--bcher-kva.example:8080" } });
  expect(create("Bücher.example").resolve(request).locale).toBe("de");
  expect(() => create("https://example.de")).toThrow("is no host");
});
