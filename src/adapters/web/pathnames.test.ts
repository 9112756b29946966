import { expect, it } from "vitest";
import { createLocaleRouter } from "./router.ts";

const pathnames = {
  "/about": { de: "/über-uns" },
  "/items/[id]": { de: "/artikel/[id]" },
  "/items/new": { de: "/artikel/neu" },
  "/help/[[...topic]]": { de: "/hilfe/[[...topic]]" },
};
const routerWith = (options) =>
  createLocaleRouter({ locales: ["en", "de"], defaultLocale: "en", pathnames, ...options });

it.each([
  ["/about", "/de/%C3%BCber-uns"],
  ["/items/a%2Fb/", "/de/artikel/a%2Fb/"],
  ["/items/new", "/de/artikel/neu"],
  ["/help", "/de/hilfe"],
  ["/help/a/b", "/de/hilfe/a/b"],
  ["/other", "/de/other"],
])("links %s as %s, and reads it back", (own, link) => {
  const router = routerWith();
  expect(router.href(`${own}?a=/#b`, "de")).toBe(`${link}?a=/#b`);
  const { pathname, redirect } = router.resolve(new Request(`https://example.com${link}`));
  expect([pathname, redirect]).toEqual([own, undefined]);
});

it.each([
  ["always", "/de/items/7?a=1", "/de/artikel/7?a=1"],
  ["always", "/en/artikel/7", "/en/items/7"],
  ["as-needed", "/artikel/neu", "/items/new"],
  ["never", "/artikel/7", "/items/7"],
])("with the prefix %s sends %s to %s, and no further", (prefix, from, to) => {
  const locationOf = (path) =>
    routerWith({ prefix })
      .resolve(new Request(`https://example.com${path}`))
      .redirect?.headers.get("Location");
  expect([locationOf(from), locationOf(to)]).toEqual([`https://example.com${to}`, undefined]);
});

it("gives each locale's own path among the alternates", () => {
  const links = routerWith().alternates("/de/artikel/7");
  expect(links.map(({ href }) => href)).toEqual(["/en/items/7", "/de/artikel/7", "/items/7"]);
});

it.each([
  [{ "/[a]": { de: "/[b]" } }, "must have the parameters"],
  [{ "/a": { fr: "/b" } }, "not among the router's locales"],
  [{ "/a": { de: "b" } }, "is no pathname"],
])("refuses %j", (pathnames, message) => {
  expect(() => routerWith({ pathnames })).toThrow(message);
});
