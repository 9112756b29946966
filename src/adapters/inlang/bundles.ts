import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs } from "../../ast/inputs.ts";
import { freshName } from "../../ast/names.ts";
import type * as Ast from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { clone, transform } from "../../ast/transform.ts";
import { walk } from "../../ast/walk.ts";
import { completeMessage } from "../../libraries/inlang/complete.ts";
import { attribute, attributeValue } from "../../meaning/annotations.ts";

/** inlang's expressions always have an operand. */
type InlangExpression = Ast.Expression & Required<Pick<Ast.Expression, "arg">>;
type InlangPattern = (Exclude<Ast.PatternElement, Ast.Expression> | InlangExpression)[];
type InlangDeclaration = Ast.InputVariable | (Ast.LocalVariable & { value: InlangExpression });

/** A nested bundle of `@inlang/sdk` 4, as its `insertBundleNested` takes it. */
export interface InlangBundle {
  id: string;
  declarations: InlangDeclaration[];
  messages: {
    id: string;
    bundle_id: string;
    locale: string;
    selectors: Ast.VariableReference[];
    variants: { id: string; message_id: string; matches: Ast.Match[]; pattern: InlangPattern }[];
  }[];
}

/** What `fromInlang` reads of a nested bundle. */
interface NestedBundle {
  id: string;
  declarations?: Ast.Declaration[];
  messages: { locale: string; selectors?: Ast.VariableReference[]; variants: Partial<Ast.Variant>[] }[];
}

/** Marks the empty literal that stands in for a missing operand. */
const NO_OPERAND = "mf2kit:no-operand";
/** What is added to a name that locales declare differently. */
const RENAMED = /__\d+$/;

/**
 * Converts a bundle to `@inlang/sdk`'s nested form, where all locales share their declarations. A name that two
 * locales declare differently becomes a local for each, such as `count__1`. Ids are made from the bundle's.
 *
 * @example
 * await insertBundleNested(project.db, toInlang(bundle));
 */
export function toInlang(bundle: Ast.MessageBundle<unknown>): InlangBundle {
  const messages = bundle.messages.map((message) => transform(message, withOperand));
  const contested = contestedNames(messages);
  const inputs = new Map<string, Ast.Declaration>();
  const locals = new Map<string, Ast.Declaration>();
  const newNames = new Map<string, string>();
  const taken = new Set<string>();
  for (const message of messages) walk(message, (node) => "name" in node && taken.add(node.name));

  const nested = messages.map((message, position) => {
    for (const { name } of getInputs(message))
      if (!inputs.has(name)) inputs.set(name, { type: "input-variable", name });
    const names = new Map<string, string>();
    for (const given of message.declarations) {
      const isBare = given.type === "input-variable" && !given.annotation && !given.attributes;
      const { range: _, ...value } = rename(declaredExpression(given), names);
      if (!contested.has(given.name))
        (given.type === "input-variable" ? inputs : locals).set(given.name, given);
      else if (!isBare) {
        const key = given.name + fingerprint(value);
        if (!newNames.has(key)) newNames.set(key, freshName(taken, `${given.name}__${newNames.size + 1}`));
        const name = newNames.get(key) as string;
        const { type, arg, annotation, attributes } = value;
        locals.set(name, {
          type: "local-variable",
          name,
          value: { type, arg, ...(annotation && { annotation }), ...(attributes && { attributes }) },
        });
        names.set(given.name, name);
      }
    }
    const { locale, selectors, variants } = rename(message, names);
    const id = childId(bundle.id, position);
    return {
      id,
      bundle_id: bundle.id,
      locale,
      selectors,
      variants: variants.map(({ matches, pattern }, index) => ({
        id: childId(id, index),
        message_id: id,
        matches,
        pattern: pattern as InlangPattern,
      })),
    };
  });
  return {
    id: bundle.id,
    declarations: [...inputs.values(), ...locals.values()] as InlangDeclaration[],
    messages: nested,
  };
}

/** The SDK orders messages and variants by their ids. */
function childId(parent: string, index: number): string {
  return `${parent}/${`${index}`.padStart(5, "0")}`;
}

/** The names whose meaning differs between the messages that use them, or that depend on such a name. */
function contestedNames(messages: Ast.Message[]): Set<string> {
  const meanings = new Map<string, Set<string>>();
  const note = (name: string, meaning: string): void =>
    void meanings.set(name, (meanings.get(name) ?? new Set<string>()).add(meaning));
  for (const message of messages) {
    const declared = new Set(message.declarations.map(({ name }) => name));
    for (const declaration of message.declarations) note(declaration.name, fingerprint(declaration));
    for (const { name } of getInputs(message))
      if (!declared.has(name)) note(name, fingerprint({ type: "input-variable", name }));
  }
  const contested = new Set([...meanings].filter(([, found]) => found.size > 1).map(([name]) => name));
  for (let size = 0; size < contested.size; ) {
    size = contested.size;
    for (const declaration of messages.flatMap(({ declarations }) => declarations)) {
      const uses = getInputs({ declarations: [declaration], selectors: [], variants: [] });
      if (uses.some(({ name }) => contested.has(name))) contested.add(declaration.name);
    }
  }
  return contested;
}

export function rename<Tree extends Ast.Message | Ast.Expression>(
  tree: Tree,
  names: Map<string, string>,
): Tree {
  return transform(tree, (node) => {
    if (node.type === "variable-reference" || node.type === "local-variable")
      node.name = names.get(node.name) ?? node.name;
    if (node.type === "literal-match" || node.type === "catchall-match")
      node.key = names.get(node.key) ?? node.key;
  });
}

function withOperand(node: Ast.Node): Ast.Node {
  if (node.type !== "expression" || node.arg) return node;
  return {
    ...node,
    arg: { type: "literal", value: "" },
    attributes: [...(node.attributes ?? []), attribute(NO_OPERAND)],
  };
}

function withoutOperand(node: Ast.Node): Ast.Node {
  if (node.type !== "expression" || attributeValue(node.attributes, NO_OPERAND) === undefined) return node;
  const attributes = node.attributes?.filter(({ name }) => name !== NO_OPERAND);
  return clone({ type: node.type, annotation: node.annotation, attributes });
}

/**
 * Converts a nested bundle of `@inlang/sdk`. Each message gets the declarations that it uses, its matches in
 * selector order, and a catch-all: its `other` variant or, as in Paraglide, the id.
 *
 * @example
 * const [nested] = await selectBundleNested(project.db).execute();
 * format(fromInlang(nested), "en", { count: 1 });
 */
export function fromInlang({ id, declarations = [], messages }: NestedBundle): Ast.MessageBundle {
  const translated = messages.filter(({ variants }) => variants.length > 0);
  return {
    id,
    messages: translated.map(({ locale, selectors = [], variants }) => {
      const loose = {
        declarations,
        selectors,
        variants: variants.map(({ matches = [], pattern = [] }) => ({ matches, pattern })),
      };
      return { locale, ...restoreNames(completeMessage(transform(loose, withoutOperand), id)) };
    }),
  };
}

/** Undoes the renaming of `toInlang`, wherever the old name is free. */
function restoreNames(message: Ast.Message): Ast.Message {
  const names = new Map<string, string>();
  const declarations = message.declarations.map((declaration): Ast.Declaration => {
    const name = declaration.name.replace(RENAMED, "");
    if (declaration.type !== "local-variable" || name === declaration.name) return declaration;
    const { type: _, arg, ...rest } = declaration.value;
    const wasInput = arg?.type === "variable-reference" && arg.name === name;
    const others = message.declarations.filter((other) => other !== declaration);
    const isUsed = getInputs({ ...message, declarations: others }).some((input) => input.name === name);
    if (isUsed || others.some((other) => other.name === name) || [...names.values()].includes(name))
      return declaration;
    names.set(declaration.name, name);
    return wasInput ? { type: "input-variable", name, ...rest } : declaration;
  });
  return names.size > 0 ? rename({ ...message, declarations }, names) : message;
}
