import { usePathname, useRouter } from "next/navigation";
import { useMemo } from "react";
import type { Pathnames } from "../web/pathnames.ts";
import { rememberChoice } from "./link.ts";
import { createNavigation, refuse } from "./navigation.ts";
import { useLocale } from "./provider.ts";
import type { Href, NavigateOptions, Routing, RoutingOptions } from "./routing-types.ts";
import { latestLocale } from "./texts.ts";

/**
 * Routes an app by locale. Server components, client components and the proxy can all import the result.
 *
 * @example
 * export const { proxy, Link, redirect, usePathname, useRouter, alternates } = createRouting({
 *   locales,
 *   defaultLocale: "en",
 *   pathnames: { "/about": { de: "/ueber-uns" } },
 * });
 */
export function createRouting<const Locale extends string, Paths extends Pathnames<Locale> = Pathnames>(
  options: RoutingOptions<Locale, Paths>,
): Routing<Locale, keyof Paths & string>;
export function createRouting(options: RoutingOptions): Routing {
  // On the server there are no event handlers, so there it is called while rendering.
  const peekLocale = (): string => latestLocale ?? useLocale();
  const { targetOf, ownPathOf, ...shared } = createNavigation(options, useLocale, peekLocale);
  return {
    ...shared,
    proxy: refuse("proxy belongs in proxy.ts."),
    usePathname: () => ownPathOf(usePathname(), useLocale()),
    useRouter() {
      const [router, current] = [useRouter(), useLocale()];
      return useMemo(() => {
        const navigate =
          (method: "push" | "replace") =>
          (href: Href, { locale, ...rest }: NavigateOptions = {}): void => {
            const target = targetOf(href, current, locale);
            rememberChoice(target);
            if (target.reload === undefined) router[method](target.href, rest);
            else location[method === "push" ? "assign" : "replace"](target.reload);
          };
        return {
          ...router,
          push: navigate("push"),
          replace: navigate("replace"),
          prefetch: (href, { locale } = {}) => router.prefetch(targetOf(href, current, locale).href),
        };
      }, [router, current]);
    },
  };
}

/**
 * The locale of the route, in an async server component, in metadata and in an action.
 *
 * @example
 * const title = m["about.title"](await getLocale());
 */
export function getLocale(): Promise<string> {
  throw new Error("getLocale works on the server. In a client component, call useLocale.");
}

/** The plugin's wrapper does nothing where a client component imports a route's file. */
export const leaveRoute = (Component: unknown): unknown => Component;
