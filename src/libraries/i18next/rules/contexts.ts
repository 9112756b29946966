/** Keys such as `friend_male`, which are plain keys until the setting `contexts` lists their ending. */

import { literalIdOf } from "../../../ast/references.ts";
import { groupBy } from "../../../meaning/maps.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { list } from "../../../meaning/wording.ts";
import { PLURAL_CATEGORIES } from "../../../registry/plural-category.ts";
import type { CatalogContext, CatalogFinding, Finding, IdContext, MessageContext } from "../../rules.ts";
import { type Dialect, USUAL_CONTEXTS } from "../settings.ts";
import { dialectIn } from "./strings.ts";

/** With fewer stems than these, a context is not worth a warning: a usual one, and any other. */
const LEAST_STEMS = { usual: 2, other: 3 };

const LEAST_SHARE_BESIDE_STEM = 0.9;

/** An id that may be another id with a context. */
interface Candidate {
  id: string;
  locale: string;
  stem: string;
  word: string;
}

function split(id: string, { contextSeparator }: Dialect): Pick<Candidate, "stem" | "word"> | undefined {
  const cut = id.lastIndexOf(contextSeparator);
  const word = id.slice(cut + contextSeparator.length);
  return cut > 0 && /^\p{L}[\p{L}\p{N}-]*$/u.test(word) ? { stem: id.slice(0, cut), word } : undefined;
}

interface Survey {
  /** The ids that may be another with a context that is not listed, by that other. */
  byStem: Map<string, Candidate[]>;
  /** Those of them that most likely are. */
  likely: Candidate[];
  likelyWords: Set<string>;
}

const surveyOf = ({ once }: CatalogContext): Survey => once(createSurvey);

function createSurvey(context: CatalogContext, locales = context.catalog.locales): Survey {
  const { entriesIn, has } = context.catalog;
  const taken = [...dialectIn(context).contexts, ...PLURAL_CATEGORIES, "plural", "ordinal"];
  const byId = new Map<string, Candidate>();
  for (const locale of locales) {
    for (const id of entriesIn(locale).keys()) {
      const parts = byId.has(id) ? undefined : split(id, dialectIn(context));
      if (parts && !taken.includes(parts.word) && has(id, locale)) byId.set(id, { id, locale, ...parts });
    }
  }
  const withEnding = [...byId.values()];
  const besideStem = withEnding.filter(({ stem }) => locales.some((locale) => entriesIn(locale).has(stem)));
  // Where keys are in snake_case, `title` beside `title_hint` says nothing.
  const isSnakeCase = besideStem.length < LEAST_SHARE_BESIDE_STEM * withEnding.length;
  const byWord = groupBy(besideStem, ({ word }) => word);
  const isLikely = ({ word }: Candidate): boolean =>
    USUAL_CONTEXTS.includes(word) || (!isSnakeCase && (byWord.get(word)?.length ?? 0) >= LEAST_STEMS.other);
  const likely = besideStem.filter(isLikely);
  return {
    byStem: groupBy(withEnding, ({ stem }) => stem),
    likely,
    likelyWords: new Set(likely.map(({ word }) => word)),
  };
}

const stemsOf = (candidates: Candidate[]): number => new Set(candidates.map(({ stem }) => stem)).size;

/** One notice for the whole catalog, at the first such key. */
export function* checkUnlistedContexts(
  context: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  const { sourceLocale } = context.catalog;
  const hasOwn = (locale: string): boolean =>
    createSurvey(context, [...new Set([sourceLocale, locale])]).likely.some((one) => one.locale === locale);
  // An editor asks about one locale, and the whole survey opens them all.
  if (locales.length < context.catalog.locales.length && !locales.some(hasOwn)) return;
  const candidates = surveyOf(context).likely;
  const [first] = candidates;
  if (!first || !hasOwn(first.locale) || stemsOf(candidates) < LEAST_STEMS.usual) return;
  const message = `${candidates.length} keys such as this one look like contexts, and are read as messages of their own. ${adviceFor(candidates, context)}`;
  yield { rule: "unlisted-context", message, id: first.id, locale: first.locale, covers: "locale" };
}

/** Where they are too few for `check` to speak of. */
export function* fewUnlistedContexts(context: IdContext): Generator<string> {
  const candidates = surveyOf(context).likely;
  if (candidates[0]?.id === context.id && stemsOf(candidates) < LEAST_STEMS.usual)
    yield `This looks like a context, and is a message of its own. ${adviceFor(candidates, context)}`;
}

function adviceFor(candidates: Pick<Candidate, "word">[], context: CatalogContext): string {
  const contexts = [...new Set([...dialectIn(context).contexts, ...candidates.map(({ word }) => word)])];
  return `List them in the setting "contexts": --syntax-options '${JSON.stringify({ contexts })}'.`;
}

/** A language may tell apart what the source does not, as Polish does with `won_female`. */
export function isContextOfSource(context: IdContext): boolean {
  const { id, catalog } = context;
  const parts = split(id, dialectIn(context));
  if (!parts || !catalog.storedOf(parts.stem, catalog.sourceLocale)) return false;
  return USUAL_CONTEXTS.includes(parts.word) || surveyOf(context).likelyWords.has(parts.word);
}

/** A nesting that passes a context is proof of one. */
export function* checkPassedContexts(context: MessageContext): Generator<Finding> {
  for (const reference of referencesOf(context.message)) {
    const given = reference.annotation.options.find(({ name }) => name === "context")?.value;
    const stem = literalIdOf(reference);
    if (!given || stem === undefined) continue;
    const missed = (surveyOf(context).byStem.get(stem) ?? []).filter(
      ({ word }) => given.type !== "literal" || given.value === word,
    );
    if (missed.length === 0) continue;
    const message = `The context of this nesting does not reach ${list(missed.map(({ id }) => id))}.`;
    yield { rule: "unlisted-context", message: `${message} ${adviceFor(missed, context)}` };
  }
}
