import * as disk from "node:fs/promises";
import type { Command } from "commander";
import { MessageError } from "../ast/errors.ts";
import { getInputs } from "../ast/inputs.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import { transact } from "../catalog/disk/transact.ts";
import { originOf } from "../catalog/origin.ts";
import { compilePattern } from "../catalog/path-pattern.ts";
import { previewSave, saveCatalog } from "../catalog/save/index.ts";
import { isSamePlace } from "../catalog/save/same-place.ts";
import type { Destination, Plan, Problem } from "../catalog/save/types.ts";
import type { Catalog } from "../catalog/types.ts";
import { checkCatalog } from "../check/index.ts";
import { evidenceFor } from "../check/syntax-evidence.ts";
import { renameSelectors } from "../syntax/i18next/selectors.ts";
import type { I18nextSettings } from "../syntax/i18next/settings.ts";
import {
  addCommand,
  type CommonFlags,
  openCatalog,
  PATTERN_HELP,
  settingsOption,
  syntaxOption,
  targetSyntaxOf,
} from "./options.ts";
import { printDiagnostics } from "./report.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, printable, progress, shortId, stdout } from "./terminal.ts";

interface ConvertFlags extends CommonFlags {
  from?: string;
  to?: string;
  toOptions?: object;
  dryRun?: boolean;
  force?: boolean;
}

/** What happened to messages: by sentence and id, the locales. */
type Notes = Map<string, Set<string>>;

const UNREAD_RULES =
  /^(syntax-error|limit-exceeded|malformed-file|duplicate-key|duplicate-file|unknown-locale)$/;

export function addConvert(program: Command): void {
  addCommand(
    program,
    "convert",
    "Write a catalog in another syntax or file format.",
    "mf2kit convert 'messages/{locale}.json' 'mf2/{locale}.mf2' --from icu --to mf2",
  )
    .argument("<pathPattern>", PATTERN_HELP)
    .argument("<outPattern>", "the files to write")
    .addOption(syntaxOption("--from", "the syntax to read, as --syntax").conflicts(["syntax", "delimiters"]))
    .addOption(syntaxOption("--to", "the syntax to write (default: the one that is read)"))
    .addOption(settingsOption("--to-options", "the settings of the syntax to write"))
    .option("--dry-run", "report, and write nothing")
    .option("--force", "replace the messages of files that exist")
    .action(convert);
}

async function convert(pathPattern: string, outPattern: string, flags: ConvertFlags): Promise<void> {
  const pattern = compilePattern(outPattern);
  const from = { ...flags, syntax: flags.from ?? flags.syntax };
  // A killed conversion in place has left old and new files, which a save with nothing to write repairs.
  if (flags.force && !flags.dryRun)
    await withSignalsDeferred((signal) => transact(disk, pattern, async () => [], signal));
  const read = await openCatalog(pathPattern, from);
  const renames: Notes = new Map();
  const losses: Notes = new Map();
  const leftBehind: Notes = new Map();
  const note = ({ error: { message }, file, id, locale, isNotice }: Problem): void => {
    const [, name, renamed] = /"(.*)", which is renamed to "(.*)"\.$/s.exec(message) ?? [];
    const notes = isNotice ? leftBehind : name === undefined ? losses : renames;
    const line = `${id === undefined ? file : shortId(id)}: ${name === undefined ? message : `${name} → ${renamed}`}`;
    notes.set(line, (notes.get(line) ?? new Set<string>()).add(locale ?? "all"));
  };

  progress(`Converting ${count(read.bundles.length, "message")}…`);
  const destination = { pattern, syntax: targetSyntaxOf(from, flags), fs: disk };
  await refuseSecondRun(read, destination, flags.to);
  const catalog =
    flags.to === "i18next"
      ? { ...read, bundles: read.bundles.map((bundle) => renameForI18next(bundle, flags.toOptions, note)) }
      : read;
  const review = flags.force ? () => {} : refuseExisting;
  const { files: planned, problems } = flags.dryRun
    ? await previewSave(catalog, destination)
    : await withSignalsDeferred((signal) => saveCatalog(catalog, destination, review, signal));
  problems.forEach(note);

  const found = checkCatalog(read);
  const unread = found.filter(({ rule }) => UNREAD_RULES.test(rule));
  if (flags.to && flags.to !== from.syntax) {
    const translated = new Set(
      read.bundles.flatMap(({ id, messages }) => messages.map(({ locale }) => `${locale} ${id}`)),
    );
    for (const { rule, file, id, locale } of found)
      if (rule === "empty-translation" && translated.has(`${locale} ${id}`))
        note({
          error: new MessageError(
            "unrepresentable",
            "A plural form is empty, so another form takes its place.",
          ),
          file,
          id,
          locale,
        });
  }
  if (unread.length > 0)
    stdout.print(stdout.paint("bold", "Not read. A broken message goes over as text:\n"));
  printDiagnostics(unread, read, stdout, { showsAll: true });
  printNotes("Renamed. Use the new names in your code:", renames);
  printNotes("Not expressible, so the nearest text is written:", losses);
  printNotes("Left behind:", leftBehind);
  if (changesBareNumbers(read, from.delimiters ? "mf2" : (from.syntax ?? "mf2"), flags.to)) {
    stdout.print(
      'A number in a bare placeholder is 2,026 in MF2, and 2026 in the other syntaxes. In mf2kit, the format option\nbareNumbers: "raw" gives 2026.\n',
    );
  }
  stdout.print(
    `${flags.dryRun ? "Would write" : "Wrote"} ${count(catalog.bundles.length, "message")} to ${count(planned.length, "file")}:`,
  );
  for (const { file, isNew } of planned)
    stdout.print(`  ${printable(file.path)}${isNew || !flags.dryRun ? "" : " (exists)"}`);
  process.exitCode = losses.size > 0 || unread.some(({ severity }) => severity === "error") ? 1 : 0;
}

function refuseExisting({ files }: Plan): void {
  const [first, ...others] = files.filter(({ isNew }) => !isNew);
  if (!first) return;
  const subject =
    others.length > 0 ? `${first.file.path} and ${others.length} more exist` : `${first.file.path} exists`;
  throw new Error(`${subject} already. Add --force to replace the messages there.`);
}

/** Converted in place once more, each placeholder would become text, and no original would be left. */
async function refuseSecondRun(
  catalog: Catalog,
  destination: Destination,
  to: string | undefined,
): Promise<void> {
  const origin = originOf(catalog);
  if (to === undefined || !origin || !(await isSamePlace(origin, destination))) return;
  const [example] = evidenceFor(destination.syntax, origin);
  if (!example) return;
  const place = `"${shortId(example.item.id)}" in ${example.document.file.path}`;
  const from = origin.syntax.syntax?.name ?? origin.syntax.variableReferencePattern?.join("…") ?? "mf2";
  throw new Error(
    `The messages are ${to} already, and no longer ${from}, as ${place} shows. Nothing is written. If they are ${from}, convert them to another folder.`,
  );
}

/** i18next selects on `count` and `context`. An argument is renamed in all locales, those that do not select too. */
function renameForI18next(
  bundle: MessageBundle,
  settings: I18nextSettings | undefined,
  note: (problem: Problem) => void,
): MessageBundle {
  return renameSelectors(bundle, settings?.contexts ?? [], {
    onError: (error) => note({ error, id: bundle.id }),
  });
}

function printNotes(title: string, notes: Notes): void {
  if (notes.size === 0) return;
  stdout.print(stdout.paint("bold", title));
  for (const [line, locales] of notes)
    stdout.print(`  ${printable(line)} ${stdout.paint("dim", `(${[...locales].join(", ")})`)}`);
  stdout.print();
}

function changesBareNumbers({ bundles }: Catalog, from: string, to = from): boolean {
  const hasBare = ({ messages }: MessageBundle): boolean =>
    messages.some((message) => getInputs(message).some(({ type }) => type === "unknown"));
  return (from === "mf2") !== (to === "mf2") && bundles.some(hasBare);
}
