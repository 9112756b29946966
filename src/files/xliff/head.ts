/** What a file says of itself in its first tags. That is asked before it is read, and needs no full parse. */

const COMMENT_OR_TAG = /<!--[\s\S]*?(?:-->|$)|<(?:[\w.-]+:)?(xliff|file)\s[^<]*/g;

function headAttribute(text: string, name: string): string | undefined {
  const attribute = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  for (const [tag, element] of text.matchAll(COMMENT_OR_TAG)) {
    const match = element && attribute.exec(tag);
    if (match) return match[1] ?? match[2];
    if (element === "file") break;
  }
  return undefined;
}

export function declaredSourceLocale(text: string): string | undefined {
  return headAttribute(text, "source-language") ?? headAttribute(text, "srcLang");
}

/** What Angular's extractor gives as a file's `original`, by version. */
export const ANGULAR_ORIGINALS = { 1: "ng2.template", 2: "ng.template" };

/** A new file in one of these syntaxes says so, as `datatype="x-icu"`. */
export const DECLARED_SYNTAXES = ["mf2", "icu"];

export const datatypeOf = (syntaxName = ""): string =>
  DECLARED_SYNTAXES.includes(syntaxName) ? `x-${syntaxName}` : "plaintext";

/** Translation services put their own `original` in a file. Angular's placeholders and locations stay. */
const ANGULAR_TRACE =
  /<(?:x id|ph [^<]*?equiv)="(?:INTERPOLATION|START_TAG_|CLOSE_TAG_)|>\{VAR_(?:PLURAL|SELECT)\b/;

export function defaultSyntax(text: string): string {
  const datatype = headAttribute(text, "datatype");
  const declared = DECLARED_SYNTAXES.find((name) => datatype === datatypeOf(name));
  if (declared) return declared;
  const original = headAttribute(text, "original");
  if (Object.values(ANGULAR_ORIGINALS).includes(original ?? "")) return "angular";
  return original !== OWN_ORIGINAL && ANGULAR_TRACE.test(text) ? "angular" : "xliff";
}

/** The `original` of the other files that we begin. */
export const OWN_ORIGINAL = "messages";
