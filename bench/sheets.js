import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { figure, printTable } from "./measure.js";
import { generate } from "./messages.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const LOCALES = "en de es it nl pt sv da fi".split(" ");
const ROWS = 30_000;
const TARGET = { seconds: 15, mebibytes: 5e8 / 2 ** 20 };
const WORKSHEET = "xl/worksheets/sheet1.xml";

/** On Linux, `maxRSS` starts from that of the parent process, and `VmHWM` does not. */
const REPORT_USAGE = `import { readFileSync, writeSync } from "node:fs";
  process.on("exit", () => {
    const usage = process.resourceUsage();
    if (process.platform === "linux") usage.maxRSS = Number(/VmHWM:(.*)kB/.exec(readFileSync("/proc/self/status"))[1]);
    writeSync(3, JSON.stringify(usage));
  });`;

/** Messages that make so many rows. A plural makes three, with the `many` of Spanish. */
function sourceMessages() {
  const sources = [];
  let rows = 0;
  for (const source of generate(ROWS)) {
    if (rows >= ROWS) break;
    rows += source.startsWith(".input") ? 3 : 1;
    sources.push(source);
  }
  return sources;
}

/** No two texts are alike, since a workbook stores equal ones once. */
function writeCatalog(folder, sources) {
  mkdirSync(folder, { recursive: true });
  for (const locale of LOCALES) {
    const messages = sources.map((source, index) => {
      const suffix = ` ${locale}${index}`;
      const text = source.startsWith(".input")
        ? source.replace(/}}(?=\n|$)/g, `${suffix}}}`)
        : source + suffix;
      return [`area${index % 100}.message${index}`, text];
    });
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(Object.fromEntries(messages), null, 2));
  }
}

/** Runs the command, whose output must match `expected`. */
function measure(cwd, args, expected) {
  const start = performance.now();
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const { output } = spawnSync(process.execPath, [preload, CLI, ...args, "messages/{locale}.json"], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  const [, stdout, stderr, usage] = output;
  if (!expected.test(stdout + stderr)) throw new Error(`mf2kit ${args.join(" ")} said: ${stdout}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: maxRSS / 1024 };
}

const figures = ({ seconds, cpuSeconds, mebibytes }) => [seconds, cpuSeconds, mebibytes].map(figure);

/** Adds a word to one translation in a hundred. */
const editText = (text) =>
  text.replace(new RegExp(` (?:${LOCALES.slice(1).join("|")})\\d+00\\b`, "g"), "$& new");

function changePart(path, part, change) {
  const parts = unzipSync(readFileSync(path));
  writeFileSync(path, zipSync({ ...parts, [part]: change(Buffer.from(parts[part])) }, { level: 1 }));
}

function roundTrip(folder, sources, file) {
  writeCatalog(join(folder, "messages"), sources);
  const out = measure(folder, ["export", file], /in 30,00\d rows/);
  const path = join(folder, file);
  if (file.endsWith(".csv")) writeFileSync(path, editText(readFileSync(path, "utf8")));
  else changePart(path, "xl/sharedStrings.xml", (xml) => Buffer.from(editText(xml.toString())));
  const back = measure(folder, ["import", file], /^Saved 2,\d{3} translations.*\n$/);
  const both = {
    seconds: out.seconds + back.seconds,
    cpuSeconds: out.cpuSeconds + back.cpuSeconds,
    mebibytes: Math.max(out.mebibytes, back.mebibytes),
  };
  const isMet = both.seconds <= TARGET.seconds && both.mebibytes <= TARGET.mebibytes;
  return [
    [`\`export ${file}\``, ...figures(out), "–"],
    [`\`import ${file}\`, 1% edited`, ...figures(back), "–"],
    ["Both", ...figures(both), `15 s, 500 MB: ${isMet ? "met" : "**missed**"}`],
  ];
}

function refusals(folder, sources) {
  writeCatalog(join(folder, "messages"), sources.slice(0, 10));
  measure(folder, ["export", "far.xlsx"], /Wrote/);
  const path = join(folder, "far.xlsx");
  changePart(path, WORKSHEET, (xml) => Buffer.concat([xml, Buffer.alloc(500 * 2 ** 20, " ")]));
  const honest = measure(folder, ["import", "far.xlsx"], /unpacks to over/);

  const bytes = readFileSync(path);
  // In the directory at the archive's end, the unpacked size stands 22 bytes before the name.
  bytes.writeUInt32LE(10_000, bytes.lastIndexOf(WORKSHEET) - 22);
  writeFileSync(path, bytes);
  const lying = measure(folder, ["import", "far.xlsx"], /too many bytes/);
  return [
    ["Refuse a file that unpacks to 500 MiB", ...figures(honest), "–"],
    ["The same, with a false size", ...figures(lying), "–"],
  ];
}

export default function benchSheets() {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const sources = sourceMessages();
  try {
    printTable(
      "A sheet of 30,000 rows and 9 locales",
      ["Command", "Seconds", "CPU seconds", "Peak MiB", "Target"],
      [
        ...roundTrip(join(folder, "xlsx"), sources, "all.xlsx"),
        ...roundTrip(join(folder, "csv"), sources, "all.csv"),
        ...refusals(join(folder, "refusals"), sources),
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
