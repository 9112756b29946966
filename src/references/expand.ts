/** Follows a message as the runtime would, but for all arguments at once, and so gives a table of patterns. */
import { MAX_NESTING } from "../ast/limits.ts";
import type { Expression, Option, Pattern, PatternElement } from "../ast/nodes.ts";
import { declaredExpression, textNode } from "../ast/pattern.ts";
import {
  CASE_OPTION,
  INHERIT_OPTION,
  inheritsArguments,
  isReference,
  literalIdOf,
  PREFIX_OPTION,
  type Reference,
} from "../ast/references.ts";
import { keysOf } from "../ast/validity.ts";
import { isLetterCase, type LetterCase } from "../format/letter-case.ts";
import { isArgument, plainValueOf, readArgument } from "./arguments.ts";
import { COST, PastLimit } from "./budget.ts";
import { type Evaluation, formatConstant, isConstant } from "./constants.ts";
import { placeholderUse, rulesFor, selectorUse } from "./languages.ts";
import { changeCaseOfPattern } from "./letter-case.ts";
import { declare, definitionOf, type Operand, variable } from "./locals.ts";
import { simplify } from "./simplify.ts";
import { concatenate, nest, type Table, tableOf } from "./table.ts";
import type { Frame, Job } from "./types.ts";

export const TOO_DEEP = `Its references lead over ${MAX_NESTING} messages deep.`;

/** A declared reference, in one variant of its message. */
interface Shown {
  type: "shown";
  name: string;
  reference: Reference;
  pattern: Pattern;
}

/** A frame, and what its declarations so far stand for, by name in NFC. One whose argument is missing has nothing. */
interface Scope {
  job: Job;
  frame: Frame;
  bindings: Map<string, Operand | Shown | undefined>;
}

export function expand(frame: Frame, job: Job): Table {
  return expandFrom(0, { job, frame, bindings: new Map() });
}

/** Binds the declarations from an index on. Where one is a reference, the rest is done for each of its variants. */
function expandFrom(start: number, scope: Scope): Table {
  const { job, frame, bindings } = scope;
  const { declarations, selectors } = frame.message;
  if (frame.depth > MAX_NESTING) throw new PastLimit(TOO_DEEP);
  for (const [offset, declaration] of declarations.slice(start).entries()) {
    job.spend(COST.reference);
    const { name } = declaration;
    const written = declaredExpression(declaration);
    if (!written.annotation) {
      bindings.set(name.normalize(), bindingOf(written.arg, scope));
      continue;
    }
    const value = substitute(written, scope);
    if (!value || !isReference(value)) {
      bindings.set(name.normalize(), value && declare(job.locals, name, value));
      continue;
    }
    const isSelector = selectors.some((selector) => selector.name.normalize() === name.normalize());
    const table = follow(value, scope, isSelector);
    if (!table) {
      bindings.set(name.normalize(), declare(job.locals, name, detach(value, frame)));
      continue;
    }
    const goOn = (pattern: Pattern): Table => {
      job.spend(bindings.size);
      const shown: Shown = { type: "shown", name, reference: value, pattern };
      // Each such reference is one more level of recursion.
      const deeper = { ...frame, depth: frame.depth + 1 };
      const own = new Map(bindings).set(name.normalize(), shown);
      return expandFrom(start + offset + 1, { job, frame: deeper, bindings: own });
    };
    const joined = nest(table, ({ pattern }) => goOn(pattern), job.spend);
    return simplify(joined, jointEvaluation(job), job.spend);
  }
  const joined = nest(select(scope), ({ pattern }) => expandPattern(pattern, scope), job.spend);
  return simplify(joined, jointEvaluation(job), job.spend);
}

/** The rules of a fallback language are the same for every caller. */
function ownEvaluation({ job, frame }: Scope): Evaluation {
  const isSettled = job.isExport || frame.rules !== job.locale;
  return { locals: job.locals, locale: isSettled ? frame.rules : undefined };
}

const jointEvaluation = ({ locals, locale, isExport }: Job): Evaluation => ({
  locals,
  locale: isExport ? locale : undefined,
});

/** The variants that can still be chosen, with their patterns as written. */
function select(scope: Scope): Table {
  const { job, frame } = scope;
  const { selectors, variants } = frame.message;
  job.spend(variants.length * selectors.length);
  const operands = selectors.map((selector) => operandOf(selector, scope));
  const isPresent = (_: unknown, column: number): boolean => operands[column] !== undefined;
  // A selector with no argument matches only the catch-all.
  const rows = variants
    .map((variant) => ({ keys: keysOf(variant), pattern: variant.pattern }))
    .filter(({ keys }) => keys.every((key, column) => key === undefined || isPresent(key, column)))
    .map(({ keys, pattern }) => ({ keys: keys.filter(isPresent), pattern }));
  const columns = operands.flatMap((operand) => (operand?.type === "variable-reference" ? operand.name : []));
  const table = simplify({ columns, rows }, ownEvaluation(scope), job.spend);

  for (const [column, name] of table.columns.entries()) {
    const definition = definitionOf(job.locals, variable(name));
    const keys = table.rows.map((row) => row.keys[column]);
    const what = definition && selectorUse(definition, keys);
    if (what) job.onLocalized({ id: frame.id, rules: frame.rules, what });
  }
  return table;
}

function expandPattern(pattern: Pattern, scope: Scope): Table {
  const { job } = scope;
  let table = tableOf([]);
  for (const node of pattern) {
    const next = expandElement(node, scope);
    table = concatenate(table, next, job.spend);
    if (next.columns.length > 0) table = simplify(table, jointEvaluation(job), job.spend);
  }
  return table;
}

function expandElement(node: PatternElement, scope: Scope): Table {
  const { job, frame } = scope;
  job.spend(node.type === "text" ? node.value.length : COST.node);
  if (node.type === "text") return tableOf([node]);
  if (node.type !== "expression")
    return tableOf([node.options ? { ...node, options: substituteOptions(node.options, scope) } : node]);

  const bound = node.annotation ? undefined : bindingOf(node.arg, scope);
  if (bound?.type === "shown") return tableOf(bound.pattern);
  const expression = substitute(node, scope);
  if (!expression) {
    const name = node.arg?.type === "variable-reference" ? node.arg.name : "";
    const message = `"${frame.id}" uses $${name}, which the reference to it does not pass on.`;
    job.report({ kind: "missing-argument", message });
    return tableOf([textNode(`{$${name}}`)]);
  }
  if (isReference(expression))
    return follow(expression, scope, false) ?? tableOf([detach(expression, frame)]);

  const evaluation = ownEvaluation(scope);
  const text = isConstant(expression, evaluation) ? formatConstant(expression, evaluation) : undefined;
  if (text !== undefined) {
    job.spend(text.length);
    return tableOf([textNode(text)]);
  }
  const what = placeholderUse(expression, job.locals);
  if (what) job.onLocalized({ id: frame.id, rules: frame.rules, what });
  return tableOf([expression]);
}

function bindingOf(node: Operand | undefined, { job, frame, bindings }: Scope): Operand | Shown | undefined {
  if (node?.type !== "variable-reference") return node;
  const name = node.name.normalize();
  return bindings.has(name) ? bindings.get(name) : readArgument(node.name, frame, job);
}

/** As an operand, an option or a selector, a reference is its message's plain text. */
function operandOf(node: Operand, scope: Scope): Operand | undefined {
  const { job, frame } = scope;
  const bound = bindingOf(node, scope);
  if (bound?.type !== "shown") return bound;
  const { name, reference, pattern } = bound;
  job.spend(pattern.length);
  if (pattern.some(({ type }) => type === "expression")) {
    const message = `The text of "${literalIdOf(reference)}" is used as a value, and depends on an argument.`;
    job.report({ kind: "variable", message });
    return declare(job.locals, name, detach(reference, frame));
  }
  const value = pattern.map((part) => (part.type === "text" ? part.value : "")).join("");
  job.spend(value.length);
  const annotation = { type: "function-reference" as const, name: "string", options: [] };
  return declare(job.locals, name, { type: "expression", arg: { type: "literal", value }, annotation });
}

/** Gives nothing if the operand is missing. */
function substitute({ arg, annotation, attributes }: Expression, scope: Scope): Expression | undefined {
  const operand = arg && operandOf(arg, scope);
  if (arg && !operand) return undefined;
  return {
    type: "expression",
    ...(operand && { arg: operand }),
    ...(annotation && {
      annotation: { ...annotation, options: substituteOptions(annotation.options, scope) },
    }),
    ...(attributes && { attributes }),
  };
}

function substituteOptions(options: Option[], scope: Scope): Option[] {
  scope.job.spend(COST.node * options.length);
  return options.flatMap(({ name, value }) => {
    const operand = operandOf(value, scope);
    return operand ? { name, value: operand } : [];
  });
}

/** The table of a reference's message. Gives nothing if the reference stays. */
function follow(reference: Reference, scope: Scope, isSelector: boolean): Table | undefined {
  const { job, frame } = scope;
  if (job.keeps?.(detach(reference, frame), isSelector)) return undefined;
  const settings = readSettings(reference, job);
  if (!settings) {
    const message = "An argument decides which message a reference shows, or how.";
    job.report({ kind: "variable", message });
    return undefined;
  }
  const { id, inherits, letterCase, isIsolated } = settings;
  const message = job.lookup(id);
  if (!message) {
    job.report({ kind: "unknown", message: `No message has the id "${id}".` });
    return undefined;
  }
  if (isIsolated) job.report({ kind: "inexact", message: `The reference to "${id}" loses its u:dir.` });

  const given = new Map(inherits ? frame.given : undefined);
  for (const { name, value } of reference.annotation.options.filter(isArgument))
    given.set(name.normalize(), plainValueOf(value, id, job));
  job.spend(COST.reference + given.size);
  const next: Frame = {
    id,
    message,
    rules: rulesFor(message.locale, job.locale),
    given,
    inherits: inherits && frame.inherits,
    depth: frame.depth + 1,
    referrer: frame,
  };
  refuseCycle(next);
  const table = expand(next, job);
  return isLetterCase(letterCase) ? inCase(table, letterCase, id, job) : table;
}

interface Settings {
  id: string;
  inherits: boolean;
  letterCase: string;
  isIsolated: boolean;
}

/** Gives nothing if an argument sets any of them. */
function readSettings({ arg, annotation }: Reference, { locals }: Job): Settings | undefined {
  const evaluation = { locals, locale: undefined };
  const textOf = (operand: Operand | undefined): string | undefined => {
    const expression: Expression = { type: "expression", arg: operand };
    return isConstant(expression, evaluation) ? formatConstant(expression, evaluation) : undefined;
  };
  const option = (wanted: string): string | undefined => {
    const found = annotation.options.find(({ name }) => name === wanted);
    return found ? textOf(found.value) : "";
  };
  const key = textOf(arg);
  const prefix = option(PREFIX_OPTION);
  const inherit = option(INHERIT_OPTION);
  const letterCase = option(CASE_OPTION);
  if (key === undefined || prefix === undefined || inherit === undefined || letterCase === undefined)
    return undefined;
  const isIsolated = !["", "inherit"].includes(option("u:dir") ?? "auto");
  return { id: prefix + key, inherits: inherit !== "false", letterCase, isIsolated };
}

/** A message may refer to another of its own variants, so it is a cycle only with the same arguments. */
function refuseCycle(frame: Frame): void {
  const argumentsOf = ({ given, inherits }: Frame): string => JSON.stringify([inherits, ...given]);
  for (let earlier = frame.referrer; earlier; earlier = earlier.referrer) {
    if (earlier.id !== frame.id || argumentsOf(earlier) !== argumentsOf(frame)) continue;
    const cycle = [frame.id];
    for (let step: Frame = frame; step !== earlier; step = step.referrer as Frame)
      cycle.unshift((step.referrer as Frame).id);
    throw new PastLimit(`Its references lead in a circle: ${cycle.join(" → ")}.`, cycle);
  }
}

function inCase({ columns, rows }: Table, letterCase: LetterCase, id: string, job: Job): Table {
  const changed = rows.map((row) => {
    for (const node of row.pattern) job.spend(node.type === "text" ? node.value.length : 1);
    const { pattern, isExact } = changeCaseOfPattern(row.pattern, letterCase);
    if (!isExact) {
      const message = `${CASE_OPTION}=${letterCase} changes the text of "${id}", but no longer its placeholders.`;
      job.report({ kind: "inexact", message });
    }
    return { keys: row.keys, pattern };
  });
  return { columns, rows: changed };
}

/** A reference that stays moves out of its message, so it has to say which arguments that message had. */
function detach(reference: Reference, { given, inherits }: Frame): Reference {
  if (!inheritsArguments(reference)) return reference;
  const { annotation } = reference;
  const own = new Map(annotation.options.map(({ name, value }) => [name.normalize(), value]));
  for (const [name, value] of given) if (!own.has(name)) own.set(name, value);
  if (!inherits) own.set(INHERIT_OPTION, { type: "literal", value: "false" });
  const options = Array.from(own, ([name, value]) => ({ name, value }));
  return { ...reference, annotation: { ...annotation, options } };
}
