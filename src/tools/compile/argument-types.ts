import { getInputs } from "../../ast/inputs.ts";
import type { Message } from "../../ast/nodes.ts";
import { literalIdOf, yieldsToArgument } from "../../ast/references.ts";
import {
  commonForms,
  type Demand,
  demandsOf,
  isNamedForm,
  type NamedForm,
  type ValueForm,
} from "../../meaning/demands.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { hasReferences, referencesOf } from "../../meaning/references/find.ts";
import { knownFunctions } from "../../registry/signatures.ts";
import { unicodeEscape } from "../../serialize/unicode-escape.ts";

const NUMBER = "number | bigint";
const TYPES: Record<NamedForm, string> = {
  number: "number",
  bigint: "bigint",
  // Temporal's objects are told by their tags, so that its own types are not needed.
  date: 'Date | { readonly [Symbol.toStringTag]: `Temporal.${"PlainDate" | "PlainDateTime" | "Instant" | "ZonedDateTime"}` }',
  time: '{ readonly [Symbol.toStringTag]: "Temporal.PlainTime" } | `${number}:${string}`',
  "date-text": "`${number}-${number}-${string}`",
  list: "readonly unknown[]",
  currency: `{ value: ${NUMBER}; currency: string }`,
  unit: `{ value: ${NUMBER}; unit: string }`,
};

const UNSAFE = /[<\u2028\u2029]/;

const POSITION = /^_\d+$/;

/** Each choice doubles the members of a type, and TypeScript gives up at 100,000. */
const MOST_CHOICES = 6;

/** A string literal that is safe in a script, also inside an HTML page. */
export function literal(value: unknown): string {
  const json = JSON.stringify(value);
  return UNSAFE.test(json) ? json.replace(/[<\u2028\u2029]/g, unicodeEscape) : json;
}

/**
 * The type of a bundle's arguments. The first message names them, and any translation can tell more of their types.
 *
 * @param written The first message before its references were inlined. It may name arguments that no longer show.
 */
export function argumentsType(messages: Message[], written = messages[0], known = knownFunctions()): string {
  const named = [...new Set([messages[0], written])].flatMap((message) =>
    message ? getInputs(message) : [],
  );
  const demands = named.length > 0 ? messages.map((message) => demandsOf(message, known)) : [];
  let keys: Map<string, string[]> | undefined;
  const plain: Field[] = [];
  const dotted: Field[] = [];
  const positions: Field[] = [];
  for (const name of new Set(named.map((input) => input.name))) {
    const asked = demands.map((byName) => byName.get(name.normalize()) ?? []);
    const hasKey = (pattern: RegExp): boolean => {
      keys ??= keysByArgument(messages);
      return keys.get(name)?.some((value) => pattern.test(value)) ?? false;
    };
    const type =
      formsOf(asked)?.map(typeOfForm).join(" | ") ??
      (asked.flat().some(({ type }) => type === "string")
        ? `string${hasKey(/^-?\d/) ? " | number" : ""}${hasKey(/^(true|false)$/) ? " | boolean" : ""}`
        : "TextArgument");
    const path = name.split(".");
    if (POSITION.test(name)) positions.push({ name, type });
    else if (path.length === 1 || path.includes("")) plain.push({ name, type });
    else dotted.push({ name, type });
  }
  const all = [...(plain.length > 0 ? [asKeys(plain)] : []), ...dottedTypes(dotted)];
  if (positions.length > 0) all.push(positionsType(positions));
  // Nothing is known of the message that a variable names.
  if (messages[0] && hasReferences(messages[0])) all.push("Record<string, unknown>");
  const optional = (written ? referencesOf(written) : [])
    .filter(yieldsToArgument)
    .flatMap((reference) => literalIdOf(reference) ?? []);
  for (const name of new Set(optional)) all.push(asPaths([{ name, type: "unknown" }], "?"));
  return all.join(" & ") || "Record<never, never>";
}

/** The types that `argumentsType` names, for the head of a declaration file. */
export const ARGUMENT_ALIASES = 'type TextArgument = import("mf2kit/runtime").TextArgument;\n';

/**
 * The names of the first message's tags, as a type. A translation's own must not break the app's code, and a message
 * that is not inlined may bring any.
 */
export function tagsType(first: Message | undefined): string | undefined {
  const names = new Set<string>();
  for (const { pattern } of first?.variants ?? [])
    for (const node of pattern)
      if (node.type === "markup-start" || node.type === "markup-standalone") names.add(node.name);
  return first && names.size > 0 && !hasReferences(first) ? [...names].map(literal).join(" | ") : undefined;
}

/**
 * The forms that suit the first message that asks for any. A translation may narrow those, but one that asks for
 * others is at fault, and must not break the app's code.
 */
function formsOf(demandsByMessage: Demand[][]): readonly ValueForm[] | undefined {
  let forms: readonly ValueForm[] | undefined;
  for (const demands of demandsByMessage) {
    const common = commonForms(demands);
    const own = common?.length ? common : demands.find((demand) => demand.forms)?.forms;
    if (own?.every((form) => forms?.includes(form) ?? true)) forms = own;
  }
  return forms;
}

function typeOfForm(form: ValueForm): string {
  if (isNamedForm(form)) return TYPES[form];
  const value = form.slice(1);
  return value === "true" || value === "false" ? `${value} | "${value}"` : literal(value);
}

interface Field {
  name: string;
  type: string;
}

function asKeys(fields: Field[], mark: "" | "?" = ""): string {
  return `{ ${fields.map(({ name, type }) => `${literal(name)}${mark}: ${type}`).join("; ")} }`;
}

function asPaths(fields: Field[], mark: "" | "?" = ""): string {
  const nest = ({ name, type }: Field): string =>
    name.split(".").reduceRight((inner, key) => `{ ${literal(key)}${mark}: ${inner} }`, type);
  return fields.map(nest).join(" & ");
}

/**
 * `user.name` can be a key or a path. TypeScript multiplies such choices out, so many of them become a list: all are
 * keys, all are paths, or they are mixed. A mix has a key whose neighbour is a path, and may lack the others.
 */
function dottedTypes(fields: Field[]): string[] {
  if (fields.length <= MOST_CHOICES)
    return fields.map((field) => `(${asKeys([field])} | ${asPaths([field])})`);
  const neighbours = fields.map(
    (field, index) => `${asKeys([field])} & ${asPaths([fields.at(index - 1) as Field])}`,
  );
  const mixed = `${asKeys(fields, "?")} & ${asPaths(fields, "?")} & (${neighbours.join(" | ")})`;
  return [`(${asKeys(fields)} | ${asPaths(fields)} | ${mixed})`];
}

/** `_0` can also be `0`, which a list has. */
function positionsType(positions: Field[]): string {
  const numbered = positions.map(({ name, type }) => ({ name: name.slice(1), type }));
  return `(${asKeys(positions)} | ${asKeys(numbered)})`;
}

function keysByArgument(messages: Message[]): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { argument, value } of messages.flatMap(keysOf))
    getOrCreate(keys, argument, () => []).push(value);
  return keys;
}

/** A literal key, and the argument that its selector reads. */
interface Key {
  argument: string;
  value: string;
}

function keysOf({ declarations, variants }: Message): Key[] {
  const argumentsByLocal = new Map<string, string>();
  for (const declaration of declarations) {
    const arg = declaration.type === "local-variable" ? declaration.value.arg : undefined;
    if (arg?.type === "variable-reference")
      argumentsByLocal.set(declaration.name, argumentsByLocal.get(arg.name) ?? arg.name);
  }
  return variants
    .flatMap(({ matches }) => matches)
    .filter((match) => match.type === "literal-match")
    .map(({ key, value }) => ({ argument: argumentsByLocal.get(key) ?? key, value }));
}
