/** Follows a route's imports to the messages that its client components expect it to send. */
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import type { NodeOf } from "../../../tools/check/usage/nodes.ts";
import { isScript } from "./route-files.ts";
import { ENTRY, findRouteUses, type ImportUses, type Names } from "./route-uses.ts";
import { hasDirective, isAsset, readSource, type Source, specifiersIn } from "./source.ts";

/** What the bundler does for us. */
export interface Bundler {
  /** The real path of the generated folder. */
  generated: string;
  /** Gives nothing if it finds no file. */
  resolve(folder: string, specifier: string): Promise<string | undefined>;
  dependOn(path: string): void;
}

export interface FunctionsImport extends ImportUses {
  declaration: NodeOf<"ImportDeclaration">;
}

/** What is kept of a module while its code stays the same. */
interface Summary {
  code: string;
  side?: "client" | "server";
  specifiers: (string | undefined)[];
  names: Names[];
}

const EVERY_NAME: Names = { prefix: "" };

/** Next provides these itself, so a resolver need not find them. */
const PROVIDED = /^(next|react|react-dom|server-only|client-only|mf2kit)(\/|$)/;

const summaries = new Map<string, Summary>();

export async function findFunctionsImports(
  path: string,
  source: Source,
  bundler: Bundler,
): Promise<FunctionsImport[]> {
  const found: FunctionsImport[] = [];
  for (const declaration of source.program.body) {
    if (declaration.type !== "ImportDeclaration" || declaration.importKind === "type") continue;
    if (PROVIDED.test(declaration.source.value)) continue;
    const target = await bundler.resolve(dirname(path), declaration.source.value);
    if (target === join(bundler.generated, "functions.js"))
      found.push({ declaration, ...findRouteUses(source, declaration) });
  }
  return found;
}

/** Where an import cannot be followed, any message may be behind it. */
export async function namesBelow(roots: string[], bundler: Bundler): Promise<Names[]> {
  const names: Names[] = [];
  const seen = new Set<string>();

  async function follow(path: string | undefined, isBelowClient: boolean): Promise<void> {
    if (path === undefined) return void names.push(EVERY_NAME);
    const key = `${isBelowClient} ${path}`;
    const isForeign = /[\\/]node_modules[\\/]/.test(path) || dirname(path) === bundler.generated;
    if (seen.has(key) || isForeign || isAsset(path)) return;
    seen.add(key);
    if (!isScript(path)) return void names.push(EVERY_NAME);

    bundler.dependOn(path);
    const summary = await summarize(path, bundler);
    // An action runs on the server, and may return client components.
    const isClient = summary.side ? summary.side === "client" : isBelowClient;
    if (isClient) names.push(...summary.names);
    const followed = summary.specifiers.map(async (specifier) => {
      if (specifier && (PROVIDED.test(specifier) || isBuiltin(specifier) || isAsset(specifier))) return;
      await follow(specifier && (await bundler.resolve(dirname(path), specifier)), isClient);
    });
    await Promise.all(followed);
  }

  await Promise.all(roots.map((root) => follow(root, false)));
  return names;
}

async function summarize(path: string, bundler: Bundler): Promise<Summary> {
  const code = readFileSync(path, "utf8");
  const known = summaries.get(path);
  if (known?.code === code) return known;
  const source = readSource(path, code);
  if (!source) return { code, specifiers: [undefined], names: [] };

  const imports = code.includes(ENTRY) ? await findFunctionsImports(path, source, bundler) : [];
  const summary: Summary = {
    code,
    side: (["client", "server"] as const).find((side) => hasDirective(source, `use ${side}`)),
    specifiers: specifiersIn(source),
    names: imports.flatMap(({ uses }) => uses.flatMap(({ names }) => names)),
  };
  summaries.set(path, summary);
  return summary;
}
