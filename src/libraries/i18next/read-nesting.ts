/** A nesting such as `$t(cat, {"count": {{n}} })` is a reference: `{cat :catalog:message count=$n}`. */
import { isName } from "../../ast/names.ts";
import type { Literal, Option, Range, VariableReference } from "../../ast/nodes.ts";
import { PREFIX_OPTION, REFERENCE, type Reference } from "../../ast/references.ts";
import { beginsAnId, idOfKey, type Lookup } from "./ids.ts";
import { ordinalMark, withoutContext } from "./keys.ts";
import type { Dialect } from "./settings.ts";

export const NESTING_START = "$t(";

/** A reference with the chain of formats that follows it, or why the nesting cannot be one. */
type Nesting = { reference: Reference; formats: string } | { fault: string };

/** The options of `t` that change how it looks a key up or treats the result. A reference has none of these. */
const LOOKUP_OPTIONS = [
  ...[
    "lng",
    "lngs",
    "fallbackLng",
    "keySeparator",
    "nsSeparator",
    "returnObjects",
    "returnDetails",
    "joinArrays",
  ],
  ...["postProcess", "interpolation", "skipInterpolation", "nest", "replace", "formatParams", "locale"],
];

/** i18next fills in placeholders before it reads a nesting. Each is a number between two of these meanwhile. */
const MARK = "\ue000";
const VARIABLE = /^\ue000(\d+)\ue000$/;

/** Each `$t(`, up to the parenthesis that closes it. The last may have none, and then reaches no further. */
export function findNestings(source: string): Range[] {
  const nestings: Range[] = [];
  for (let start = source.indexOf(NESTING_START); start >= 0; ) {
    const end = findEnd(source, start + NESTING_START.length);
    nestings.push([start, end ?? start + NESTING_START.length]);
    start = end === undefined ? -1 : source.indexOf(NESTING_START, end);
  }
  return nestings;
}

/** Passes over quotations, and over parentheses that are paired. */
function findEnd(source: string, from: number): number | undefined {
  for (let at = from; at < source.length; at++) {
    const char = source.charAt(at);
    if (char === ")") return at + 1;
    if (!`"'(`.includes(char)) continue;
    at = source.indexOf(char === "(" ? ")" : char, at + 1);
    if (at < 0) break;
  }
  return undefined;
}

/** @param source From `$t(` to `)`. */
export function readNesting(source: string, lookup: Lookup): Nesting {
  if (source === NESTING_START)
    return { fault: 'it is never closed, or has a quote that is not. Add the ")"' };
  const { text, variables } = markVariables(source.slice(NESTING_START.length, -1), lookup.dialect);
  const optionsStart = /, *\{/.exec(text)?.index;
  const formatsStart = optionsStart === undefined ? `${text},`.indexOf(",") : text.lastIndexOf("}") + 1;
  const key = text.slice(0, optionsStart ?? formatsStart).trim();
  const formats = text.slice(formatsStart).replace(/^\s*,/, "").trim();
  if (formats.includes(MARK)) return { fault: "a variable stands in its format" };

  const options =
    optionsStart === undefined ? [] : readOptions(text.slice(optionsStart + 1, formatsStart), variables);
  if (typeof options === "string") return { fault: options };
  const reference = toReference(key, options, variables, lookup);
  return typeof reference === "string" ? { fault: reference } : { reference, formats };
}

export function placeholderInNesting({ prefix, suffix }: Dialect): RegExp {
  const literally = (delimiter: string): string => delimiter.replace(/[^\w]/g, "\\$&");
  return new RegExp(
    String.raw`${literally(prefix)}-? {0,9}(?<variable>[^\s"'{}(),:]{1,200}?) {0,9}${literally(suffix)}`,
    "dg",
  );
}

function markVariables(source: string, dialect: Dialect): { text: string; variables: string[] } {
  const variables: string[] = [];
  const text = source.replace(
    placeholderInNesting(dialect),
    (_, name) => `${MARK}${variables.push(name) - 1}${MARK}`,
  );
  return { text, variables };
}

function toValue(text: string, variables: string[]): Literal | VariableReference | undefined {
  if (!text.includes(MARK)) return { type: "literal", value: text };
  const name = variables[Number(VARIABLE.exec(text)?.[1])];
  return name === undefined ? undefined : { type: "variable-reference", name };
}

/** Gives the options, or else what is wrong with them. */
function readOptions(source: string, variables: string[]): Option[] | string {
  const json = source.includes('"') ? source : source.replaceAll("'", '"');
  if (/"count"\s*:\s*"/.test(json))
    return "its count is in quotes, so i18next takes no plural form. Remove them";
  let parsed: object;
  try {
    // A variable with no quotes stands for a number.
    const quoteBare = (token: string): string => (token.startsWith(MARK) ? `"${token}"` : token);
    parsed = JSON.parse(json.replace(/"(?:[^"\\]|\\.)*"?|\ue000\d+\ue000/gs, quoteBare));
  } catch {
    return "its options are not JSON with plain variables";
  }
  const options: Option[] = [];
  for (const [name, given] of Object.entries(parsed)) {
    if (!isName(name) || name.includes(MARK) || LOOKUP_OPTIONS.includes(name))
      return `a reference has no option "${name}"`;
    const value = typeof given === "object" ? undefined : toValue(`${given}`, variables);
    const isJoined = value?.type === "literal" && value.value.includes(NESTING_START);
    if (!value || isJoined) return `its option "${name}" is neither one plain value nor one variable`;
    options.push({ name, value });
  }
  return options;
}

/** Gives the reference, or else what is wrong with the key. */
function toReference(key: string, given: Option[], variables: string[], lookup: Lookup): Reference | string {
  const ns = given.find(({ name }) => name === "ns")?.value;
  if (ns?.type === "variable-reference") return "a variable names its namespace";
  const options = given.filter(({ name }) => name !== "ns");
  const start = `${key}${MARK}`.indexOf(MARK);
  const variable = start < key.length ? toValue(key.slice(start), variables) : undefined;
  if (key === "") return "it has no key";
  if (key.includes(NESTING_START) || key.includes(lookup.dialect.prefix) || (start < key.length && !variable))
    return "its key is put together from several parts. Only one variable, at its end, can be read";

  if (!variable) return literalReference(idOfKey(key, ns?.value, lookup), options, lookup.dialect);
  const prefix = idOfKey(key.slice(0, start), ns?.value, lookup, (id) => beginsAnId(id, lookup.dialect));
  return referenceTo(variable, prefix === "" ? options : [literalOption(PREFIX_OPTION, prefix), ...options]);
}

function literalReference(id: string, options: Option[], dialect: Dialect): Reference {
  const literal = (value: string): Literal => ({ type: "literal", value });
  const isOrdinal = options.some(
    ({ name, value }) => name === "ordinal" && "value" in value && value.value === "true",
  );
  const ordinalId = id + ordinalMark(dialect);
  if (isOrdinal && dialect.ids.has(ordinalId)) return referenceTo(literal(ordinalId), options);
  // `$t(friend_male)` may name a context that has only plural forms.
  const stem = dialect.ids.has(id) ? id : withoutContext(id, dialect);
  const namesContext =
    stem !== id && ["other", "plural"].some((word) => dialect.ids.has(id + dialect.pluralSeparator + word));
  if (!namesContext) return referenceTo(literal(id), options);
  const others = options.filter(({ name }) => name !== "context");
  return referenceTo(literal(stem), [
    literalOption("context", id.slice(stem.length + dialect.contextSeparator.length)),
    ...others,
  ]);
}

const literalOption = (name: string, value: string): Option => ({ name, value: { type: "literal", value } });

function referenceTo(arg: Literal | VariableReference, options: Option[]): Reference {
  return { type: "expression", arg, annotation: { type: "function-reference", name: REFERENCE, options } };
}
