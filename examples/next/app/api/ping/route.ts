export const dynamic = "force-static";

/** An API route has no locale, and the matcher in proxy.ts leaves it alone. */
export function GET(): Response {
  return new Response("pong");
}
