/** Writes a new key in the manner of the old one. */
import type { Splice } from "../../../files/splice.ts";
import type { Spelling } from "./evidence.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** What would end a template's attribute, or be read as markup there. */
const UNSAFE_IN_MARKUP = /["'`&<>{}\\\n\r]/;

/** Gives nothing where the key cannot be written safely. */
export function respellInCode(spelling: Spelling, key: string, text: string): Splice | undefined {
  const { form, start, end, local } = spelling;
  const quote = form === "string" ? text.charAt(start - 1) : usualQuote(text, start);
  // A key with no quotes is an element's text, or a bare attribute's value.
  const isInMarkup = !"\"'`".includes(quote) || attributeQuoteAt(text, start) !== undefined;
  if ((isInMarkup && UNSAFE_IN_MARKUP.test(key)) || (quote === "=" && /\s/.test(key))) return undefined;
  const quoted = (name: string): string => quote + escaped(name, quote) + quote;
  const step = (name: string): string => (IDENTIFIER.test(name) ? `.${name}` : `[${quoted(name)}]`);
  switch (form) {
    case "string":
      return { start, end, text: escaped(key, quote) };
    case "selector":
      return { start, end, text: key.split(".").filter(Boolean).map(step).join("") };
    case "import":
    case "property": {
      // The local name stays, so nothing else in the file has to change.
      const name = IDENTIFIER.test(key) ? key : quoted(key);
      return {
        start,
        end,
        text: name === local ? name : `${name}${form === "import" ? " as" : ":"} ${local}`,
      };
    }
    case "member": {
      if (IDENTIFIER.test(key)) return { start, end, text: key };
      const dot = text.lastIndexOf(".", start);
      if (text.slice(dot + 1, start).trim() !== "") return undefined;
      return { start: text[dot - 1] === "?" ? start : dot, end, text: step(key) };
    }
  }
}

/** So far before a key, its attribute may begin. */
const MAX_ATTRIBUTE_LENGTH = 2000;

/** The quote that opens the attribute which an offset is in. */
function attributeQuoteAt(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(offset - MAX_ATTRIBUTE_LENGTH, 0), offset);
  return /[\w\])]=(?:(")[^"]*|(')[^']*)$/.exec(before)?.slice(1).find(Boolean);
}

/** That of the file's imports, unless it would end an attribute. */
function usualQuote(text: string, offset: number): string {
  const outer = attributeQuoteAt(text, offset);
  if (outer) return outer === '"' ? "'" : '"';
  return /\bfrom\s*(["'])/.exec(text)?.[1] ?? '"';
}

function escaped(key: string, quote: string): string {
  const inner = JSON.stringify(key).slice(1, -1);
  if (quote === '"') return inner;
  const plain = inner.replace(/\\./g, (sequence) => (sequence === '\\"' ? '"' : sequence));
  return plain.replace(quote === "`" ? /`|\$(?=\{)/g : /'/g, "\\$&");
}
