/** How someone says under `notes` that a translation is right as it is. */
import { canonicalLocale } from "../../../../files/locale-names.ts";

/** `ok`, `ok de fr` or `de: ok`, on a line of its own. */
const APPROVAL = /^(?:ok(?:[\s:,]+(?<after>\w[\w\s,-]*))?|(?<before>[\w-]+)[\s:]+ok)[.!]?$/i;

export function linesOf(notes: string): string[] {
  return notes.split(/[\r\n]/).flatMap((line) => line.trim() || []);
}

export function isApproval(line: string, targets: readonly string[]): boolean {
  // "ok but too long" is a remark.
  return APPROVAL.test(line) && localesNamedIn(line).every((locale) => targets.includes(locale));
}

function localesNamedIn(line: string): string[] {
  const { before, after } = APPROVAL.exec(line)?.groups ?? {};
  return (before ?? after)?.split(/[\s,]+/).map(canonicalLocale) ?? [];
}

export function readApproval(
  notes: string,
  targets: string[],
): { locales: string[] | undefined } | undefined {
  const approvals = linesOf(notes).filter((line) => isApproval(line, targets));
  if (approvals.length === 0) return undefined;
  const named = approvals.flatMap(localesNamedIn);
  return { locales: named.length > 0 ? named : targets.length === 1 ? targets : undefined };
}
