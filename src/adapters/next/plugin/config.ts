/**
 * The plugin compiles the catalog, and gives both bundlers one loader. In the browser, that takes the texts out of client
 * components. On the server, it has each route send those texts, in its own locale.
 */
import { fileURLToPath } from "node:url";
import { startCompiling } from "./compile.ts";
import type { LoaderOptions } from "./loader.ts";
import { findApp, ROUTE_KINDS } from "./route-files.ts";

/** What we read or extend of Next's configuration. */
interface NextConfig {
  pageExtensions?: string[];
  skipProxyUrlNormalize?: boolean;
  skipMiddlewareUrlNormalize?: boolean;
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => WebpackConfig) | null;
}

interface WebpackConfig {
  module: { rules: unknown[] };
}

type ConfigFunction<Config> = (phase: string, context: never) => Config | Promise<Config>;

const DEVELOPMENT = "phase-development-server";
const BUILD = "phase-production-build";

const LOADER = fileURLToPath(new URL("./next-loader.js", import.meta.url));
/** In an order that no app is likely to have as a key of its own rules. */
const SCRIPTS = "*.{mts,mjs,tsx,jsx,ts,js}";
const ROUTE_FILE = new RegExp(`(^|/)app/(.*/)?(${ROUTE_KINDS.join("|")})\\.[^/]+$`);
const LOCALES_FILE = /dist[\\/]chunks[\\/]next-locales\.js$/;
const HELPERS_FILE = /(^|[\\/])helpers\.js$/;

/** Next may load its configuration several times in one process. */
let compiling: Promise<string> | undefined;

/**
 * Adds mf2kit to a Next.js app. Put it around any other plugins.
 *
 * @example
 * export default withMf2kit({ reactStrictMode: true });
 */
export function withMf2kit<Config extends object>(
  given?: Config | Promise<Config> | ConfigFunction<Config>,
): (phase: string, context: unknown) => Promise<Config>;
export function withMf2kit(
  given: NextConfig | Promise<NextConfig> | ConfigFunction<NextConfig> = {},
): ConfigFunction<NextConfig> {
  return async (phase, context) => {
    const own = await (typeof given === "function" ? given(phase, context) : given);
    // Otherwise a proxy is told localhost for 127.0.0.1, and Next takes its rewrite for one to another server.
    const config = "skipMiddlewareUrlNormalize" in own ? own : { skipProxyUrlNormalize: true, ...own };
    if (phase !== DEVELOPMENT && phase !== BUILD) return config;

    const app = findApp(process.cwd(), own.pageExtensions);
    compiling ??= startCompiling(process.cwd(), phase === DEVELOPMENT);
    return withLoader(config, { app, generated: await compiling });
  };
}

function withLoader(config: NextConfig, shared: Omit<LoaderOptions, "job">): NextConfig {
  const loaderFor = (job: LoaderOptions["job"], isWebpack = false): object[] => [
    { loader: LOADER, options: { generated: shared.generated, app: { ...shared.app, isWebpack }, job } },
  ];
  const isOwn = { not: "foreign" };
  const isRouteFile = { path: ROUTE_FILE };
  const rules = [
    { condition: { path: LOCALES_FILE }, loaders: loaderFor("locales") },
    {
      condition: { all: [{ path: HELPERS_FILE }, { content: /const withDefaults = / }] },
      loaders: loaderFor("helpers"),
    },
    {
      condition: { all: [isOwn, "browser", { any: [isRouteFile, { content: /mf2kit\/next/ }] }] },
      loaders: loaderFor("browser"),
    },
    { condition: { all: [isOwn, { not: "browser" }, isRouteFile] }, loaders: loaderFor("server") },
  ];
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { [SCRIPTS]: rules, ...config.turbopack?.rules } },
    webpack(webpackConfig, context) {
      webpackConfig.module.rules.push(
        { test: LOCALES_FILE, enforce: "pre", use: loaderFor("locales") },
        { test: HELPERS_FILE, include: shared.generated, enforce: "pre", use: loaderFor("helpers") },
        {
          test: /\.(m?[jt]s|[jt]sx)$/,
          exclude: /node_modules/,
          enforce: "pre",
          use: loaderFor(context.isServer ? "server" : "browser", true),
        },
      );
      return config.webpack?.(webpackConfig, context) ?? webpackConfig;
    },
  };
}
