/** The files of Next's `app` folder that render a part of a route. */
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { hasDirective, readSource } from "./source.ts";

export interface App {
  /** The real path of `app` or `src/app`. */
  folder: string;
  pageExtensions: string[];
  /** There Next cannot tell a `"use client"` file from its wrapper, which has the same path. */
  isWebpack?: boolean;
}

export const ROUTE_KINDS = [
  "layout",
  "template",
  "page",
  "default",
  "loading",
  "error",
  "not-found",
  "forbidden",
  "unauthorized",
  "global-error",
  "global-not-found",
];

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export function findApp(root: string, pageExtensions = ["tsx", "ts", "jsx", "js"]): App {
  const folder = [join(root, "app"), join(root, "src/app")].find(existsSync);
  if (!folder) throw new Error(`mf2kit/next needs the App Router, and ${root} has no folder app or src/app.`);
  const app = { folder: realpathSync(folder), pageExtensions };
  const layout = routeFilesIn(app.folder, app).find((path) => kindOf(path, app) === "layout");
  // Next tells a component only the parameters that are above the root layout.
  if (layout && existsSync(join(folder, "[locale]")))
    throw new Error(`mf2kit/next needs the root layout to be in [locale]. Move ${layout} there.`);
  return app;
}

/** One of `ROUTE_KINDS`, if the file is a route's. */
export function kindOf(path: string, { folder, pageExtensions }: App): string | undefined {
  if (!path.startsWith(folder + sep) || path.includes(`${sep}_`, folder.length)) return undefined;
  return ROUTE_KINDS.find((kind) => pageExtensions.some((end) => basename(path) === `${kind}.${end}`));
}

/**
 * Whether a server component can be put around the file's own. Next hands an error's component to the client as it is,
 * and gives special props to a page that it caches.
 */
export function isWrappable(path: string, app: App): boolean {
  const kind = kindOf(path, app);
  if (!kind || kind.endsWith("error") || !isScript(path)) return false;
  const code = readFileSync(path, "utf8");
  const source = app.isWebpack && code.includes("use client") && readSource(path, code);
  if (source && hasDirective(source, "use client")) return false;
  return kind !== "page" || !/["']use cache\b/.test(code);
}

function hasWrappedLayout(folder: string, app: App): boolean {
  return routeFilesIn(folder, app).some((path) => kindOf(path, app) === "layout" && isWrappable(path, app));
}

/** Whether a layout in this folder or above it can send texts. */
export function isBelowWrappedLayout(folder: string, app: App): boolean {
  return (
    hasWrappedLayout(folder, app) || (folder !== app.folder && isBelowWrappedLayout(dirname(folder), app))
  );
}

/** The files whose texts the layout in a folder brings for them: those with no wrapper, and no nearer layout. */
export function wardsOf(folder: string, app: App): string[] {
  const below = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(folder, name))
    .flatMap((inner) => (hasWrappedLayout(inner, app) ? [] : wardsOf(inner, app)));
  const own = routeFilesIn(folder, app).filter(
    (path) => kindOf(path, app) !== "global-error" && !isWrappable(path, app),
  );
  return [...own, ...below];
}

function routeFilesIn(folder: string, app: App): string[] {
  return readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((path) => kindOf(path, app));
}
