/** Finds the messages that nothing may use. People delete those, so every doubt counts as a use. */
import { literalIdOf, PREFIX_OPTION } from "../../../ast/references.ts";
import type { Shape } from "../../../libraries/calls.ts";
import { referencesIn, storedOf } from "../../../project/entry.ts";
import type { CatalogContext } from "../context.ts";
import type { CatalogFinding } from "../finding.ts";
import { placeOfMessage } from "../places.ts";
import { collapseSpace, createEvidence, type Evidence, type Request } from "./evidence.ts";
import type { Existing } from "./existing.ts";
import {
  beginningsOf,
  hasNamespaces,
  type Ids,
  idShapeOf,
  looseName,
  type Named,
  type Target,
  targetsOf,
} from "./ids.ts";
import { createPackageTest } from "./packages.ts";
import { ANYTHING, concatenate, createShapeTest, dotted, isAnything, literalOf } from "./shapes.ts";

/** What is asked for at one level: of full ids, of the keys in any file's namespace, or after any namespace. */
interface Wanted {
  names: Set<string>;
  /** These also stand for all that is under them. */
  trees: Set<string>;
  /** These also stand for the keys that add a context to them. */
  stems: Set<string>;
  shapes: Shape[];
}

interface Uses {
  ids: Wanted;
  keys: Wanted;
  ends: Wanted;
  /** Keys of translators that we do not know, which may follow any dot. */
  looseEnds: Set<string>;
  /** The names of generated exports. */
  exports: Wanted;
  /** What may go before a key. */
  prefixes: Set<string>;
}

/** Beside a computed key, the ids with one of these may be codes that only a server knows. */
const FROM_SERVERS = ["error", "Error", "ERROR", "exception", "server", "backend"].flatMap((word) => [
  `${word}.`,
  `${word}s.`,
]);

/** Each short ending, such as the `s` of `${kind}s`, is tried on every string. */
const MAX_ENDINGS = 16;

export function* findUnused(
  context: CatalogContext,
  evidence: Evidence,
  ids: Ids,
  existing: Existing,
): Generator<CatalogFinding> {
  const isOfPackage = createPackageTest(evidence);
  const unusedWith = (requests: Request[]): Named[] => {
    const uses = collectUses({ ...evidence, requests }, ids, existing);
    addReferences(uses, context, ids);
    const isUsed = createUseTest(uses);
    return ids.messages.filter(
      (named) =>
        !isUsed(named) &&
        !named.stored.item.entries.some(({ value }) => evidence.defaultTexts.has(collapseSpace(value))) &&
        !isOfPackage([named.id, ...named.spellings]),
    );
  };
  const unused = unusedWith(evidence.requests);
  const computed = evidence.requests.filter(isWhollyComputed);
  if (unused.length === 0 && coversMost(computed, ids, existing)) {
    const hidden = unusedWith(evidence.requests.filter((request) => !isWhollyComputed(request)));
    if (hidden.length > 0) yield explainSilence(hidden, computed);
  }
  for (const { id, stored } of unused) {
    const message =
      "Nothing in the sources uses this message. Remove it, unless its id comes from elsewhere, such as a server.";
    yield {
      rule: "unused-message",
      id,
      locale: context.catalog.sourceLocale,
      place: placeOfMessage(stored),
      message,
    };
  }
}

/** A key such as `${a}.${b}` tells as little as a variable does. */
const isWhollyComputed = ({ key }: Request): boolean => key.length > 1 && /^[.:]*$/.test(key.join(""));

/** Whether some requests alone would count as a use of most messages. */
function coversMost(requests: Request[], ids: Ids, existing: Existing): boolean {
  if (requests.length === 0) return false;
  const isUsed = createUseTest(collectUses({ ...createEvidence(), requests }, ids, existing));
  return 2 * ids.messages.filter(isUsed).length > ids.messages.length;
}

/** No finding must not pass for a clean bill. */
function explainSilence(hidden: Named[], computed: Request[]): CatalogFinding {
  const { place } =
    computed.find(({ place, namespaces, prefix }) => place && (namespaces?.length || prefix)) ?? {};
  const cause =
    "Computed keys, or translators that are handed on, may stand for most messages, and none is called unused.";
  const rest = `Nothing else uses ${hidden.length} of them, such as "${hidden[0]?.id}".`;
  return { rule: "unread-source", message: `${cause} ${rest}`, place };
}

function collectUses(evidence: Evidence, ids: Ids, existing: Existing): Uses {
  const create = (): Wanted => ({ names: new Set(), trees: new Set(), stems: new Set(), shapes: [] });
  const prefixes = new Set([...ids.namespaces, ...evidence.prefixes].map(ids.normalize));
  const uses: Uses = {
    ids: create(),
    keys: create(),
    ends: create(),
    exports: create(),
    looseEnds: new Set(),
    prefixes,
  };
  const unbounded = evidence.requests.filter((request) => !addRequest(uses, request, ids, existing));

  addMentions(uses, evidence, ids, unbounded);
  return uses;
}

/** @param unbounded The requests with a computed key and no namespace. Such a key comes from some string or name. */
function addMentions(uses: Uses, evidence: Evidence, ids: Ids, unbounded: Request[]): void {
  const slight = unbounded.length > 0 ? [...evidence.slightShapes] : [];
  const takesAnyTree =
    unbounded.some(({ takesTree }) => takesTree) || slight.some((shape) => /^\*(?:\.\*)+$/.test(shape));
  const takesAnyStem = slight.includes("*_*");
  const joinsWithDash = slight.includes("*-*");
  const endings = slight.flatMap((shape) => /^\*([a-z]{1,2})$/i.exec(shape)?.[1] ?? []).slice(0, MAX_ENDINGS);
  const mayHaveContext =
    ids.isNamespaced || evidence.requests.some(({ naming, isKnown }) => naming === "namespaced" && isKnown);
  for (const text of evidence.strings) {
    const string = ids.normalize(text);
    uses.prefixes.add(string);
    uses.exports.names.add(text);
    (takesAnyTree || string.includes(".") ? uses.ends.trees : uses.ends.names).add(string);
    if (joinsWithDash && /^[\w.-]+$/.test(string)) uses.ends.shapes.push([`${string}-`, ""]);
    if (mayHaveContext || takesAnyStem) uses.ends.stems.add(string);
    // A computed key may be a string in another case, as that of `status.toLowerCase()` is.
    if (unbounded.length > 0 && /^\w+$/.test(text)) uses.exports.names.add(looseName(text));
    if (!/\s/.test(string)) for (const ending of endings) uses.ends.names.add(string + ending);
    if (/^\S*\p{L}[._]$/u.test(string)) uses.ends.shapes.push([string, ""]);
    for (const [word] of text.replaceAll(":", ".").matchAll(/[\p{L}\p{N}_.-]+/gu))
      if (/[._]./.test(word)) uses.ends.names.add(word.replace(/\.$/, ""));
  }
  if (unbounded.length > 0) for (const word of FROM_SERVERS) uses.ends.shapes.push(["", word, ""]);
  for (const shape of evidence.shapes) {
    uses.ends.shapes.push(shape.map(ids.normalize));
    uses.exports.shapes.push(shape);
  }
  for (const name of [...evidence.paths, ...(unbounded.length > 0 ? evidence.propertyNames : [])]) {
    uses.keys.names.add(ids.normalize(name));
    uses.exports.names.add(name);
  }
}

/** Gives false for a request that could be for any message at all. */
function addRequest(uses: Uses, request: Request, ids: Ids, existing: Existing): boolean {
  const whole = dotted(request.prefix, request.key);
  const want = (wanted: Wanted, given: Shape): void => {
    const shape = given.map(ids.normalize);
    const literal = literalOf(shape);
    if (literal !== undefined) {
      wanted.trees.add(literal);
      if (request.mayHaveContext) wanted.stems.add(literal);
    } else if (!isAnything(shape)) {
      wanted.shapes.push(shape, dotted(shape, ANYTHING));
      if (request.mayHaveContext) wanted.shapes.push(concatenate([shape, ["_"], ANYTHING]));
    }
  };
  if (request.naming === "export" || request.naming === "function" || request.naming === "loose-export") {
    want(uses.exports, whole);
    if (request.naming !== "export") want(uses.exports, whole.map(looseName));
    return !isAnything(whole);
  }
  const isFound = existing.isFound(request);
  const literal = literalOf(whole);
  if (!request.isKnown) {
    want(uses.ends, whole);
    if (!isFound && literal !== undefined) uses.looseEnds.add(ids.normalize(literal));
    if (literal === undefined && !isAnything(whole)) want(uses.ends, dotted(ANYTHING, whole));
  }
  if (!hasNamespaces(request, ids)) {
    want(uses.ids, whole);
    return !isAnything(whole);
  }
  for (const target of targetsOf(request, ids)) {
    const isNamed = literalOf(target.namespace) !== undefined;
    if (isNamed) want(uses.ids, idShapeOf(target));
    if (isAnything(target.key) && mayBeWholeCatalog(target, request, ids, existing))
      uses.keys.shapes.push(ANYTHING);
    // What its own namespace lacks, `fallbackNS` may find in another.
    if (!isNamed || !isFound || ids.namespaces.size === 0) want(uses.keys, target.key);
  }
  return !isAnything(whole);
}

/** A pattern with no namespace may be for the files of one that the code names. */
function mayBeWholeCatalog({ namespace }: Target, request: Request, ids: Ids, existing: Existing): boolean {
  const name = literalOf(namespace) ?? "translation";
  return ids.namespaces.size === 0 && name !== "translation" && !existing.hasId(name, request);
}

function addReferences(uses: Uses, { catalog }: CatalogContext, { normalize, isNamespaced }: Ids): void {
  const entries = catalog.locales.flatMap((locale) => [...catalog.entriesIn(locale).values()]);
  for (const entry of entries) {
    for (const reference of referencesIn(entry)) {
      const id = literalIdOf(reference);
      const prefix = reference.annotation.options.find(({ name }) => name === PREFIX_OPTION)?.value;
      if (id !== undefined) for (const names of [uses.ids.names, uses.ids.stems]) names.add(normalize(id));
      else if (prefix?.type === "literal") uses.ids.shapes.push([normalize(prefix.value), ""]);
      for (const { value } of reference.annotation.options)
        if (value.type === "literal") uses.ends.names.add(normalize(value.value));
    }
  }
  // The libraries follow references that we cannot, such as those in a message with a mistake.
  const written = isNamespaced ? /\$t\(\s*["']?([^(),"']+)/g : /@(?:\.\w+)?:[({']*([^\s(){}']+)/g;
  for (const entry of entries) {
    for (const { value } of storedOf(entry)?.item.entries ?? []) {
      for (const [, key = ""] of value.matchAll(written)) {
        const shape = normalize(key.trim()).split(/\{\{[^{}]*\}\}/);
        if (!isAnything(shape)) uses.keys.shapes.push(shape);
      }
    }
  }
}

function createUseTest(uses: Uses): (named: Named) => boolean {
  const testOf = ({ names, trees, stems, shapes }: Wanted) => {
    const fitsShape = createShapeTest(shapes);
    const isWanted = (text: string): boolean =>
      names.has(text) ||
      [text, ...beginningsOf(text, ".")].some((tree) => trees.has(tree)) ||
      beginningsOf(text, "_").some((stem) => stems.has(stem));
    return (text: string, starts: number[]): boolean =>
      starts.some((start) => isWanted(text.slice(start))) || fitsShape(text, starts);
  };
  const [asId, asKey, asEnd, asExport] = [
    testOf(uses.ids),
    testOf(uses.keys),
    testOf(uses.ends),
    testOf(uses.exports),
  ];
  return ({ id, spellings, keyStart, exportName = id, functionName }) =>
    [id, exportName, functionName, looseName(id)].some((name) => asExport(name, [0])) ||
    spellings.some(
      (spelling) =>
        asId(spelling, [0]) ||
        asKey(spelling, [0, keyStart]) ||
        asEnd(spelling, startsOf(spelling, keyStart, uses.prefixes)) ||
        beginningsOf(spelling, ".").some(({ length }) => uses.looseEnds.has(spelling.slice(length + 1))),
    );
}

/** Where an id goes on after one or more namespaces. */
function startsOf(id: string, keyStart: number, prefixes: Set<string>): number[] {
  const starts = keyStart > 0 ? [0, keyStart] : [0];
  for (const { length } of beginningsOf(id, ".")) {
    if (starts.some((start) => start < length && prefixes.has(id.slice(start, length))))
      starts.push(length + 1);
  }
  return starts;
}
