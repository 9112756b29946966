/**
 * Spells out what a message shows, in a form that no syntax leaves a trace in. Declarations are followed, tags are
 * text, and attributes are left out. A change to this form changes the fingerprints, and needs a new lock version.
 */

import type {
  Expression,
  FunctionReference,
  Literal,
  Markup,
  Message,
  Option,
  PatternElement,
  VariableReference,
  Variant,
} from "../../ast/nodes.ts";
import { isReference, literalIdOf, PREFIX_OPTION } from "../../ast/references.ts";
import { collapse, type Follow, followQuietly, isPlainNumber } from "../../meaning/declarations.ts";
import { type Column, isNumber, matcherOf } from "../../meaning/matcher.ts";
import { distinctCases } from "./cases.ts";

interface Meaning {
  /** The words and placeholders, with a number for each argument. */
  shape: string;
  /** The arguments that those numbers stand for. */
  names: string[];
}

/** Sets a placeholder off from text, and an argument's name off within it. They are noncharacters. */
const PLACEHOLDER = "\ufdd0";
const NAME = "\ufdd1";
const MARKED_NAME = /\ufdd1([^\ufdd1]*)\ufdd1/g;
/** The start of a tag, up to the end of its name. */
const TAG = /<(?<end>\/?)(?<name>[\w.:-]{1,64})(?:(?<slash> ?\/)(?=>)|(?=[\s>]))/g;

interface Speller {
  follow: Follow;
  /** The arguments that select. Several syntaxes have fixed names for them, so they go by their roles. */
  roles: ReadonlyMap<string, string>;
}

const NO_ROLES: Speller["roles"] = new Map();

export function meaningOf(message: Message, locale: string): Meaning {
  const numbers = new Map<string, number>();
  const shape = spellMessage(message, locale).replace(MARKED_NAME, (_, name: string) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return `$${numbers.get(name)}`;
  });
  return { shape, names: [...numbers.keys()] };
}

function spellMessage(message: Message, locale: string): string {
  const follow = followQuietly(message);
  if (message.selectors.length === 0)
    return spellPattern(message.variants[0]?.pattern ?? [], { follow, roles: NO_ROLES });
  const matcher = matcherOf(message, locale);
  const spellerFor = (columns: Column[]): ((variant?: Variant) => string) => {
    const speller = { follow, roles: rolesOf(columns) };
    const known = new Map<Variant | undefined, string>();
    return (variant) => {
      if (!known.has(variant)) known.set(variant, spellPattern(variant?.pattern ?? [], speller));
      return known.get(variant) as string;
    };
  };
  if (matcher.columns.length === 0) return spellerFor([])(message.variants[0]);

  // A selector that decides nothing is none, as in a language with one plural form.
  const cases = distinctCases(matcher, spellerFor(matcher.columns));
  const deciding = matcher.columns.filter((_, index) =>
    cases.some(({ values }) => values[index] !== undefined),
  );
  const roles = rolesOf(deciding);
  const spell = spellerFor(deciding);
  const lines = cases.map(({ values, variant }) => {
    const conditions = matcher.columns.flatMap((column, index) =>
      values[index] === undefined ? [] : spellCondition(column, roles, values[index]),
    );
    return conditions.sort().join("") + spell(variant);
  });
  return lines.sort().join(PLACEHOLDER.repeat(2));
}

function rolesOf(columns: Column[]): Speller["roles"] {
  const namesOf = (isString: boolean): string[] => [
    ...new Set(columns.filter((column) => selectsOnText(column) === isString).map(({ arg }) => arg)),
  ];
  const [numbers, strings] = [namesOf(false), namesOf(true)];
  return new Map([
    ...(strings.length === 1 ? strings.map((name): [string, string] => [name, "#context"]) : []),
    ...(numbers.length === 1 ? numbers.map((name): [string, string] => [name, "#count"]) : []),
  ]);
}

function selectsOnText({ kind, keys }: Column): boolean {
  return kind === "string" && ![...keys].every(isNumber);
}

function spellCondition({ arg, kind, offset }: Column, roles: Speller["roles"], value: string): string {
  const isExact = kind === "string" || isNumber(value);
  const test = isExact ? `${offset}=` : `${offset} ${kind} `;
  return `${PLACEHOLDER}${roles.get(arg) ?? markName(arg)} ${test}${value}${PLACEHOLDER}`;
}

function spellPattern(pattern: PatternElement[], speller: Speller): string {
  let spelled = "";
  for (const node of pattern) {
    if (node.type === "text") spelled += node.value;
    else spelled += node.type === "expression" ? spellExpression(node, speller) : spellMarkup(node, speller);
  }
  return spellText(spelled);
}

/** Line ends depend on the checkout. */
export function spellText(text: string): string {
  const unix = text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  return unix.includes("<") ? spellTags(unix) : unix;
}

/** Syntaxes differ in a tag's case and characters, and some have no standalone tag. A lone `<Enter>` is a word. */
function spellTags(text: string): string {
  const tags = Array.from(text.matchAll(TAG), ({ groups = {} }) => groups);
  const closed = new Set(tags.flatMap(({ end, name, slash }) => (end || slash ? name : [])));
  return text
    .replace(TAG, (tag, end: string, name: string, slash?: string) =>
      closed.has(name) ? `<${end}${plainName(name).toLowerCase()}${slash ? "/" : ""}` : tag,
    )
    .replace(/<([^\s<>]{1,64})><\/\1>/g, "<$1/>");
}

function spellMarkup({ type, name, options = [] }: Markup, speller: Speller): string {
  const pairs = options.map((option) => ` ${option.name}="${spellOperand(option.value, speller)}"`).join("");
  return `<${type === "markup-end" ? "/" : ""}${name}${pairs}${type === "markup-standalone" ? "/" : ""}>`;
}

function spellExpression(expression: Pick<Expression, "arg" | "annotation">, speller: Speller): string {
  const { arg, steps } = speller.follow(expression);
  const { annotation, offset = 0 } = collapse(steps) ?? {};
  const functions = (annotation ? [annotation] : steps).filter(({ name }) => name !== "string");
  if (arg?.type === "literal" && functions.length === 0) return arg.value;

  const role = arg?.type === "variable-reference" ? speller.roles.get(arg.name.normalize()) : undefined;
  const [first] = functions;
  const reference = { type: "expression", arg, annotation: first } as const;
  const id = isReference(reference) ? literalIdOf(reference) : undefined;
  const operand =
    id ?? role ?? (arg?.type === "variable-reference" ? markName(arg.name) : (arg?.value ?? ""));
  // A bare placeholder shows a number as `:number` does.
  const calls = functions.filter((step) => !isPlainNumber(step) && !(role && isPlainCount(step)));
  const spelled = calls.map((step) => spellFunction(step, speller, id !== undefined)).join("");
  return `${PLACEHOLDER}${operand}${offset === 0 ? "" : ` ${-offset}`}${spelled}${PLACEHOLDER}`;
}

/** The number of a plural, as one syntax or another shows it: printf's `%d` has no grouping. */
function isPlainCount({ name, options }: FunctionReference): boolean {
  const isPlain = options.every((option) => ["select", "type", "useGrouping"].includes(option.name));
  return isPlain && (name === "number" || name === "integer");
}

function spellFunction({ name, options }: FunctionReference, speller: Speller, hasId: boolean): string {
  // A `locale` only keeps the decimal point of `%.2f`, which is the same placeholder in every language.
  const locale = name === "intl:number" && options.find((option) => option.name === "locale");
  const shows = (option: Option): boolean =>
    option.name !== "select" && option !== locale && !(hasId && option.name === PREFIX_OPTION);
  const pairs = options
    .filter(shows)
    .map((option) => ` ${option.name}=${spellOperand(option.value, speller)}`);
  return ` :${locale ? "number" : name.toLowerCase()}${pairs.sort().join("")}`;
}

/** A variable's own functions are not followed further, since options can refer to one another without end. */
function spellOperand(operand: Literal | VariableReference, { follow, roles }: Speller): string {
  const { arg = operand } = follow({ arg: operand });
  if (arg.type === "literal") return arg.value;
  return PLACEHOLDER + (roles.get(arg.name.normalize()) ?? markName(arg.name)) + PLACEHOLDER;
}

function markName(name: string): string {
  return NAME + plainName(name) + NAME;
}

/** Syntaxes differ in the characters of a name, and spell the position 0 as `0`, `_0`, `arg0` or `tag0`. */
function plainName(name: string): string {
  return /^(?:_|arg|tag)?(\d+)$/.exec(name)?.[1] ?? name.normalize().replace(/[^\p{L}\p{M}\p{N}]/gu, "_");
}
