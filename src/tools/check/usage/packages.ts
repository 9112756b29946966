/** Finds the messages that the app's packages ask for, as a kit of components does for its own labels. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { LIBRARIES } from "../../../libraries/table.ts";
import type { Evidence } from "./evidence.ts";
import { createStartTest } from "./package-names.ts";

/** A package that translates depends on one of these. */
const LIBRARY_PACKAGES = LIBRARIES.flatMap(({ signs }) => signs?.packages ?? []);

/** Of one package, no more code than this is searched. */
const MAX_BYTES = 32 * 2 ** 20;

/** Gives a test of whether a package that the sources import may use an id, in any of its spellings. */
export function createPackageTest(evidence: Evidence): (spellings: string[]) => boolean {
  const { packages } = evidence;
  const hasTheirStart = createStartTest(evidence);
  let strings: Set<string> | undefined;
  return (spellings) =>
    spellings.some((id) => {
      if (hasTheirStart(id)) return true;
      strings ??= new Set([...packages].flatMap(([name, importer]) => keysInPackage(name, importer)));
      return strings.has(id);
    });
}

function keysInPackage(name: string, importer: string): string[] {
  const keys: string[] = [];
  try {
    const folder = installedAt(name, dirname(resolve(importer)));
    if (!folder) return keys;
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const needed = Object.keys({ ...dependencies, ...peerDependencies });
    if (!needed.some((name) => LIBRARY_PACKAGES.includes(name))) return keys;
    let bytes = 0;
    for (const path of codeIn(folder)) {
      bytes += statSync(path).size;
      if (bytes > MAX_BYTES) break;
      // One word alone is an id only as an argument, since code is full of words.
      const text = readFileSync(path, "utf8");
      for (const [, dotted, given] of text.matchAll(
        /["'`](?:([\w$-]+[.:][\w$.:-]+)|(?<=\(.)([\w-]+))(?=["'`])/g,
      ))
        keys.push((dotted ?? given ?? "").replaceAll(":", "."));
    }
  } catch {
    // A package that cannot be read is as one that is not installed.
  }
  return keys;
}

function installedAt(name: string, folder: string): string | undefined {
  const path = join(folder, "node_modules", name);
  if (existsSync(join(path, "package.json"))) return path;
  return dirname(folder) === folder ? undefined : installedAt(name, dirname(folder));
}

function* codeIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && entry.name !== "node_modules") yield* codeIn(join(folder, entry.name));
    else if (entry.isFile() && /\.(?:[cm]?js|vue|svelte)$/.test(entry.name)) yield join(folder, entry.name);
  }
}
