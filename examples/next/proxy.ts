import { type NextRequest, NextResponse } from "next/server";
import { router } from "@/i18n";

export function proxy(request: NextRequest): Response {
  const { locale, pathname, redirect, headers } = router.resolve(request);
  if (redirect) return redirect;

  // Next replaces Vary on a page, so a cache could not tell one reader's language from another's.
  if (headers.has("Vary")) headers.set("Cache-Control", "private, no-store");

  // The pages are under app/[locale], also where the path has no locale. nextUrl keeps the base path.
  const page = request.nextUrl.clone();
  page.pathname = `/${locale}${pathname}`;
  // It also says localhost for 127.0.0.1, which Next would take for another server.
  page.hostname = new URL(request.url).hostname;
  return page.href === request.url ? NextResponse.next({ headers }) : NextResponse.rewrite(page, { headers });
}

export const config = {
  matcher: [
    // Under a base path, the pattern below misses the root.
    "/",
    // All but API routes, Next's own paths, and files. A dot alone makes no file: /u/jo.doe is a page.
    "/((?!(?:api|_next|\\.well-known)(?:/|$)|.*\\.(?:avif|css|csv|gif|html|ico|jpeg|jpg|js|json|map|mjs|mp3|mp4|otf|pdf|png|svg|ttf|txt|wasm|webm|webmanifest|webp|woff|woff2|xml|zip)$).*)",
  ],
};
