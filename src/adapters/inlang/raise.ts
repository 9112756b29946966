/**
 * Brings a message back from an inlang project. Paraglide's terms say less than the file's, so whatever the project
 * still has of a lowered message gets its original form again.
 */

import { freshName } from "../../ast/names.ts";
import type * as Ast from "../../ast/nodes.ts";
import { mergeText } from "../../ast/pattern.ts";
import { isReference } from "../../ast/references.ts";
import { walk } from "../../ast/walk.ts";
import { isFallback } from "../../libraries/inlang/complete.ts";
import type { LoweredMessage, LoweredSelector } from "../../libraries/inlang/lower.ts";
import { type Column, isNumberKey, type Key, keysOf } from "../../libraries/inlang/paraglide-selectors.ts";
import { call, local } from "../../meaning/annotations.ts";
import { hasReferences } from "../../meaning/references/find.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { rename } from "./bundles.ts";
import { chainKey, keysIn, meaningsIn } from "./meanings.ts";
import { withoutBorrowedSelectors } from "./references.ts";

/** A message as the project has it. */
interface Edited {
  /** In Paraglide's terms. */
  stored: Ast.Message;
  /** What `fromInlang` makes of it. */
  completed: Ast.Message;
}

/** A selector of the result, with its key in each variant. */
interface Selector {
  name: string;
  keys: Key[];
  isOriginal: boolean;
}

/**
 * @param models The messages whose forms it can take, best first: its own old version, then other locales.
 * @param keepsDeclarations Whether the first model's declarations stay, even those that the edit left unused.
 */
export function raise(edited: Edited, models: LoweredMessage[], keepsDeclarations: boolean): Ast.Message {
  const explainsSelectors = (model: LoweredMessage): boolean =>
    raiseSelectors(edited, model).every(({ isOriginal }) => isOriginal);
  // With references, the project also has the selectors of the messages that they show.
  const model =
    models.find((model) => explainsSelectors(model) || hasReferences(model.original)) ?? models[0];
  if (!model) return edited.completed;

  const taken = namesIn(model.original);
  const completed = withFreeLocals(edited.completed, taken);
  const declarations = [
    ...model.original.declarations,
    ...completed.declarations.filter(({ type }) => type === "local-variable"),
  ];
  const selectors = raiseSelectors(edited, model).map((selector) => {
    if (selector.isOriginal) return selector;
    const position = edited.completed.selectors.findIndex(({ name }) => name === selector.name);
    const name = completed.selectors[position]?.name ?? selector.name;
    return { ...selector, name: declareSelector(name, declarations, taken) };
  });
  const variants = raiseVariants({ ...edited, completed }, selectors, model);
  const joined = {
    declarations,
    selectors: selectors.map(({ name }) => ({ type: "variable-reference" as const, name })),
    variants,
  };
  const hasOwnReference = variants.some(({ pattern }) => pattern.some(isReference));
  const message = hasOwnReference ? withoutBorrowedSelectors(joined, model.original.selectors) : joined;
  message.variants = inOrderOf(model.original, message.variants);
  const used = usedDeclarations(message);
  if (!keepsDeclarations || model !== models[0]) return { ...message, declarations: used };
  const isKept = (declaration: Ast.Declaration): boolean =>
    used.includes(declaration) || model.original.declarations.includes(declaration);
  return { ...message, declarations: declarations.filter(isKept) };
}

function namesIn(message: Ast.Message): Set<string> {
  const names = new Set<string>();
  walk(message, (node) => {
    const isVariable = ["variable-reference", "input-variable", "local-variable"].includes(node.type);
    if (isVariable && "name" in node) names.add(node.name);
  });
  return names;
}

/** Renames the locals whose names are taken. */
function withFreeLocals(message: Ast.Message, taken: Set<string>): Ast.Message {
  const clashing = message.declarations.filter(
    ({ type, name }) => type === "local-variable" && taken.has(name),
  );
  const all = new Set([...taken, ...namesIn(message)]);
  return rename(message, new Map(clashing.map(({ name }) => [name, freshName(all, name)])));
}

/** A new selector on an argument compares it as a string. Gives the variable that does so. */
function declareSelector(name: string, declarations: Ast.Declaration[], taken: Set<string>): string {
  if (declarations.some((other) => other.type === "local-variable" && other.name === name)) return name;
  if (!declarations.some((other) => other.name === name)) {
    declarations.unshift({ type: "input-variable", name, annotation: call("string") });
    return name;
  }
  const alias = freshName(taken, `${name}_select`);
  declarations.push(local(alias, name, call("string")));
  return alias;
}

/** Joins the project's columns to the model's selectors, wherever they are the columns that one lowers to. */
function raiseSelectors({ stored, completed }: Edited, model: LoweredMessage): Selector[] {
  const meaningOf = meaningsIn({ ...stored, selectors: completed.selectors });
  const rest = completed.selectors.map((selector, index) => ({
    name: selector.name,
    meaning: meaningOf(selector),
    keys: keysOf(completed, index),
  }));
  let candidates = model.original.selectors.flatMap(({ name }, index) => {
    const selector = model.selectors[index] as LoweredSelector;
    const layouts = [selector.possible, ...selector.possible.map((column) => [column])];
    // With the same columns as before, each goes back to the selector that it came from.
    const isSameWidth = rest.length === model.message.selectors.length;
    return (isSameWidth ? [selector.columns, ...layouts] : layouts).map((columns) => ({
      name,
      selector,
      columns,
    }));
  });

  const selectors: Selector[] = [];
  for (let next = rest[0]; next; next = rest[0]) {
    const found = candidates.find(({ selector, columns }) => fitsColumns(rest, selector, columns));
    const joined = rest.splice(0, found?.columns.length ?? 1);
    if (!found) {
      selectors.push({ name: next.name, keys: next.keys, isOriginal: false });
      continue;
    }
    const keys = next.keys.map((_, row) => {
      const key = joined.map((column) => column.keys[row]).find((key) => key !== undefined);
      return key !== undefined && isNumberKey(key) ? `${Number(key) - found.selector.offset}` : key;
    });
    selectors.push({ name: found.name, keys, isOriginal: true });
    candidates = candidates.filter(({ selector }) => selector !== found.selector);
  }
  return selectors;
}

/** Whether the first of the project's columns are these, with keys that one selector can hold. */
function fitsColumns(
  given: { meaning: string; keys: Key[] }[],
  selector: LoweredSelector,
  columns: Column[],
): boolean {
  const isAtHome = (key: Key, { kind, keys }: Column): boolean => {
    if (key === undefined || kind === "string" || keys.includes(key)) return true;
    return kind === "exact" ? isNumberKey(key) : PLURAL_CATEGORIES.includes(key);
  };
  const areSame = columns.every((column, index) => {
    const meaning = chainKey({ arg: selector.operand, steps: column.steps });
    return given[index]?.meaning === meaning && given[index].keys.every((key) => isAtHome(key, column));
  });
  const [first, second] = given.slice(0, columns.length);
  const hasTwoKeys = first?.keys.some((key, row) => key !== undefined && second?.keys[row] !== undefined);
  return areSame && !hasTwoKeys;
}

/** New variants stand before the catch-all. */
function inOrderOf(model: Ast.Message, variants: Ast.Variant[]): Ast.Variant[] {
  const positions = positionsIn(model);
  const last = model.variants.findIndex(isFallback);
  const positionOf = (variant: Ast.Variant): number =>
    positions.get(keysIn(variant.matches)) ?? (isFallback(variant) ? last : last - 0.5);
  return [...variants].sort((a, b) => positionOf(a) - positionOf(b));
}

const positionsIn = ({ variants }: Ast.Message): Map<string, number> =>
  new Map(variants.map(({ matches }, index) => [keysIn(matches), index]));

function raiseVariants(
  { stored, completed }: Edited,
  selectors: Selector[],
  model: LoweredMessage,
): Ast.Variant[] {
  const meaningOf = meaningsIn(stored);
  const originals = originalsByVariant(model);
  const anywhere = new Map(originals.flatMap((forms) => [...forms]).reverse());
  const positions = positionsIn(model.original);

  return completed.variants.map(({ pattern }, row) => {
    const matches = selectors.map(({ name: key, keys }): Ast.Match => {
      const value = keys[row];
      return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
    });
    const position = positions.get(keysIn(matches)) ?? -1;
    const storedPattern = mergeText(stored.variants[row]?.pattern ?? []);
    const counts = new Map<string, number>();
    const raised = pattern.map((node, index) => {
      const storedNode = storedPattern[index];
      if (!storedNode || node.type === "text") return node;
      // Placeholders that differ in the file may be alike in the project, so they are taken in turn.
      const meaning = meaningOf(storedNode);
      const count = counts.get(meaning) ?? 0;
      counts.set(meaning, count + 1);
      const forms = originals[position]?.get(meaning) ?? anywhere.get(meaning);
      return forms?.[count] ?? forms?.[0] ?? node;
    });
    return { matches, pattern: raised };
  });
}

/** For each variant, its original placeholders and markup, by the meaning of their lowered forms. */
function originalsByVariant({ original, message }: LoweredMessage): Map<string, Ast.PatternElement[]>[] {
  const meaningOf = meaningsIn(message);
  return original.variants.map(({ pattern }, row) => {
    const forms = new Map<string, Ast.PatternElement[]>();
    for (const [index, node] of pattern.entries()) {
      const lowered = message.variants[row]?.pattern[index];
      if (!lowered || node.type === "text") continue;
      const meaning = meaningOf(lowered);
      if (!forms.has(meaning)) forms.set(meaning, []);
      forms.get(meaning)?.push(node);
    }
    return forms;
  });
}
