/** Reads values out of an app's modules, following constants and imports. Nothing is run. */
import { posix } from "node:path";
import { FileFault } from "../../files/fault.ts";
import type { Computed, Setup, Written } from "../../libraries/signs.ts";
import { memoize } from "../../meaning/memoize.ts";
import { isCall, isMember, lastNameOf, unwrap } from "../check/usage/expressions.ts";
import type { Node } from "../check/usage/nodes.ts";
import {
  createScope,
  findBinding,
  propertyNameOf,
  type Scope,
  type Visit,
  visitAll,
} from "../check/usage/scopes.ts";
import { parsePiece } from "../check/usage/trees.ts";
import { BeyondArithmetic, compute } from "./arithmetic.ts";
import { extensionOf, folderOf, nearness } from "./paths.ts";

export interface Code {
  /** The app's own modules. */
  paths: string[];
  textOf(path: string): string;
}

interface Place {
  node: Node;
  scope: Scope;
  path: string;
}

/** Constants can build on each other in a circle, or without measure. */
const MOST_STEPS = 2000;
const DEEPEST = 20;

/** Gives a search for the objects of options in one module. */
export function createSetupReader(code: Code): (path: string, setup: Setup) => Written[] {
  const visitsOf = memoize((path) => visitModule(path, code.textOf(path)));
  let steps = 0;

  function follow(start: Place, depth = 0): Place {
    const place = { ...start, node: unwrap(start.node) };
    const next = depth < DEEPEST && ++steps < MOST_STEPS ? leadOf(place, depth + 1) : undefined;
    return next ? follow(next, depth + 1) : place;
  }

  function leadOf(place: Place, depth: number): Place | undefined {
    const { node, scope, path } = place;
    if (isMember(node)) return within({ ...place, node: node.object }, [propertyNameOf(node) ?? ""], depth);
    // As in `process.env.LOCALE ?? "en"`.
    if (node.type === "LogicalExpression" && node.operator !== "&&") return { ...place, node: node.right };
    if (isCall(node) && lastNameOf(node.callee) === "freeze")
      return node.arguments[0] && { ...place, node: node.arguments[0] };
    const binding = node.type === "Identifier" ? findBinding(node.name, scope) : undefined;
    if (binding && !binding.origin && node.type === "Identifier") {
      const declared = visitsOf(path).find((visit) => declaresFunction(visit.node, node.name));
      return declared && { ...declared, path };
    }
    if (!binding?.origin || binding.kind === "props" || binding.kind === "other") return undefined;
    if (binding.origin.type !== "ImportDeclaration")
      return within({ node: binding.origin, scope: binding.scope, path }, binding.path, depth);
    const [name = "", ...keys] = binding.path;
    const exported = findExport(name, binding.origin.source.value, path);
    return exported && within(exported, keys, depth);
  }

  function within(place: Place, keys: string[], depth: number): Place | undefined {
    let inner: Place | undefined = place;
    for (const key of keys) inner = inner && membersAt(follow(inner, depth), depth).get(key);
    return inner;
  }

  function membersAt(place: Place, depth: number): Map<string, Place> {
    const { node } = place;
    const at = (node: Node): Place => ({ ...place, node });
    const spread = (argument: Node): [string, Place][] => [
      ...membersAt(follow(at(argument), depth + 1), depth + 1),
    ];
    if (depth > DEEPEST) return new Map();
    if (node.type === "ArrayExpression") {
      const items = node.elements.flatMap((item) => {
        if (item?.type === "SpreadElement") return spread(item.argument).map(([, place]) => place);
        return item ? at(item) : [];
      });
      return new Map(items.map((item, index) => [`${index}`, item]));
    }
    const properties: Node[] =
      node.type === "ObjectExpression"
        ? node.properties
        : node.type === "TSEnumDeclaration"
          ? node.members
          : [];
    return new Map(
      properties.flatMap((property): [string, Place][] => {
        if (property.type === "SpreadElement") return spread(property.argument);
        if (property.type === "TSEnumMember")
          return [[lastNameOf(property.id) ?? "", at(property.initializer ?? property)]];
        const key = propertyNameOf(property);
        return key === undefined
          ? []
          : [[key, at(property.type === "ObjectProperty" ? property.value : property)]];
      }),
    );
  }

  /** Aliases, workspaces and barrels lead anywhere, so past the named module the nearest with such an export counts. */
  function findExport(name: string, specifier: string, from: string): Place | undefined {
    const isRelative = specifier.startsWith(".");
    const target = isRelative ? posix.join(folderOf(from), specifier) : specifier.replace(/^[@~#$]\w*\//, "");
    const isNamed = (path: string): boolean =>
      isRelative
        ? moduleOf(path) === moduleOf(target)
        : `/${moduleOf(path)}`.endsWith(`/${moduleOf(target)}`);
    const declares = (path: string): boolean =>
      ["const", "enum", "function"].some((word) => code.textOf(path).includes(`export ${word} ${name}`));
    const nearest = (paths: string[]): string[] =>
      paths.sort((a, b) => nearness(b, from) - nearness(a, from));
    for (const fits of [isNamed, declares]) {
      for (const path of nearest(code.paths.filter(fits)).slice(0, 3)) {
        const found = exportIn(visitsOf(path), name);
        if (found) return { ...found, path };
      }
    }
    return undefined;
  }

  function computeAt(place: Place): Computed {
    const valueOfName = (node: Node): Computed => {
      const named = follow({ ...place, node });
      if (named.node.type === "Identifier") throw new BeyondArithmetic();
      return computeAt(named);
    };
    return compute(place.node, valueOfName, () => {
      if (++steps > MOST_STEPS) throw new BeyondArithmetic();
    });
  }

  function resultAt(place: Place, args: Computed[]): ReturnType<Written["resultFor"]> {
    steps = 0;
    try {
      const callee = computeAt(place);
      return typeof callee === "function" ? { value: callee(...args) } : undefined;
    } catch (error) {
      // `Intl` refuses some names for a locale.
      if (error instanceof BeyondArithmetic || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  function describe(start: Place): Written {
    steps = 0;
    const place = follow(start);
    const { node, path } = place;
    return {
      value: literalIn(node),
      code: code.textOf(path).slice(node.start ?? 0, node.end ?? 0),
      path,
      members: () => new Map([...membersAt(place, 0)].map(([key, member]) => [key, describe(member)])),
      resultFor: (...args) => resultAt(place, args),
    };
  }

  return (path, { calls = [], keys = [] }) => {
    const visits = visitsOf(path);
    const given = visits.flatMap(({ node, scope }) =>
      (isCall(node) || node.type === "NewExpression") && calls.includes(lastNameOf(node.callee) ?? "")
        ? node.arguments.map((argument) => ({ node: argument, scope }))
        : [],
    );
    const known = visits.filter(
      ({ node }) =>
        node.type === "ObjectExpression" &&
        node.properties.some((property) => keys.includes(propertyNameOf(property) ?? "")),
    );
    return [...given, ...known]
      .map(({ node, scope }) => describe({ node, scope, path }))
      .filter(({ code }) => code.startsWith("{"));
  };
}

function visitModule(path: string, code: string): Visit[] {
  try {
    const { file } = parsePiece({ kind: "script", code, offset: 0, language: extensionOf(path).slice(1) });
    return visitAll(file.program, createScope(), new Set());
  } catch (error) {
    if (error instanceof FileFault) return [];
    throw error;
  }
}

const moduleOf = (path: string): string => path.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, "");

const declaresFunction = (node: Node, name: string): boolean =>
  node.type === "FunctionDeclaration" && node.id?.name === name;

function exportIn(visits: Visit[], name: string): Pick<Visit, "node" | "scope"> | undefined {
  for (const { node, scope } of visits) {
    if (name === "default" && node.type === "ExportDefaultDeclaration")
      return { node: node.declaration, scope };
    if (name === "default" && node.type === "AssignmentExpression" && lastNameOf(node.left) === "exports")
      return { node: node.right, scope };
    if ((node.type === "TSEnumDeclaration" && node.id.name === name) || declaresFunction(node, name))
      return { node, scope };
    if (node.type === "VariableDeclarator" && !scope.parent && lastNameOf(node.id) === name && node.init)
      return { node: node.init, scope };
  }
  return undefined;
}

function literalIn(node: Node): Written["value"] {
  if (node.type === "StringLiteral" || node.type === "NumericLiteral" || node.type === "BooleanLiteral")
    return node.value;
  if (node.type === "NullLiteral") return null;
  return node.type === "TemplateLiteral" && node.expressions.length === 0
    ? node.quasis[0]?.value.cooked
    : undefined;
}
