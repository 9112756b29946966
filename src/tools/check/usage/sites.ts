/** Where code spells its keys, prefixes and namespaces, to the character. Only a tool that edits code asks for this. */
import type { Shape, Translator } from "../../../libraries/calls.ts";
import { PREFIX_NODES } from "./arguments.ts";
import type { Site, Spelling } from "./evidence.ts";
import { isCall, isMember, optionsOf, piecesOf, shapesOf, unwrap } from "./expressions.ts";
import { holdersOf, namesReadBy } from "./holders.ts";
import type { Node } from "./nodes.ts";
import { anyKeyOf, type Found, ofExport } from "./requests.ts";
import { nameOf, propertyNameOf, type Visit } from "./scopes.ts";
import type { Tree } from "./trees.ts";
import { moduleOf, resolve, type Surroundings } from "./values.ts";

/** The options and attributes that hold a message's arguments. */
const HOLDERS = ["values", "replace", "tOptions"];

/** A lone word in a table is too likely to mean something else. */
const KEY_LIKE = /^[^\s./:]+[.:]\S*$/;

interface Reading {
  path: string;
  text: string;
  trees: { tree: Tree; visits: Visit[] }[];
  around: Surroundings;
}

/** @param escaped The translators that leave our sight. */
export function findSites(found: Found[], escaped: Translator[], reading: Reading): Site[] {
  const { path: file, text, trees, around } = reading;
  const made = [...around.wrapped.values()];
  const places = new Map<Node, { visit: Visit; shift: number }>();
  for (const { tree, visits } of trees) {
    for (const visit of visits) {
      places.set(visit.node, { visit, shift: tree.shift });
      const value = isCall(visit.node) ? resolve(visit.node, visit.scope, around) : undefined;
      if (value && "translator" in value) made.push(value.translator);
    }
  }
  const visitOf = (node: Node): Visit | undefined => places.get(node)?.visit;
  const spell = (node: Node | undefined): Spelling | undefined => {
    const place = node && places.get(node);
    const spelling = place && spellingOf(place.visit);
    if (!spelling) return undefined;
    const [start, end] = [spelling.start + place.shift, spelling.end + place.shift];
    // A character reference in a template moves all that follows it.
    const written = text.slice(start, end);
    const hasEscapes = /["'`]/.test(text.charAt(start - 1)) && written.includes("\\");
    const isInPlace = spelling.form !== "string" || written === spelling.text || hasEscapes;
    return isInPlace ? { ...spelling, start, end } : undefined;
  };
  const siteOf = (use: Site["use"], request: Site["request"], node: Node | undefined): Site[] => {
    const place = node && places.get(node);
    if (!place) return [];
    const key = use === "key" || use === "held" ? spell(node) : undefined;
    const isComputed = use === "key" && !key;
    const read = isComputed ? namesReadBy(node, place.visit.scope, visitOf) : [];
    const spellPrefix = (shape: Shape | undefined) => spell(shape && PREFIX_NODES.get(shape));
    return [
      {
        use,
        request,
        file,
        start: (node.start ?? 0) + place.shift,
        end: (node.end ?? 0) + place.shift,
        key,
        prefix: spellPrefix(request.prefix),
        namespaces: request.namespaces?.map(spellPrefix) ?? [],
        passes: use === "key" ? namesPassedAt(place.visit) : undefined,
        names: use === "held" ? holdersOf(place.visit, visitOf) : read,
      },
    ];
  };
  const ofTranslators = (use: Site["use"], translators: Translator[]): Site[] =>
    translators.flatMap(anyKeyOf).flatMap((request) => {
      const shape = request.prefix ?? request.namespaces?.[0];
      return siteOf(use, request, shape && PREFIX_NODES.get(shape));
    });
  const keys = new Set(found.map(({ node }) => node));
  const held = [...places.values()].flatMap(({ visit: { node, scope } }) => {
    const isText = node.type === "StringLiteral" || node.type === "TemplateLiteral";
    if (!isText || keys.has(node) || !KEY_LIKE.test(beginningOf(node)?.text ?? "")) return [];
    return shapesOf(node, scope).flatMap((key) =>
      siteOf("held", { naming: "id", key, isKnown: false }, node),
    );
  });
  return [
    ...held.filter(({ names }) => names.length > 0),
    // A site outlives its file's tree, so it keeps no node.
    ...found.flatMap(({ node, ...request }) => siteOf("key", request, node)),
    ...[...places.values()].flatMap(({ visit }) =>
      exportsTakenAt(visit, around).flatMap(({ node, ...request }) => siteOf("key", request, node)),
    ),
    ...ofTranslators("made", made),
    ...ofTranslators("handed-on", escaped),
  ];
}

/** The exports of a generated module that a pattern takes, or that a module exports in its turn. */
function exportsTakenAt({ node, scope }: Visit, around: Surroundings): Found[] {
  const take = (from: ReturnType<typeof resolve>, keys: Node[]): Found[] =>
    from?.kind === "messages" ? keys.flatMap((key) => ofExport(from.naming, key, nameOf(key) ?? "")) : [];
  if (node.type === "ExportNamedDeclaration" && node.source)
    return take(
      moduleOf(node.source.value, around),
      node.specifiers.flatMap((one) => ("local" in one ? one.local : [])),
    );
  if (node.type !== "VariableDeclarator" || node.id.type !== "ObjectPattern" || !node.init) return [];
  const keys = node.id.properties.flatMap((one) => ("key" in one && !one.computed ? one.key : []));
  return take(resolve(node.init, scope, around), keys);
}

/** The offsets are those of the tree. */
function spellingOf({ node, parent }: Visit): Spelling | undefined {
  const holder = parent?.node;
  const [text, start, end] = [nameOf(node), node.start ?? 0, node.end ?? 0];
  if (text !== undefined && holder?.type === "ImportSpecifier")
    return { form: "import", text, start, end: holder.end ?? end, local: holder.local.name };
  const isTaken = holder?.type === "ExportSpecifier" || holder?.type === "ObjectProperty";
  const local = isTaken
    ? nameOf(holder.type === "ExportSpecifier" ? holder.exported : holder.value)
    : undefined;
  if (text !== undefined && local !== undefined && parent?.parent?.node.type !== "ObjectExpression")
    return {
      form: holder?.type === "ObjectProperty" ? "property" : "import",
      text,
      start,
      end: holder?.end ?? end,
      local,
    };
  if (text !== undefined && isMember(holder) && holder.property === node && !holder.computed)
    return { form: "member", text, start, end };
  return node.type === "ArrowFunctionExpression" ? selectorOf(node.body) : beginningOf(node);
}

/** A string, or the text with which a template or a sum begins. */
function beginningOf(given: Node): Spelling | undefined {
  const node = unwrap(given);
  if (node.type === "StringLiteral")
    return { form: "string", text: node.value, start: (node.start ?? 0) + 1, end: (node.end ?? 0) - 1 };
  if (node.type === "TemplateLiteral") {
    const [head] = node.quasis;
    return (
      head && { form: "string", text: head.value.cooked ?? "", start: head.start ?? 0, end: head.end ?? 0 }
    );
  }
  const [first] = node.type === "BinaryExpression" ? (piecesOf(node) ?? []) : [];
  return typeof first === "object" ? beginningOf(first) : undefined;
}

/** The `.a.b` of `$.a.b`, up to the first computed step. */
function selectorOf(body: Node): Spelling | undefined {
  let names: string[] = [];
  let [node, end, rest] = [body, body.end ?? 0, ""];
  for (; isMember(node); node = node.object) {
    const name = propertyNameOf(node);
    if (name === undefined) [names, end, rest] = [[], node.object.end ?? 0, "."];
    else names.unshift(name);
  }
  if (node.type !== "Identifier" || names.length === 0) return undefined;
  return { form: "selector", text: names.join(".") + rest, start: node.end ?? 0, end };
}

/** Gives nothing where some may be out of sight. */
function namesPassedAt(key: Visit): string[] | undefined {
  let [inner, outer] = [key, key.parent];
  while (outer && !isCall(outer.node) && outer.node.type !== "JSXOpeningElement")
    [inner, outer] = [outer, outer.parent];
  if (!outer) return undefined;
  const given = isCall(outer.node)
    ? outer.node.arguments
        .filter((node) => node !== inner.node)
        .map(unwrap)
        .filter(({ type }) => type === "ObjectExpression")
    : [outer.node];
  const own = given.map(optionsOf);
  const all = [...own, ...own.flatMap(({ values }) => HOLDERS.map((name) => optionsOf(values.get(name))))];
  const names = all.flatMap(({ values }) => [...values.keys()]);
  return given.length === 0 || all.some(({ isOpen }) => isOpen) ? undefined : names;
}
