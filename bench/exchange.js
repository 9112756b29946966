/** The worst case beside `sheets.js`: a workbook of 30,000 rows comes back with every cell changed. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { figure, printTable } from "./measure.js";
import { generate } from "./messages.js";

const TARGETS = "de nl sv da fi et el hu tr".split(" ");
const ROWS = 30_000;
const CLI = join(import.meta.dirname, "../dist/cli.js");
const USAGE = `data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;
const STAMP = /m\w{6}-\w+(\/[\w-]+:\w*)+/g;

/** A translation is its source with `§` and its locale after each variant. A plural has two rows. */
function writeCatalog(folder) {
  let rows = 0;
  const sources = generate(ROWS).filter((source) => {
    rows += source.startsWith(".") ? 2 : 1;
    return rows <= ROWS;
  });
  for (const locale of ["en", ...TARGETS]) {
    const mark = locale === "en" ? "" : ` §${locale}`;
    const translate = (source) =>
      source.startsWith(".") ? source.replaceAll("}}", `${mark}}}`) : source + mark;
    const entries = sources.map((source, index) => [`area${index % 50}.message${index}`, translate(source)]);
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(Object.fromEntries(entries), null, 2));
  }
}

function editSheet(path, edit) {
  const parts = Object.entries(unzipSync(readFileSync(path)));
  const edited = parts.map(([name, bytes]) => [name, strToU8(edit(strFromU8(bytes)))]);
  writeFileSync(path, zipSync(Object.fromEntries(edited), { level: 1 }));
}

function run(folder, command, file, expected) {
  const start = performance.now();
  const args = ["--import", USAGE, CLI, command, file, "{locale}.json"];
  const lines = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" })
    .trim()
    .split("\n");
  const seconds = (performance.now() - start) / 1000;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(lines.pop());
  if (!expected.test(lines.join("\n"))) throw new Error(`${command} said: ${lines.join("\n")}`);
  return [figure(seconds), figure((userCPUTime + systemCPUTime) / 1e6), figure(maxRSS / 1024)];
}

export default function benchExchange() {
  const file = "sheet.xlsx";
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const allSaved = /^Saved 26\d,\d{3} translations/;
  writeCatalog(folder);
  const exported = run(folder, "export", file, /in (30,000|29,999) rows/);
  const untouched = run(folder, "import", file, /^No changes/);
  editSheet(join(folder, file), (text) => text.replaceAll("§", "¶"));
  const changed = run(folder, "import", file, allSaved);
  for (const name of ["mf2kit.lock", ...TARGETS]) rmSync(join(folder, `${name}.json`));
  editSheet(join(folder, file), (text) => text.replace(STAMP, ""));
  const fresh = run(folder, "import", file, allSaved);
  rmSync(folder, { recursive: true });
  const rows = [
    ["export", ...exported],
    ["import, no cell changed", ...untouched],
    ["import, every cell changed", ...changed],
    ["import, every cell new, no stamps", ...fresh],
  ];
  printTable(
    "The same with 9 translations beside the source, and whole columns changed",
    ["Step", "Seconds", "CPU seconds", "Peak MiB"],
    rows,
  );
}
