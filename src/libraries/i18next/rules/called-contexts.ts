/** A call that passes `context` makes `title_admin` a context of `title`, whether or not the settings list it. */
import type { AppCode, CodeCall } from "../../code.ts";
import type { CatalogContext, Misreading } from "../../rules.ts";
import { withoutPluralSuffix } from "../keys.ts";
import type { Dialect } from "../settings.ts";
import { dialectIn } from "./strings.ts";

/** One way to read an id as a key with a context. */
interface Cut {
  stem: string;
  word: string;
}

export function* checkCalledContexts(context: CatalogContext, code: AppCode): Generator<Misreading> {
  const { sourceLocale, locales, entriesIn } = context.catalog;
  const callsFor = code.indexCalls(({ contexts, isOpen }) => contexts !== undefined || isOpen === true);
  const localeOf = new Map<string, string>();
  for (const locale of [sourceLocale, ...locales])
    for (const id of entriesIn(locale).keys()) if (!localeOf.has(id)) localeOf.set(id, locale);

  for (const [id, locale] of localeOf) {
    for (const { stem, word } of cutsOf(id, dialectIn(context))) {
      const calls = callsFor(stem);
      const isNamed = calls.some((call) => names(call, word));
      const passing = calls.filter(
        (call) => (call.spelled === "all" || localeOf.has(stem)) && mayPass(call, word, code),
      );
      // A computed context may be any word after its key, but for those that the code asks for by themselves.
      if (!isNamed && (passing.length === 0 || code.spells(id))) continue;
      const isCertain = isNamed || passing.some(({ contexts, spelled }) => contexts && spelled !== "nothing");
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

function names({ contexts = [] }: CodeCall, word: string): boolean {
  return contexts.some((shape) => shape.length === 1 && shape[0] === word);
}

/** Options that are out of sight count only beside a key that is spelled out, since every wrapper has such. */
function mayPass({ contexts, spelled }: CodeCall, word: string, { fits }: AppCode): boolean {
  return contexts ? contexts.some((shape) => fits(shape, word)) : spelled === "all";
}
