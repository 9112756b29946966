/** `export`, `import` and `translate` in this process, on a folder that lasts for one test. */
import { readFile, writeFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { vi } from "vitest";
import { createProgram } from "../../src/cli/program.ts";
import { stderr, stdout } from "../../src/cli/terminal.ts";
import { chatServer, entriesFor, replying } from "./chat-server.ts";
import { scratch } from "./disk.ts";

/** A value in `given` that is an object is a JSON file. Patterns lead from the folder. */
export async function project(given, patterns = ["{locale}.json"], flags = ["--syntax", "icu"]) {
  const asFiles = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, value]) => [
        name,
        value.constructor === Object ? `${JSON.stringify(value, null, 2)}\n` : value,
      ]),
    );
  const { path, write, files } = await scratch(asFiles(given));
  const read = (name) => readFile(path(name), "utf8");
  const located = patterns.map((pattern) => pattern.replace(/^(\w+=)?/, `$1${path("")}`));

  const run = async (args) => {
    const result = { status: 0, out: "", notes: "" };
    const collect = (stream) => (text) => {
      result[stream] += `${text.replaceAll(path(""), "")}\n`;
    };
    const spies = [
      vi.spyOn(stdout, "print").mockImplementation(collect("out")),
      vi.spyOn(stderr, "print").mockImplementation(collect("notes")),
    ];
    const program = createProgram();
    try {
      await program.parseAsync([...args, ...located, ...flags, `--lock=${path("mf2kit.lock.json")}`], {
        from: "user",
      });
      return { ...result, status: process.exitCode ?? 0 };
    } finally {
      process.exitCode = undefined;
      for (const spy of spies) spy.mockRestore();
    }
  };

  /** The rows of `sheet.csv`, each by its headings. */
  const rows = async () => parse(await read("sheet.csv"), { bom: true, columns: true });
  return {
    path,
    files,
    read,
    rows,
    write: (more) => write(asFiles(more)),
    json: async (name) => JSON.parse(await read(name)),
    lock: () => run(["lock"]),
    export: (file = "sheet.csv", ...args) => run(["export", path(file), ...args]),
    import: (file = "sheet.csv", ...args) => run(["import", path(file), ...args]),
    /** Has a machine fill the gaps, by changing each text that it is sent. */
    async translate(change) {
      const { baseUrl } = await chatServer(({ segments }) => replying(entriesFor(segments, change)));
      return run(["translate", "--provider=openai", `--base-url=${baseUrl}`, "--model=any"]);
    },
    /** Fills in cells. A row is named by its id, and its variant after a space. */
    async fill(cellsByRow) {
      const nameOf = ({ id, variant }) => `${id} ${variant.replace(/ \(.*/, "")}`.trim();
      const filled = (await rows()).map((row) => ({ ...row, ...cellsByRow[nameOf(row)] }));
      await writeFile(path("sheet.csv"), stringify(filled, { header: true }));
    },
    /** Rearranges `sheet.csv`, as a list of rows with the header first. */
    async rearrange(change) {
      const grid = parse(await read("sheet.csv"), { bom: true });
      await writeFile(path("sheet.csv"), stringify(change(grid)));
    },
  };
}

/** The reason at each place of a report. */
export function problemsIn({ out }) {
  return Object.fromEntries(
    Array.from(out.matchAll(/^[^:\n]+:(\S+) error .*\n {2}(.*)/gm), ([, at, why]) => [at, why]),
  );
}
