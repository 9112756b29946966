export { proxy } from "@/i18n";

export const config = {
  matcher: [
    // Under a base path, the pattern below misses the root.
    "/",
    // All but API routes, Next's own paths, and files. A dot alone makes no file: /u/jo.doe is a page.
    "/((?!(?:api|_next|\\.well-known)(?:/|$)|.*\\.(?:avif|css|csv|gif|html|ico|jpeg|jpg|js|json|map|mjs|mp3|mp4|otf|pdf|png|svg|ttf|txt|wasm|webm|webmanifest|webp|woff|woff2|xml|zip)$).*)",
  ],
};
