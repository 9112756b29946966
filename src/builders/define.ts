import { wrongArgument } from "../ast/expect.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import { createMessageBundle } from "./builders.ts";
import type { ArgumentsOf, TagsIn } from "./infer/arguments.ts";

/** MF2 sources by id, and then by locale. */
type SourcesById = Readonly<Record<string, Readonly<Record<string, string>>>>;

/**
 * Builds a bundle for each id. The types of its arguments and tags are inferred from the MF2 literals.
 *
 * @example
 * const messages = defineMessages({ hi: { en: "Hi {$name}", de: "Hallo {$name}" } });
 * format(messages.hi, "de", { name: "Ada" }); // "Hallo Ada"
 */
export function defineMessages<const Sources extends SourcesById>(
  sources: Sources,
): {
  [Id in keyof Sources]: MessageBundle<
    ArgumentsOf<Sources[Id][keyof Sources[Id]], Sources>,
    TagsIn<Sources[Id][keyof Sources[Id]], Sources>
  >;
};
export function defineMessages(sources: SourcesById): Record<string, MessageBundle<unknown>> {
  if (!isRecord(sources)) throw wrongArgument("defineMessages", "{ id: { locale: source } }", sources);
  return Object.fromEntries(
    Object.entries(sources).map(([id, messages]) => [id, defineBundle(id, messages)]),
  );
}

function defineBundle(id: string, messages: SourcesById[string]): MessageBundle {
  const caller = `The message ${JSON.stringify(id)}`;
  if (!isRecord(messages)) throw wrongArgument(caller, 'sources by locale, as in { en: "Hi" }', messages);
  for (const [locale, source] of Object.entries(messages)) {
    if (typeof source !== "string")
      throw wrongArgument(caller, `a string for the locale ${JSON.stringify(locale)}`, source);
  }
  return createMessageBundle({ id, messages });
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
