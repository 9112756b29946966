import type { MessageError } from "../../ast/errors.ts";
import { fingerprint } from "../../ast/fingerprint.ts";
import type { Message } from "../../ast/nodes.ts";
import { validateMessage } from "../../ast/validate.ts";
import type { Stored } from "../../project/document.ts";
import { parseItem } from "../../project/items.ts";
import type { Span } from "./finding.ts";

export interface PlacedError {
  error: MessageError;
  span?: Span;
}

/** Whether a message is still the one that its strings give, and was not edited in memory. */
export function isAsStored(message: Message, { item, document }: Stored): boolean {
  const read = parseItem(item, document);
  return read !== undefined && fingerprint(read) === fingerprint(message);
}

/** Syntax errors are known only from the file, as long as the message is still the one that was read from it. */
export function errorsOf(message: Message, stored: Stored | undefined): PlacedError[] {
  const errors: PlacedError[] = [];
  const read =
    stored &&
    parseItem(stored.item, stored.document, (error, leaf) => {
      errors.push({ error, span: leaf && error.range && { leaf, range: error.range } });
    });
  if (errors.length > 0 && read && fingerprint(read) === fingerprint(message)) return errors;
  return validateMessage(message).map((error) => ({ error }));
}
