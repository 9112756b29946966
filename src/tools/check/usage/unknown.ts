/** Finds the keys in code that no message has. Where there is any doubt of the full id, nothing is reported. */
import { marksUnread } from "../../../files/fault.ts";
import { groupBy } from "../../../meaning/maps.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { nearestNames, suggestion } from "../../../meaning/wording.ts";
import { hasAnyMessage } from "../../../project/catalog-index.ts";
import type { CatalogContext } from "../context.ts";
import type { CatalogFinding } from "../finding.ts";
import type { Clues, Request } from "./evidence.ts";
import type { Existing } from "./existing.ts";
import { hasNamespaces, type Ids, targetsOf } from "./ids.ts";
import { createStartTest } from "./package-names.ts";
import { type ReadCode, respellId } from "./respell-id.ts";
import { dotted, literalOf } from "./shapes.ts";

/** A suggestion compares an id with all the others. This many comparisons are made in one run. */
const MAX_COMPARISONS = 300_000;

/** With these an app adds messages as it runs, which may be written out in its code. */
const ADDING_METHODS = [
  "addResourceBundle",
  "addResources",
  "mergeLocaleMessage",
  "setLocaleMessage",
  "setTranslation",
];

export function* findUnknown(
  context: CatalogContext,
  code: ReadCode,
  ids: Ids,
  existing: Existing,
): Generator<CatalogFinding> {
  const { evidence } = code;
  if (!isWhollyRead(context)) return;
  const { sourceLocale } = context.catalog;
  const suggestId = createSuggester(ids.messages.map(({ id }) => id));
  const suggestExport = createSuggester(ids.messages.flatMap(({ exportName }) => exportName ?? []));
  const idOfNamespacedKey = createKeyReader(evidence, ids, existing);
  const isForeign = createForeignTest(context, code, existing);
  const isOfPackage = createStartTest(evidence);
  const allIds = [...context.catalog.ids()];
  const hasTextAsKeys = 2 * allIds.filter((id) => /[^!-~]/.test(id)).length > allIds.length;
  const addsMessages = ADDING_METHODS.some((name) => evidence.paths.has(name));
  for (const request of evidence.requests) {
    const { place, naming, hasDefault } = request;
    if (!place || existing.isFound(request)) continue;
    const id = hasNamespaces(request, ids)
      ? idOfNamespacedKey(request)
      : literalOf(dotted(request.prefix, request.key));
    // A library shows a key that it lacks, and apps pass it a blank or a dash for that reason.
    if (!id || /^[^\p{L}\p{N}]*$/u.test(literalOf(request.key) ?? id)) continue;
    if (isForeign(request) || isOfPackage(id)) continue;
    if (addsMessages && evidence.propertyNames.has(literalOf(request.key)?.split(/[.:]/).at(-1) ?? ""))
      continue;
    // Some apps keep the source text in the code alone, as a default or as the key.
    const isTranslated = hasAnyMessage(context.catalog, id);
    if (isTranslated && (hasDefault || /\s/.test(id) || hasTextAsKeys || ids.messages.length === 0)) continue;
    const fact =
      naming === "export"
        ? `No message is exported as "${id}".`
        : `No message in "${sourceLocale}" has the id "${id}".`;
    const effect = hasDefault ? " Its default text shows in every locale." : "";
    const guesses = (naming === "export" ? suggestExport : suggestId)(id);
    const advice = suggestion(guesses) || " Add it, or correct the id.";
    const remedy = {
      type: "code" as const,
      guesses,
      fixes: () => respellId(request, guesses, code, existing),
    };
    yield { rule: "unknown-id", id, place, message: fact + effect + advice, remedy };
  }
}

/** Gives a test of whether a key that was not found is for another catalog, as a repository with several apps has. */
function createForeignTest(
  { origin }: CatalogContext,
  { evidence: { requests, foreignIds }, rootOf }: ReadCode,
  existing: Existing,
): (request: Request) => boolean {
  const packageOf = (file = ""): string => rootOf(file);
  const own = new Set(origin?.files.map(({ path }) => packageOf(path)));
  const certain = requests.filter(({ place, key }) => place && literalOf(key) !== undefined);
  const byPackage = groupBy(certain, ({ place }) => packageOf(place?.file));
  const foreign = [...byPackage].flatMap(([root, asked]) =>
    !own.has(root) && 2 * asked.filter(existing.isFound).length < asked.length ? root : [],
  );
  // If no package fits the catalog, it is the set-up that is wrong.
  const others = new Set(foreign.length < byPackage.size ? foreign : []);
  return ({ place, prefix, key }) => {
    const id = literalOf(dotted(prefix, key))?.replace(/^[\w/-]+:/, "") ?? "";
    // An app may put a scope's name before the keys of its file.
    const [first = "", ...rest] = id.split(".");
    const isInScope =
      rest.length > 0 &&
      !existing.hasId(first, { naming: "id", key, isKnown: true }) &&
      foreignIds.has(rest.join("."));
    return others.has(packageOf(place?.file)) || foreignIds.has(id) || isInScope;
  };
}

/** Otherwise the message may be in the part that was not read. */
function isWhollyRead({ catalog, warningsIn }: CatalogContext): boolean {
  const isOfSource = ({ locale = catalog.sourceLocale }): boolean => locale === catalog.sourceLocale;
  const ofFiles = [...warningsIn(catalog.sourceLocale).values()].flat();
  return (
    !catalog.diagnostics([catalog.sourceLocale]).filter(isOfSource).some(marksUnread) &&
    !ofFiles.some(({ rule }) => rule === "unread-value")
  );
}

/** Gives the id that a key which was not found stands for, unless the app's settings may still find it. */
function createKeyReader(
  { propertyNames, requests, separators }: Clues,
  ids: Ids,
  existing: Existing,
): (request: Request) => string | undefined {
  const mayFallBack = propertyNames.has("fallbackNS") || !propertyNames.has("fallbackLng");
  const hasOtherSeparators = [...separators].some((one) => !ids.keys.dots?.includes(one));
  const named = new Set(
    requests.flatMap(
      (request) => (request.isKnown && literalOf(targetsOf(request, ids)[0]?.namespace)) || [],
    ),
  );
  const suggestNamespace = createSuggester([...ids.namespaces]);
  // Any other namespace may be in files that the pattern leaves out.
  const isOurs = (namespace: string): boolean =>
    ids.namespaces.size === 0
      ? namespace === (ids.keys.defaultNamespace ?? "translation") ||
        (named.size === 1 && requests.some(isFoundIn(namespace)))
      : ids.namespaces.has(namespace) || suggestNamespace(namespace).length > 0;
  const isFoundIn =
    (namespace: string) =>
    (request: Request): boolean =>
      literalOf(targetsOf(request, ids)[0]?.namespace) === namespace && existing.isFound(request);
  const idIn = (namespace: string | undefined, key: string): string => {
    const dotted = (ids.keys.dots ?? []).reduce(
      (text, dot) => (dot === ids.keys.afterNamespace ? text : text.replaceAll(dot, ".")),
      key,
    );
    return namespace && namespace !== ids.unnamed ? `${namespace}.${dotted}` : dotted;
  };
  const verdictOn = memoize(isOurs);
  return (request) => {
    const targets = targetsOf(request, ids);
    const [target] = targets;
    const key = literalOf(target?.key);
    if (!target || key === undefined || hasOtherSeparators) return undefined;
    const hasFallback =
      mayFallBack || targets.some(({ namespace }) => namespace && literalOf(namespace) === undefined);
    if (hasFallback && existing.hasKey(key, request)) return undefined;
    if (!target.namespace)
      return ids.namespaces.size === 1 ? idIn([...ids.namespaces][0], key) : idIn(undefined, key);
    const namespace = literalOf(target.namespace);
    if (namespace === undefined || !verdictOn(namespace)) return undefined;
    return idIn(ids.namespaces.size === 0 ? undefined : namespace, key);
  };
}

function createSuggester(names: string[]): (wrong: string) => string[] {
  let comparisons = 0;
  return memoize((wrong) => {
    if (comparisons > MAX_COMPARISONS) return [];
    comparisons += names.length;
    // A common slip is to leave out the namespace.
    const inNamespace = names.filter((name) => name.endsWith(`.${wrong}`));
    if (inNamespace.length > 0) return inNamespace;
    const mostEdits = Math.min(3, wrong.length / 3);
    const near = names.filter(
      (name) => Math.abs(name.length - wrong.length) <= mostEdits && sharesAnEnd(name, wrong),
    );
    return nearestNames(wrong, near, mostEdits);
  });
}

/** A cheap test that spares most comparisons. */
function sharesAnEnd(a: string, b: string): boolean {
  return a.slice(0, 2).toLowerCase() === b.slice(0, 2).toLowerCase() || a.slice(-2) === b.slice(-2);
}
