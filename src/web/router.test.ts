import fc from "fast-check";
import { expect, it } from "vitest";
import { soup } from "../../spec-tests/support/helpers.ts";
import { createLocaleRouter } from "./router.ts";

const routerWith = (options) =>
  createLocaleRouter({ locales: ["en", "de", "pt-BR"], defaultLocale: "en", ...options });
const GERMAN = { "accept-language": "de" };
const BOTH = "Accept-Language, Cookie";
const domains = { "example.de": "de" };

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

it("never throws, redirects twice or leaves the host", () => {
  const path = soup([..."//\\?#.%@: ", "en", "de", "DE", "pt-br", "%2F", "other.test", ".."]);
  const header = fc.string({
    unit: fc.constantFrom(...'*,;= "', "q=0", "de", "en", "pt", "locale=", "\xe9"),
  });
  const options = fc.record({
    prefix: fc.constantFrom("always", "as-needed", "never"),
    domains: fc.constantFrom(undefined, domains),
  });
  fc.assert(
    fc.property(
      options,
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
