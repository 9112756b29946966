import type { LocalizedMessage } from "../ast/nodes.ts";
import { servingLocales } from "../registry/serving-locales.ts";

/** All the messages, best first: those that serve each wanted locale in turn, and then the rest. */
export function rank(messages: LocalizedMessage[], wanted: string[]): LocalizedMessage[] {
  const offered = messages.map((message) => message?.locale);
  const serving = wanted
    .flatMap((tag) => servingLocales(tag, offered))
    .flatMap((locale) => messages.filter((message) => message?.locale === locale));
  return [...new Set([...serving, ...messages])];
}
