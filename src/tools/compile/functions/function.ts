/** Compiles a bundle to the parts of its function. */
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { isOnlyText } from "../../../ast/pattern.ts";
import { digitsOf, fnv1a, secondHash } from "../../../meaning/hash.ts";
import { literal } from "../argument-types.ts";
import { indent } from "./code.ts";
import { compileEntry, compileFormatEntry } from "./entry.ts";
import type { Context } from "./values.ts";

export interface FunctionBody {
  /** The helper that makes the function from its entries. */
  wrapper: "message" | "richMessage";
  /** The code for each locale of the catalog that has the message. Its only free names are helpers. */
  entries: (string | undefined)[];
  /** Those that the entries name. */
  helpers: string[];
  /** The code of those that are made for this catalog, by name. */
  shared: ReadonlyMap<string, string>;
  /** Makes the function. */
  code: string;
}

export const hasMarkup = ({ variants }: LocalizedMessage): boolean =>
  variants.some(({ pattern }) => pattern.some(({ type }) => type.startsWith("markup")));

/** The helpers fall back in the catalog's order, and `format` in the bundle's. Inlined references can part the two. */
function followsOrder(messages: LocalizedMessage[], locales: readonly string[]): boolean {
  const indexes = messages.map(({ locale }) => locales.indexOf(locale));
  return indexes.every((index, place) => index >= (indexes[place - 1] ?? 0));
}

/** What the entries of one function have used. */
interface Needs extends Context {
  helpers: Set<string>;
  shared: Map<string, string>;
}

export function gatherNeeds(): Needs {
  const helpers = new Set<string>();
  const shared = new Map<string, string>();
  const names = new Map<string, string>();
  const use = (helper: string): string => {
    helpers.add(helper);
    return helper;
  };
  const share = (hint: string, code: string): string => {
    const name = names.get(code) ?? sharedNameOf(hint, code);
    names.set(code, name);
    shared.set(name, code);
    return use(name);
  };
  return { use, share, helpers, shared };
}

/** It follows from the code alone, so that no other message can change it. */
function sharedNameOf(hint: string, code: string): string {
  return `${hint.replace(/^[^a-z]|\W/gi, "x").slice(0, 20)}_${digitsOf(fnv1a(code), 5)}${digitsOf(secondHash(code), 5)}`;
}

export function functionBodyOf(
  entries: FunctionBody["entries"],
  isRich: boolean,
  { helpers, shared }: Needs,
): FunctionBody {
  const wrapper = isRich ? "richMessage" : "message";
  // A gap is a hole in the list, which is the shortest way to write one.
  const lines = entries.map((entry = "/* not translated */") => `${indent(entry)},\n`);
  const code = `/* @__PURE__ */ ${wrapper}([\n${lines.join("")}])`;
  return { wrapper, entries, helpers: [...helpers], shared, code };
}

export function compileFunction(
  { messages, ...head }: MessageBundle,
  valid: LocalizedMessage[],
  locales: readonly string[],
  needsFormat: boolean,
): FunctionBody {
  const isRich = messages.some(hasMarkup);
  const context = gatherNeeds();
  const compile = (message: LocalizedMessage): string => {
    const entry = needsFormat && !isOnlyText(message) ? undefined : compileEntry(message, isRich, context);
    return entry ?? compileFormatEntry({ ...head, messages: [message] }, isRich, context);
  };

  // `format` passes over an invalid message, and shows the id if there is no other.
  const entries: (string | undefined)[] = [];
  if (followsOrder(valid, locales))
    for (const message of valid) entries[locales.indexOf(message.locale)] ??= compile(message);
  else entries.push(compileFormatEntry({ ...head, messages: valid }, isRich, context));
  if (entries.length === 0)
    entries.push(
      isRich
        ? compileFormatEntry({ ...head, messages: [] }, true, context)
        : literal(`{${head.id || "\ufffd"}}`),
    );
  return functionBodyOf([...entries], isRich, context);
}
