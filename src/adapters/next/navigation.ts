/** What the server's and the client's `createRouting` share: where a link leads. */
import { redirect } from "next/navigation";
import { createElement } from "react";
import { alternatesOf, type LocaleRouterOptions, linkTo, readRouting, splitLocale } from "../web/links.ts";
import { fillTemplate } from "../web/pathnames.ts";
import { type Target, TargetLink } from "./link.ts";
import type { Href, Routing, RoutingOptions } from "./routing-types.ts";

interface Navigation extends Pick<Routing, "Link" | "redirect" | "alternates"> {
  targetOf(href: Href, current: string, chosen?: string): Target;
  /** The app's own name for a path of Next's router. */
  ownPathOf(path: string, locale: string): string;
}

const YEAR = 365 * 24 * 60 * 60;

/** Next writes these variables of its configuration into the code. */
export function routerOptionsOf(options: RoutingOptions): LocaleRouterOptions {
  // An export has no proxy, so each page is where its folder is.
  const pathnames = process.env.__NEXT_CONFIG_OUTPUT === "export" ? {} : options.pathnames;
  return { ...options, pathnames, basePath: process.env.__NEXT_ROUTER_BASEPATH };
}

/** @param peekLocale Gives the route's locale outside a component too. */
export function createNavigation(
  options: RoutingOptions,
  useLocale: () => string,
  peekLocale: () => string,
): Navigation {
  const routing = readRouting(routerOptionsOf(options));

  function targetOf(href: Href, current: string, chosen?: string): Target {
    const path = pathOf(href);
    if (!/^\/(?!\/)/.test(path)) return { href: path };
    const link = linkTo(routing, path, chosen ?? current, "https:");
    if (!link.startsWith("/")) return { href: link };
    // Next's router adds the base path itself.
    const own = link.slice(routing.basePath.length).replace(/^\/?/, "/");
    if (chosen === undefined) return { href: own };
    const cookie = routing.cookie
      ? `${routing.cookie}=${chosen}; path=/; max-age=${YEAR}; samesite=lax`
      : undefined;
    const needsReload = chosen !== current && !splitLocale(routing, own).locale;
    return { href: own, cookie, reload: needsReload ? asServed(link) : undefined };
  }

  return {
    targetOf,
    ownPathOf(path, locale) {
      const own = routing.pathnames.delocalize(splitLocale(routing, path).rest, locale);
      return own.replace(/(?<=.)\/$/, "");
    },
    Link({ href, locale, ...props }) {
      const to = targetOf(href, useLocale(), locale);
      // A switcher would otherwise fetch its page in every language.
      const forSwitch = locale && { hrefLang: locale, prefetch: false };
      return createElement(TargetLink, { ...forSwitch, ...props, to });
    },
    redirect: (href, locale) => redirect(targetOf(href, locale ?? peekLocale()).href),
    alternates(href, locale) {
      const entries = alternatesOf(routing, routing.basePath + pathOf(href));
      const languages = Object.fromEntries(entries.map((entry) => [entry.hreflang, asServed(entry.href)]));
      return { canonical: languages[locale.replaceAll("_", "-")] ?? languages["x-default"], languages };
    },
  };
}

function pathOf(href: Href): string {
  if (typeof href === "string") return href;
  const { pathname, params, query = {}, hash } = href;
  const pairs = Object.entries(query).flatMap(([name, values = []]) =>
    [values].flat().map((value) => [name, `${value}`]),
  );
  const search = pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : "";
  return (
    (params ? fillTemplate(pathname, params) : pathname.replace(/\/\[\[.*\]\]$/, "")) +
    search +
    (hash?.replace(/^#?/, "#") ?? "")
  );
}

/** Without the slash that `trailingSlash` asks for, the server would redirect. */
function asServed(link: string): string {
  return process.env.__NEXT_TRAILING_SLASH ? link.replace(/\/?(?=[?#]|$)/, "/") : link;
}

/** Takes the place of what works only on the other side. */
export const refuse = (sentence: string) => (): never => {
  throw new Error(sentence);
};
