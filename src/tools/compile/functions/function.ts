/** Compiles a bundle to the parts of its function. */
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { findInvalidities } from "../../../ast/validity.ts";
import { literal } from "../argument-types.ts";
import { compileEntry, compileFormatEntry } from "./entry.ts";
import { type Context, RareShape } from "./values.ts";

export interface FunctionBody {
  /** The helper that makes the function from its entries. */
  wrapper: "message" | "richMessage";
  /** The code for each locale of the catalog that has the message. Its only free names are helpers. */
  entries: (string | undefined)[];
  /** Those that the entries name. */
  helpers: string[];
}

export const hasMarkup = ({ variants }: LocalizedMessage): boolean =>
  variants.some(({ pattern }) => pattern.some(({ type }) => type.startsWith("markup")));

/** The helpers fall back in the catalog's order, and `format` in the bundle's. Inlined references can part the two. */
function followsOrder(messages: LocalizedMessage[], locales: readonly string[]): boolean {
  const indexes = messages.map(({ locale }) => locales.indexOf(locale));
  return indexes.every((index, place) => index >= (indexes[place - 1] ?? 0));
}

/** `helpers` gathers those that one function uses. */
export function createContext(share: Context["share"]): { context: Context; helpers: Set<string> } {
  const helpers = new Set<string>();
  const use = (helper: string): string => {
    helpers.add(helper);
    return helper;
  };
  return { context: { use, share: (name, code) => use(share(name, code)) }, helpers };
}

export function compileFunction(
  { messages, ...head }: MessageBundle,
  locales: readonly string[],
  share: Context["share"],
): FunctionBody {
  const isRich = messages.some(hasMarkup);
  const { context, helpers } = createContext(share);
  const compile = (message: LocalizedMessage): string => {
    try {
      return compileEntry(message, isRich, context);
    } catch (thrown) {
      if (!(thrown instanceof RareShape)) throw thrown;
      return compileFormatEntry({ ...head, messages: [message] }, isRich, context);
    }
  };

  // `format` passes over an invalid message, and shows the id if there is no other.
  const entries: (string | undefined)[] = [];
  const valid = messages.filter((message) => findInvalidities(message).length === 0);
  if (followsOrder(valid, locales))
    for (const message of valid) entries[locales.indexOf(message.locale)] ??= compile(message);
  else entries.push(compileFormatEntry({ ...head, messages: valid }, isRich, context));
  if (entries.length === 0)
    entries.push(
      isRich
        ? compileFormatEntry({ ...head, messages: [] }, true, context)
        : literal(`{${head.id || "\ufffd"}}`),
    );
  return { wrapper: isRich ? "richMessage" : "message", entries: [...entries], helpers: [...helpers] };
}
