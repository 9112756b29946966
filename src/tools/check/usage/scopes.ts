/** Lists a tree's nodes, each with the scope that it is in, so that a name leads to its declaration. */
import type { Node, NodeOf } from "./nodes.ts";

export interface Scope {
  parent?: Scope;
  /** The function, class or block that opens it. */
  owner?: Node;
  isFunction: boolean;
  bindings: Map<string, Binding>;
}

export interface Visit {
  node: Node;
  parent?: Visit;
  scope: Scope;
}

export interface Binding {
  /** What is destructured or assigned: a variable's initial value, an import, or the function of a first parameter. */
  origin?: Node;
  /** The properties that lead from there to the name. */
  path: string[];
  /** The name of its type, if it is declared with one. */
  type?: Node;
  kind: "constant" | "variable" | "import" | "props" | "other";
  scope: Scope;
}

const FUNCTIONS = new Set([
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
]);

const BLOCKS = new Set([
  "BlockStatement",
  "CatchClause",
  "ClassDeclaration",
  "ClassExpression",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "StaticBlock",
  "SwitchStatement",
  "TSModuleBlock",
]);

/** A longer path into a pattern is not followed. */
const MAX_PATH = 8;

export function createScope(parent?: Scope, owner?: Node): Scope {
  return { parent, owner, isFunction: !owner || FUNCTIONS.has(owner.type), bindings: new Map() };
}

export function findBinding(name: string, from: Scope): Binding | undefined {
  let scope: Scope | undefined = from;
  while (scope && !scope.bindings.has(name)) scope = scope.parent;
  return scope?.bindings.get(name);
}

/**
 * Declares a tree's names, and gives its nodes, parents first.
 *
 * @param declared Takes the identifiers that declare a name, and so are no use of it.
 */
export function visitAll(root: Node, scope: Scope, declared: Set<Node>): Visit[] {
  const visits: Visit[] = [{ node: root, scope }];
  for (const visit of visits) {
    const { node } = visit;
    const opensScope = FUNCTIONS.has(node.type) || BLOCKS.has(node.type);
    const inner = opensScope ? createScope(visit.scope, node) : visit.scope;
    declareIn(visit, inner, declared);
    for (const value of Object.values(node)) {
      for (const child of Array.isArray(value) ? value : [value])
        if (typeof child?.type === "string") visits.push({ node: child, parent: visit, scope: inner });
    }
  }
  return visits;
}

/** A variable that is assigned again may hold anything. */
export function forgetAssigned(visits: Visit[]): void {
  for (const { node, scope } of visits) {
    if (node.type !== "AssignmentExpression") continue;
    eachName(node.left, [], (name) => {
      const binding = findBinding(name.name, scope);
      if (binding) binding.kind = "other";
    });
  }
}

function declareIn({ node, scope, parent }: Visit, inner: Scope, declared: Set<Node>): void {
  const declare: Declare = (pattern, into, kind = "other", origin = undefined, start = []) =>
    eachName(pattern, start, (name, path) => {
      declared.add(name);
      const isPlain = path !== undefined && !into.bindings.has(name.name);
      into.bindings.set(name.name, {
        kind: isPlain ? kind : "other",
        origin,
        path: path ?? [],
        type: typeNameOf(name),
        scope,
      });
    });
  if (node.type === "VariableDeclaration") declareVariables(node, scope, parent?.node, declare);
  else if (node.type === "ImportDeclaration") declareImports(node, scope, declare);
  else if (node.type === "CatchClause") declare(node.param, inner);
  else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") declare(node.id, scope);
  else if (node.type === "FunctionExpression" || node.type === "ClassExpression") declare(node.id, inner);
  else if (node.type === "TSEnumDeclaration") declare(node.id, scope);
  if (FUNCTIONS.has(node.type) && "params" in node) {
    for (const [index, param] of node.params.entries())
      declare(param, inner, index === 0 ? "props" : "other", node);
  }
}

type Declare = (
  pattern: Node | null | undefined,
  into: Scope,
  kind?: Binding["kind"],
  origin?: Node,
  path?: string[],
) => void;

function declareVariables(
  node: NodeOf<"VariableDeclaration">,
  scope: Scope,
  parent: Node | undefined,
  declare: Declare,
): void {
  let into = scope;
  while (node.kind === "var" && !into.isFunction && into.parent) into = into.parent;
  // In Svelte, `export let` is a prop.
  const variable = parent?.type === "ExportNamedDeclaration" ? "other" : "variable";
  for (const { id, init } of node.declarations)
    declare(id, into, node.kind === "const" ? "constant" : variable, init ?? undefined);
}

function declareImports(node: NodeOf<"ImportDeclaration">, scope: Scope, declare: Declare): void {
  for (const specifier of node.specifiers) {
    const named = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : undefined;
    const path = specifier.type === "ImportNamespaceSpecifier" ? [] : [named ?? "default"];
    declare(specifier.local, scope, "import", node, path);
  }
}

/** Calls back with each name in a pattern, and with the properties that lead to it if they are known. */
function eachName(
  pattern: Node | null | undefined,
  given: string[] | undefined,
  take: (name: Node & { name: string }, path: string[] | undefined) => void,
): void {
  const path = given && given.length <= MAX_PATH ? given : undefined;
  switch (pattern?.type) {
    case "Identifier":
      take(pattern, path);
      break;
    case "AssignmentPattern":
      eachName(pattern.left, undefined, take);
      break;
    case "RestElement":
      eachName(pattern.argument, undefined, take);
      break;
    case "TSParameterProperty":
      eachName(pattern.parameter, undefined, take);
      break;
    case "ArrayPattern":
      for (const [index, element] of pattern.elements.entries())
        eachName(element, path && [...path, `${index}`], take);
      break;
    case "ObjectPattern":
      for (const property of pattern.properties) {
        const name = propertyNameOf(property);
        const target = property.type === "RestElement" ? property : property.value;
        eachName(target, path && name !== undefined ? [...path, name] : undefined, take);
      }
  }
}

/** The `Name` of `name: Name`, also as a field or with `| undefined`. */
export function typeNameOf(node: Node): Node | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
  const named = type?.type === "TSUnionType" ? type.types[0] : type;
  return named?.type === "TSTypeReference" ? named.typeName : undefined;
}

export function nameOf(node: Node): string | undefined {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (node.type === "PrivateName") return `#${node.id.name}`;
  return node.type === "StringLiteral" || node.type === "NumericLiteral" ? `${node.value}` : undefined;
}

/** The name of an object's property, of a JSX attribute or of an accessed member, if the code spells it out. */
export function propertyNameOf(node: Node): string | undefined {
  if (node.type === "JSXAttribute") return nameOf(node.name);
  const key = "property" in node ? node.property : "key" in node ? node.key : undefined;
  const isVariable = "computed" in node && node.computed && key?.type === "Identifier";
  return key && !isVariable ? nameOf(key) : undefined;
}
