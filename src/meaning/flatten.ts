/**
 * Flattens nested and sibling choices into the rows of one matcher. It decides one column at a time, and asks only for
 * the keys of choices that can still be reached, so branches that exclude each other are not multiplied. Every subtree
 * has its own catch-all, which makes MF2's best match the row that the nested message would take.
 */
import { MessageError } from "../ast/errors.ts";
import { MAX_DECLARATIONS, MAX_NESTING, MAX_SOURCE_LENGTH } from "../ast/limits.ts";

/** The key of each column that is decided. */
export type FlatRow<Column> = ReadonlyMap<Column, string>;

/** The keys of a choice that one column tells apart. */
export interface Question<Column> {
  column: Column;
  keys: ReadonlySet<string>;
}

/** A message in a syntax that nests. A choice is one of its plurals or selects. */
interface NestedMessage<Choice, Column> {
  columns: Column[];
  outermost: Choice[];
  /** The choices that stand directly in those of a choice's branches that a row leaves open. */
  choicesInside(choice: Choice, row: FlatRow<Column>): Choice[];
  /** Those that can still decide a choice. */
  questionsOf(choice: Choice, row: FlatRow<Column>): Question<Column>[];
  /** Whether a key is a number. Those come first. */
  isExact(key: string): boolean;
  catchAll: string;
}

const MAX_VARIANTS = 10_000;
/** Keys in all variants together. */
const MAX_KEYS = 250_000;
/** Choices and branches visited. Few variants can still take long, where each has very many. */
const MAX_STEPS = 10_000_000;
/** Characters in all variants together. Flattening repeats what branches share. */
export const MAX_FLATTENED_SIZE = 32 * MAX_SOURCE_LENGTH;
/** The characters that a node counts as. */
export const NODE_SIZE = 32;

export function pastLimit(what: string): MessageError {
  return new MessageError("limit-exceeded", `The message ${what}, so it is kept as text. Split it up.`);
}

export const tooLarge = (): MessageError => pastLimit("is too large to flatten");
export const tooDeep = (): MessageError => pastLimit(`is nested over ${MAX_NESTING} levels deep`);

/** Throws a `MessageError` for a message that is past a limit. */
export function flatRowsOf<Choice, Column>(message: NestedMessage<Choice, Column>): FlatRow<Column>[] {
  const { columns, isExact, catchAll } = message;
  if (columns.length > MAX_DECLARATIONS) throw pastLimit(`has over ${MAX_DECLARATIONS} selectors`);
  const rows: FlatRow<Column>[] = [];
  const row = new Map<Column, string>();
  let steps = 0;

  /** The keys that the reachable choices have in a column. */
  const keysAsked = (column: Column, choices: Choice[], found: ReadonlySet<string>[] = []) => {
    for (const choice of choices) {
      if (++steps > MAX_STEPS) throw tooLarge();
      for (const question of message.questionsOf(choice, row)) {
        if (question.column === column) found.push(question.keys);
        if (!row.has(question.column)) steps += question.keys.size;
      }
      keysAsked(column, message.choicesInside(choice, row), found);
    }
    return found;
  };

  const decide = (level: number): void => {
    const column = columns[level];
    if (!column) {
      if (rows.length * row.size > MAX_KEYS) throw tooLarge();
      if (rows.push(new Map(row)) > MAX_VARIANTS) throw pastLimit(`needs over ${MAX_VARIANTS} variants`);
      return;
    }
    const keys: string[] = [];
    for (const asked of keysAsked(column, message.outermost)) for (const key of asked) keys.push(key);
    for (const key of new Set([...keys.filter(isExact), ...keys, catchAll])) {
      row.set(column, key);
      // A key may stand only in a branch that it rules out itself.
      const matters =
        key === catchAll || keysAsked(column, message.outermost).some((asked) => asked.has(key));
      if (matters) decide(level + 1);
    }
    row.delete(column);
  };

  decide(0);
  return rows;
}
