/** All that a link shares. It stands in the URL's fragment, which no server gets to see. */
import { SYNTAX_NAMES } from "../../src/libraries/by-name.ts";
import { parseLocale } from "../../src/registry/locale.ts";

export interface State {
  source: string;
  /** The name of a syntax, or `DELIMITERS`. */
  syntax: string;
  open: string;
  close: string;
  locale: string;
  /** As they were typed. */
  args: ReadonlyMap<string, string>;
}

export const DELIMITERS = "delimiters";

/** Up to this, each keystroke is answered at once, and a link still fits where people paste links. */
export const MAX_LENGTH = 20_000;
export const TOO_LONG = `The playground takes messages of up to ${MAX_LENGTH.toLocaleString("en")} characters.`;

const ARGUMENT = "$";

export const BLANK: State = {
  source: "",
  syntax: "mf2",
  open: "[[",
  close: "]]",
  locale: "en",
  args: new Map(),
};

export function toFragment({ source, syntax, open, close, locale, args }: State): string {
  const fields = new URLSearchParams({
    source,
    syntax,
    locale,
    ...(syntax === DELIMITERS && { open, close }),
  });
  for (const [name, value] of args) fields.set(ARGUMENT + name, value);
  return `#${fields}`;
}

/** Gives a sentence for a link that cannot be used. */
export function fromFragment(fragment: string): State | string {
  const fields = new URLSearchParams(fragment.slice(1));
  const { source, syntax, open, close, locale } = { ...BLANK, ...Object.fromEntries(fields) };
  if (!fields.has("source")) return "This link holds no message.";
  if ([...fields.values()].some(({ length }) => length > MAX_LENGTH)) return TOO_LONG;
  if (![...SYNTAX_NAMES, DELIMITERS].includes(syntax)) return "This link names an unknown syntax.";
  const tag = parseLocale(locale)?.canonical.toString();
  if (!tag) return "This link's locale is no language tag.";
  const args = [...fields].filter(([name]) => name.startsWith(ARGUMENT));
  return {
    // The editor has one kind of line end, and offsets have to agree with it.
    source: source.replace(/\r\n?/g, "\n"),
    syntax,
    open,
    close,
    locale: tag,
    args: new Map(args.map(([name, value]) => [name.slice(ARGUMENT.length), value])),
  };
}
