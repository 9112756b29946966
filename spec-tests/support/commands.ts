/** The commands in this process, with a working folder that lasts for one test. */
import { onTestFinished, vi } from "vitest";
import { createProgram } from "../../src/cli/program.ts";
import { stderr, stdout } from "../../src/cli/terminal.ts";
import { scratch } from "./disk.ts";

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
    const program = createProgram();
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
