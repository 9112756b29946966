/** With no flag, only the source text tells whether a program gives an entry to printf. */
import type { Message } from "../../ast/nodes.ts";
import { fallbackPattern, patternMessage, textPattern } from "../../ast/pattern.ts";
import type { SerializeContext, Syntax } from "../../ast/syntax.ts";
import { directiveAt } from "../printf/directive.ts";
import { NOTHING } from "../printf/format.ts";
import { ANY_PRINTF, printf } from "../printf/index.ts";
import { serializeFormat } from "../printf/serialize.ts";

/** For a string that is no format string. */
export const plainText: Syntax = {
  name: "text",
  // It has no placeholders, and so goes along with the entries around it.
  bareNumbers: "raw",
  simpleForms: { special: NOTHING, parts: NOTHING },
  parseMessage: (source, { ranges }) => patternMessage(textPattern(source, ranges)),
  serializeMessage(message: Message, context: SerializeContext): string {
    const name = "An entry whose source text is no format string";
    return serializeFormat(message, name, { pattern: NOTHING, escape: (text) => text }, "", context);
  },
};

/** For a source that has a bare percent sign itself. One is doubled only where it would begin something else. */
function loosened(strict: Syntax): Syntax {
  return {
    ...strict,
    serializeMessage(message, context) {
      const written = strict.serializeMessage(message, context);
      const hasPercent = fallbackPattern(message).some(
        (node) => node.type === "text" && node.value.includes("%"),
      );
      if (!hasPercent) return written;
      return written.replace(/%%/g, (doubled, at: number) =>
        written[at + 2] === "%" || directiveAt(written, at + 1) ? doubled : "%",
      );
    },
  };
}

/** For a source that numbers its arguments. A script may look for `%1$s` itself, so a translation numbers them too. */
const numberedPrintf: Syntax = {
  ...printf,
  serializeMessage: (message, context) => serializeFormat(message, printf.name, ANY_PRINTF, "%1$s", context),
};
const loosePrintf = loosened(printf);
const looseNumberedPrintf = loosened(numberedPrintf);

export const isLoose = (syntax: Syntax | undefined): syntax is Syntax =>
  syntax === loosePrintf || syntax === looseNumberedPrintf;

/** Symfony's `%count%` and Windows's `%systemroot%` only begin as a directive does, as does `%20d` in an address. */
const LOOKALIKE = /%[A-Za-z_]\w{2,99}%(?![\w%(])|%[2-9A-F][\dA-F](?<=:\/\/\S{3,200})/g;

/** The letters of `strftime` that printf lacks, or that hardly any message gives to it. */
const DATE_FIELD = /%[-_0^]?[aAbBDHIjklmMpPRSTyYZ](?![A-Za-z])/;
const STRING_DIRECTIVE = /%(\d+\$|\(|s)/;

export const isDateFormat = (source: string): boolean =>
  DATE_FIELD.test(source.replaceAll("%%", "")) && !STRING_DIRECTIVE.test(source);

/** @param sources The source text, or each form of its plural. */
export function unflaggedSyntax(sources: readonly string[]): Syntax {
  const source = sources.join("\n");
  // A plural's translation may show the number, though its source does not.
  const withoutDirectives = sources.length > 1 ? loosePrintf : plainText;
  if (!source.includes("%")) return withoutDirectives;
  const percents = Array.from(
    source.replace(LOOKALIKE, (found) => " ".repeat(found.length)).matchAll(/%%?/g),
    ({ 0: found, index }) => found === "%%" || directiveAt(source, index) !== undefined,
  );
  if (percents.length === 0) return plainText;
  if (isDateFormat(source) || !percents.includes(true)) return withoutDirectives;
  if (/%\d+\$/.test(source)) return percents.includes(false) ? looseNumberedPrintf : numberedPrintf;
  return percents.includes(false) ? loosePrintf : printf;
}
