/**
 * Puts referenced messages in the place of their references, so that the result formats as the runtime formats the
 * reference. What cannot be kept is a problem, and never a silent change. Time and memory are limited (`budget.ts`).
 */

import { defaultsOf } from "../../ast/defaults.ts";
import { MAX_DECLARATIONS, MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { LocalizedMessage } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { directionOf } from "../../registry/locale.ts";
import { memoize } from "../memoize.ts";
import { COST, createBudget, MAX_WORK, PastLimit, type Spend, TOO_LARGE } from "./budget.ts";
import { expand, TOO_DEEP } from "./expand.ts";
import { createLookups, type IndexedLibrary, indexLibrary, type Library } from "./find.ts";
import { compareRules, rulesFor } from "./languages.ts";
import { createLocals, toMessage } from "./locals.ts";
import { createReachFinder } from "./reach.ts";
import type { Table } from "./table.ts";
import type { InlineOptions, InlineProblem, Job, LocalizedUse } from "./types.ts";

export interface Inlined {
  /** Its `locale` is that whose rules suit it: the requested one, unless only a fallback language needs any. */
  message: LocalizedMessage;
  problems: InlineProblem[];
  /** The problems that come on top of those if it is stored under a given locale. */
  problemsAs(locale: string): InlineProblem[];
}

/**
 * @param message A valid message.
 * @param locale The requested locale, which chooses the referenced messages.
 */
export type Inliner = (id: string, message: LocalizedMessage, locale: string) => Inlined;

export function createInliner(library: Library | IndexedLibrary, options: InlineOptions = {}): Inliner {
  const indexed = indexLibrary(library);
  const lookupIn = createLookups(indexed);
  const shared = {
    ...options,
    defaultsOf: memoize((id) => defaultsOf((indexed.notesOn ?? indexed.bundleOf)(id))),
  };
  const reachIn = memoize((locale) => createReachFinder(lookupIn(locale), options));
  const openAccount = createBudget();

  return (id, message, locale) => {
    const { depth, count } = reachIn(locale)(message);
    if (depth > MAX_NESTING) return unchanged(message, { kind: "limit", message: TOO_DEEP });
    if (count * COST.reference > MAX_WORK) return unchanged(message, { kind: "limit", message: TOO_LARGE });
    try {
      return inline(id, message, { ...shared, locale, lookup: lookupIn(locale), spend: openAccount() });
    } catch (thrown) {
      if (!(thrown instanceof PastLimit)) throw thrown;
      const { cycle } = thrown;
      return unchanged(message, { kind: cycle ? "circular" : "limit", message: thrown.message, cycle });
    }
  };
}

function unchanged(message: LocalizedMessage, problem: InlineProblem): Inlined {
  return { message, problems: [problem], problemsAs: () => [] };
}

function inline(
  id: string,
  message: LocalizedMessage,
  setting: Omit<Job, "locals" | "report" | "onLocalized">,
): Inlined {
  const { locale, isExport, spend } = setting;
  const problems = new Map<string, InlineProblem>();
  const uses = new Map<string, LocalizedUse>();
  const job: Job = {
    ...setting,
    locals: createLocals(),
    report: (problem) => void problems.set(problem.message, problem),
    onLocalized: (use) => void uses.set(`${use.what} ${use.id}`, use),
  };
  const rules = rulesFor(message.locale, locale);
  const defaults = job.defaultsOf(id);
  const table = expand({ id, message, defaults, rules, given: new Map(), inherits: true, depth: 0 }, job);
  payForResult(table, spend);
  const result = toMessage(table, job.locals);
  if (result.declarations.length > MAX_DECLARATIONS) throw new PastLimit(TOO_LARGE);

  const [only = rules, ...others] = new Set(Array.from(uses.values(), (use) => use.rules));
  const canIsolate = !isExport && elementsOf(result).some(({ type }) => type === "expression");
  const turns = (stored: string): boolean =>
    canIsolate && directionOf(stored) !== directionOf(message.locale);
  return {
    message: { locale: others.length > 0 ? locale : only === rules ? message.locale : only, ...result },
    problems: [...problems.values()],
    problemsAs: (stored) => [
      ...[...uses.values()].flatMap((use) => compareRules(use, rulesFor(stored, locale)) ?? []),
      ...(turns(stored) ? [TURNED] : []),
    ],
  };
}

const TURNED: InlineProblem = {
  kind: "inexact",
  message:
    "Once references are inlined, the message has another direction, and so isolates other placeholders.",
};

/** Rows share their nodes until now, so the result can be far larger than the work so far. */
function payForResult({ rows }: Table, spend: Spend): void {
  let size = 0;
  for (const { keys, pattern } of rows) {
    size += COST.node * keys.length;
    for (const node of pattern)
      size += node.type === "text" ? node.value.length : JSON.stringify(node).length;
    if (size > MAX_SOURCE_LENGTH) throw new PastLimit(TOO_LARGE);
  }
  spend(size);
}
