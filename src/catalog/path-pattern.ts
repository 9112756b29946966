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

/** A language, perhaps with a script and a region. */
const USUAL_TAG = "[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\\d{3}))?";
/** With what a POSIX name adds, as in `sr_RS.UTF-8@latin`. */
const USUAL_LOCALE = `${USUAL_TAG}(?:\\.(?:UTF|utf)-?8)?(?:@[A-Za-z]+)?`;
const ANY_LOCALE = `${USUAL_LOCALE}|[^/]+?`;

/** What `readdir` answers for a path that is no folder. */
const NO_FOLDER = ["ENOENT", "ENOTDIR", "ELOOP", "EINVAL", "ENAMETOOLONG"];
const FORBIDDEN = ["EACCES", "EPERM"];

export function compilePattern(given: string): PathPattern {
  const source =
    typeof given === "string" ? given.replaceAll("\\", "/").replaceAll("{languageTag}", "{locale}") : "";
  if (!source.includes("{locale}"))
    throw new TypeError(`The path pattern "${given}" needs {locale}, as in messages/{locale}.json.`);
  const format = formatOf(source);
  const hasNamespace = source.includes("{namespace}");
  // Where both share a file name, as in `{namespace}-{locale}`, a locale's usual shape tells them apart.
  const strict = toRegExp(source, USUAL_LOCALE);
  const loose = toRegExp(source, ANY_LOCALE);
  const fixed = source.slice(0, source.search(PLACEHOLDER));
  return {
    source,
    format,
    hasNamespace,
    folder: fixed.slice(0, fixed.lastIndexOf("/") + 1),
    match(path) {
      const groups = (strict.exec(path) ?? loose.exec(path))?.groups;
      return groups && { path, localeName: groups.locale as string, namespace: groups.namespace };
    },
    fill(localeName, namespace = "") {
      const names = hasNamespace ? [localeName, ...namespace.split("/")] : [localeName];
      if (!names.every(isPlainName)) return undefined;
      return source.replace(/\{(locale|namespace)\}/g, (_, name) =>
        name === "locale" ? localeName : namespace,
      );
    },
  };
}

function toRegExp(source: string, locale: string): RegExp {
  const unused = new Map([
    ["{locale}", `(?<locale>${locale})`],
    ["{namespace}", "(?<namespace>.+?)"],
  ]);
  const pieces = source.split(PLACEHOLDER).map((piece) => {
    if (!PLACEHOLDER.test(piece)) return piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const group = unused.get(piece);
    unused.delete(piece);
    // A placeholder that stands again must repeat its first value.
    return group ?? `\\k<${piece.slice(1, -1)}>`;
  });
  return new RegExp(`^${pieces.join("")}$`, "s");
}

/** It has no separator and no drive, and is not `..`, which Windows also takes with more dots and spaces. */
function isPlainName(name: string): boolean {
  return /^[^\\/:\0]+$/.test(name) && !/^[. ]+$/.test(name);
}

function segmentsOf({ source, folder }: PathPattern): string[] {
  return source.slice(folder.length).split("/");
}

/** Hidden names and `node_modules` are passed over, unless the pattern spells them out. */
function isPassedOver(name: string, segments: string[]): boolean {
  return (name.startsWith(".") || name === "node_modules") && !segments.includes(name);
}

/** Whether `findFiles` would find a file there, and take it for this locale and namespace. */
export function isFindable(pattern: PathPattern, { path, localeName, namespace }: Location): boolean {
  const segments = segmentsOf(pattern);
  const names = path.slice(pattern.folder.length).split("/");
  if (names.some((name) => isPassedOver(name, segments))) return false;
  // A folder whose own path fits the pattern is taken for a file.
  for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
    if (pattern.match(path.slice(0, slash))) return false;
  const found = pattern.match(path);
  return found?.localeName === localeName && found.namespace === namespace;
}

/** The files that fit, in the order of their paths. */
export async function findFiles(pattern: PathPattern, fs: FileSystem): Promise<Location[]> {
  const segments = segmentsOf(pattern);
  const namespaceDepth = segments.findIndex((segment) => segment.includes("{namespace}"));
  const found: Location[] = [];

  const mayLeadToFiles = (name: string, depth: number): boolean => {
    // A namespace may span any number of folders.
    if (namespaceDepth >= 0 && depth >= namespaceDepth) return depth < MAX_NESTING;
    const segment = segments[depth] ?? "";
    return depth < segments.length - 1 && (PLACEHOLDER.test(segment) || segment === name);
  };
  const search = async (folder: string, depth: number): Promise<void> => {
    for (const name of (await listFolder(fs, folder, depth)).toSorted()) {
      if (isPassedOver(name, segments)) continue;
      const location = pattern.match(folder + name);
      if (location) found.push(location);
      else if (mayLeadToFiles(name, depth)) await search(`${folder}${name}/`, depth + 1);
    }
  };
  await search(pattern.folder, 0);
  return found;
}

/** Listing a name is how a folder is told from a file. What is no folder, or is closed to us, holds nothing. */
async function listFolder(fs: FileSystem, folder: string, depth: number): Promise<string[]> {
  return fs.readdir(folder.replace(/(?<=.)\/$/, "") || ".").catch((error) => {
    const code = error?.code;
    const isForbidden = depth > 0 && FORBIDDEN.includes(code);
    if (code === undefined || NO_FOLDER.includes(code) || isForbidden) return [];
    // A file that is overlooked after a passing failure would be taken for a new one, and overwritten.
    throw error;
  });
}
