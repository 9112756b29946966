import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";

/** How a module in `out` imports the app's registry. That is never read or run here. */
export function specifierOf(registry: string, out: string): string {
  // In TypeScript, an import may name the file that a source compiles to.
  const spellings = [
    registry,
    ...["t$1", "t$1x"].map((ending) => registry.replace(/(?<=\.[cm]?)j(s)$/, ending)),
  ];
  if (!spellings.some((path) => statSync(path, { throwIfNoEntry: false })?.isFile()))
    throw new Error(
      `"compile.registry" names ${registry}, and there is no such file. Give its path, with its extension.`,
    );
  const path = relative(realPathOf(resolve(out)), realPathOf(resolve(registry))).replaceAll("\\", "/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** An import leads from where a module really is. Its folder may not exist yet. */
function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realPathOf(dirname(path)), basename(path));
}
