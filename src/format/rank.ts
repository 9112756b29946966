import type { LocalizedMessage } from "../ast/nodes.ts";
import { servingLocales } from "../registry/serving-locales.ts";

/** All the messages, best first: those that serve each wanted locale in turn, and then the rest. */
export function rank(messages: LocalizedMessage[], wanted: string[]): LocalizedMessage[] {
  // A locale's own module has one message for each id, and reading tags is most of a first call's time.
  if (messages.length === 1) return messages;
  const offered = messages.map((message) => message?.locale);
  const serving = wanted
    .flatMap((tag) => servingLocales(tag, offered))
    .flatMap((locale) => messages.filter((message) => message?.locale === locale));
  return [...new Set([...serving, ...messages])];
}
