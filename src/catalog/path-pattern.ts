import { MAX_NESTING } from "../ast/limits.ts";
import { type FormatEntry, formatOf } from "../files/formats.ts";
import type { FileSystem } from "./types.ts";

/** A file that fits a pattern. */
export interface Location {
  path: string;
  /** The locale as the path spells it. */
  localeName: string;
  namespace: string | undefined;
}

export interface PathPattern {
  source: string;
  format: FormatEntry;
  hasNamespace: boolean;
  /** The deepest folder that holds all the files. */
  folder: string;
  match(path: string): Location | undefined;
  /** Gives nothing for a locale or a namespace that would lead outside the folder. */
  fill(localeName: string, namespace: string | undefined): string | undefined;
}

const PLACEHOLDER = /(\{locale\}|\{namespace\})/;

/** Listing it is how a folder is told from a file. These are the errors for what is none. */
const NO_FOLDER = ["ENOENT", "ENOTDIR", "ELOOP", "EINVAL", "ENAMETOOLONG"];

export function compilePattern(given: string): PathPattern {
  const source =
    typeof given === "string" ? given.replaceAll("\\", "/").replaceAll("{languageTag}", "{locale}") : "";
  if (!source.includes("{locale}"))
    throw new TypeError(`The path pattern "${given}" needs {locale}, as in messages/{locale}.json.`);
  const format = formatOf(source);
  const seen = new Set<string>();
  const pieces = source.split(PLACEHOLDER).map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const name = piece.slice(1, -1);
    if (seen.size === seen.add(name).size) return `\\k<${name}>`;
    // Where both share a file name, as in `{namespace}-{locale}`, a locale's own shape tells them apart.
    return name === "locale"
      ? "(?<locale>[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\\d{3}))?|[^/]+?)"
      : "(?<namespace>.+?)";
  });
  const loose = new RegExp(`^${pieces.join("")}$`, "s");
  const strict = new RegExp(loose.source.replace("|[^/]+?)", ")"), "s");
  const fixed = source.slice(0, source.search(PLACEHOLDER));
  return {
    source,
    format,
    hasNamespace: seen.has("namespace"),
    folder: fixed.slice(0, fixed.lastIndexOf("/") + 1),
    match(path) {
      const groups = (strict.exec(path) ?? loose.exec(path))?.groups;
      return groups && { path, localeName: groups.locale as string, namespace: groups.namespace };
    },
    fill(localeName, namespace = "") {
      const isSafe = (segment: string): boolean => /^[^\\/:\0]+$/.test(segment) && !/^[. ]+$/.test(segment);
      if (!isSafe(localeName) || (seen.has("namespace") && !namespace.split("/").every(isSafe)))
        return undefined;
      return source.replace(/\{(locale|namespace)\}/g, (_, name) =>
        name === "locale" ? localeName : namespace,
      );
    },
  };
}

/** The files that fit, in the order of their paths. Hidden folders and `node_modules` are not searched. */
export async function findFiles(pattern: PathPattern, fs: FileSystem): Promise<Location[]> {
  const segments = pattern.source.slice(pattern.folder.length).split("/");
  const firstOpen = segments.findIndex((segment) => segment.includes("{namespace}"));
  const found: Location[] = [];

  const search = async (folder: string, depth: number): Promise<void> => {
    const isOpen = firstOpen >= 0 && depth >= firstOpen;
    const names = await fs.readdir(folder.replace(/(?<=.)\/$/, "") || ".").catch((error) => {
      const code = error?.code;
      const isForbidden = depth > 0 && (code === "EACCES" || code === "EPERM");
      if (code === undefined || NO_FOLDER.includes(code) || isForbidden) return [];
      // A file that is overlooked after a passing failure would be taken for a new one, and overwritten.
      throw error;
    });
    for (const name of names.toSorted()) {
      if (!segments.includes(name) && (name.startsWith(".") || name === "node_modules")) continue;
      const location = pattern.match(folder + name);
      if (location) found.push(location);
      else if (
        isOpen
          ? depth < MAX_NESTING
          : depth < segments.length - 1 &&
            (PLACEHOLDER.test(segments[depth] ?? "") || segments[depth] === name)
      ) {
        await search(`${folder}${name}/`, depth + 1);
      }
    }
  };
  await search(pattern.folder, 0);
  return found;
}
