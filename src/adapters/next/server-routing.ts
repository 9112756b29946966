import { NextResponse } from "next/server";
import { under } from "../web/paths.ts";
import { createLocaleRouter } from "../web/router.ts";
import { createNavigation, refuse, routerOptionsOf } from "./navigation.ts";
import { peekLocale, useLocale } from "./request.ts";
import type { Routing, RoutingOptions } from "./routing-types.ts";

/** For server components and the proxy. Its types are those of `client-routing.ts`. */
export function createRouting(options: RoutingOptions): Routing {
  const { Link, redirect, alternates } = createNavigation(options, useLocale, peekLocale);
  const routerOptions = routerOptionsOf(options);
  const router = createLocaleRouter(routerOptions);

  function proxy(request: Request): Response {
    const { locale, pathname, redirect, headers } = router.resolve(request);
    if (redirect) return redirect;
    // Next replaces Vary on a page, so a cache could not tell one reader's language from another's.
    if (headers.has("Vary")) headers.set("Cache-Control", "private, no-store");

    // The pages are under app/[locale] and have the app's own names, whatever the path says.
    const page = new URL(request.url);
    const isAsked = (path: string): boolean => [path, `${path}/`].includes(page.pathname);
    const path = under(`${routerOptions.basePath ?? ""}/${locale}`, pathname);
    if (isAsked(path)) return NextResponse.next({ headers });
    page.pathname = path;
    return NextResponse.rewrite(page, { headers });
  }

  return {
    proxy,
    Link,
    redirect,
    alternates,
    usePathname: refuse("usePathname works only in client components."),
    useRouter: refuse("useRouter works only in client components."),
  };
}
