import { groupBy } from "../meaning/maps.ts";
import type { Origin } from "../project/origin.ts";
import type { Diagnostic } from "../project/types.ts";
import { markLine, printable } from "../tools/check/code-frame.ts";
import { isError } from "../tools/check/verdict.ts";
import { type Output, shortId } from "./terminal.ts";

/** How many diagnostics of one rule are shown. The rest are summed up. */
const MOST_SHOWN = { error: 20, warning: 3 };

function byPlace(a: Diagnostic, b: Diagnostic): number {
  const [first, second] = [a.file ?? "", b.file ?? ""];
  return first === second ? (a.line ?? 0) - (b.line ?? 0) : first < second ? -1 : 1;
}

interface Printing {
  isStrict?: boolean;
  showsAll?: boolean;
  mostWarnings?: number;
  /** The code that findings stand in, by path. */
  sourceTexts?: ReadonlyMap<string, string>;
  /** Gives a finding its place. It is asked only for those that are shown. */
  locate?(finding: Diagnostic): Diagnostic;
}

/** Prints errors first, and the diagnostics of one rule together. */
export function printDiagnostics(
  diagnostics: Diagnostic[],
  origin: Origin | undefined,
  { print, paint }: Output,
  {
    isStrict = false,
    showsAll = false,
    mostWarnings = MOST_SHOWN.warning,
    sourceTexts,
    locate = (found) => found,
  }: Printing = {},
): void {
  const texts = new Map(origin?.files.map(({ path, text }) => [path, text]));
  for (const [path, text] of sourceTexts ?? []) texts.set(path, text);
  const lines = new Map<string, string[]>();
  const errorsFirst = diagnostics.filter(isError).concat(diagnostics.filter((found) => !isError(found)));
  // One rule may give errors and warnings, as on files that are no locale's.
  const byRule = groupBy(errorsFirst, ({ severity, rule }) => `${severity} ${rule}`);

  for (const found of byRule.values()) {
    const { rule, severity } = found[0] as Diagnostic;
    const colour = severity === "error" || isStrict ? "red" : "yellow";
    const most = severity === "error" ? MOST_SHOWN.error : mostWarnings;
    const shown = !showsAll && found.length > most + 2 ? most : found.length;
    for (const { file, line = 1, column = 1, length, id, message } of found
      .slice(0, shown)
      .map(locate)
      .sort(byPlace)) {
      const place = file === undefined ? "" : `${paint("bold", `${printable(file)}:${line}:${column}`)} `;
      const name = id === undefined || length === undefined ? "" : ` ${paint("dim", shortId(id))}`;
      print(`${place}${paint(colour, `${isStrict ? "error" : severity} ${rule}`)}${name}`);
      if (file !== undefined && texts.get(file) && (length !== undefined || severity === "error")) {
        if (!lines.has(file)) lines.set(file, texts.get(file)?.split(/\r\n?|\n/) ?? []);
        const [text, marks] = markLine(lines.get(file)?.[line - 1] ?? "", column, length ?? 1, (marks) =>
          paint(colour, marks),
        );
        print(
          `  ${paint("dim", `${line} │`)} ${text}\n  ${paint("dim", `${" ".repeat(`${line}`.length)} │`)} ${marks}`,
        );
      }
      print(`  ${printable(message)}\n`);
    }
    if (shown === found.length) continue;
    const counts = new Map<string, number>();
    for (const { locale = "other" } of found.slice(shown)) counts.set(locale, (counts.get(locale) ?? 0) + 1);
    const summary = Array.from(
      counts,
      ([locale, number]) => `${printable(locale)} ${number.toLocaleString("en")}`,
    ).join(", ");
    print(
      `${paint(colour, `… and ${(found.length - shown).toLocaleString("en")} more ${rule}`)}: ${summary}\n`,
    );
  }
}
