import { syntaxError } from "../../parser/diagnostics.ts";
import { type Scanner, take } from "../icu/scanner.ts";

const UP_TO_BRACE = /[^{}]+/y;
const UNQUOTED = /[^{}']+/y;
const QUOTED = /'[^']*'/y;

/** Moves past the text up to the next brace that is not quoted. */
export function takeText(scanner: Scanner, useEscaping: boolean): string {
  if (!useEscaping) return take(scanner, UP_TO_BRACE) ?? "";
  let text = take(scanner, UNQUOTED) ?? "";
  while (scanner.source[scanner.at] === "'") {
    const start = scanner.at;
    const quoted = take(scanner, QUOTED);
    if (!quoted)
      throw syntaxError("This apostrophe is never closed. Write two for the character itself.", [
        start,
        start + 1,
      ]);
    // A quotation that follows another keeps its opening apostrophe, as in 'it''s'.
    const keepsApostrophe = quoted === "''" || scanner.source[start - 1] === "'";
    text += quoted.slice(keepsApostrophe ? 0 : 1, -1) + (take(scanner, UNQUOTED) ?? "");
  }
  return text;
}

/** The nearest that can be written. `readsBack` tells whether it is the same. */
export function writeText(text: string, useEscaping: boolean): string {
  if (!useEscaping) return text.replaceAll("{", "｛").replaceAll("}", "｝");
  if (!/'[{}]/.test(text)) return text.replaceAll("'", "''").replace(/[{}]+/g, "'$&'");
  // A brace after an apostrophe needs a quotation before it, so the text is quoted from where one can begin.
  const [start = ""] = /^(?:'[^'{}])+/u.exec(text) ?? [];
  return start.replaceAll("'", "''") + quoteAll(text.slice(start.length));
}

function quoteAll(text: string): string {
  return text.replace(/('*)([^']+)|'+/g, (run, apostrophes = "", rest?: string) =>
    rest === undefined
      ? "''".repeat(run.length)
      : `${"''".repeat(Math.max(apostrophes.length - 1, 0))}'${rest}'`,
  );
}

export function readsBack(written: string, text: string, useEscaping: boolean): boolean {
  return takeText({ source: written, at: 0 }, useEscaping) === text;
}
