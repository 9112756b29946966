/** Follows names, members and calls, to tell which expressions are translators and what they put before a key. */

import type { Argument, Maker, Method, Naming, Role, Translator } from "../../../libraries/calls.ts";
import { argumentOf } from "./arguments.ts";
import { type Call, isCall, isMember, lastNameOf, unwrap } from "./expressions.ts";
import {
  GLOBALS,
  INSTANCE_METHODS,
  INSTANCES,
  LIKELY_EXPORTS,
  MEMBERS,
  PACKAGES,
  TRANSLATOR_METHODS,
} from "./known-calls.ts";
import type { Node, NodeOf } from "./nodes.ts";
import { type Binding, findBinding, nameOf, propertyNameOf, type Scope, typeNameOf } from "./scopes.ts";

type Value =
  | { kind: "module"; source: string }
  | { kind: "export"; role: Role; isKnown: boolean }
  | { kind: "translator"; translator: Translator; method: Method }
  /** Something with a member `t`. */
  | { kind: "instance"; translator: Translator }
  /** A generated module, with an export for each message. */
  | { kind: "messages"; naming: Naming };

export interface Surroundings {
  /** Whether the file is a component, in which `$t` is the library's for certain. */
  isComponent: boolean;
  /** The pipes that translate, where the file may have a template. */
  pipes?: string[];
  /** How a module names its exports, if it is a generated one. */
  namingOf(source: string): Naming | undefined;
  /** The components that a wrapper gives a translator. */
  wrapped: Map<Node, Translator>;
  /** Takes the expressions that give a translator its namespace or prefix. */
  prefixNodes: Set<Node>;
}

/** Longer chains of names and members are not followed. */
const MAX_DEPTH = 24;

export function rootTranslator(naming: Naming, isKnown = true): Translator {
  return { naming, prefixes: [], namespaces: [], isKnown };
}

export function resolve(given: Node, scope: Scope, around: Surroundings, depth = 0): Value | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const node = unwrap(given);
  if (node.type === "Identifier" || node.type === "JSXIdentifier") {
    const binding = findBinding(node.name, scope);
    const value = binding ? resolveBinding(binding, around, depth) : resolveGlobal(node.name, around);
    return value ?? likelyExport(node.name);
  }
  if (isCall(node) || node.type === "NewExpression") return resolveCall(node, scope, around, depth);
  if (!isMember(node) && node.type !== "JSXMemberExpression") return undefined;
  const name = propertyNameOf(node);
  if (name === undefined) return undefined;
  if (node.object.type === "ThisExpression")
    return name === "props"
      ? propsOfClass(scope, around)
      : (resolveGlobal(name, around) ?? resolveField(name, scope, around, depth));
  return memberOf(resolve(node.object, scope, around, depth + 1), name, around);
}

function likelyExport(name: string): Value | undefined {
  const role = MEMBERS.get(name);
  return exportOf(role?.kind === "object" ? role : LIKELY_EXPORTS.get(name), false);
}

function exportOf(role: Role | undefined, isKnown: boolean): Value | undefined {
  return role && { kind: "export", role, isKnown };
}

function knownMemberOf(roles: Record<string, Role> | undefined, name: string): Value | undefined {
  return roles && Object.hasOwn(roles, name) ? exportOf(roles[name], true) : undefined;
}

/** What needs no import. A component has an instance, and its methods with a `$`. */
function resolveGlobal(name: string, { isComponent }: Surroundings): Value | undefined {
  if (GLOBALS.has(name)) return exportOf(GLOBALS.get(name), true);
  if (name === "$i18n") return { kind: "instance", translator: rootTranslator("component") };
  const method = name.startsWith("$") ? INSTANCE_METHODS.get(name.slice(1)) : undefined;
  return method && { kind: "translator", translator: rootTranslator("component", isComponent), method };
}

function resolveBinding(
  { kind, origin, path, type, scope }: Binding,
  around: Surroundings,
  depth: number,
): Value | undefined {
  const typed = type && objectOfClass(type, scope, around, depth);
  if (typed || !origin || kind === "other") return typed;
  let value: Value | undefined;
  if (origin.type === "ImportDeclaration") value = moduleOf(origin.source.value, around);
  else if (kind === "props") value = instanceOf(around.wrapped.get(origin));
  else value = resolve(origin, scope, around, depth + 1);
  return path.reduce((object, name) => memberOf(object, name, around), value);
}

export function moduleOf(source: string, around: Surroundings): Value {
  const naming = around.namingOf(source);
  if (naming) return { kind: "messages", naming };
  const ofInstance = INSTANCES.get(source);
  return ofInstance
    ? { kind: "instance", translator: rootTranslator(ofInstance) }
    : { kind: "module", source };
}

function instanceOf(translator: Translator | undefined): Value | undefined {
  return translator && { kind: "instance", translator };
}

function classAround(from: Scope): Scope | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.owner?.type !== "ClassDeclaration") scope = scope.parent;
  return scope;
}

/** What `this.name` is declared as: a field, or a parameter of the constructor. */
function resolveField(name: string, from: Scope, around: Surroundings, depth: number): Value | undefined {
  const scope = classAround(from);
  if (scope?.owner?.type !== "ClassDeclaration") return undefined;
  for (const member of scope.owner.body.body) {
    const parameters = member.type === "ClassMethod" && member.kind === "constructor" ? member.params : [];
    const parameter = parameters
      .map((one) => ("parameter" in one ? one.parameter : one))
      .find((one) => nameOf(one) === name);
    const field = "value" in member && propertyNameOf(member) === name ? member : undefined;
    const declaration = parameter ?? field;
    if (!declaration) continue;
    const type = typeNameOf(declaration);
    const typed = type && objectOfClass(type, scope, around, depth);
    return typed ?? (field?.value ? resolve(field.value, scope, around, depth + 1) : undefined);
  }
  return undefined;
}

function objectOfClass(name: Node, scope: Scope, around: Surroundings, depth: number): Value | undefined {
  const value = resolve(name, scope, around, depth + 1);
  const isClass = value?.kind === "export" && value.isKnown;
  return isClass && value.role.kind === "object-maker" ? exportOf(value.role.gives, true) : undefined;
}

function propsOfClass(from: Scope, around: Surroundings): Value | undefined {
  const scope = classAround(from);
  return instanceOf(scope?.owner && around.wrapped.get(scope.owner));
}

function memberOf(object: Value | undefined, name: string, around: Surroundings): Value | undefined {
  if (object?.kind === "export" && object.role.kind === "object")
    return knownMemberOf(object.role.members, name);
  switch (object?.kind) {
    case "module":
      return knownMemberOf(PACKAGES.get(/^(?:@[^/]*\/)?[^/]*/.exec(object.source)?.[0] ?? ""), name);
    case "translator": {
      const method = TRANSLATOR_METHODS.get(name);
      return method && { ...object, method };
    }
    case "instance":
      return memberOfInstance(object.translator, name);
    case "messages":
      // Such a module exports all messages once more, as `m`.
      return name === "m" && object.naming === "loose-export" ? object : undefined;
    default:
      return name === "$i18n" ? resolveGlobal(name, around) : exportOf(MEMBERS.get(name), false);
  }
}

function memberOfInstance(translator: Translator, name: string): Value | undefined {
  // A hook may also give the list `[t, i18n]`.
  const method = INSTANCE_METHODS.get(name === "0" ? "t" : name);
  if (method) return { kind: "translator", translator, method };
  if (MEMBERS.get(name)?.kind === "maker") return exportOf(MEMBERS.get(name), translator.isKnown);
  const isRoot = ["i18n", "1", "default", "global"].includes(name);
  return isRoot ? instanceOf(rootTranslator(translator.naming, translator.isKnown)) : undefined;
}

function resolveCall(
  call: Call | NodeOf<"NewExpression">,
  scope: Scope,
  around: Surroundings,
  depth: number,
): Value | undefined {
  const [first] = call.arguments;
  const isImport = call.callee.type === "Import" || lastNameOf(call.callee) === "require";
  if (isImport && first?.type === "StringLiteral") return moduleOf(first.value, around);
  const isInjection = ["inject", "get"].includes(lastNameOf(call.callee) ?? "");
  const injected = isInjection && first ? objectOfClass(first, scope, around, depth) : undefined;
  if (injected) return injected;
  const found = resolve(call.callee, scope, around, depth + 1);
  const callee = found?.kind === "module" ? memberOf(found, "default", around) : found;
  if (callee?.kind !== "export") return undefined;
  const { role, isKnown } = callee;
  if (role.kind === "object-maker") return isKnown ? exportOf(role.gives, true) : undefined;
  if (role.kind !== "maker") return undefined;
  const translator = translatorMadeBy(role, isKnown, call, scope, around);
  if (role.gives === "wrapper") return undefined;
  return role.gives === "instance"
    ? instanceOf(translator)
    : { kind: "translator", translator, method: "shows" };
}

export function translatorMadeBy(
  { naming, make }: Maker,
  isKnown: boolean,
  call: Pick<Call, "arguments">,
  scope: Scope,
  around: Surroundings,
): Translator {
  const at = (index: number): Argument =>
    argumentOf(call.arguments[index], scope, isKnown ? around.prefixNodes : undefined);
  return { ...rootTranslator(naming, isKnown), ...make([at(0), at(1), at(2)], isKnown) };
}
