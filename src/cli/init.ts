import * as disk from "node:fs/promises";
import { chooseLocations } from "../project/choose-locales.ts";
import { findFiles } from "../project/find-files.ts";
import { compilePattern } from "../project/path-pattern.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import type { Diagnostic } from "../project/types.ts";
import { printable } from "../tools/check/code-frame.ts";
import type { Candidate } from "../tools/init/index.ts";
import { argumentsOf, findCatalogs, operandsOf } from "./detection.ts";
import { count, stdout } from "./terminal.ts";

const SCHEMA = "./node_modules/mf2kit/schema.json";
const OUT = "src/messages";
const OTHER_OUT = "src/compiled-messages";
const MOST_LOCALES_SHOWN = 10;

const NEXT_STEPS = [
  { command: "mf2kit check", purpose: "find mistakes and gaps" },
  {
    command: "mf2kit check --update-baseline",
    purpose: "accept today's findings, and fail on new ones only",
  },
  { command: "mf2kit compile", purpose: "write typed modules" },
];

export async function init(): Promise<void> {
  if (await exists(CONFIG_NAME))
    throw new Error(`${CONFIG_NAME} exists already, and is left as it is. Remove it to start again.`);
  const [catalog, ...others] = await findCatalogs();
  const out = await chooseOut();
  const config = { $schema: SCHEMA, ...catalog.settings, compile: { out, onError: "fallback" } };
  await disk.writeFile(CONFIG_NAME, `${JSON.stringify(config, null, 2)}\n`, { flag: "wx" });

  stdout.print(`${stdout.paint("green", `Wrote ${CONFIG_NAME}`)} for this catalog:`);
  printCatalog(catalog);
  printRow("Compiles to", out);
  await printLeftOut(catalog);
  if (catalog.questions.length > 0) stdout.print(`\n${stdout.paint("yellow", "To decide:")}`);
  for (const question of catalog.questions) stdout.print(`  - ${printable(question)}`);
  if (others.length > 0) {
    stdout.print(`\nAlso found. To use one, put it in ${CONFIG_NAME}, or name it:`);
    for (const other of others) stdout.print(`  mf2kit check ${printable(argumentsOf(other))}`);
  }
  stdout.print("\nNext:");
  const width = Math.max(...NEXT_STEPS.map(({ command }) => command.length));
  for (const { command, purpose } of NEXT_STEPS)
    stdout.print(`  npx ${command.padEnd(width)}  ${stdout.paint("dim", `# ${purpose}`)}`);
}

const exists = (path: string): Promise<boolean> => disk.lstat(path).then(Boolean, () => false);

/** The modules get a folder of their own, and many projects keep their catalog in `src/messages`. */
async function chooseOut(): Promise<string> {
  const isTaken = (await exists(OUT)) && !(await exists(`${OUT}/locales.d.ts`));
  return isTaken ? OTHER_OUT : OUT;
}

function printRow(label: string, value: string): void {
  stdout.print(`  ${stdout.paint("dim", label.padEnd(14))} ${printable(value)}`);
}

async function printLeftOut({ settings: { pathPattern, sourceLocale } }: Candidate): Promise<void> {
  const locations = await findFiles(compilePattern(pathPattern), disk, () => {});
  const twins: Diagnostic[] = [];
  const { strays } = chooseLocations(locations, { sourceLocale, locales: undefined }, twins);
  for (const { file, message } of twins) stdout.print(`\n${printable(`${file}: ${message}`)}`);
  const firstByName = new Map(strays.toReversed().map(({ localeName, path }) => [localeName, path]));
  if (firstByName.size === 0) return;
  stdout.print("\nLeft out, since the name is no locale:");
  for (const path of [...firstByName.values()].sort()) stdout.print(`  ${printable(path)}`);
  stdout.print(`If one is a translation, say which in ${CONFIG_NAME}, as in "localeNames": { "jp": "ja" }.`);
}

function printCatalog(candidate: Candidate): void {
  const { settings, locales } = candidate;
  for (const [index, operand] of operandsOf(candidate).entries())
    printRow(index === 0 ? "Files" : "", operand);
  if ("syntax" in settings) printRow("Syntax", settings.syntax);
  else printRow("Placeholders", settings.delimiters.join("name"));
  if (settings.syntaxOptions) printRow("Settings", JSON.stringify(settings.syntaxOptions));
  printRow("Source locale", settings.sourceLocale);
  const more = locales.length > MOST_LOCALES_SHOWN ? ", …" : "";
  printRow(count(locales.length, "locale"), locales.slice(0, MOST_LOCALES_SHOWN).join(", ") + more);
}
