import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { figure, printTable } from "./measure.js";
import { generate } from "./messages.js";

const COMMAND = join(import.meta.dirname, "../dist/cli.js");
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PER_FILE = 900;

const LANGUAGES = "en de fr es it pl ru ja ko zh ar he pt nl sv".split(" ");
const REGIONS = "AT BE BR CA CH GB IN MX ZA".split(" ");
const LOCALES = [...LANGUAGES, ...REGIONS.flatMap((region) => LANGUAGES.map((tag) => `${tag}-${region}`))];

/** Each row: its title, and the smaller and the larger catalog. */
const CATALOGS = [
  ["More files", { locales: 15, namespaces: 2 }, { locales: 15, namespaces: 20 }],
  ["More locales", { locales: 15, namespaces: 1 }, { locales: 150, namespaces: 1 }],
  [
    "More files, a reference in every fifth message",
    { locales: 15, namespaces: 1, hasReferences: true },
    { locales: 15, namespaces: 10, hasReferences: true },
  ],
];

/** A translation has its source's placeholders and a text of its own. One message in twenty is untranslated. */
function writeCatalog(folder, { locales, namespaces, hasReferences }) {
  const sources = generate(PER_FILE);
  LOCALES.slice(0, locales).forEach((locale, index) => {
    mkdirSync(join(folder, locale), { recursive: true });
    for (let namespace = 0; namespace < namespaces; namespace++) {
      const messages = { brand: `Brand ${locale}` };
      for (let i = 1; i < PER_FILE; i++) {
        const text = sources[i].replace(/\w(?=\}\}$)|\w$/, `$& ${locale} ${namespace}`);
        const refers = hasReferences && i % 5 === 0 && !text.startsWith(".");
        const isGap = index > 0 && (i + index) % 20 === 0;
        messages[`group${i % 30}`] ??= {};
        messages[`group${i % 30}`][`message${i}`] = isGap
          ? ""
          : text + (refers ? ` {area${namespace}.brand :catalog:message}` : "");
      }
      writeFileSync(join(folder, locale, `area${namespace}.json`), JSON.stringify(messages, null, 2));
    }
  });
}

/** The whole command, from the start of its process to the last file written. */
function measure(catalog) {
  const cwd = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  writeCatalog(join(cwd, "messages"), catalog);
  writeFileSync(
    join(cwd, "usage.cjs"),
    'process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())));',
  );
  const args = ["compile", "messages/{locale}/{namespace}.json", "--out", "out", "--emit-functions"];
  const runs = Array.from({ length: ROUNDS }, () => {
    rmSync(join(cwd, "out"), { recursive: true, force: true });
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ["-r", "./usage.cjs", COMMAND, ...args], {
      cwd,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(stderr);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout);
    return {
      time: (performance.now() - start) / 1000,
      cpu: (userCPUTime + systemCPUTime) / 1e6,
      peak: maxRSS / 1024,
    };
  });
  rmSync(cwd, { recursive: true });
  const best = (key) => Math.min(...runs.map((run) => run[key]));
  return {
    messages: catalog.locales * catalog.namespaces * PER_FILE,
    time: best("time"),
    cpu: best("cpu"),
    peak: best("peak"),
  };
}

export default function benchCompile() {
  const rows = CATALOGS.map(([title, ...catalogs]) => {
    const [small, large] = catalogs.map(measure);
    const growth = (key) =>
      `${figure(small[key])} → ${figure(large[key])} (×${(large[key] / small[key]).toFixed(1)})`;
    return [title, ...["messages", "time", "cpu", "peak"].map(growth)];
  });
  printTable(
    "`mf2kit compile --emit-functions`",
    ["Growth", "Messages", "Seconds", "CPU seconds", "Peak MiB"],
    rows,
  );
}
