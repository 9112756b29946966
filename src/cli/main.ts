#!/usr/bin/env node
/**
 * The `mf2kit` command: thin layers over the library. Results go to standard output, and all else to standard
 * error. The exit code is 0, 1 for problems in the messages, or 2 for a wrong call.
 */
import { readFileSync } from "node:fs";
import { CommanderError } from "commander";
import { ConfigError } from "../project/settings/config-error.ts";
import { printable } from "../tools/check/code-frame.ts";
import { joinDelimiters } from "./flags.ts";
import { createProgram } from "./program.ts";
import { stderr } from "./terminal.ts";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : 2),
);

try {
  await createProgram()
    .version(version)
    .parseAsync(joinDelimiters(process.argv.slice(2)), { from: "user" });
} catch (error) {
  const lines = error instanceof ConfigError ? error.lines : [(error as Error).message];
  if (!(error instanceof CommanderError))
    for (const line of lines) stderr.print(`${stderr.paint("red", "error")}: ${printable(line)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
