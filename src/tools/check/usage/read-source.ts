/** Gathers the evidence of one file. */

import { FileFault } from "../../../files/fault.ts";
import { createLocator } from "../../../files/position.ts";
import type { Naming, TemplateCalls } from "../../../libraries/calls.ts";
import { getOrCreate } from "../../../meaning/maps.ts";
import { inlineTemplateOf, readAngular } from "./angular.ts";
import { escapingAt, findWrapped } from "./escapes.ts";
import type { Evidence } from "./evidence.ts";
import { optionsOf, unwrap } from "./expressions.ts";
import { WRAPPER_NAMES } from "./known-calls.ts";
import { type Block, type Component, createComponent } from "./markup.ts";
import { noteMentions } from "./mentions.ts";
import type { Node } from "./nodes.ts";
import { noteComment, noteText, noteUnreadCode } from "./plain-text.ts";
import { anyKeyOf, type Found, ofKey, requestsAt } from "./requests.ts";
import { createScope, forgetAssigned, type Scope, type Visit, visitAll } from "./scopes.ts";
import { literalOf } from "./shapes.ts";
import { findSites } from "./sites.ts";
import { readSvelte } from "./svelte.ts";
import { parsePiece, type Tree } from "./trees.ts";
import { rootTranslator, type Surroundings } from "./values.ts";
import { readVue } from "./vue.ts";

interface Source {
  path: string;
  extension: string;
  text: string;
  /** Set where the catalog's library is called from templates. */
  templates?: TemplateCalls;
}

/** Tests and stories often bring messages of their own. */
const TEST_FILE = /\.(?:test|spec|stories|cy)\.\w+$|(?:^|\/)__(?:tests|mocks)__\//;

/** Throws a `FileFault` for a file that cannot be parsed. */
export function readSource(
  source: Source,
  namingOf: (module: string) => Naming | undefined,
  evidence: Evidence,
): void {
  const { component, trees, declared } = parseFile(source);
  const inline = source.templates
    ? trees.flatMap(({ visits }) => visits.flatMap(({ node }) => inlineTemplateOf(node)))
    : [];
  trees.push(...visitTrees(parseTemplates(source, inline, component), declared));
  const visits = trees.flatMap(({ visits }) => visits);
  forgetAssigned(visits);
  const isComponent = source.extension === "vue";
  const around: Surroundings = {
    isComponent,
    pipes: source.templates?.pipes,
    namingOf,
    wrapped: new Map(),
    prefixNodes: new Set(),
  };
  const escaped = WRAPPER_NAMES.some((name) => source.text.includes(name)) ? findWrapped(visits, around) : [];

  const found = trees.flatMap(({ tree, visits, scope }) =>
    [...keyOf(tree, scope), ...visits.flatMap((visit) => requestsAt(visit, around))].map((request) => ({
      ...request,
      start: (request.node.start ?? 0) + tree.shift,
    })),
  );
  for (const visit of visits) {
    const translator = declared.has(visit.node) ? undefined : escapingAt(visit, around);
    if (translator) escaped.push(translator);
  }

  const mayBeMissing = createExcuse(source, component, found);
  const locate = createLocator(source.text);
  for (const request of found) {
    const { node, start, isOptional, isTest, ...rest } = request;
    const isRequired = request.isKnown && !isOptional && !mayBeMissing(request);
    const length = (node.end ?? 0) - (node.start ?? 0);
    evidence.requests.push(
      isRequired ? { ...rest, place: { file: source.path, ...locate(start), length } } : rest,
    );
  }
  for (const request of escaped.flatMap(anyKeyOf)) evidence.requests.push(request);
  evidence.sites?.push(...findSites(found, escaped, { ...source, trees, around }));

  // Of these strings it is known which message they name, so they speak for no other.
  const understood = new Set([...inline, ...found.flatMap(({ node, isKnown }) => (isKnown ? node : []))]);
  for (const visit of visits) {
    const { node } = visit;
    if (node.type === "StringLiteral" && around.prefixNodes.has(node)) evidence.prefixes.add(node.value);
    else if (!understood.has(node)) noteMentions(visit, evidence);
  }
  for (const { tree } of trees)
    for (const { value } of tree.file.comments ?? []) noteComment(value, evidence);
  for (const text of component.texts) noteText(text, evidence);
  for (const text of component.foreign) noteUnreadCode(text, evidence);
}

export interface VisitedTree {
  tree: Tree;
  visits: Visit[];
  scope: Scope;
}

/** Throws a `FileFault` for a file that cannot be parsed. `declared` has the identifiers that declare a name. */
export function parseFile(source: Source): {
  component: Component;
  trees: VisitedTree[];
  declared: Set<Node>;
} {
  const component = componentOf(source);
  const declared = new Set<Node>();
  return { component, trees: visitTrees(component.pieces.map(parsePiece), declared), declared };
}

function componentOf({ extension, text }: Source): Component {
  if (extension === "vue") return readVue(text);
  if (extension === "svelte") return readSvelte(text);
  if (extension === "html") return createComponent();
  return { ...createComponent(), pieces: [{ kind: "script", code: text, offset: 0, language: extension }] };
}

/** Any HTML file may be a template, or none. So what does not parse is searched as text, with no finding. */
function parseTemplates(
  { extension, text, templates: calls }: Source,
  inline: Node[],
  { texts, foreign }: Component,
): Tree[] {
  if (!calls) return [];
  const component = { ...createComponent(), texts };
  const orAsText = (code: string, read: () => Tree[]): Tree[] => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      foreign.push(code);
      return [];
    }
  };
  const spans = inline.map((node) => [(node.start ?? 0) + 1, (node.end ?? 0) - 1] as const);
  return (extension === "html" ? [[0, text.length] as const] : spans).flatMap(([start, end]) =>
    orAsText(text.slice(start, end), () => {
      readAngular(text.slice(start, end), { calls, component, start });
      return component.pieces.splice(0).flatMap((piece) => orAsText(piece.code, () => [parsePiece(piece)]));
    }),
  );
}

/** A template sees its scripts' names. One that it declares itself hides those in all of it. */
function visitTrees(trees: Tree[], declared: Set<Node>): VisitedTree[] {
  const moduleScope = createScope();
  const templateScope = createScope(moduleScope);
  const scopes = new Map<Block, Scope>();
  const scopeOf = (block: Block | undefined): Scope =>
    block ? getOrCreate(scopes, block, () => createScope(scopeOf(block.parent))) : templateScope;
  return trees.map((tree) => {
    const scope = tree.kind === "script" ? moduleScope : scopeOf(tree.block);
    const visits = visitAll(tree.file.program, scope, declared);
    const own = tree.kind === "parameters" ? visits.find((visit) => visit.scope !== scope)?.scope : undefined;
    for (const name of own?.bindings.keys() ?? [])
      scope.bindings.set(name, { kind: "other", path: [], scope });
    return { tree, visits, scope };
  });
}

/** The key of `<i18n-t>` or of `v-t`, which may also be an object with a `path`. */
function keyOf({ kind, file }: Tree, scope: Scope): Found[] {
  const [statement] = file.program.body;
  if (kind !== "key" || statement?.type !== "ExpressionStatement") return [];
  const key = optionsOf(statement.expression).values.get("path") ?? unwrap(statement.expression);
  return ofKey(key, scope, rootTranslator("component"));
}

/** Gives a test of whether something else in the file explains a key that the catalog lacks. */
function createExcuse(
  { path, text }: Source,
  { localMessages }: Component,
  found: Found[],
): (request: Found) => boolean {
  if (TEST_FILE.test(path)) return () => true;
  const tested = new Set(found.flatMap(({ isTest, key }) => (isTest ? (literalOf(key) ?? []) : [])));
  const hasUnseenMessages = localMessages.includes("") || /\bi18n(?:Options)?\s*:\s*[{\w]/.test(text);
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  const localWords = new Set(localMessages.flatMap(wordsOf));
  return ({ naming, key: [key = ""] }) => {
    const isLocal =
      hasUnseenMessages || (localWords.size > 0 && wordsOf(key).every((word) => localWords.has(word)));
    return tested.has(key) || (naming === "component" && isLocal);
  };
}
