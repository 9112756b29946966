/** What `init` prints: what it wrote, and then all that the user should know or decide. */
import { foreignFormatOf } from "../files/formats.ts";
import { BASELINE_NAME } from "../project/settings/baseline-file.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import type { Diagnostic } from "../project/types.ts";
import { printable } from "../tools/check/code-frame.ts";
import type { Detection } from "../tools/init/index.ts";
import type { Trial } from "../tools/init/trial.ts";
import { argumentsOf, operandsOf } from "./detection.ts";
import { count, shortId, stdout } from "./terminal.ts";

interface Outcome extends Detection {
  out: string;
  /** The file to which `out` was added. */
  gitignore: string | undefined;
  isNew: boolean;
}

const MOST_SHOWN = 10;

const NEXT_STEPS = [
  { command: "mf2kit check", purpose: "find mistakes and gaps" },
  {
    command: "mf2kit check --update-baseline",
    purpose: "accept today's findings, and fail on new ones only",
  },
  { command: "mf2kit compile", purpose: "write typed modules" },
];

export function printSetUp(trial: Trial, { candidates, foreignFile, out, gitignore, isNew }: Outcome): void {
  stdout.print(`${stdout.paint("green", `Wrote ${CONFIG_NAME}`)} for ${isNew ? "a new" : "this"} catalog:`);
  printCatalog(trial);
  printRow("Compiles to", gitignore ? `${out}, which is now in ${gitignore}` : out);
  printFindings(trial);
  if (foreignFile && !isNew)
    stdout.print(
      `\nmf2kit does not read ${foreignFormatOf(foreignFile)?.name}, such as ${printable(foreignFile)}.`,
    );
  printList(
    stdout.paint("yellow", "To decide:"),
    trial.questions.map((question) => `- ${question}`),
    Number.POSITIVE_INFINITY,
  );
  printList(
    `Also found. To use one, put it in ${CONFIG_NAME}, or name it:`,
    candidates.slice(1).map((other) => argumentsOf(other, "mf2kit check ")),
  );
  stdout.print("\nNext:");
  const width = Math.max(...NEXT_STEPS.map(({ command }) => command.length));
  for (const { command, purpose } of NEXT_STEPS)
    stdout.print(`  npx ${command.padEnd(width)}  ${stdout.paint("dim", `# ${purpose}`)}`);
}

function printCatalog({ settings, catalog: { locales } }: Trial): void {
  for (const [index, operand] of operandsOf({ settings }).entries())
    printRow(index === 0 ? "Files" : "", operand);
  if ("syntax" in settings) printRow("Syntax", settings.syntax);
  else printRow("Placeholders", settings.delimiters.join("name"));
  if (settings.syntaxOptions) printRow("Settings", JSON.stringify(settings.syntaxOptions));
  printRow("Source locale", settings.sourceLocale);
  const more = locales.length > MOST_SHOWN ? ", …" : "";
  printRow(count(locales.length, "locale"), locales.slice(0, MOST_SHOWN).join(", ") + more);
  const names = Object.entries(settings.localeNames ?? {}).map(([name, locale]) => `${name} as ${locale}`);
  if (names.length > 0) printRow("Locale names", `${names.join(", ")}. The functions take these tags.`);
}

function printFindings({
  withMarkup,
  givingWay,
  unknownIds,
  borrowing,
  accepted,
  leftOut,
  blocking,
}: Trial): void {
  const have = (number: number, noun: string): string =>
    `${count(number, noun)} ${number === 1 ? "has" : "have"}`;
  if (withMarkup > 0)
    stdout.print(
      `\n${have(withMarkup, "message")} markup, which a string leaves out. Render a message's parts with renderParts from mf2kit/react, or with renderHtml from mf2kit/web.`,
    );
  if (givingWay > 0)
    stdout.print(
      `\n${have(givingWay, "translation")} an error. Until it is mended, the next locale's text shows. mf2kit check lists them.`,
    );
  if (unknownIds > 0)
    stdout.print(
      `\n${have(unknownIds, "id")} a use in the code and no message, and so no function. mf2kit check --sources . lists them.`,
    );
  if (borrowing.length > 0)
    stdout.print(
      `\nA gap shows a related locale's text before the source's: ${borrowing.map(({ locale, from }) => `${from} in ${locale}`).join(", ")}.`,
    );
  printList(
    `${have(new Set(accepted.map(({ id }) => id)).size, "source message")} an error, and may not show as in the app. ${BASELINE_NAME} accepts these, and compile warns of them:`,
    accepted.map(describe),
  );
  printList(
    `Left out, through "check.ignore" in ${CONFIG_NAME}. Remove a file's entry there once it is mended:`,
    leftOut.map(describe),
  );
  printList(stdout.paint("red", "compile will fail until this is mended:"), blocking.map(describe));
}

function describe({ file, line, id, message }: Diagnostic): string {
  const place = [file, line].filter(Boolean).join(":");
  return `${[place, id && shortId(id)].filter(Boolean).join(" ")}: ${message}`;
}

function printRow(label: string, value: string): void {
  stdout.print(`  ${stdout.paint("dim", label.padEnd(14))} ${printable(value)}`);
}

function printList(heading: string, lines: string[], most = MOST_SHOWN): void {
  if (lines.length > 0) stdout.print(`\n${heading}`);
  for (const line of lines.slice(0, most)) stdout.print(`  ${printable(line)}`);
  if (lines.length > most) stdout.print(`  … and ${lines.length - most} more`);
}
