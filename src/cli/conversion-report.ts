/** What `convert` prints: the findings and notices under their headings, and then what it wrote. */

import type { SyntaxOptions } from "../ast/syntax.ts";
import { indexCatalog } from "../project/catalog-index.ts";
import { documentsOf } from "../project/document.ts";
import { originOf } from "../project/origin.ts";
import { isSameSyntax } from "../project/save/same-syntax.ts";
import type { Plan } from "../project/save/types.ts";
import { settle } from "../project/settle.ts";
import type { Catalog } from "../project/types.ts";
import { diagnosticOf } from "../tools/check/diagnostics.ts";
import type { Found } from "../tools/check/finding.ts";
import { createContext, findAll } from "../tools/check/index.ts";

import { changesOnLeaving } from "../tools/check/leaving.ts";
import { hintsOnNumbers } from "./conversion-hints.ts";
import {
  FINDING_KINDS,
  NOTICE_KINDS,
  type Notice,
  noticesOfChanges,
  noticesOfEmptyForms,
  noticesOfLimits,
  noticesOfSave,
  RULES_OF_DIFFERENCE,
} from "./conversion-notices.ts";
import { linesOnSyntax } from "./conversion-syntax.ts";
import { hintsOnLibraries } from "./library-hints.ts";
import { printDiagnostics } from "./report.ts";
import { count, type Output, printable } from "./terminal.ts";
import { hintsOnXliff } from "./xliff-hints.ts";

export interface Conversion {
  /** As it was read. */
  catalog: Catalog;
  from: SyntaxOptions;
  to: SyntaxOptions;
  /** Whether `to` is another syntax than was read, though nobody asked for it. */
  isSyntaxChosen: boolean;
  plan: Plan;
  isDryRun: boolean;
}

const DIFFERENCES = { heading: "Shown differently after the conversion:", rules: RULES_OF_DIFFERENCE };

/** One long chain of references puts all its messages past a limit. */
const MOST_LIMITS_SHOWN = 20;

export function printConversion(conversion: Conversion, output: Output): { hasFaults: boolean } {
  const { catalog, from, to, plan } = conversion;
  const changesSyntax = !isSameSyntax(from, to);
  const context = createContext(indexCatalog(catalog));
  // What is held back for review is no message. The save keeps its text with the mark, or says that it leaves it out.
  const isGap = ({ rule, id = "", locale = "" }: Found): boolean =>
    rule === "missing-translation" || (rule === "needs-review" && !context.catalog.has(id, locale));
  const found = findAll(context).flatMap((one) => (isGap(one) ? [] : diagnosticOf(one, context)));

  const printed = [...FINDING_KINDS, ...(changesSyntax ? [DIFFERENCES] : [])].flatMap(
    ({ heading, rules }) => {
      const names: string[] = rules;
      const diagnostics = found.filter(({ rule }) => names.includes(rule));
      if (diagnostics.length > 0) output.print(output.paint("bold", `${heading}\n`));
      printDiagnostics(diagnostics, originOf(catalog), output, { showsAll: true });
      return diagnostics;
    },
  );
  const notices = [
    ...noticesOfLimits(found),
    ...noticesOfSave(plan, printed),
    ...(changesSyntax ? noticesOfEmptyForms(found, catalog) : []),
    ...noticesOfChanges(changesOnLeaving(context, to)),
  ];
  printNotices(notices, output);
  for (const hint of [hintsOnNumbers, hintsOnLibraries, hintsOnXliff].flatMap((find) =>
    find(catalog, from, to),
  ))
    output.print(`${hint}\n`);
  printFiles(conversion, output);
  for (const line of linesOnSyntax(plan, to, conversion.isSyntaxChosen)) output.print(printable(line));

  const hasErrors = printed.some(({ severity }) => severity === "error");
  return { hasFaults: hasErrors || notices.some(({ kind }) => NOTICE_KINDS[kind].isFault) };
}

/** What holds in several locales is one line. */
function printNotices(notices: Notice[], { print, paint }: Output): void {
  for (const [kind, { heading }] of Object.entries(NOTICE_KINDS)) {
    const lines = new Map<string, Set<string>>();
    for (const { line, locale = "all" } of notices.filter((notice) => notice.kind === kind))
      lines.set(line, (lines.get(line) ?? new Set<string>()).add(locale));
    if (lines.size === 0) continue;

    print(paint("bold", heading));
    const shown = kind === "past-limit" ? MOST_LIMITS_SHOWN : lines.size;
    for (const [line, locales] of [...lines].slice(0, shown))
      print(`  ${printable(line)} ${paint("dim", `(${printable([...locales].join(", "))})`)}`);
    if (lines.size > shown) print(`  … and ${(lines.size - shown).toLocaleString("en")} more`);
    print();
  }
}

function printFiles(conversion: Conversion, { print }: Output): void {
  const { plan, isDryRun } = conversion;
  const written = plan.files.filter(({ isChanged }) => isChanged);
  const unchanged = plan.files.length - written.length;
  const verb = isDryRun ? "Would write" : "Wrote";
  if (written.length === 0) print(`${verb} nothing.`);
  else print(`${verb} ${count(countMessages(conversion), "message")} to ${count(written.length, "file")}:`);
  for (const { file, isNew } of written)
    print(`  ${printable(file.path)}${isDryRun && !isNew ? " (exists)" : ""}`);
  if (unchanged > 0) print(`${count(unchanged, "file")} ${unchanged === 1 ? "is" : "are"} up to date.`);
}

/** The ids with a text in the files that change. They are read from the new files, so no refused one counts. */
function countMessages({ catalog: { sourceLocale }, to, plan }: Conversion): number {
  const written = new Set(plan.files.filter(({ isChanged }) => isChanged).map(({ file }) => file));
  const files = plan.files.map(({ file }) => file);
  const ids = new Set<string>();
  for (const { file, items, side } of documentsOf(files, {
    syntax: settle(to, files, sourceLocale),
    syntaxByFormat: plan.result.syntaxByFormat,
    sourceLocale,
  })) {
    if (!written.has(file)) continue;
    for (const { id, entries } of items) {
      if (side !== "translation" || entries.some(({ value }) => value !== "")) ids.add(id);
    }
  }
  return ids.size;
}
