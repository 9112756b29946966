#!/usr/bin/env node
/**
 * The `mf2kit` command: thin layers over the library. Results go to standard output, and all else to standard
 * error. The exit code is 0, 1 for problems in the messages, or 2 for a wrong call.
 */
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { ConfigError } from "../project/settings/json.ts";
import { addCheck } from "./check.ts";
import { addCompile } from "./compile.ts";
import { addConvert } from "./convert.ts";
import { addExport } from "./export.ts";
import { addImport } from "./import.ts";
import { addInit } from "./init.ts";
import { addLock } from "./lock.ts";
import { addFormat, addParse } from "./message.ts";
import { joinDelimiters } from "./options.ts";
import { printable, stderr } from "./terminal.ts";
import { addTranslate } from "./translate/index.ts";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const program = new Command("mf2kit")
  .description("Try, check, convert, translate and compile messages.")
  .version(version)
  .exitOverride()
  .showHelpAfterError("Add --help to see how it is called.")
  .addHelpText("after", "\nExample:\n  mf2kit check 'messages/{locale}.json' --syntax icu");
for (const add of [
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
])
  add(program);

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : 2),
);

try {
  await program.parseAsync(joinDelimiters(process.argv.slice(2)), { from: "user" });
} catch (error) {
  const lines = error instanceof ConfigError ? error.lines : [(error as Error).message];
  if (!(error instanceof CommanderError))
    for (const line of lines) stderr.print(`${stderr.paint("red", "error")}: ${printable(line)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
