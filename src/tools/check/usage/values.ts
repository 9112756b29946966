/** Follows names, members and calls, to tell which expressions are translators and what they put before a key. */

import type { Naming } from "./evidence.ts";
import { type Call, isCall, isMember, lastNameOf, optionsOf, shapesOf, unwrap } from "./expressions.ts";
import {
  INSTANCE_METHODS,
  isInline,
  likelyRoleOf,
  type Method,
  type Role,
  roleOf,
  TRANSLATOR_METHODS,
} from "./libraries.ts";
import type { Node } from "./nodes.ts";
import { type Binding, findBinding, propertyNameOf, type Scope } from "./scopes.ts";
import { ANYTHING, type Shape } from "./shapes.ts";

export interface Translator {
  naming: Naming;
  /** It puts one of these before each key. */
  prefixes: Shape[];
  namespaces: Shape[];
  /** Whether it is the library's own, on the catalog's messages. */
  isKnown: boolean;
}

export type Value =
  | { kind: "module"; source: string }
  | { kind: "export"; role: Role; isKnown: boolean }
  | { kind: "translator"; translator: Translator; method: Method }
  /** Something with a member `t`. */
  | { kind: "instance"; translator: Translator }
  | { kind: "intl" }
  /** A generated module, with an export for each message. */
  | { kind: "messages"; naming: Naming };

export interface Surroundings {
  isVue: boolean;
  /** How a module names its exports, if it is a generated one. */
  namingOf(source: string): Naming | undefined;
  /** The components that `withTranslation` wraps. */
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
  if (isCall(node)) return resolveCall(node, scope, around, depth);
  if (!isMember(node) && node.type !== "JSXMemberExpression") return undefined;
  const name = propertyNameOf(node);
  if (name === undefined) return undefined;
  if (node.object.type === "ThisExpression")
    return name === "props" ? propsOfClass(scope, around) : resolveGlobal(name, around);
  return memberOf(resolve(node.object, scope, around, depth + 1), name, around);
}

function likelyExport(name: string): Value | undefined {
  if (name === "intl") return { kind: "intl" };
  const role = /^(?:use|get|with|create|define|Format|Trans)/.test(name) ? likelyRoleOf(name) : undefined;
  return role && { kind: "export", role, isKnown: false };
}

/** What Vue gives to every component, and what Nuxt imports by itself. */
function resolveGlobal(name: string, { isVue }: Surroundings): Value | undefined {
  if (name === "useI18n") return { kind: "export", role: "useI18n", isKnown: true };
  if (name === "$i18n") return { kind: "instance", translator: rootTranslator("vue-i18n") };
  const method = name.startsWith("$") ? INSTANCE_METHODS.get(name.slice(1)) : undefined;
  return method && { kind: "translator", translator: rootTranslator("vue-i18n", isVue), method };
}

function resolveBinding(
  { kind, origin, path, scope }: Binding,
  around: Surroundings,
  depth: number,
): Value | undefined {
  if (!origin || kind === "other") return undefined;
  let value: Value | undefined;
  if (origin.type === "ImportDeclaration") value = moduleOf(origin.source.value, around);
  else if (kind === "props") value = instanceOf(around.wrapped.get(origin));
  else value = resolve(origin, scope, around, depth + 1);
  return path.reduce((object, name) => memberOf(object, name, around), value);
}

export function moduleOf(source: string, around: Surroundings): Value {
  const naming = around.namingOf(source);
  if (naming) return { kind: "messages", naming };
  return source === "i18next"
    ? { kind: "instance", translator: rootTranslator("i18next") }
    : { kind: "module", source };
}

function instanceOf(translator: Translator | undefined): Value | undefined {
  return translator && { kind: "instance", translator };
}

function propsOfClass(from: Scope, around: Surroundings): Value | undefined {
  let scope: Scope | undefined = from;
  while (scope && scope.owner?.type !== "ClassDeclaration") scope = scope.parent;
  return instanceOf(scope?.owner && around.wrapped.get(scope.owner));
}

function memberOf(object: Value | undefined, name: string, around: Surroundings): Value | undefined {
  switch (object?.kind) {
    case "module": {
      const role = roleOf(object.source, name);
      return role && { kind: "export", role, isKnown: true };
    }
    case "translator": {
      const method = TRANSLATOR_METHODS.get(name);
      return method && { ...object, method };
    }
    case "instance":
      return memberOfInstance(object.translator, name);
    case "intl":
      return ["formatMessage", "$t"].includes(name)
        ? { kind: "export", role: "formatMessage", isKnown: true }
        : undefined;
    case "messages":
      // Paraglide exports all messages once more, as `m`.
      return name === "m" && object.naming === "paraglide" ? object : undefined;
    default:
      if (name === "getFixedT" || name === "formatMessage")
        return { kind: "export", role: name, isKnown: false };
      return name === "intl" ? { kind: "intl" } : name === "$i18n" ? resolveGlobal(name, around) : undefined;
  }
}

function memberOfInstance(translator: Translator, name: string): Value | undefined {
  // `useTranslation` also gives the list `[t, i18n]`.
  const method = INSTANCE_METHODS.get(name === "0" ? "t" : name);
  if (method) return { kind: "translator", translator, method };
  if (name === "getFixedT") return { kind: "export", role: name, isKnown: translator.isKnown };
  const isRoot = ["i18n", "1", "default", "global"].includes(name);
  return isRoot ? instanceOf(rootTranslator(translator.naming, translator.isKnown)) : undefined;
}

function resolveCall(call: Call, scope: Scope, around: Surroundings, depth: number): Value | undefined {
  const [first] = call.arguments;
  const isImport = call.callee.type === "Import" || lastNameOf(call.callee) === "require";
  if (isImport && first?.type === "StringLiteral") return moduleOf(first.value, around);
  const callee = resolve(call.callee, scope, around, depth + 1);
  if (callee?.kind !== "export") return undefined;
  if (callee.role === "useIntl") return callee.isKnown ? { kind: "intl" } : undefined;
  const translator = translatorMadeBy(callee, call, scope, around);
  if (!translator || callee.role === "withTranslation") return undefined;
  const isInstance = callee.role === "useTranslation" || callee.role === "useI18n";
  return isInstance ? instanceOf(translator) : { kind: "translator", translator, method: "shows" };
}

export function translatorMadeBy(
  { role, isKnown }: { role: Role; isKnown: boolean },
  call: Call,
  scope: Scope,
  around: Surroundings,
): Translator | undefined {
  const [first, second, third] = call.arguments.map(unwrap);
  const read = (node: Node | undefined): Shape[] => readPrefixes(node, scope, isKnown ? around : undefined);
  const option = (node: Node | undefined, name: string): Shape[] => {
    const { values, isOpen } = optionsOf(node);
    return isOpen && !values.has(name) ? [[""], ANYTHING] : read(values.get(name));
  };
  switch (role) {
    case "createTranslator": {
      const bundles = first?.type === "Identifier" ? findBinding(first.name, scope)?.origin : first;
      return { ...rootTranslator("id", isKnown && !isInline(bundles)), prefixes: option(third, "namespace") };
    }
    case "useTranslations": {
      const prefixes = first?.type === "ObjectExpression" ? option(first, "namespace") : read(first);
      return {
        ...rootTranslator("id", isKnown && !isInline(optionsOf(first).values.get("messages"))),
        prefixes,
      };
    }
    case "useTranslation":
    case "withTranslation": {
      // A wrapper for Next.js takes the language first.
      const isShifted = !isKnown && second !== undefined && second.type !== "ObjectExpression";
      const [namespace, options] = isShifted ? [second, third] : [first, second];
      const isOnCatalog = isKnown && !optionsOf(options).values.has("i18n");
      return {
        naming: "i18next",
        isKnown: isOnCatalog,
        namespaces: read(namespace),
        prefixes: option(options, "keyPrefix"),
      };
    }
    case "getFixedT":
      return { naming: "i18next", isKnown, namespaces: read(second), prefixes: read(third) };
    case "useI18n": {
      const { values, isOpen } = optionsOf(first);
      const scopeName = values.get("useScope");
      const isParents = scopeName?.type === "StringLiteral" && scopeName.value === "parent";
      const isLocal = isOpen || isParents || values.has("messages") || first?.type === "StringLiteral";
      return rootTranslator("vue-i18n", isKnown && !isLocal);
    }
    default:
      return undefined;
  }
}

/** A namespace or a prefix, or a list of them. */
export function readPrefixes(node: Node | undefined, scope: Scope, around?: Surroundings): Shape[] {
  const nodes = node?.type === "ArrayExpression" ? node.elements.slice(0, MAX_DEPTH) : [node];
  return nodes.flatMap((element) => {
    if (!element || element.type === "NullLiteral" || lastNameOf(element) === "undefined") return [];
    around?.prefixNodes.add(element);
    return shapesOf(element, scope);
  });
}
