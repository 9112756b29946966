/** What `convert` prints: the findings and notices under their headings, and then what it wrote. */

import { hintsOnConversion, hintsOnDefaults } from "../libraries/conversion-hints.ts";
import { type CatalogIndex, indexFiles } from "../project/catalog-index.ts";
import { defaultSyntaxName, syntaxNameOf } from "../project/defaults.ts";
import { printable } from "../tools/check/code-frame.ts";
import type { Conversion } from "../tools/convert/index.ts";
import type { FindingKind, Notice } from "../tools/convert/notices.ts";
import { printDiagnostics } from "./report.ts";
import { count, type Output } from "./terminal.ts";

const FINDING_HEADINGS: Record<FindingKind, string> = {
  "unread-file": "Files that were not read:",
  "unread-value": "Values that were not read, and are not converted:",
  duplicate: "Ids that stand twice. Only the last message goes over:",
  unreviewed: "Marked for review. Only PO and XLIFF keep the mark:",
  broken: "Broken messages. What cannot be parsed goes over as text:",
  different: "Shown differently after the conversion:",
};

/** In the order of the report. */
const NOTICE_HEADINGS: Record<Notice["kind"], string> = {
  "left-out": "Not written:",
  "past-limit": "Past a limit (limit-exceeded):",
  renamed: "Renamed. Use the new names in your code:",
  position: "Positions get the spelling of a name. Code that passes a list stays as it is:",
  inexpressible: "Not expressible, so the nearest text is written:",
  "empty-form": "Plurals with an empty form:",
  "changed-call": "Some calls show something else now:",
  "filled-in": "Filled in from a fallback, around the locale's own text for a reference or a variant:",
  "left-behind": "Left behind:",
};

/** One long chain of references puts all its messages past a limit. */
const MOST_LIMITS_SHOWN = 20;

export async function printConversion(
  conversion: Conversion,
  catalog: CatalogIndex,
  isDryRun: boolean,
  output: Output,
): Promise<void> {
  const { from, to, findings, notices } = conversion;
  for (const { kind, diagnostics } of findings.filter(({ diagnostics }) => diagnostics.length > 0)) {
    output.print(output.paint("bold", `${FINDING_HEADINGS[kind]}\n`));
    printDiagnostics(diagnostics, catalog.origin, output, { showsAll: true });
  }
  printNotices(notices, output);
  const contents = { bundles: catalog.view().bundles, files: catalog.origin?.files };
  const converted = indexFiles(conversion.plan.result, catalog.locales, () => []);
  const hints = [
    ...hintsOnDefaults(contents.bundles, (id) =>
      converted.ids().has(id) ? converted.notesOn(id) : undefined,
    ),
    ...(await hintsOnConversion(contents, from, to)),
  ];
  for (const hint of hints) output.print(`${hint}\n`);
  printFiles(conversion, isDryRun, output);
  for (const line of linesOnSyntax(conversion)) output.print(printable(line));
}

/** What holds in several locales is one line. */
function printNotices(notices: Notice[], { print, paint }: Output): void {
  for (const [kind, heading] of Object.entries(NOTICE_HEADINGS)) {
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

function printFiles({ plan, messageCount }: Conversion, isDryRun: boolean, { print }: Output): void {
  const written = plan.files.filter(({ isChanged }) => isChanged);
  const unchanged = plan.files.length - written.length;
  const verb = isDryRun ? "Would write" : "Wrote";
  if (written.length === 0) print(`${verb} nothing.`);
  else print(`${verb} ${count(messageCount, "message")} to ${count(written.length, "file")}:`);
  for (const { file, isNew } of written)
    print(`  ${printable(file.path)}${isDryRun && !isNew ? " (exists)" : ""}`);
  if (unchanged > 0) print(`${count(unchanged, "file")} ${unchanged === 1 ? "is" : "are"} up to date.`);
}

/** Says which syntax was written, where that is not plain from the call. */
function linesOnSyntax({ plan, to, isSyntaxChosen }: Conversion): string[] {
  const files = plan.files.map(({ file }) => file);
  const byFormat = new Map(files.map(({ format, entry }) => [format, entry.source]));
  return [...byFormat].flatMap(([format, source]) => {
    const own = plan.result.syntaxByFormat?.get(format);
    const name = syntaxNameOf(own ?? to);
    const assumed = defaultSyntaxName(format, files);
    if (assumed !== undefined && assumed !== name) {
      const flag = name === undefined ? "--delimiters" : `--syntax ${name}`;
      return `Read ${source} with ${flag}. Without that, the files are taken for ${assumed}.`;
    }
    return own || isSyntaxChosen ? `The syntax of ${source} is ${name}. --to names another.` : [];
  });
}
