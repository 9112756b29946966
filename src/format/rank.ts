import type { LocalizedMessage } from "../ast/nodes.ts";
import { parseLocale } from "../registry/locale.ts";

/** All the messages, best first: those that serve each wanted locale in turn, and then the rest. */
export function rank(messages: LocalizedMessage[], wanted: string[]): LocalizedMessage[] {
  const serving = wanted.flatMap((tag) => {
    const exact = messages.filter((message) => message?.locale === tag);
    const others = messages.filter((message) => message?.locale !== tag);
    return [...exact, ...relativesOf(tag, others)];
  });
  return [...new Set([...serving, ...messages])];
}

/** The messages in a tag's language that can serve it, best first. One may come up more than once. */
function relativesOf(tag: string, messages: LocalizedMessage[]): LocalizedMessage[] {
  const wanted = parseLocale(tag);
  if (!wanted) return [];
  const isParent = (message: LocalizedMessage): boolean =>
    `${wanted.canonical}-`.startsWith(`${tagOf(message)}-`);
  const sameLanguage = messages.filter((message) => {
    const offered = localeOf(message);
    return offered && offered.canonical.language === wanted.canonical.language;
  });
  const sameScript = sameLanguage.filter(
    (message) => localeOf(message)?.likely.script === wanted.likely.script,
  );
  const sameRegion = sameScript.filter(
    (message) => localeOf(message)?.likely.region === wanted.likely.region,
  );
  const parents = sameScript.filter(isParent).sort((a, b) => tagOf(b).length - tagOf(a).length);
  // The last adds a parent in another script, as zh is to zh-TW.
  return [...parents, ...sameRegion, ...sameScript, ...sameLanguage.filter(isParent)];
}

const localeOf = (message: LocalizedMessage) => parseLocale(message?.locale);
const tagOf = (message: LocalizedMessage): string => `${localeOf(message)?.canonical}`;
