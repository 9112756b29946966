/** Follows a module's imports to `functions.js`, through aliases and barrels, and rewrites them. */
import MagicString from "magic-string";
import type { Rollup } from "vite";
import { readExportedNamespaces } from "./barrels.ts";
import { isGenerated, type Output } from "./project.ts";
import { type Edit, findUses, type Provider, type Use } from "./uses.ts";

type Resolver = Pick<Rollup.PluginContext, "resolve">;

/** What is not read keeps its import of the whole of `functions.js`, which is correct and only larger. */
export const READ_MODULES = { code: "from", id: { exclude: [/^\0/, /\/node_modules\//] } };

interface ImportReader {
  read(resolver: Resolver, code: string, id: string, output: Output): Promise<Use[]>;
  /** For a file that has changed. */
  forget(id: string): void;
}

export function createImportReader(): ImportReader {
  const barrels = new Map<string, Promise<Provider | undefined>>();
  return {
    async read(resolver, code, id, output) {
      if (isGenerated(id.replace(/\?.*/, ""), output)) return [];
      const { functionsId } = output;
      const resolve = async (specifier: string, importer: string): Promise<string | undefined> => {
        // The bundler resolves it too, and reports a failure in its own words.
        const resolved = await resolver.resolve(specifier, importer).catch(() => undefined);
        return resolved && !resolved.external ? resolved.id : undefined;
      };
      const readBarrel = async (file: string): Promise<Provider | undefined> => {
        const namespaces: string[] = [];
        for (const { name, specifier } of await readExportedNamespaces(file))
          if ((await resolve(specifier, file)) === functionsId) namespaces.push(name);
        return namespaces.length > 0 ? { kind: "barrel", namespaces } : undefined;
      };
      return findUses(code, async (specifier) => {
        const file = await resolve(specifier, id);
        if (file === functionsId) return { kind: "functions" };
        if (!file || file.includes("/node_modules/")) return undefined;
        if (!barrels.has(file)) barrels.set(file, readBarrel(file));
        return barrels.get(file);
      });
    },
    forget: (id) => barrels.delete(id),
  };
}

/** Makes imports read from another module. */
export const redirect = (uses: Use[], target: string): Edit[] =>
  uses.flatMap((use) => use.redirect?.(JSON.stringify(target)) ?? []);

interface Rewritten {
  code: string;
  map: string | null;
}

export function applyEdits(code: string, edits: Edit[], needsMap = true): Rewritten | undefined {
  if (edits.length === 0) return undefined;
  const result = new MagicString(code);
  for (const { start, end, text } of edits) {
    if (start === end) result.appendLeft(start, text);
    else result.update(start, end, text);
  }
  return { code: `${result}`, map: needsMap ? `${result.generateMap({ hires: "boundary" })}` : null };
}
