/** Fills the gaps of partial translations with what `format` shows there, for those who take one message for a locale. */
import type { LocalizedMessage, MessageBundle, Pattern, Variant } from "../../ast/nodes.ts";
import { REFERENCE } from "../../ast/references.ts";
import { findInvalidities, keysOf } from "../../ast/validity.ts";
import { rank } from "../../format/rank.ts";
import { call } from "../annotations.ts";
import { createInliner } from "./inline.ts";
import { underRulesOf } from "./other-rules.ts";

/** No catalog has this id. */
const FALLBACK = "\0fallback";
const SHOW_FALLBACK: Pattern = [
  { type: "expression", arg: { type: "literal", value: FALLBACK }, annotation: call(REFERENCE) },
];

/**
 * A bundle with no partial message is the same object as before.
 *
 * @param onFilled Told of each locale that gains another's text.
 */
export function fillPartial(
  bundle: MessageBundle,
  sourceLocale: string,
  onFilled?: (locale: string) => void,
): MessageBundle {
  if (!bundle.messages.some(({ partial }) => partial)) return bundle;
  const valid = bundle.messages.filter((message) => findInvalidities(message).length === 0);
  const messages = bundle.messages.map((message) => {
    if (!message.partial || !valid.includes(message)) return message;
    const ranked = rank(valid, [message.locale, sourceLocale]);
    const chain = ranked.slice(0, ranked.indexOf(valid[0] as LocalizedMessage) + 1);
    const { partial, ...filled } = chain.reduceRight((fallback, own) => fillFrom(own, fallback));
    if (filled.variants !== message.variants) onFilled?.(message.locale);
    return filled;
  });
  return { ...bundle, messages };
}

const firstKeyOf = (variant: Variant): string | undefined => keysOf(variant)[0];
const isStandIn = (variant: Variant): boolean => firstKeyOf(variant) === undefined;

/** Each gap becomes a reference, since inlining knows how to join two messages' selectors and declarations. */
function fillFrom(message: LocalizedMessage, fallback: LocalizedMessage): LocalizedMessage {
  if (!message.partial) return message;
  const own = new Set(message.variants.map(firstKeyOf));
  const offered = new Set(fallback.variants.map(firstKeyOf));
  const isAlike = fallback.partial && fallback.selectors[0]?.name === message.selectors[0]?.name;
  const gaps = isAlike ? [...offered].filter((key) => !own.has(key)) : [undefined];
  if (gaps.length === 0) return message;

  const referring = gaps.map(
    (value): Variant => ({
      matches: message.selectors.map(({ name: key }, column) =>
        column === 0 && value !== undefined
          ? { type: "literal-match", key, value }
          : { type: "catchall-match", key },
      ),
      pattern: SHOW_FALLBACK,
    }),
  );
  const standIns = isAlike ? message.variants.filter(isStandIn) : [];
  const variants = [...message.variants.filter((variant) => !isStandIn(variant)), ...referring, ...standIns];
  const inline = createInliner(
    {
      bundles: [{ id: FALLBACK, messages: [underRulesOf(message.locale, fallback)] }],
      sourceLocale: fallback.locale,
    },
    { keeps: ({ arg }) => arg?.type !== "literal" || arg.value !== FALLBACK },
  );
  const { message: joined, problems } = inline("", { ...message, variants }, message.locale);
  if (problems.some(({ kind }) => kind === "limit")) return message;
  return { ...joined, locale: message.locale, partial: isAlike ? true : undefined };
}
