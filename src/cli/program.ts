/** The commands and their flags. A command's own code loads only when it runs. */
import { Command, Option } from "commander";
import { BARE_NUMBERS, BIDI_ISOLATION, ON_ERROR, PROVIDERS } from "../project/settings/choices.ts";
import {
  addCommand,
  baselineOption,
  collectRule,
  lockOption,
  readNewName,
  settingsOption,
  syntaxOption,
  trustOption,
} from "./flags.ts";
import { collect, collectNames, PATTERN_HELP } from "./patterns.ts";

export function createProgram(): Command {
  const program = new Command("mf2kit")
    .description("Try, check, convert, translate and compile messages.")
    .exitOverride()
    .showHelpAfterError("Add --help to see how it is called.")
    .addHelpText("after", "\nExample:\n  mf2kit check 'messages/{locale}.json' --syntax icu");
  for (const add of COMMANDS) add(program);
  return program;
}

const COMMANDS = [
  addInit,
  addParse,
  addFormat,
  addCheck,
  addConvert,
  addCompile,
  addExport,
  addImport,
  addTranslate,
  addLock,
  addRename,
  addAdd,
  addPrune,
  addFmt,
  addLsp,
];

function lazily<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => Promise<void>>,
): (...args: Args) => Promise<void> {
  return async (...args) => (await load())(...args);
}

function addInit(program: Command): void {
  program
    .command("init")
    .description("Find the project's catalog, and write mf2kit.config.json.")
    .option(
      "--locales <list>",
      "start a new catalog with these locales, the source first, as in en,de",
      collectNames,
    )
    .addHelpText("after", "\nExample:\n  mf2kit init && mf2kit check")
    .action(lazily(async () => (await import("./init.ts")).init));
}

function addParse(program: Command): void {
  addCommand(
    program,
    "parse",
    "Print a message's tree as JSON.",
    "mf2kit parse 'Hello {{name}}' --delimiters '{{' '}}'",
  )
    .argument("<message>", "the message, or - for standard input")
    .action(lazily(async () => (await import("./message.ts")).parse));
}

function addFormat(program: Command): void {
  addCommand(
    program,
    "format",
    "Format a message.",
    "mf2kit format '{n, plural, one {# plik} few {# pliki} other {# plików}}' n=22 --syntax icu --locale pl",
  )
    .argument("<message>", "the message, - for standard input, or an id with --catalog or a configuration")
    .argument("[name=value...]", "arguments; a value written as a plain number is one")
    .option("--locale <locale>", "the locale to format in (default: the source locale)")
    .option("--args <json>", "arguments as a JSON object, for exact types")
    .option(
      "--catalog <pathPattern>",
      "take the message from these files; repeat it for several patterns",
      collect,
    )
    .action(lazily(async () => (await import("./message.ts")).formatOne));
}

function addCheck(program: Command): void {
  addCommand(
    program,
    "check",
    "Find mistakes and gaps in a catalog.",
    "mf2kit check 'messages/{locale}.json' --syntax icu --strict",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--strict", "make warnings errors")
    .option("--quiet", "report errors only")
    .option("--rule <name=level>", "set a rule to off, warning or error; repeat it for several", collectRule)
    .option("--locales <locales>", "report on these and the source locale, separated by commas", collectNames)
    .option("--functions <names>", "the app's own functions, separated by commas", collectNames)
    .option("--sources <folder...>", "also read this code, to find unknown ids and unused messages")
    .option("--fix", "first apply each fix that is the only one, and cannot change what is meant")
    .option("--dry-run", "with --fix: list the fixes, and write nothing")
    .option("--update-baseline", "record today's findings, so that only new ones fail")
    .addOption(baselineOption())
    .addOption(lockOption())
    .option("--json", "print { diagnostics, coverage }, with every diagnostic")
    .addOption(
      new Option("--reporter <name>", "github annotates a pull request")
        .choices(["text", "json", "github"])
        .conflicts("json"),
    )
    .action(lazily(async () => (await import("./check.ts")).check));
}

function addConvert(program: Command): void {
  addCommand(
    program,
    "convert",
    "Write a catalog in another syntax or file format.",
    "mf2kit convert 'messages/{locale}.json' 'mf2/{locale}.mf2' --from icu --to mf2",
  )
    .usage("[options] [pathPattern...] <outPattern>")
    .argument("[pathPattern...]", `${PATTERN_HELP}. The last one names the files to write.`)
    .option(
      "--out <outPattern>",
      "the files to write, in place of the last operand; repeat it for a list",
      collect,
    )
    .addOption(syntaxOption("--from", "the syntax to read, as --syntax").conflicts(["syntax", "delimiters"]))
    .addOption(
      syntaxOption("--to", "the syntax to write (default: the one that is read, if the files can hold it)"),
    )
    .addOption(settingsOption("--to-options", "the settings of the syntax to write"))
    .addOption(lockOption())
    .addOption(trustOption())
    .option("--dry-run", "report, and write nothing")
    .option("--force", "replace the messages of files that exist")
    .action(lazily(async () => (await import("./convert.ts")).convert));
}

function addCompile(program: Command): void {
  addCommand(
    program,
    "compile",
    "Write typed ES modules, so that an app ships no parser.",
    "mf2kit compile 'messages/{locale}.json' --out src/messages --emit-functions --watch",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--out <dir>", "the folder to write to (default: compile.out of the configuration)")
    .option(
      "--locales <locales>",
      "compile only these and the source locale, separated by commas",
      collectNames,
    )
    .option("--emit-functions", "also write a function for each message (default: with a configuration)")
    .addOption(
      new Option(
        "--on-error <action>",
        "with fallback, a broken translation falls back to the next locale",
      ).choices(ON_ERROR),
    )
    .addOption(
      new Option("--bare-numbers <style>", "how the functions show {$n}: 2,026 or 2026").choices(
        BARE_NUMBERS,
      ),
    )
    .addOption(
      new Option("--bidi-isolation <mode>", "whether the functions isolate placeholders").choices(
        BIDI_ISOLATION,
      ),
    )
    .addOption(trustOption())
    .option("--watch", "compile again whenever a file changes")
    .action(lazily(async () => (await import("./compile.ts")).run));
}

function addExport(program: Command): void {
  addCommand(
    program,
    "export",
    "Write a spreadsheet or an XLIFF file for translators.",
    "mf2kit export polish.xlsx --locales pl --missing",
  )
    .argument("<file>", "the file to write: .xlsx, .csv or .xlf")
    .argument("[pathPattern...]", PATTERN_HELP)
    .option(
      "--locales <locales>",
      "the locales, new ones too, separated by commas (default: all)",
      collectNames,
    )
    .option("--missing", "only messages that are untranslated, broken, outdated or marked for review")
    .addOption(new Option("--xliff-version <version>", "for .xlf (default: 2.0)").choices(["2.0", "1.2"]))
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./export.ts")).exportCatalog));
}

function addImport(program: Command): void {
  addCommand(
    program,
    "import",
    "Save what translators changed in a spreadsheet or an XLIFF file.",
    "mf2kit import polish.xlsx --dry-run",
  )
    .argument("<file>", "the file that came back: .xlsx, .csv or .xlf")
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--dry-run", "report, and write nothing")
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./import.ts")).importFile));
}

function addTranslate(program: Command): void {
  addCommand(
    program,
    "translate",
    "Have a machine fill the gaps in a catalog.",
    "mf2kit translate --locales de,fr --provider openai --base-url http://localhost:11434/v1 --model my-model",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option(
      "--locales <locales>",
      "fill these, new ones too, separated by commas (default: the catalog's)",
      collectNames,
    )
    .option("--outdated", "also do a machine's outdated translations again")
    .option("--dry-run", "count segments and characters, and send and write nothing")
    .addOption(new Option("--provider <name>", "what translates").choices(PROVIDERS))
    .option("--base-url <url>", "the address of an OpenAI-compatible server, which gets OPENAI_API_KEY")
    .option("--model <name>", "that server's model")
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./translate/action.ts")).translate));
}

function addLock(program: Command): void {
  addCommand(
    program,
    "lock",
    "Accept the translations as they are, as up to date.",
    "mf2kit lock --locales de",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--locales <locales>", "accept only these, separated by commas", collectNames)
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./lock.ts")).lock));
}

function addRename(program: Command): void {
  addCommand(
    program,
    "rename",
    "Give a message, or all under a prefix, a new id in the catalog and the code.",
    "mf2kit rename cart.title basket.title",
  )
    .argument("<id>", "an id, or a prefix of ids")
    .argument("[new-id]", "left out with --variable")
    .argument("[pathPattern...]", PATTERN_HELP)

    .option("--variable <name=new>", "rename this variable of the message, and not its id", readNewName)
    .option("--sources <folder...>", "the code to change too (default: check.sources of the configuration)")
    .option("--dry-run", "report, and write nothing")
    .addOption(baselineOption())
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./rename.ts")).rename));
}

function addAdd(program: Command): void {
  addCommand(
    program,
    "add",
    "Add a message to the source locale.",
    "mf2kit add cart.empty 'Your cart is empty' --description 'Shown in place of the list'",
  )
    .argument("<id>")
    .argument("<message>", "in the catalog's syntax")
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--description <text>", "a note for translators")
    .option("--dry-run", "report, and write nothing")
    .addOption(trustOption())
    .action(lazily(async () => (await import("./add.ts")).add));
}

function addPrune(program: Command): void {
  addCommand(
    program,
    "prune",
    "Remove the translations whose message is gone from the source locale.",
    "mf2kit prune --unused --sources src --dry-run",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--unused", "also remove the messages that the code does not use")
    .option("--sources <folder...>", "the app's code (default: check.sources of the configuration)")
    .option("--dry-run", "report, and write nothing")
    .addOption(baselineOption())
    .addOption(lockOption())
    .addOption(trustOption())
    .action(lazily(async () => (await import("./prune.ts")).prune));
}

function addFmt(program: Command): void {
  addCommand(program, "fmt", "Lay out .mf2 files, and sort the entries of any.", "mf2kit fmt --sort --check")
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--sort", "order the entries by their keys, with their comments")
    .option("--check", "write nothing, and fail if a file would change")
    .option("--dry-run", "report, and write nothing")
    .action(lazily(async () => (await import("./fmt.ts")).fmt));
}

function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("Run the language server, for an editor.")
    .option("--stdio", "talk on standard input and output, as it always does")
    .option("--clientProcessId <id>", "end when this process has ended")
    .addHelpText("after", "\nExample:\n  mf2kit lsp --stdio")
    .action(async () => (await import("../lsp/index.ts")).startServer(process.stdin, process.stdout));
}
