import { MessageError } from "../../ast/errors.ts";
import { meaningOf } from "./edits.ts";
import type { Report, Save } from "./types.ts";

/**
 * An excerpt's string is saved with the message that it belongs to. The excerpt is out of date once that message is
 * edited, so it must never be written over it. In another syntax it is a message like any other.
 */
export function withoutExcerpts(save: Save, report: Report): Save {
  const { catalog, origin, changesSyntax } = save;
  if (!origin || origin.excerpts().size === 0 || changesSyntax) return save;
  const bundles = catalog.bundles.flatMap((bundle) => {
    const { id } = bundle;
    const asRead = origin.excerpts().get(id);
    if (!asRead) return [bundle];
    for (const message of bundle.messages) {
      if (!asRead.has(message.locale) || asRead.get(message.locale)?.meaning === meaningOf(message)) continue;
      const sentence = "This is one form of another message, and is not saved by itself. Edit that message.";
      report({ error: new MessageError("unrepresentable", sentence), id, locale: message.locale });
    }
    const messages = bundle.messages.filter(({ locale }) => !asRead.has(locale));
    return messages.length > 0 ? [{ ...bundle, messages }] : [];
  });
  return { ...save, catalog: { ...catalog, bundles } };
}
