/** The texts that routes have brought to the browser, and the functions that read them. See `plugin/sent-text.ts`. */

/** A plain text, or the name of a shape with the index of the text's locale and the strings that fill the shape. */
export type SentText = string | [shape: string, localeIndex: number, ...strings: string[]];

/** By the name of the message's function. */
export type SentTexts = Record<string, SentText>;

type Shapes = Record<string, (text: SentText) => unknown>;
type Call = [locale: string, args?: unknown, options?: unknown];
type MessageFunction = ((...call: Call) => unknown) & { parts?: (...call: Call) => unknown };

/** Texts are only ever added, so a page that is kept for the back button keeps its own. */
const received = new Map<string, SentTexts>();

/** That of the route which the browser rendered last. */
export let latestLocale: string | undefined;

export function receiveTexts(locale: string, texts: SentTexts): void {
  received.set(locale, Object.assign(received.get(locale) ?? Object.create(null), texts));
}

export function enterRoute(locale: string, texts: SentTexts): void {
  latestLocale = locale;
  receiveTexts(locale, texts);
}

function textOf(name: string, locale: string): SentText {
  return received.get(locale)?.[name] ?? `{${name}}`;
}

/**
 * Takes the place of some of the generated functions.
 *
 * @param wrapper The helper that makes a function from entries. Plain texts need none.
 */
export function sentFunctions(
  names: string[],
  wrapper?: (entries: unknown[]) => MessageFunction,
  shapes: Shapes = {},
): Record<string, MessageFunction> {
  const functionOf = (name: string): MessageFunction => {
    if (!wrapper) return (locale) => textOf(name, locale);
    const inLocale = (locale: string): MessageFunction => wrapper(entriesOf(textOf(name, locale), shapes));
    const text: MessageFunction = (...call) => inLocale(call[0])(...call);
    if (wrapper([]).parts) text.parts = (...call) => inLocale(call[0]).parts?.(...call);
    return text;
  };
  return Object.fromEntries(names.map((name) => [name, functionOf(name)]));
}

function entriesOf(text: SentText, shapes: Shapes): unknown[] {
  if (typeof text === "string") return [text];
  const entries = [];
  // In development, an edited text may come before its shape.
  entries[text[1]] = shapes[text[0]]?.(text) ?? "";
  return entries;
}
