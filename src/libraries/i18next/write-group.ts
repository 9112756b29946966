/** A message that selects on `context` or `count`, as a group of keys. */
import type { Entry, EntryGroup, GroupContext } from "../../ast/entries.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Match, Message, Variant } from "../../ast/nodes.ts";
import type { Syntax } from "../../ast/syntax.ts";
import { validateMessage } from "../../ast/validate.ts";
import { call } from "../../meaning/annotations.ts";
import { type Follow, followDeclarations, isPlainNumber } from "../../meaning/declarations.ts";
import { parseMessage } from "../../parser/parse.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { chooseKeys, type Written } from "./choose-keys.ts";
import { type Forms, formsOf, indexVariants, slotsOf, type VariantKeys, variantAt } from "./forms.ts";
import { keyOf, withKey } from "./keys.ts";
import { type Column, type Columns, columnsOf, renameSelectors } from "./selectors.ts";
import { writePattern } from "./serialize.ts";
import { type Dialect, NO_SEPARATOR } from "./settings.ts";

/** @param syntax For single strings. */
export function writeGroup(
  given: Message,
  context: GroupContext,
  previous: EntryGroup,
  dialect: Dialect,
  syntax: Syntax,
): Entry[] | undefined {
  const columns = columnsOf(given, dialect.contexts);
  const isOrdinal = columns?.count?.kind === "ordinal";
  // v3 has no ordinals.
  if (!columns || (isOrdinal && dialect.version === 3)) return undefined;
  if (columns.count && dialect.pluralSeparator === NO_SEPARATOR) return undefined;
  if (columns.context && dialect.contextSeparator === NO_SEPARATOR) return undefined;
  if (!isFaithful(given, columns)) reportVariants(context, "i18next", given);

  const message = renameSelectors(given, dialect.contexts, context);
  const follow = followShowingBareCount(message, context);
  const all = message.variants.map((variant) =>
    toWritten(variant, columns, writePattern(variant.pattern, follow, context, dialect)),
  );
  const variants = given.partial ? withoutStandIns(all, columns.context ? "context" : "count") : all;
  const contexts = [...new Set(variants.flatMap((variant) => variant.context ?? []))];
  for (const unlisted of contexts.filter((name) => !dialect.contexts.includes(name))) {
    reportUnrepresentable(
      context,
      "i18next",
      `the context "${unlisted}" unless its setting "contexts" lists it`,
    );
  }

  const kind = dialect.version === 3 ? "v3" : isOrdinal ? "ordinal" : "cardinal";
  const hasCount = columns.count !== undefined;
  // Keys that chose in another way are no model for the new ones.
  const had = formsOf(previous, context, dialect);
  const entries = had.plurals.kind === kind && had.hasCount === hasCount ? previous.entries : [];
  const old = { ...formsOf({ path: previous.path, entries }, context, dialect, kind), hasCount };

  const strings = { syntax, namespace: entries[0]?.namespace ?? context.namespace, onError() {} };
  const respell = (text: string, original?: string): string =>
    serializeMessage(parseMessage(text, strings), { ...strings, original });
  const oldTexts = new Map(Array.from(old.texts, ([tail, text]) => [tail, respell(text)]));
  const { texts, lost } = chooseKeys(variants, { ...old, texts: oldTexts }, slotsOf(old, dialect));
  for (const { match } of lost) reportUnrepresentable(context, "i18next", describe(match), match);

  const originals = new Map(entries.map(({ path, value }) => [keyOf(path).slice(old.stem.length), value]));
  return tailsInOrder([...old.contexts, ...contexts], old).flatMap((tail) => {
    const text = texts.get(tail);
    const original = originals.get(tail);
    const staysUntranslated = original === "" && !context.isSource;
    if (text === undefined && !staysUntranslated) return [];
    const value = text !== undefined && original ? respell(text, original) : (text ?? "");
    return [{ path: tail === "" ? previous.path : withKey(previous.path, old.stem + tail), value }];
  });
}

/** A gap stays one in a new file too. A stand-in that was edited is a text of its own. */
function withoutStandIns(variants: Written[], first: keyof VariantKeys): Written[] {
  const own = variants.filter((variant) => variant[first] !== undefined);
  const isRepeated = ({ text }: Written): boolean => own.some((variant) => variant.text === text);
  return variants.every(isRepeated) ? own : variants;
}

function tailsInOrder(contexts: string[], { plurals }: Forms): string[] {
  const tails = [undefined, ...contexts].flatMap((context) =>
    plurals.suffixes.map((suffix) => plurals.tailOf(context, suffix)),
  );
  return [...new Set(tails)];
}

function isFaithful(message: Message, { context, count }: Columns): boolean {
  return (
    context?.isFaithful !== false &&
    count?.isFaithful !== false &&
    validateMessage(message).length === 0 &&
    !countDecidesFirst(message, { context, count })
  );
}

/** For i18next the context decides first. The order matters where a context lacks a key that the others have. */
function countDecidesFirst({ variants }: Message, { context, count }: Columns): boolean {
  if (!context || !count || context.index < count.index) return false;
  const keys = variants.map((variant) => toWritten(variant, { context, count }, ""));
  const byKeys = indexVariants(keys);
  const contexts = keys.filter((variant) => variant.context !== undefined && variant.count === undefined);
  const counts = keys.filter((variant) => variant.context === undefined && variant.count !== undefined);
  return contexts.some((row) =>
    counts.some((column) => !variantAt(byKeys, { context: row.context, count: column.count })),
  );
}

function toWritten({ matches }: Variant, columns: Columns, text: string): Written {
  const matchIn = (column: Column | undefined): Match | undefined => column && matches[column.index];
  const keyIn = (match: Match | undefined): string | undefined =>
    match?.type === "literal-match" ? match.value : undefined;
  const [context, count] = [matchIn(columns.context), matchIn(columns.count)];
  const match = count ?? context ?? { type: "catchall-match", key: "count" };
  return { context: keyIn(context), count: keyIn(count), text, match };
}

/** i18next's own plurals show a bare `{{count}}`. */
function followShowingBareCount(message: Message, context: GroupContext): Follow {
  const follow = followDeclarations(message, "i18next", context);
  const integer = fingerprint(call("integer"));
  const isDeclared = message.declarations.some(
    ({ type, name }) => type === "input-variable" && name === "count",
  );
  return (expression) => {
    const { arg, steps } = follow(expression);
    if (arg?.type !== "variable-reference" || arg.name !== "count") return { arg, steps };
    const isPlain = steps.every((step) => isPlainNumber(step) || fingerprint(step) === integer);
    if (isPlain && !expression.annotation) return { arg, steps: [] };
    // A format follows the selector's own function, which a string does not spell.
    const [first, ...formats] = steps;
    return { arg, steps: isDeclared && isPlainNumber(first) && formats.length > 0 ? formats : steps };
  };
}
