/**
 * From a bundle to the pattern that is to be formatted, with the patterns of the messages that it refers to in
 * their places. A reference formats as if its message's text stood there, so it has no isolation of its own.
 */
import { MAX_DECLARATIONS, MAX_NESTING } from "../ast/limits.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import { ARGUMENT_OPTION, CASE_OPTION, INHERIT_OPTION, PREFIX_OPTION, REFERENCE } from "../ast/references.ts";
import { string } from "../registry/string.ts";
import { type BundleFinder, getFinder } from "./bundles.ts";
import { type Choice, chooseMessage } from "./choose.ts";
import { isLetterCase } from "./letter-case.ts";
import { formatInclusion, type Inclusion, type Pattern } from "./pattern.ts";
import type { PreparedExpression, PreparedMessage, PreparedVariant } from "./prepared.ts";
import { findFunction, readDirection, readInScope, resolveOperand, resolveOptions } from "./resolve.ts";
import { type Call, limitExceeded, type Resolved, report, type Scope, spend } from "./scope.ts";
import { selectVariant } from "./select.ts";

const NO_BUNDLES: MessageBundle[] = [];

/** Gives nothing if the bundle has no message to show. */
export function selectPattern(scope: Scope): Pattern | undefined {
  const best = chooseMessage(scope.bundle, scope.locale, scope.options.fallbackLocale);
  const choice = (best.next && findAnswering(scope, best)) ?? best;
  for (const { place, type } of choice.faults) report(scope, place, type);
  const { message } = choice;
  if (!message) return undefined;
  if (message.hasReferences || scope.referrer) applyLimits(scope, message);
  scope.locale = choice.locale;
  if (!scope.referrer) scope.dir = choice.dir;
  const variant =
    message.selectors.length > 0 ? selectVariant(scope, message) : (message.variants[0] as PreparedVariant);
  return variant.hasReferences ? includeReferences(scope, variant) : variant;
}

/** The first that is not partial, or that has text for this call. */
function findAnswering(scope: Scope, choice: Choice): Choice | undefined {
  const { message, next } = choice;
  if (!message?.tree.partial) return message && choice;
  const trial: Scope = { ...scope, locale: choice.locale, declared: [], errors: undefined };
  if (selectVariant(trial, message).keys[0] !== undefined) return choice;
  return next && findAnswering(scope, next);
}

/** Counts a message that has references, or that one has led to. */
function applyLimits(scope: Scope, message: PreparedMessage): void {
  const { referrer, locale } = scope;
  scope.call ??= { locale, resolveReference, work: 0 };
  scope.declarationCount = (referrer?.declarationCount ?? 0) + message.tree.declarations.length;
  if (scope.declarationCount > MAX_DECLARATIONS) throw limitExceeded("too many declarations");
  if (!referrer) return;
  message.size ??= JSON.stringify(message.tree).length;
  spend(scope, message.size);
}

/** This comes before any formatting, because the text of one message decides the isolation in all the others. */
function includeReferences(scope: Scope, variant: PreparedVariant): Pattern {
  if (findFunction(scope, REFERENCE)) return variant;
  let { hasBidiText } = variant;
  const pattern = variant.pattern.map((element) => {
    if (typeof element === "string" || element.type === "markup" || !element.reference) return element;
    const inclusion = follow(scope, element.reference, element);
    if (inclusion.selected?.hasBidiText) hasBidiText = true;
    return inclusion;
  });
  return { pattern, hasBidiText };
}

/** A reference as a selector, an operand or an option is its message's plain text. */
function resolveReference(scope: Scope, reference: PreparedExpression): Resolved | null {
  const plain: Scope = { ...scope, parts: undefined, options: { ...scope.options, bidiIsolation: "none" } };
  const inclusion = follow(plain, reference, reference);
  if (!inclusion.selected) return null;
  const value = formatInclusion(plain, inclusion, false);
  return { value, result: string(value), dir: inclusion.dir };
}

/** @param placeholder What shows as the fallback: the reference, or a variable that was declared as it. */
function follow(referrer: Scope, reference: PreparedExpression, placeholder: PreparedExpression): Inclusion {
  const key = resolveOperand(referrer, reference.operand)?.value;
  if (typeof key === "object" || key === undefined) {
    report(referrer, reference.source, "bad-operand");
    return { type: "inclusion", placeholder, scope: referrer };
  }
  const { args, prefix, inherits, letterCase, dir } = readOptions(referrer, reference);
  const id = `${prefix}${key}`;
  if (args[ARGUMENT_OPTION] && readInScope(referrer, id) != null) {
    const shown: PreparedExpression = {
      ...reference,
      operand: { type: "variable-reference", name: id },
      functionName: undefined,
    };
    return {
      type: "inclusion",
      placeholder,
      scope: referrer,
      selected: { pattern: [shown], hasBidiText: false },
    };
  }
  const { options, parts, errors } = referrer;
  const find = finderFor(referrer);
  const call = referrer.call as Call;
  const depth = (referrer.depth ?? 0) + 1;
  // A message may refer to another of its own variants, so only the depth shows a cycle.
  if (depth > MAX_NESTING) throw limitExceeded(`references to "${id}" are circular or too deep`);

  // Spreading the referrer would take several times as long.
  const scope: Scope = {
    id,
    bundle: find(id),
    args,
    options,
    locale: call.locale,
    dir: referrer.dir,
    declared: [],
    parts,
    errors,
    find,
    call,
    depth,
    referrer,
    inherits,
  };
  return {
    type: "inclusion",
    placeholder,
    scope,
    selected: selectPattern(scope),
    letterCase,
    dir,
  };
}

function finderFor({ bundle: { referenced }, options, find }: Scope): BundleFinder {
  const outer = find ?? getFinder(options.bundles ?? NO_BUNDLES);
  return referenced ? (id) => referenced.find((bundle) => bundle.id === id) ?? outer(id) : outer;
}

/** A reference's own options, of which a bad one is reported and ignored. The others are arguments. */
function readOptions(scope: Scope, { options, source }: PreparedExpression) {
  const { values, dir } = resolveOptions(scope, options, source);
  const letterCase = values[CASE_OPTION];
  const inherit = `${values[INHERIT_OPTION] ?? true}`;
  if (letterCase && !isLetterCase(letterCase)) report(scope, source, "bad-option", CASE_OPTION);
  if (inherit !== "true" && inherit !== "false") report(scope, source, "bad-option", INHERIT_OPTION);
  return {
    args: values,
    prefix: values[PREFIX_OPTION] ?? "",
    inherits: inherit !== "false",
    letterCase: isLetterCase(letterCase) ? letterCase : undefined,
    dir: readDirection(scope, dir, source),
  };
}
