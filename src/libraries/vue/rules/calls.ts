/** In version 8, `tc` splits a string at its bars and `t` does not. So only the code tells `Home | Shop` from a plural. */
import type { AppCode, CodeCall } from "../../code.ts";
import type { CatalogContext, Misreading } from "../../rules.ts";
import { settingsIn } from "./strings.ts";

export function* checkCalls(context: CatalogContext, code: AppCode): Generator<Misreading> {
  const { version, withCount = [], withoutCount = [] } = settingsIn(context);
  if (version !== 8) return;
  const { sourceLocale, locales, entriesIn, storedOf, messageOf } = context.catalog;
  const callsFor = code.indexCalls(({ method }) => method !== "te");
  for (const id of entriesIn(sourceLocale).keys()) {
    const locale = [sourceLocale, ...locales].find((one) =>
      storedOf(id, one)?.item.entries[0].value.includes("|"),
    );
    if (locale === undefined || withCount.includes(id) || withoutCount.includes(id)) continue;
    const isPlural = (messageOf(id, locale)?.selectors.length ?? 0) > 0;
    if (methodOf(callsFor(id)) !== (isPlural ? "t" : "tc")) continue;
    const [setting, fact] = isPlural
      ? ["withoutCount", 'The code shows this with "t", which does not split it at "|"']
      : ["withCount", 'The code shows this with "tc", which splits it at "|"'];
    yield {
      rule: "misread-plural",
      id,
      locale,
      message: `${fact}. Add its id to the setting "${setting}".`,
      missing: { setting, item: id, isCertain: true },
    };
  }
}

/** The one method that shows a message. A wholly computed key counts only against those that are partly spelled. */
function methodOf(calls: CodeCall[]): string | undefined {
  if (calls.every(({ spelled }) => spelled === "nothing")) return undefined;
  const isSpelledOut = calls.some(({ spelled }) => spelled === "all");
  const counted = calls.filter(({ spelled }) => spelled !== "nothing" || !isSpelledOut);
  const [method, ...others] = new Set(counted.map(({ method }) => method));
  return others.length === 0 ? method : undefined;
}
