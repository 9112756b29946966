/** Finds the calls, components and imports that ask for a message. */

import type { Method, Naming, Shape, Translator } from "../../../libraries/calls.ts";
import type { CallManner } from "../../../libraries/code.ts";
import { argumentOf, readPrefixes } from "./arguments.ts";
import type { Request } from "./evidence.ts";
import {
  branchesOf,
  type Call,
  isCall,
  isMember,
  lastNameOf,
  type Options,
  optionsOf,
  shapesOf,
  unwrap,
} from "./expressions.ts";
import { INSTANCE_METHODS, TRANSLATOR_METHODS, TRANSLATOR_NAME } from "./known-calls.ts";
import type { Node, NodeOf } from "./nodes.ts";
import { findBinding, nameOf, propertyNameOf, type Scope, type Visit } from "./scopes.ts";
import { ANYTHING, concatenate } from "./shapes.ts";
import { moduleOf, resolve, rootTranslator, type Surroundings } from "./values.ts";

export interface Found extends Request {
  /** The key. */
  node: Node;
  /** Whether the code copes with a message that does not exist. */
  isOptional: boolean;
  /** Whether it only asks if the message exists. */
  isTest?: boolean;
}

const NO_OPTIONS = optionsOf(undefined);

export function requestsAt({ node, parent, scope }: Visit, around: Surroundings): Found[] {
  if (isCall(node)) return ofCall(node, scope, around);
  if (node.type === "JSXElement") return ofElement(node, scope, around);
  if (node.type === "BinaryExpression" && node.operator === "|") return ofPipe(node, scope, around);
  if (isMember(node)) {
    const object = resolve(node.object, scope, around);
    if (object?.kind !== "messages") return [];
    const name = propertyNameOf(node);
    if (name === undefined) return ofKey(node.property, scope, rootTranslator(object.naming));
    // A compiled function takes the locale first.
    const args = isCall(parent?.node) && parent.node.callee === node ? parent.node.arguments[1] : undefined;
    const manner = mannerOf(optionsOf(args), scope);
    return ofExport(object.naming, node.property, name).map((found) => ({ ...found, ...manner }));
  }
  if (node.type !== "ImportDeclaration" || node.importKind === "type") return [];
  const module = moduleOf(node.source.value, around);
  return node.specifiers.flatMap((specifier) =>
    module.kind === "messages" && specifier.type === "ImportSpecifier" && specifier.importKind !== "type"
      ? ofExport(module.naming, specifier.imported, nameOf(specifier.imported) ?? "")
      : [],
  );
}

/** The arguments of a pipe follow its name, each after a `^`. */
function ofPipe({ left, right }: NodeOf<"BinaryExpression">, scope: Scope, { pipes }: Surroundings): Found[] {
  let pipe: Node = right;
  while (pipe.type === "BinaryExpression") pipe = pipe.left;
  return pipes?.includes(nameOf(pipe) ?? "") ? ofKey(unwrap(left), scope, rootTranslator("id")) : [];
}

export function ofExport(naming: Naming, node: Node, name: string): Found[] {
  return [
    { naming, node, key: [name], isKnown: true, isOptional: naming === "loose-export" && name === "m" },
  ];
}

function ofCall(call: Call, scope: Scope, around: Surroundings): Found[] {
  const [key, ...rest] = call.arguments.map(unwrap);
  if (!key) return [];
  const callee = resolve(call.callee, scope, around) ?? guessTranslator(unwrap(call.callee), scope);
  if (callee?.kind === "export") {
    if (callee.role.kind === "takes-key") {
      const at = (index: number) => argumentOf(call.arguments[index], scope);
      const isWhole = callee.role.isWhole?.([at(0), at(1), at(2)]) ?? true;
      return ofKey(key, scope, rootTranslator("id", callee.isKnown && isWhole));
    }
    if (callee.role.kind === "takes-descriptor") {
      // A descriptor that is made elsewhere may have any id.
      if (key.type !== "ObjectExpression")
        return [{ naming: "id", node: key, key: ANYTHING, isKnown: false, isOptional: true }];
      return ofDescriptor(optionsOf(key), scope, callee.isKnown);
    }
    if (callee.role.kind !== "takes-descriptors") return [];
    return [...optionsOf(key).values.values()].flatMap((value) =>
      ofDescriptor(optionsOf(value), scope, callee.isKnown),
    );
  }
  // An app's own `useT` may give the translator itself.
  if (callee?.kind === "instance") return ofKey(key, scope, { ...callee.translator, isKnown: false });
  if (callee?.kind !== "translator") return [];
  const hasText = ["StringLiteral", "TemplateLiteral"].includes(rest[0]?.type ?? "");
  const takesDefault = hasText && callee.translator.naming !== "id";
  const options = optionsOf(rest[takesDefault ? 1 : 0]);
  if (takesDefault && rest[0]) options.values.set("defaultValue", rest[0]);
  const method = methodOf(unwrap(call.callee));
  return ofKey(key, scope, callee.translator, callee.method, options).map((found) => ({ ...found, method }));
}

function methodOf(callee: Node): string | undefined {
  const name = lastNameOf(callee);
  return isMember(callee) || name?.startsWith("$") ? name?.replace("$", "") : undefined;
}

function mannerOf({ values, isOpen }: Options, scope: Scope): CallManner {
  const context = values.get("context") ?? optionsOf(values.get("tOptions")).values.get("context");
  const isValue = (node: Node): boolean => node.type !== "NullLiteral" && lastNameOf(node) !== "undefined";
  const branches = context && branchesOf(context).filter(isValue);
  return { isOpen, contexts: branches?.flatMap((branch) => shapesOf(branch, scope)) };
}

/** Something that is called like a translator, and is none that we know. What made it may have had a namespace. */
function guessTranslator(
  callee: Node,
  scope: Scope,
): { kind: "translator"; translator: Translator; method: Method } | undefined {
  const ownMethod = isMember(callee) ? TRANSLATOR_METHODS.get(propertyNameOf(callee) ?? "") : undefined;
  const target = ownMethod && isMember(callee) ? callee.object : callee;
  const name = lastNameOf(target) ?? "";
  if (!TRANSLATOR_NAME.test(name) && name !== "exists") return undefined;
  const origin = target.type === "Identifier" ? findBinding(name, scope)?.origin : undefined;
  const maker = origin && unwrap(origin);
  const given = isCall(maker) ? maker.arguments.slice(0, 3) : [];
  const prefixes = given.flatMap((node) => (node.type === "StringLiteral" ? readPrefixes(node, scope) : []));
  const translator = { ...rootTranslator("namespaced", false), prefixes: [[""], ...prefixes] };
  return {
    kind: "translator",
    translator,
    method: ownMethod ?? INSTANCE_METHODS.get(name.replace("$", "")) ?? "shows",
  };
}

function ofDescriptor({ values }: Options, scope: Scope, isKnown: boolean): Found[] {
  const id = values.get("id");
  const found = id ? ofKey(id, scope, rootTranslator("id", isKnown)) : [];
  return found.map((request) => ({ ...request, hasDefault: values.has("defaultMessage") }));
}

function ofElement({ openingElement }: NodeOf<"JSXElement">, scope: Scope, around: Surroundings): Found[] {
  const component = resolve(openingElement.name, scope, around);
  if (component?.kind !== "export") return [];
  const options = optionsOf(openingElement);
  if (component.role.kind === "descriptor-element") return ofDescriptor(options, scope, component.isKnown);
  const key = component.role.kind === "key-element" && options.values.get(component.role.attribute);
  if (!key) return [];
  const t = options.values.get("t");
  const given = t && resolve(t, scope, around);
  const translator = given?.kind === "translator" ? given.translator : rootTranslator("namespaced", !t);
  const isKnown = translator.isKnown && component.isKnown && !options.values.has("i18n");
  options.isOpen ||= options.values.has("tOptions");
  const hasDefault = !openingElement.selfClosing || options.values.has("defaults");
  return ofKey(key, scope, { ...translator, isKnown }, "shows", options).map((found) => ({
    ...found,
    hasDefault,
  }));
}

export function ofKey(
  given: Node,
  scope: Scope,
  translator: Translator,
  method: Method = "shows",
  options = NO_OPTIONS,
): Found[] {
  const { values, isOpen } = translator.naming === "id" ? NO_OPTIONS : options;
  const isNamespaced = translator.naming === "namespaced";
  const own = (name: string): Shape[] | undefined =>
    isNamespaced && values.has(name) ? readPrefixes(values.get(name), scope) : undefined;
  const namespaces = own("ns") ?? translator.namespaces;
  const prefixes = own("keyPrefix") ?? translator.prefixes;
  const fallback = values.get("defaultValue");
  const isEmptyFallback =
    fallback?.type === "NullLiteral" || (fallback?.type === "StringLiteral" && !fallback.value);
  const hasOwnSeparators = values.has("nsSeparator") || values.has("keySeparator");
  // Of a list of keys, i18next shows the first that exists.
  const isList = given.type === "ArrayExpression";
  const nodes = isList ? given.elements.flatMap((element) => element ?? []) : branchesOf(given);
  const { defaultOption } = translator;
  const hasOwnDefault = defaultOption !== undefined && (options.values.has(defaultOption) || options.isOpen);
  const isOptional =
    method === "tests" ||
    hasOwnDefault ||
    isList ||
    isEmptyFallback ||
    hasOwnSeparators ||
    prefixes.length > 1;
  return nodes.flatMap((node) => {
    const keys = node.type === "ArrowFunctionExpression" ? [selectedBy(node.body)] : shapesOf(node, scope);
    return keys.flatMap((key) =>
      (prefixes.length > 0 ? prefixes : [undefined]).map((prefix) => ({
        naming: translator.naming,
        node,
        key,
        prefix,
        // Options that are out of sight may name another namespace.
        namespaces:
          isOpen && !values.has("ns") && namespaces.length > 0 ? [...namespaces, ANYTHING] : namespaces,
        isKnown: translator.isKnown,
        isOptional: isOptional || keys.length > 1,
        isTest: method === "tests",
        ...mannerOf(options, scope),
        mayHaveContext: isOpen || values.has("context"),
        takesTree: method === "takesTree" || values.has("returnObjects"),
        hasDefault: fallback !== undefined,
      })),
    );
  });
}

/** The key of i18next's `t(($) => $.a.b)`. */
function selectedBy(body: Node): Shape {
  const steps: Shape[] = [];
  for (let node = body; isMember(node); node = node.object) {
    const name = propertyNameOf(node);
    steps.push(name === undefined ? ANYTHING : [name], ["."]);
  }
  return steps.length > 0 ? concatenate(steps.reverse().slice(1)) : ANYTHING;
}

/** A translator that is handed on may be called with any key. */
export function anyKeyOf({ naming, prefixes, namespaces }: Translator): Request[] {
  if (prefixes.length + namespaces.length === 0) return [];
  return (prefixes.length > 0 ? prefixes : [undefined]).map((prefix) => ({
    naming,
    key: ANYTHING,
    prefix,
    namespaces,
    isKnown: true,
  }));
}
