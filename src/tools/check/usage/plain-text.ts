/** Looks for ids in text that is not parsed: markup, data, comments, and code that could not be read. */
import { collapseSpace, type Evidence } from "./evidence.ts";
import { noteShape } from "./mentions.ts";

const PLACEHOLDER = /\$?\{+[^{}]*\}+/;
/** Bounds the work on one long line. */
const MAX_TEXT_STARTS = 20;

/** Which quotes open a string is not known, so whatever stands between any two counts. */
function* quotedIn(text: string): Generator<string> {
  for (const quotes of [/(?<!\\)"/, /(?<!\\)'/, /`/, /["'`]/, /[<>]/])
    for (const run of text.split(quotes)) yield run.replace(/\\(["'])/g, "$1");
}

export function noteText(text: string, evidence: Evidence): void {
  for (const run of quotedIn(text)) {
    evidence.strings.add(run).add(collapseSpace(run));
    if (run.includes("{")) noteShape(run.split(PLACEHOLDER), evidence);
  }
  noteListedKeys(text, evidence);
}

/** Pug has no brackets around an element's text, which a directive may take for its key. */
export function notePug(text: string, evidence: Evidence): void {
  noteText(text, evidence);
  for (const line of text.split("\n").map(collapseSpace)) {
    // It has a line of its own, or follows a bar, a tag or the attributes. These may hold brackets too.
    const starts = Array.from(line.matchAll(/^\S+ |\) /g), ({ 0: before, index }) => index + before.length);
    for (const start of [0, ...starts.slice(0, MAX_TEXT_STARTS)]) evidence.strings.add(line.slice(start));
  }
}

/** Only values count, since a file whose keys are ids is a copy of the catalog. */
export function noteData(text: string, evidence: Evidence): void {
  for (const line of text.replace(/"[^"\n]*"[ \t]*:|^[ \t-]*[\w.-]+:(?=\s)/gm, "\n").split("\n")) {
    for (const run of line.split(/["']/)) evidence.strings.add(run.replace(/^\s*- /, "").trim());
  }
}

/** The keys of a file that may be a catalog's, each with those above it, and with no plural suffix too. */
export function noteForeignIds(text: string, { foreignIds }: Evidence): void {
  try {
    const pending: { id: string; value: unknown }[] = [{ id: "", value: JSON.parse(text) }];
    for (const { id, value } of pending) {
      foreignIds.add(id).add(id.replace(/_[a-z]+$/, ""));
      for (const [key, inner] of Object.entries(typeof value === "object" ? (value ?? {}) : {}))
        pending.push({ id: id ? `${id}.${key}` : key, value: inner });
    }
  } catch {
    // It is no JSON, and only its values count.
  }
}

/** Code that could not be parsed. Any word may be a key, and any string a namespace that is called with any key. */
export function noteUnreadCode(text: string, evidence: Evidence): void {
  noteText(text, evidence);
  for (const [word] of text.matchAll(/[\p{L}\p{N}_$]+/gu)) evidence.strings.add(word);
  for (const run of quotedIn(text)) {
    if (!/^[\p{L}\p{N}_.:/-]+$/u.test(run)) continue;
    noteShape([run, ""], evidence);
    noteShape(["", run], evidence);
    evidence.shapes.push([`${run}.`, ""]);
  }
}

/** Extractors take `// t("key")` as a hint at a key that the code computes. */
export function noteComment(text: string, evidence: Evidence): void {
  if (/\bt\(\s*["'`]/.test(text)) noteText(text, evidence);
  noteListedKeys(text, evidence);
}

/** Transloco's extractor takes `t(a.b, c)`, with no quotes. */
function noteListedKeys(text: string, { strings }: Evidence): void {
  for (const [, keys = ""] of text.matchAll(/\bt\(([\w\s.,*-]+)\)/g))
    for (const key of keys.split(/[\s,*]+/)) strings.add(key);
}
