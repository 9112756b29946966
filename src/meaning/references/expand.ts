/** Follows a message as the runtime would, but for all arguments at once, and so gives a table of patterns. */
import { MAX_NESTING } from "../../ast/limits.ts";
import type { Pattern, PatternElement } from "../../ast/nodes.ts";
import { declaredExpression, textNode } from "../../ast/pattern.ts";
import {
  isReference,
  type Reference,
  targetOf,
  withoutYielding,
  yieldsToArgument,
} from "../../ast/references.ts";
import { keysOf } from "../../ast/validity.ts";
import { isLetterCase } from "../../format/letter-case.ts";
import { NUMBER_KEY } from "../../format/library-ways.ts";
import { detach } from "./arguments.ts";
import { COST, PastLimit } from "./budget.ts";
import { type Evaluation, formatConstant, isConstant } from "./constants.ts";
import { passesTextAsCount } from "./counts.ts";
import { enter, lostArgument } from "./enter.ts";
import { placeholderUse, pluralRegionsOf, selectorUse } from "./languages.ts";
import { inCase } from "./letter-case.ts";
import { declare, definitionOf, type Operand, variable } from "./locals.ts";
import { simplify } from "./simplify.ts";
import { bindingOf, operandOf, type Scope, type Shown, substitute, substituteOptions } from "./substitute.ts";
import { concatenate, nest, type Table, tableOf } from "./table.ts";
import type { Frame, Job } from "./types.ts";

export const TOO_DEEP = `Its references lead over ${MAX_NESTING} messages deep.`;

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
    if (!("rows" in table)) {
      bindings.set(name.normalize(), declare(job.locals, name, table));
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
  const textCounts = selectors.map(({ name }, column) => isTextCount(name, operands[column], scope));
  // A selector with no argument matches only the catch-all, and a string that is given as a count matches no number.
  const canMatch = (key: string | undefined, column: number): boolean =>
    key === undefined || (isPresent(key, column) && !(textCounts[column] && NUMBER_KEY.test(key)));
  const rows = variants
    .map((variant) => ({ keys: keysOf(variant), pattern: variant.pattern }))
    .filter(({ keys }) => keys.every(canMatch))
    .map(({ keys, pattern }) => ({ keys: keys.filter(isPresent), pattern }));
  const columns = operands.flatMap((operand) => (operand?.type === "variable-reference" ? operand.name : []));
  const table = simplifyByOwnRules({ columns, rows }, scope);

  for (const [column, name] of table.columns.entries()) {
    const definition = definitionOf(job.locals, variable(name));
    const keys = table.rows.map((row) => row.keys[column]);
    const what = definition && selectorUse(definition, keys);
    if (what) job.onLocalized({ id: frame.id, rules: frame.rules, what });
  }
  return table;
}

/** Whether a selector was written as a number, and has become a string. */
function isTextCount(name: string, operand: Operand | undefined, { frame, job }: Scope): boolean {
  const written = frame.message.declarations.find((other) => other.name.normalize() === name.normalize());
  const wasNumber = written !== undefined && declaredExpression(written).annotation?.name === "number";
  return wasNumber && definitionOf(job.locals, operand)?.annotation?.name === "string";
}

/** Unlike a number's format, its plural category is nearly always the same in all regions of a language. */
function simplifyByOwnRules(table: Table, scope: Scope): Table {
  const { locals, spend } = scope.job;
  const evaluation = ownEvaluation(scope);
  if (evaluation.locale !== undefined) return simplify(table, evaluation, spend);
  const [first = table, ...others] = pluralRegionsOf(scope.frame.rules).map((locale) =>
    simplify(table, { locals, locale }, spend),
  );
  const agree = others.every((other) => other === first || JSON.stringify(other) === JSON.stringify(first));
  return agree ? first : simplify(table, evaluation, spend);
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
  if (isReference(expression)) {
    const followed = follow(expression, scope, false);
    return "rows" in followed ? followed : tableOf([followed]);
  }

  const evaluation = ownEvaluation(scope);
  const text = isConstant(expression, evaluation) ? formatConstant(expression, evaluation) : undefined;
  if (text !== undefined) {
    job.spend(text.length);
    return tableOf([textNode(text)]);
  }
  const what = placeholderUse(expression, frame, job);
  if (what) job.onLocalized({ id: frame.id, rules: frame.rules, what });
  return tableOf([expression]);
}

/** Gives the table of a reference's message, or else the reference that stays. */
function follow(reference: Reference, scope: Scope, isSelector: boolean): Table | Reference {
  const { job, frame } = scope;
  const staying = detach(reference, frame);
  if (job.keeps && !(job.dropsCounts && passesTextAsCount(staying, job))) {
    if (job.keeps(staying, isSelector)) return staying;
    // Where no argument can come first, a plain reference is nearer than the text.
    const plain = withoutYielding(staying);
    if (yieldsToArgument(staying) && job.keeps(plain, isSelector)) {
      job.report(lostArgument(targetOf(plain).text));
      return plain;
    }
  }
  const entry = enter(reference, frame, job);
  if (!entry) return staying;
  const { letterCase, frame: next } = entry;
  const table = expand(next, job);
  return isLetterCase(letterCase) ? inCase(table, letterCase, next.id, job) : table;
}
