/** Reads which message functions a module uses, and how its imports can be pointed elsewhere. */

import { type Span, spanOf, stringOf } from "../../files/module/parse.ts";
import type { Node, NodeOf } from "../../tools/check/usage/nodes.ts";
import { createScope, findBinding, nameOf, type Visit, visitAll } from "../../tools/check/usage/scopes.ts";
import { type Calls, findCalls } from "./calls.ts";
import { parseProgram } from "./syntax-tree.ts";

/** Stands for a name that only running the code would tell, as in `m[id]`. */
export const ANY = Symbol("any");

type UsedName = string | typeof ANY;

/** A module that functions come from. A barrel exports the whole of `functions.js` under each of its `namespaces`. */
export type Provider = { kind: "functions" } | { kind: "barrel"; namespaces: string[] };

export interface Use {
  names: UsedName[];
  /** For each name that it brings into the module. */
  calls?: Calls[];
  /** Makes the import read from another module. It is absent where the namespace is exported again. */
  redirect?: (quotedSpecifier: string) => Edit[];
}

export interface Edit extends Span {
  text: string;
}

const REQUESTS = ["ImportDeclaration", "ExportNamedDeclaration", "ExportAllDeclaration"] as const;

type Request = NodeOf<(typeof REQUESTS)[number]>;

const isRequest = (node: Node): node is Request => REQUESTS.some((type) => type === node.type);

/** @param code JavaScript, as other plugins have left it. */
export async function findUses(
  code: string,
  identify: (specifier: string) => Promise<Provider | undefined>,
): Promise<Use[]> {
  const program = parseProgram(code);
  if (!program) return [];
  let tree: Tree | undefined;
  const uses = program.body.map(async (statement) => {
    if (!isRequest(statement) || !statement.source) return [];
    const provider = await identify(statement.source.value);
    if (!provider) return [];
    tree ??= treeOf(program);
    return provider.kind === "functions"
      ? directUses(statement, spanOf(statement.source), tree)
      : usesThroughBarrel(statement, provider.namespaces, tree);
  });
  return (await Promise.all(uses)).flat();
}

interface Tree {
  visits: Visit[];
  /** The identifiers that declare a name. */
  declared: Set<Node>;
}

function treeOf(program: Node): Tree {
  const declared = new Set<Node>();
  return { visits: visitAll(program, createScope(), declared), declared };
}

function directUses(request: Request, source: Span, tree: Tree): Use[] {
  if (request.type === "ExportAllDeclaration") return [{ names: [ANY] }];
  const reads = request.specifiers.map((specifier): Reads => {
    switch (specifier.type) {
      case "ImportNamespaceSpecifier":
        return readsOf(specifier.local.name, request, tree);
      case "ExportNamespaceSpecifier":
        return { names: [], isExported: true };
      case "ImportSpecifier":
        return { names: [nameOf(specifier.imported) ?? ANY] };
      case "ExportSpecifier":
        return { names: [nameOf(specifier.local) ?? ANY] };
      default:
        return { names: ["default"] };
    }
  });
  const names = reads.flatMap(({ names }) => names);
  const calls = request.specifiers.flatMap((specifier) => {
    if (specifier.type === "ImportSpecifier")
      return findCalls(tree.visits, request, specifier.local.name, nameOf(specifier.imported));
    return specifier.type === "ImportNamespaceSpecifier"
      ? findCalls(tree.visits, request, specifier.local.name)
      : [];
  });
  if (reads.some(({ isExported }) => isExported)) return [{ names, calls }];
  return [{ names, calls, redirect: (text) => [{ ...source, text }] }];
}

function usesThroughBarrel(request: Request, namespaces: string[], tree: Tree): Use[] {
  if (request.type === "ExportAllDeclaration") return [{ names: [ANY] }];
  return request.specifiers.flatMap((specifier): Use | [] => {
    if (specifier.type.endsWith("NamespaceSpecifier")) return { names: [ANY] };
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = nameOf(specifier.type === "ExportSpecifier" ? specifier.local : (imported ?? specifier));
    if (!namespaces.includes(name ?? "default")) return [];
    if (specifier.type !== "ImportSpecifier") return { names: [ANY] };

    const local = specifier.local.name;
    const { names, isExported } = readsOf(local, request, tree);
    if (isExported) return { names: [ANY] };
    const { end } = spanOf(request);
    return {
      names,
      calls: [findCalls(tree.visits, request, local)],
      // The barrel is still imported, for its effects.
      redirect: (target) => [
        { ...spanOf(specifier), text: `${JSON.stringify(name)} as __mf2kit_unused_${local}` },
        { start: end, end, text: `;import * as ${local} from ${target};` },
      ],
    };
  });
}

interface Reads {
  names: UsedName[];
  /** As in `export { m }`. */
  isExported?: boolean;
}

/** The members that are read from an imported namespace. */
function readsOf(namespace: string, declaration: Node, { visits, declared }: Tree): Reads {
  const references = visits.filter((visit) => {
    const { node, scope } = visit;
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
    if (node.name !== namespace || declared.has(node) || isMereName(visit)) return false;
    // A member that is spelled out counts in any scope: one too many costs bytes, and one too few breaks the page.
    return findBinding(namespace, scope)?.origin === declaration || !membersAt(visit).includes(ANY);
  });
  const read = references.filter(({ parent }) => parent?.node.type !== "ExportSpecifier");
  return { names: read.flatMap(membersAt), isExported: read.length < references.length };
}

/** As in `object.m`, `{ m: 1 }` and `import { m as other }`. */
function isMereName({ node, parent }: Visit): boolean {
  const holder = parent?.node;
  if (!holder || ("computed" in holder && holder.computed)) return false;
  if (holder.type === "ImportSpecifier") return true;
  return ("property" in holder && holder.property === node) || ("key" in holder && holder.key === node);
}

function membersAt({ node, parent }: Visit): UsedName[] {
  const holder = parent?.node;
  const isMember = holder?.type === "MemberExpression" || holder?.type === "OptionalMemberExpression";
  if (isMember && holder.object === node) return namesOfKey(holder.property, holder.computed);
  if (holder?.type === "VariableDeclarator" && holder.id.type === "ObjectPattern")
    return holder.id.properties.flatMap((property) =>
      property.type === "RestElement" ? ANY : namesOfKey(property.key, property.computed),
    );
  return [ANY];
}

function namesOfKey(key: Node, isComputed: boolean): UsedName[] {
  if (key.type === "ConditionalExpression")
    return [...namesOfKey(key.consequent, true), ...namesOfKey(key.alternate, true)];
  if (key.type === "TemplateLiteral") return [stringOf(key) ?? ANY];
  return [key.type === "Identifier" && isComputed ? ANY : (nameOf(key) ?? ANY)];
}
