/** A call that passes `context` makes `title_admin` a context of `title`, whether or not the settings list it. */
import type { AppCode, CodeCall } from "../../code.ts";
import type { CatalogContext, Misreading } from "../../rules.ts";
import { keyOf, lastPartOf, withoutPluralSuffix } from "../keys.ts";
import { type Dialect, USUAL_CONTEXTS } from "../settings.ts";
import { dialectIn } from "./strings.ts";

/** One way to read an id as a key with a context. */
interface Cut {
  stem: string;
  word: string;
}

/** What the code says of a key with an ending. */
interface Calls extends AppCode {
  /** Those for an id that pass a context, or may. */
  passing(id: string): CodeCall[];
  /** Those that spell out an id's key, or a part of it. */
  asking(id: string): CodeCall[];
}

export function* checkCalledContexts(context: CatalogContext, code: AppCode): Generator<Misreading> {
  const { sourceLocale, locales, entriesIn } = context.catalog;
  const localeOf = new Map<string, string>();
  for (const locale of [sourceLocale, ...locales])
    for (const id of entriesIn(locale).keys()) if (!localeOf.has(id)) localeOf.set(id, locale);
  const calls: Calls = {
    ...code,
    passing: code.indexCalls(({ contexts, isOpen }) => contexts !== undefined || isOpen === true),
    asking: code.indexCalls(({ spelled }) => spelled !== "nothing"),
  };
  yield* findUnlisted(localeOf, dialectIn(context), calls);
  yield* findPlainKeys(context, calls);
}

function* findUnlisted(localeOf: Map<string, string>, dialect: Dialect, calls: Calls): Generator<Misreading> {
  for (const [id, locale] of localeOf) {
    for (const { stem, word } of cutsOf(id, dialect)) {
      const all = calls.passing(stem);
      const isNamed = all.some((call) => names(call, word));
      const passing = all.filter(
        (call) => (call.spelled === "all" || localeOf.has(stem)) && mayPass(call, word, calls),
      );
      if (!isNamed && passing.length === 0) continue;
      // A computed context may be any word after its key, but for those that the code asks for by themselves.
      const isMentioned = calls.mentions(id);
      const asking = calls.asking(id);
      const isOwnKey = isMentioned && (asking.length > 0 || !passing.some(({ contexts }) => contexts));
      if (!isNamed && (isOwnKey || asking.some(isSpelledOut))) continue;
      // A string may be a key or an item in a list of all keys, and a computed key may as well be this one whole.
      const rivals = calls.passing(id);
      const isCertain =
        isNamed || (!isMentioned && passing.some((call) => call.contexts && !rivals.includes(call)));
      yield {
        rule: "unlisted-context",
        id,
        locale,
        message: isCertain
          ? `The code passes a context to "${stem}", which does not reach this key. Add "${word}" to the setting "contexts".`
          : `If the code passes the context "${word}" to "${stem}", add it to the setting "contexts".`,
        missing: { setting: "contexts", item: word, isCertain },
      };
      break;
    }
  }
}

/** A listed context counts at the end of every key, and so takes the id of one that the code asks for by itself. */
function* findPlainKeys(context: CatalogContext, calls: Calls): Generator<Misreading> {
  const rows = [...contextRowsIn(context)];
  const isPassed = ({ stem, word }: Cut): boolean =>
    calls.passing(stem).some((call) => call.spelled !== "nothing" && mayPass(call, word, calls));
  const needed = new Set(rows.flatMap(([id, row]) => (isPassed(row) ? lastPartOf(id) : [])));
  for (const [id, { stem, word, locale }] of rows) {
    const item = lastPartOf(id);
    const mayBeContext =
      USUAL_CONTEXTS.includes(word) ||
      needed.has(item) ||
      calls.passing(stem).some(({ contexts, spelled }) => contexts || spelled !== "nothing");
    const asking = calls.asking(id);
    const mayBeAsked = asking.length > 0 || calls.mentions(id);
    if (!asking.some(isSpelledOut) && (mayBeContext || !mayBeAsked)) continue;
    const isCertain = !needed.has(item);
    const advice = isCertain
      ? `Add "${item}" to the setting "plainKeys".`
      : `Call "${stem}" with the context "${word}" there.`;
    yield {
      rule: "unlisted-context",
      id: stem,
      locale,
      message: `The code asks for "${id}" by itself, and that is read as a context. ${advice}`,
      missing: { setting: "plainKeys", item, isCertain },
    };
  }
}

/** The keys that are read as contexts, by the ids that they would otherwise have. */
function contextRowsIn(context: CatalogContext): Map<string, Cut & { locale: string }> {
  const { sourceLocale, locales, entriesIn, storedOf } = context.catalog;
  const dialect = dialectIn(context);
  const rows = new Map<string, Cut & { locale: string }>();
  for (const locale of dialect.contexts.length > 0 ? new Set([sourceLocale, ...locales]) : []) {
    for (const stem of entriesIn(locale).keys()) {
      const { path = [], entries = [] } = storedOf(stem, locale)?.item ?? {};
      for (const entry of entries) {
        const key = withoutPluralSuffix(keyOf(entry.path), dialect);
        const tail = key.slice(keyOf(path).length);
        const word = tail.slice(dialect.contextSeparator.length);
        if (dialect.contexts.includes(word) && !rows.has(stem + tail))
          rows.set(stem + tail, { stem, word, locale });
      }
    }
  }
  return rows;
}

/** Those whose context is not listed, the shortest context first. */
function cutsOf(id: string, dialect: Dialect): Cut[] {
  const { contextSeparator, contexts } = dialect;
  const parts = withoutPluralSuffix(id, dialect).split(contextSeparator);
  const cuts = parts.slice(1).map((_, index) => ({
    stem: parts.slice(0, index + 1).join(contextSeparator),
    word: parts.slice(index + 1).join(contextSeparator),
  }));
  return cuts.filter(({ word }) => /^[^.]+$/.test(word) && !contexts.includes(word)).reverse();
}

const isSpelledOut = ({ spelled }: CodeCall): boolean => spelled === "all";

function names({ contexts = [] }: CodeCall, word: string): boolean {
  return contexts.some((shape) => shape.length === 1 && shape[0] === word);
}

/** Options that are out of sight count only beside a key that is spelled out, since every wrapper has such. */
function mayPass({ contexts, spelled }: CodeCall, word: string, { fits }: AppCode): boolean {
  return contexts ? contexts.some((shape) => fits(shape, word)) : spelled === "all";
}
