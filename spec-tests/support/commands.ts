/** The commands in this process, with a working folder that lasts for one test. */
import { Command } from "commander";
import { onTestFinished, vi } from "vitest";
import { addCheck } from "../../src/cli/check.ts";
import { addCompile } from "../../src/cli/compile.ts";
import { addConvert } from "../../src/cli/convert.ts";
import { addExport } from "../../src/cli/export.ts";
import { addImport } from "../../src/cli/import.ts";
import { addInit } from "../../src/cli/init.ts";
import { addLock } from "../../src/cli/lock.ts";
import { stderr, stdout } from "../../src/cli/terminal.ts";
import { addTranslate } from "../../src/cli/translate/index.ts";
import { scratch } from "./disk.ts";

const COMMANDS = [addCheck, addCompile, addConvert, addExport, addImport, addInit, addLock, addTranslate];

const asFiles = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, value]) => [
      name,
      typeof value === "string" ? value : JSON.stringify(value),
    ]),
  );

/** A value in `given` that is an object is a JSON file. */
export async function workIn(given, config = undefined) {
  const folder = await scratch(asFiles({ ...given, ...(config && { "mf2kit.config.json": config }) }));
  const before = process.cwd();
  process.chdir(folder.path(""));
  onTestFinished(() => process.chdir(before));

  /** Gives the exit code, and both streams as one text. */
  const run = async (line) => {
    let output = "";
    const collect = (text = "") => {
      output += `${text}\n`;
    };
    const spies = [stdout, stderr].map((stream) => vi.spyOn(stream, "print").mockImplementation(collect));
    const program = new Command().exitOverride();
    for (const add of COMMANDS) add(program);
    try {
      await program.parseAsync(line.split(" "), { from: "user" });
      return { status: process.exitCode ?? 0, output };
    } catch (error) {
      return { status: 2, output: output + error.message };
    } finally {
      process.exitCode = undefined;
      for (const spy of spies) spy.mockRestore();
    }
  };
  return { ...folder, run, write: (files) => folder.write(asFiles(files)) };
}
