/** The steps between a site's paths and an app's own. A path here may have a query and a fragment. */

/** With exactly one slash in front. A browser reads `//host` and `/\host` as another site. */
export function rooted(path: string): string {
  return `/${path.replace(/^[/\\\t\r\n]+/, "")}`;
}

/** Puts a base path or a locale in front. The root adds no slash: `/de`, not `/de/`. */
export function under(prefix: string, path: string): string {
  return prefix ? prefix + path.replace(/^\/(?=$|[?#])/, "") : path;
}

/** Some servers take the base path off before the app sees the URL, so a path without it is already the app's own. */
export function withoutBasePath(pathname: string, basePath: string): string {
  return `${pathname}/`.startsWith(`${basePath}/`) ? pathname.slice(basePath.length) || "/" : pathname;
}

/** Spelled as in a URL, with no slash at its end. The root is `""`. */
export function canonicalBasePath(basePath: string): string {
  if (typeof basePath !== "string" || !isBasePath(basePath))
    throw new TypeError(`"${basePath}" is no base path. Write it as in /shop.`);
  return new URL(`https://localhost${basePath}`).pathname.replace(/\/$/, "");
}

function isBasePath(text: string): boolean {
  const [beforeSlash, ...segments] = text.replace(/\/$/, "").split("/");
  const isName = (segment: string): boolean => !/^(\.|%2e){0,2}$|[\\?#\p{Cc}]/iu.test(segment);
  return beforeSlash === "" && segments.every(isName);
}
