/** The one loader, for Turbopack and webpack alike. It gets a module as it is written. */
import { basename, dirname, join, relative } from "node:path";
import MagicString from "magic-string";
import { literal } from "../../../tools/compile/argument-types.ts";
import { withDefaultTimeZone } from "../../../tools/compile/functions/helpers-module.ts";
import { useSentTexts } from "./browser-module.ts";
import { type Bundler, findFunctionsImports, namesBelow } from "./client-graph.ts";
import { MANIFEST_NAME, type Manifest, readManifest } from "./manifest.ts";
import { type App, isBelowWrappedLayout, isWrappable, kindOf, wardsOf } from "./route-files.ts";
import { AS_WRITTEN, standInCode, takeDefaultExport, wrapperCode } from "./route-module.ts";
import { ENTRY } from "./route-uses.ts";
import { functionsNamed, textsCode } from "./sent-text.ts";
import { hasDirective, readSource, type Source } from "./source.ts";

export interface LoaderOptions {
  job: "browser" | "server" | "locales" | "helpers";
  app: App;
  /** The real path of the generated folder. */
  generated: string;
}

/** What we use of webpack's, all of which Turbopack has too. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  getOptions(): LoaderOptions;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  addDependency(path: string): void;
  addContextDependency(path: string): void;
}

interface Job {
  path: string;
  code: string;
  source: Source;
  app: App;
  manifest: Manifest;
  bundler: Bundler;
}

/**
 * Each host's own zone would give the server and the browser different texts, which is a hydration error. It is set
 * here, so that the generated folder is the same whether the plugin or the command has written it.
 */
const DEFAULT_TIME_ZONE = "UTC";

export async function loader(this: LoaderContext, code: string): Promise<string> {
  const { job: side, app, generated } = this.getOptions();
  const path = this.resourcePath;
  if (side === "helpers") return withDefaultTimeZone(code, DEFAULT_TIME_ZONE);
  const kind = kindOf(path, app);
  const concernsUs = side === "locales" || kind || (side === "browser" && code.includes(ENTRY));
  if (!concernsUs) return code;

  const bundler = bundlerOf(this, generated);
  bundler.dependOn(join(generated, MANIFEST_NAME));
  const manifest = readManifest(join(generated, MANIFEST_NAME));
  if (side === "locales") return withLocales(code, manifest);
  // The stack would bury the catalog's own lines.
  if (manifest.error && side === "server") throw Object.assign(new Error(manifest.error), { stack: "" });

  const source = readSource(path, code);
  if (!source) return code;
  const job = { path, code, source, app, manifest, bundler };
  const isToWrap = kind && isWrappable(path, app) && this.resourceQuery !== AS_WRITTEN;
  if (side === "browser")
    return isToWrap && hasDirective(source, "use client")
      ? standInCode(basename(path), source)
      : forBrowser(job);
  if (kind === "layout") {
    this.addContextDependency(dirname(path));
    if (!isBelowWrappedLayout(dirname(path), app))
      throw new Error('With webpack, mf2kit/next needs a root layout that is not "use client".');
  }
  return isToWrap ? forServer(job, kind) : code;
}

function bundlerOf(context: LoaderContext, generated: string): Bundler {
  const resolve = context.getResolve({});
  return {
    generated,
    resolve: async (folder, specifier) =>
      (await resolve(folder, specifier).catch(() => undefined)) || undefined,
    dependOn: (path) => context.addDependency(path),
  };
}

/** The build chooses the name of the export, so only the function's body is replaced. */
function withLocales(code: string, { locales }: Manifest): string {
  return code.replace(/throw new Error.*/, () => `return ${literal(locales.map(({ name }) => name))};`);
}

async function forServer({ path, code, source, app, manifest, bundler }: Job, kind: string): Promise<string> {
  const roots = kind === "layout" ? [path, ...wardsOf(dirname(path), app)] : [path];
  const functions = functionsNamed(await namesBelow(roots, bundler), manifest);
  const wrap = (component: string): string => wrapperCode(component, kind, textsCode(functions, manifest));
  const needsWrapper = kind === "layout" || functions.length > 0;
  if (hasDirective(source, "use client"))
    return standInCode(basename(path), source, needsWrapper ? wrap : undefined);

  const edited = new MagicString(code);
  const component = needsWrapper && takeDefaultExport(edited, source);
  return component ? `${edited}${wrap(component)}` : code;
}

async function forBrowser({ path, code, source, app, manifest, bundler }: Job): Promise<string> {
  const edited = new MagicString(code);
  const helpers = `./${relative(dirname(path), join(bundler.generated, "helpers.js")).replaceAll("\\", "/")}`;
  useSentTexts(edited, await findFunctionsImports(path, source, bundler), manifest, helpers);
  if (kindOf(path, app) !== "global-error") return `${edited}`;

  // It shows when the root layout has failed, so it has its texts with it, in every locale.
  const texts = textsCode(functionsNamed(await namesBelow([path], bundler), manifest), manifest);
  return `${edited}\n;import { _receiveTexts as __mf2kitReceive } from "${ENTRY}";\nObject.entries(${texts}).forEach(([locale, texts]) => __mf2kitReceive(locale, texts));\n`;
}
