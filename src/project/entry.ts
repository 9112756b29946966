/** An entry is one id in one locale. It keeps all that its file says, and its tree is made once, when first asked for. */
import { idOf } from "../ast/entries.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import type { LocalizedMessage, Message } from "../ast/nodes.ts";
import type { Reference } from "../ast/references.ts";
import { validateMessage } from "../ast/validate.ts";
import { referencesOf } from "../meaning/references/find.ts";
import type { Stored } from "./document.ts";
import { type Parsed, type PlacedError, parseItem, showsEmpty, syntaxOfString } from "./items.ts";
import { outlineOfString, PLAIN } from "./outline.ts";

/** A message that is in no file, or is not the one that its file has. It has none if it was removed. */
interface Edited {
  edited: LocalizedMessage | undefined;
  stored: Stored | undefined;
}

export type Entry = Stored | Edited;

export const isEdited = (entry: Entry): entry is Edited => "edited" in entry;

/** The strings that a file has for it, whether or not it was edited since. */
export function storedOf(entry: Entry | undefined): Stored | undefined {
  return entry && isEdited(entry) ? entry.stored : entry;
}

/** The tree may be shared by all who ask, and so is never changed. An untranslated entry has none. */
export function messageOf(entry: Entry | undefined): LocalizedMessage | undefined {
  if (!entry || isEdited(entry)) return entry?.edited;
  // Most of a catalog is translations in plain text. Their trees take less time to make than to keep.
  const text = entry.document.side === "translation" ? plainTextOf(entry) : undefined;
  return text ? plainMessage(text, entry) : parseOnce(entry).message;
}

export function hasMessage(entry: Entry | undefined): boolean {
  if (!entry) return false;
  if (isEdited(entry) || entry.item.isGroup) return messageOf(entry) !== undefined;
  return entry.item.entries[0].value !== "" || entry.document.side !== "translation";
}

export function errorsOf(entry: Entry): readonly PlacedError[] {
  if (!isEdited(entry)) return outlineOf(entry) === undefined ? parseOnce(entry).errors : [];
  return entry.edited ? validateMessage(entry.edited).map((error) => ({ error })) : [];
}

export function referencesIn(entry: Entry): Reference[] {
  const message = outlineOf(entry) === undefined ? messageOf(entry) : undefined;
  return message ? referencesOf(message) : [];
}

/** See `outlineOfString`. Only a lone string has one. */
export function outlineOf(entry: Entry): string | undefined {
  if (isEdited(entry) || entry.item.isGroup) return undefined;
  const { item, document } = entry;
  const { value, syntax } = item.entries[0];
  item.outline ??= outlineOfString(value, syntaxOfString(document, syntax)) ?? false;
  return item.outline === false ? undefined : item.outline;
}

/** The text of an entry that is nothing else. */
export function plainTextOf(entry: Entry): string | undefined {
  return !isEdited(entry) && outlineOf(entry) === PLAIN ? entry.item.entries[0].value : undefined;
}

/** Whether a message is the one that some strings give. */
export function isStoredIn(message: Message | undefined, stored: Stored): boolean {
  if (!message) return !hasMessage(stored);
  if (!hasMessage(stored) && !showsEmpty(stored.item, stored.document)) return false;
  if (message === stored.item.parsed?.message) return true;
  const { declarations, selectors, variants } = message;
  const [{ pattern = [] } = {}] = variants;
  const isSimple =
    declarations.length + selectors.length === 0 && variants.length === 1 && pattern.length === 1;
  const text = isSimple ? plainTextOf(stored) : undefined;
  if (text !== undefined && pattern[0]?.type === "text") return pattern[0].value === text;
  return fingerprint(message) === fingerprint(messageOf(stored) as LocalizedMessage);
}

/** Another id that its file gives it, by which a lock, a baseline or a sheet may know it. */
export function formerIdOf(stored: Stored | undefined): string | undefined {
  const formerKey = stored?.item.entries[0].formerKey;
  return formerKey === undefined ? undefined : idOf(stored?.document.file.namespace, [formerKey]);
}

/** By their variants, which a spread copy of a message shares. */
const fallbacks = new WeakSet<Message["variants"]>();

/** Whether a tree came from a broken string. An equal one that someone built is sound text. */
export const isFallback = ({ variants }: Message): boolean => fallbacks.has(variants);

function parseOnce(stored: Stored): Parsed {
  stored.item.parsed ??= parse(stored);
  return stored.item.parsed;
}

const NO_ERRORS: readonly PlacedError[] = [];

function plainMessage(value: string, { document: { locale } }: Stored): LocalizedMessage {
  return {
    locale,
    declarations: [],
    selectors: [],
    variants: [{ matches: [], pattern: [{ type: "text", value }] }],
  };
}

function parse(stored: Stored): Parsed {
  const { item, document } = stored;
  const { locale } = document;
  const text = plainTextOf(stored);
  if (text) return { message: plainMessage(text, stored), errors: NO_ERRORS };
  const errors: PlacedError[] = [];
  const message = parseItem(item, document, (error, leaf) => {
    errors.push({ error, span: leaf && error.range && { leaf, range: error.range } });
  });
  if (!message) return { message, errors: NO_ERRORS };
  const { declarations, selectors, variants, unsupported, partial } = message;
  if (errors.length > 0) fallbacks.add(variants);
  return {
    message: {
      locale,
      declarations,
      selectors,
      variants,
      ...(unsupported && { unsupported }),
      ...(partial && { partial }),
    },
    errors,
  };
}
