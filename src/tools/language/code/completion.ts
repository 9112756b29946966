import { lineStartsOf } from "../../../files/position.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Site } from "../../check/usage/evidence.ts";
import type { SourceFile, Sources } from "../../check/usage/kept-sources.ts";
import { respellInCode } from "../../check/usage/respell-in-code.ts";
import { ANYTHING } from "../../check/usage/shapes.ts";
import { isExport } from "../../refactor/readings.ts";
import type { Completion } from "../types.ts";
import { previewOf } from "./hints.ts";
import { lookupsOf } from "./keys.ts";

/** It stands at the cursor, and is a name as well as a string. */
const MARK = "ǂcursorǂ";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const MAX_CLOSERS = 4;
/** So many other lines that do not parse are passed over. */
const MAX_BLANKED = 2;

export function completionsInCode(sources: Sources, path: string, offset: number): Completion[] {
  const file = sources.fileAt(path);
  const found = file && siteAtCursor(sources, file, file.text, offset, MAX_BLANKED);
  const spelling = found?.site.key;
  if (!found || !spelling) return [];
  const { catalog } = sources.project;
  const [typed = "", after = ""] = spelling.text.split(MARK);
  // What follows the cursor is a part of the key only if the code closes that key itself.
  const isWhole = found.isAsTyped && !/[\r\n]/.test(after) && spelling.local === undefined;
  const end = isWhole ? spelling.end - MARK.length : offset;
  const form = spelling.local === undefined ? spelling.form : "member";
  return Array.from(reachableKeys(found.site, catalog)).flatMap(([key, id]): Completion[] => {
    const splice = respellInCode({ ...spelling, form, end }, key, file.text);
    const stored = catalog.storedOf(id, catalog.sourceLocale);
    if (!splice || !stored || /[\r\n]/.test(file.text.slice(splice.start, end))) return [];
    if (spelling.local !== undefined && splice.text !== key) return [];
    const lead = file.text.slice(splice.start, Math.max(splice.start, offset - typed.length));
    const edit = { range: [splice.start, end], text: splice.text } satisfies Partial<Completion>;
    return [{ ...edit, label: key, kind: "id", detail: previewOf(stored), filterText: lead + key }];
  });
}

function siteAtCursor(
  sources: Sources,
  file: SourceFile,
  text: string,
  offset: number,
  blanksLeft: number,
): { site: Site; isAsTyped: boolean } | undefined {
  let faultLine: number | undefined;
  for (const ending of endingsAfter(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset))) {
    const { sites, fault } = sources.tryText(
      file,
      text.slice(0, offset) + MARK + ending + text.slice(offset),
    );
    const site = sites.find(({ use, key }) => use === "key" && key?.text.includes(MARK));
    if (site) return { site, isAsTyped: ending === "" };
    // A template's fault is not told.
    if (!fault && file.kind === "code") return undefined;
    faultLine = Math.max(faultLine ?? 0, ending === "" ? (fault?.place?.line ?? 0) : 0);
  }
  const [start, end = text.length] = lineStartsOf(text).slice((faultLine ?? 0) - 1);
  if (!faultLine || start === undefined || blanksLeft === 0 || (start <= offset && offset <= end))
    return undefined;
  const blanked = text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, " ") + text.slice(end);
  return siteAtCursor(sources, file, blanked, offset, blanksLeft - 1);
}

/** What may be missing after a line's beginning: nothing, its quote, and then more and more of its brackets. */
function endingsAfter(line: string): string[] {
  const isName = /[.{,]\s*[\p{ID_Continue}$]*$/u.test(line);
  const [, quote] = /(["'`])[^"'`]*$/.exec(line) ?? [];
  if (!quote && !isName) return [];
  const open: string[] = [];
  for (const character of line) {
    if (character === open.at(-1)) open.pop();
    else if (CLOSERS[character]) open.push(CLOSERS[character]);
  }
  const closers = open.reverse().slice(0, MAX_CLOSERS);
  const brackets = ["", ...closers.map((_, index) => closers.slice(0, index + 1).join(""))];
  const quotes = quote ? [quote, ""] : [""];
  const endings = quotes.flatMap((one) => brackets.map((closed) => one + closed));
  const ofTag = /<[A-Za-z][^>]*$/.test(line) ? [`${quote ?? ""} />`] : [];
  return [...new Set(["", ...endings, ...ofTag])];
}

/** The ids by their keys. Those of the translator's own namespace come first. */
function reachableKeys(site: Site, catalog: CatalogIndex): Map<string, string> {
  const lookups = lookupsOf(catalog);
  const ids = [...catalog.entriesIn(catalog.sourceLocale).keys()];
  if (!lookups) return new Map();
  if (isExport(site)) {
    const names = lookups.exportsOf(site.request.naming);
    return new Map(ids.map((id) => [names.get(id) ?? id, id]));
  }
  const [use] = lookups.readUses([{ ...site, request: { ...site.request, key: ANYTHING } }]);
  if (!use) return new Map();
  const { readings, afterNamespace, dot } = use;
  const keys = new Map<string, string>();
  // Of a list of namespaces, only the first goes without saying.
  for (const {
    id: [start = "", ...rest],
  } of site.request.isKnown ? readings.slice(0, 1) : readings) {
    const isReached = (id: string): boolean =>
      id.startsWith(start) && (start !== "" || !afterNamespace || lookups.spaceOf(id) === undefined);
    for (const id of rest.length === 1 ? ids.filter(isReached) : [])
      keys.set(id.slice(start.length).replaceAll(".", dot), id);
  }
  if (!afterNamespace || site.request.prefix?.join("")) return keys;
  const reached = new Set(site.key?.text.includes(afterNamespace) ? [] : keys.values());
  for (const id of ids) {
    const space = reached.has(id) ? undefined : lookups.spaceOf(id);
    if (space) keys.set(space + afterNamespace + id.slice(space.length + 1).replaceAll(".", dot), id);
  }
  return keys;
}
