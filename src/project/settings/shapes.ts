/**
 * Valibot's schemas, with messages in our words. A message that begins with a small letter, as in "must be a list",
 * gets the value's name before it when it is reported.
 */

import * as v from "valibot";
import { isObject } from "../../ast/walk.ts";
import { explainUnknown } from "../../meaning/wording.ts";

export type Shape<Value> = v.GenericSchema<unknown, Value>;

const SECRET = /^key$|api.?key|token|secret|password|authorization/i;

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

function mustBe(expected: string): (issue: { input: unknown }) => string {
  return ({ input }) => {
    const forgotBrackets = typeof input === "string" && expected.startsWith("a list");
    const hint = forgotBrackets ? ` Did you mean [${JSON.stringify(input)}]?` : "";
    return `must be ${expected}, not ${kindOf(input)}.${hint}`;
  };
}

export const number = v.number(mustBe("a number"));
export const anyText = v.string(mustBe("a string"));
export const text = v.pipe(anyText, v.nonEmpty("must not be empty."));
export const writtenPath = v.pipe(v.string(mustBe("a path")), v.nonEmpty("must not be empty."));

/** A key that may be left out, with what an editor shows for it. */
export function setting<Value>(
  description: string,
  shape: Shape<Value>,
): v.OptionalSchema<Shape<Value>, undefined> {
  return v.optional(v.pipe(shape, v.description(description)));
}

/** Adds a check that JSON Schema cannot make. It throws an error that says what is wrong. */
export function checked<Value>(shape: Shape<Value>, check: (value: Value) => unknown): Shape<Value> {
  const action = v.rawCheck<Value>(({ dataset, addIssue }) => {
    try {
      if (dataset.typed && !dataset.issues) check(dataset.value);
    } catch (error) {
      addIssue({ message: (error as Error).message });
    }
  });
  return v.pipe(shape, action);
}

export function oneOf<Name extends string>(noun: string, names: readonly Name[]): v.GenericSchema<Name> {
  const expected = names.length <= 4 ? `one of "${names.join('", "')}"` : `the name of a ${noun}`;
  return v.picklist(names, ({ input }) =>
    typeof input === "string" ? explainUnknown(noun, input, names) : mustBe(expected)({ input }),
  );
}

export function listOf<Value>(item: Shape<Value>, { mayBeEmpty = true } = {}): Shape<Value[]> {
  const list = v.array(item, mustBe("a list"));
  return mayBeEmpty ? list : v.pipe(list, v.nonEmpty("must not be empty."));
}

/** The kind of the value chooses the shape, so that a mistake is named within it, which a union would not do. */
export function either<Shapes extends Record<string, Shape<unknown>>>(
  byKind: Shapes,
  expected: string,
): Shape<v.InferOutput<Shapes[keyof Shapes]>> {
  const neither = v.union(Object.values(byKind), mustBe(expected));
  return v.lazy((input) => byKind[kindOf(input)] ?? neither);
}

/** Valibot takes a list for an object. */
const listForObject = v.custom<never>(() => false, mustBe("an object"));

export function mapOf<Keys extends v.GenericSchema<string>, Value>(
  keys: Keys,
  values: Shape<Value>,
): Shape<v.InferOutput<v.RecordSchema<Keys, Shape<Value>, undefined>>> {
  const map = v.record(keys, values, mustBe("an object"));
  return v.lazy((input) => (Array.isArray(input) ? listForObject : map));
}

export function object<Entries extends v.ObjectEntries>(
  entries: Entries,
): Shape<v.InferOutput<v.StrictObjectSchema<Entries, undefined>>> {
  const strict = v.strictObject(entries, (issue) =>
    issue.path ? `needs ${issue.expected}.` : mustBe("an object")(issue),
  );
  const isKnown = (key: string): boolean => Object.hasOwn(entries, key);
  const shape = v.lazy((input) => {
    if (Array.isArray(input)) return listForObject;
    if (!isObject(input) || Object.keys(input).every(isKnown)) return strict;
    // Valibot would name only the first unknown key. A missing one is passed over, as it is most likely misspelt.
    const present = Object.keys(input).map((key) => [
      key,
      isKnown(key) ? entries[key] : v.never(explainKey(key, entries)),
    ]);
    return v.pipe(v.object(Object.fromEntries(present)), v.never());
  });
  return Object.assign(shape, { entries });
}

function explainKey(key: string, entries: v.ObjectEntries): string {
  if (SECRET.test(key))
    return `"${key}" does not belong in a file that is shared. Remove it, and set the environment variable OPENAI_API_KEY.`;
  const names = Object.keys(entries);
  const section = names.find((name) => keysOf(entries[name]).includes(key));
  return section ? `The key "${key}" belongs inside "${section}".` : explainUnknown("key", key, names);
}

function keysOf(shape: unknown): string[] {
  if (!isObject(shape)) return [];
  return isObject(shape.entries) ? Object.keys(shape.entries) : keysOf(shape.wrapped);
}
