/** A catalog's diagnostics, in the form that a bundler shows in its overlay and on the terminal. */

import { resolve } from "node:path";
import { shortened } from "../../meaning/wording.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import type { Diagnostic } from "../../project/types.ts";
import { markLine, printable } from "../check/code-frame.ts";

export interface Problem {
  severity: Diagnostic["severity"];
  /** With the place, the rule and the id. */
  message: string;
  loc?: { file: string; line: number; column: number };
  /** The line of the file, with the fault marked. */
  frame?: string;
}

/** The others are only counted. */
const MOST_LISTED = 20;

export function problemsOf(diagnostics: Diagnostic[], catalog: CatalogIndex): Problem[] {
  const texts = new Map(catalog.origin?.files.map(({ path, text }) => [path, text]));
  const firstError = diagnostics.find(({ severity }) => severity === "error");
  return diagnostics.map((diagnostic) => {
    const { severity, rule, id, file, line = 1, column = 1 } = diagnostic;
    const subject = id === undefined ? rule : `${rule} ${shortened(id)}`;
    const message = printable(`${subject}: ${diagnostic.message}`);
    if (file === undefined) return { severity, message };
    const text = diagnostic === firstError ? texts.get(file) : undefined;
    return {
      severity,
      message: `${printable(file)}:${line}:${column} ${message}`,
      loc: { file: resolve(file), line, column },
      frame: text && frameOf(text, diagnostic),
    };
  });
}

/** An overlay shows one error at a time, so it lists them all, and has the place of the first. */
export function summarize(problems: Problem[], severity: Problem["severity"]): Problem | undefined {
  const [first, ...others] = problems.filter((problem) => problem.severity === severity);
  if (!first) return undefined;
  const lines = [first, ...others].slice(0, MOST_LISTED).map(({ message }) => message);
  const unlisted = others.length + 1 - lines.length;
  if (unlisted > 0) lines.push(`… and ${unlisted.toLocaleString("en")} more. Run mf2kit check to see them.`);
  return { ...first, message: lines.join("\n") };
}

/** The overlay shows a frame only if it has these bars. */
function frameOf(text: string, { line = 1, column = 1, length = 1 }: Diagnostic): string {
  const whole = text.split(/\r\n?|\n/, line)[line - 1] ?? "";
  const [shown, marks] = markLine(whole, column, length);
  return `${line} | ${shown}\n${" ".repeat(`${line}`.length)} | ${marks}`;
}
