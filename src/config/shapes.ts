/** What a value in the configuration may be. A shape reads such a value, and describes it in JSON Schema. */
import type { Node } from "jsonc-parser";
import { didYouMean } from "../tools/check/finding.ts";

export type JsonSchema = Record<string, unknown>;

export interface Reading {
  /** The keys that lead to the value, such as `check.rules`. */
  name: string;
  report(node: Node, sentence: string): void;
  /** Makes a path from the configuration's folder one from the working folder. */
  resolvePath(path: string): string;
}

export interface Shape<Value> {
  /** Completes "must be …". */
  expected: string;
  /** The kinds of JSON value that `read` takes. */
  types: Node["type"][];
  schema: JsonSchema;
  /** What it gives counts only if nothing is reported. */
  read(node: Node, reading: Reading): Value;
}

export type ValueOf<Of> = Of extends Shape<infer Value> ? Value : never;

type Fields = Record<string, Shape<unknown>>;
type ObjectOf<Of extends Fields, Needed extends keyof Of> = { [Key in keyof Of]?: ValueOf<Of[Key]> } & {
  [Key in Needed]: ValueOf<Of[Key]>;
};

const TYPE_NAMES: Record<Node["type"], string> = {
  object: "an object",
  array: "a list",
  property: "a key",
  string: "a string",
  number: "a number",
  boolean: "a boolean",
  null: "null",
};

const subjectOf = ({ name }: Reading): string => (name === "" ? "The file" : `"${name}"`);

/** Gives nothing for a value of the wrong type. */
function readAs<Value>(shape: Shape<Value>, node: Node, reading: Reading): Value | undefined {
  if (shape.types.includes(node.type)) return shape.read(node, reading);
  const forgotBrackets = node.type === "string" && shape.types.includes("array");
  const hint = forgotBrackets ? ` Did you mean [${JSON.stringify(node.value)}]?` : "";
  reading.report(
    node,
    `${subjectOf(reading)} must be ${shape.expected}, not ${TYPE_NAMES[node.type]}.${hint}`,
  );
  return undefined;
}

/** Adds what an editor shows for a key. */
export function described<Value>(description: string, shape: Shape<Value>): Shape<Value> {
  return { ...shape, schema: { description, ...shape.schema } };
}

/** Adds a check that a schema cannot make. It throws an error that says what is wrong. */
export function checked<Value>(shape: Shape<Value>, check: (value: Value) => unknown): Shape<Value> {
  return {
    ...shape,
    read(node, reading) {
      let isSound = true;
      const report: Reading["report"] = (...mistake) => {
        isSound = false;
        reading.report(...mistake);
      };
      // The check's words should quote a path as it is written.
      const written = shape.read(node, { ...reading, report, resolvePath: (path) => path });
      if (!isSound) return written;
      try {
        check(written);
      } catch (error) {
        reading.report(node, (error as Error).message);
      }
      return shape.read(node, reading);
    },
  };
}

export const number: Shape<number> = {
  expected: "a number",
  types: ["number"],
  schema: { type: "number" },
  read: (node) => node.value,
};

export const anyText: Shape<string> = {
  expected: "a string",
  types: ["string"],
  schema: { type: "string" },
  read: (node) => node.value,
};

export const text: Shape<string> = {
  ...anyText,
  schema: { type: "string", minLength: 1 },
  read(node, reading) {
    if (node.value === "") reading.report(node, `${subjectOf(reading)} must not be empty.`);
    return node.value;
  },
};

export const path: Shape<string> = {
  ...text,
  expected: "a path",
  read: (node, reading) => reading.resolvePath(text.read(node, reading)),
};

/** An object whose keys another part of the project knows. */
export const anyObject: Shape<object> = {
  expected: "an object",
  types: ["object"],
  schema: { type: "object" },
  read: (node, reading) =>
    Object.fromEntries(membersOf(node, reading).map(({ key, value }) => [key.value, plainValue(value)])),
};

function plainValue({ type, value, children = [] }: Node): unknown {
  if (type === "object") return Object.fromEntries(children.map(plainValue) as [string, unknown][]);
  return type === "array" || type === "property" ? children.map(plainValue) : value;
}

/** Says that a name is unknown, and what may be meant. Many names are not listed. */
export function explainUnknown(noun: string, name: string, names: readonly string[]): string {
  const choices = names.length <= 16 ? ` Choose from ${names.join(", ")}.` : "";
  const longer = names.find((known) => name.length > 2 && known.toLowerCase().includes(name.toLowerCase()));
  const hint = didYouMean(name, names) || (longer ? ` Did you mean "${longer}"?` : choices);
  return `There is no ${noun} "${name}".${hint}`;
}

export function oneOf<Name extends string>(noun: string, names: readonly Name[]): Shape<Name> {
  return {
    expected: names.length <= 4 ? `one of "${names.join('", "')}"` : `the name of a ${noun}`,
    types: ["string"],
    schema: { enum: names },
    read(node, reading) {
      if (!names.includes(node.value)) reading.report(node, explainUnknown(noun, node.value, names));
      return node.value;
    },
  };
}

export function listOf<Value>(
  item: Shape<Value>,
  { minItems = 0, maxItems = Infinity } = {},
): Shape<Value[]> {
  return {
    expected: "a list",
    types: ["array"],
    schema: { type: "array", items: item.schema, minItems, ...(maxItems < Infinity && { maxItems }) },
    read(node, reading) {
      const { children = [] } = node;
      if (children.length < minItems) reading.report(node, `${subjectOf(reading)} must not be empty.`);
      if (children.length > maxItems)
        reading.report(node, `${subjectOf(reading)} takes at most ${maxItems} values.`);
      return children.flatMap(
        (child, index) => readAs(item, child, { ...reading, name: `${reading.name}[${index}]` }) ?? [],
      );
    },
  };
}

/** The two must take different kinds of JSON value. */
export function either<First, Second>(first: Shape<First>, second: Shape<Second>): Shape<First | Second> {
  return {
    expected: `${first.expected} or ${second.expected}`,
    types: [...first.types, ...second.types],
    schema: { anyOf: [first.schema, second.schema] },
    read: (node, reading) => (first.types.includes(node.type) ? first : second).read(node, reading),
  };
}

/** An object with any of some names for keys, and values of one shape. */
export function mapOf<Key extends string, Value>(
  keys: Shape<Key>,
  values: Shape<Value>,
): Shape<Partial<Record<Key, Value>>> {
  return {
    expected: "an object",
    types: ["object"],
    schema: { type: "object", propertyNames: keys.schema, additionalProperties: values.schema },
    read(node, reading) {
      const entries = membersOf(node, reading).map(({ key, value }) => [
        keys.read(key, reading),
        readAs(values, value, within(reading, key.value)),
      ]);
      return Object.fromEntries(entries);
    },
  };
}

export function object<Of extends Fields, Needed extends keyof Of & string = never>(
  fields: Of,
  required: Needed[] = [],
): Shape<ObjectOf<Of, Needed>> {
  const properties = Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema]));
  return {
    expected: "an object",
    types: ["object"],
    schema: { type: "object", properties, required, additionalProperties: false },
    read(node, reading) {
      const found: Record<string, unknown> = {};
      let hasUnknownKey = false;
      for (const { key, value } of membersOf(node, reading)) {
        const shape = Object.hasOwn(fields, key.value) ? fields[key.value] : undefined;
        if (shape) found[key.value] = readAs(shape, value, within(reading, key.value));
        else reading.report(key, explainKey(key.value, properties));
        hasUnknownKey ||= !shape;
      }
      // An unknown key is most likely the missing one, misspelt.
      for (const key of hasUnknownKey ? [] : required.filter((key) => !Object.hasOwn(found, key)))
        reading.report(node, `${subjectOf(reading)} needs "${key}".`);
      return found as ObjectOf<Of, Needed>;
    },
  };
}

const SECRET = /^key$|api.?key|token|secret|password|authorization/i;

function explainKey(key: string, properties: Record<string, JsonSchema>): string {
  if (SECRET.test(key))
    return `"${key}" does not belong in a file that is shared. Remove it, and set the environment variable OPENAI_API_KEY.`;
  const names = Object.keys(properties);
  const section = names.find((name) => Object.hasOwn(properties[name]?.properties ?? {}, key));
  return section ? `The key "${key}" belongs inside "${section}".` : explainUnknown("key", key, names);
}

function within(reading: Reading, key: string): Reading {
  return { ...reading, name: reading.name === "" ? key : `${reading.name}.${key}` };
}

function membersOf({ children = [] }: Node, { report }: Reading): { key: Node; value: Node }[] {
  const seen = new Set<string>();
  return children.flatMap(({ children: [key, value] = [] }) => {
    if (!key || !value) return [];
    if (seen.has(key.value)) report(key, `The key "${key.value}" stands twice. Remove one.`);
    seen.add(key.value);
    return { key, value };
  });
}
