import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { figure, inFreshProcess, printTable, verdict } from "./measure.js";
import { generate } from "./messages.js";

const LOCALES = "en de fr es it pl ru ja ko zh ar he pt nl sv".split(" ");

/** Files of 900 messages, in 30 groups. */
function writeFiles(folder, namespaces) {
  const sources = generate(900 * LOCALES.length);
  LOCALES.forEach((locale, index) => {
    mkdirSync(join(folder, locale), { recursive: true });
    for (let namespace = 0; namespace < namespaces; namespace++) {
      const groups = {};
      for (let i = 0; i < 900; i++) {
        groups[`group${i % 30}`] ??= {};
        groups[`group${i % 30}`][`message${namespace}x${i}`] = sources[index * 900 + i];
      }
      writeFileSync(join(folder, locale, `area${namespace}.json`), JSON.stringify(groups, null, 2));
    }
  });
}

/** Each side reads the files from disk, and keeps what it made of them. */
const PROGRAMS = {
  ours: `const { readCatalog } = await import("mf2kit/catalog"); start = performance.now();
    const { bundles } = await readCatalog({ pathPattern: folder + "/{locale}/{namespace}.json" });
    const count = () => bundles.flatMap((bundle) => bundle.messages).length;`,
  theirs: `const fs = await import("node:fs/promises"), files = []; start = performance.now();
    for (const path of await fs.readdir(folder, { recursive: true })) {
      if (path.endsWith(".json")) files.push(JSON.parse(await fs.readFile(folder + "/" + path, "utf8")));
    }
    const count = () => files.flatMap(Object.values).flatMap(Object.values).length;`,
};

export default function benchCatalog() {
  const rows = [2, 20].map((namespaces) => {
    const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
    writeFiles(folder, namespaces);
    const messages = namespaces * LOCALES.length * 900;
    const times = { ours: [], theirs: [] };
    let memory = 0;
    for (let round = 0; round < 7; round++) {
      for (const [name, program] of Object.entries(PROGRAMS)) {
        const [time, count, peak] =
          inFreshProcess(`const folder = ${JSON.stringify(folder)}; let start; ${program}
          console.log(JSON.stringify([performance.now() - start, count(), process.resourceUsage().maxRSS / 1024]));`);
        if (count !== messages) throw new Error(`${name} read ${count} of ${messages} messages.`);
        times[name].push(time);
        if (name === "ours") memory = Math.max(memory, peak);
      }
    }
    rmSync(folder, { recursive: true });
    const [ours, theirs] = [Math.min(...times.ours), Math.min(...times.theirs)];
    return [
      namespaces * LOCALES.length,
      messages.toLocaleString("en"),
      figure(ours),
      figure(theirs),
      ...verdict(ours / theirs, namespaces > 2 ? 5 : undefined),
      figure(memory),
    ];
  });
  printTable(
    "Load a catalog in a fresh process, ms",
    ["Files", "Messages", "`readCatalog`", "`JSON.parse`", "Ratio", "Target", "Peak MiB"],
    rows,
  );
}
