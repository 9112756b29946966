import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { figure, inFreshProcess, printTable, verdict } from "./measure.js";

const SIZES = [10_000, 100_000];
const ROUNDS = 3;
const TARGET = 12;

/** Joins what `entry` gives for each index. */
const repeat = (count, entry, separator = "") =>
  Array.from({ length: count }, (_, index) => entry(index)).join(separator);

/**
 * `generate` gives the text of a file with that many ids. `file` is its name, in which `en` is the locale. `syntax`
 * names an export of mf2kit/syntax, where the format's default will not do.
 */
const FORMATS = [
  {
    name: "JSON",
    file: "en.json",
    generate: (count) =>
      `{\n${repeat(count, (i) => `  "key${i}": "Hello {$name}, this is ${i}"`, ",\n")}\n}\n`,
  },
  {
    name: "JSON, descriptors",
    file: "en.json",
    generate: (count) =>
      `{\n${repeat(count, (i) => `  "key${i}": { "defaultMessage": "Hello {$name}, this is ${i}", "description": "Note ${i}" }`, ",\n")}\n}\n`,
  },
  {
    name: "JSON, Chrome",
    file: "en.json",
    syntax: "chrome",
    generate: (count) =>
      `{\n${repeat(count, (i) => `  "key${i}": { "message": "Hello $NAME$, this is ${i}", "placeholders": { "name": { "content": "$1" } } }`, ",\n")}\n}\n`,
  },
  {
    name: "TypeScript module",
    file: "en.ts",
    generate: (count) =>
      `export default {\n${repeat(count, (i) => `  key${i}: "Hello {$name}, this is ${i}",\n`)}};\n`,
  },
  {
    name: "YAML",
    file: "en.yaml",
    generate: (count) => repeat(count, (i) => `key${i}: Hello {$name}, this is ${i}\n`),
  },
  {
    name: "Fluent",
    file: "en.ftl",
    generate: (count) => repeat(count, (i) => `# Note ${i}\nkey${i} = Hello { $name }, this is ${i}\n`),
  },
  {
    name: "PO",
    file: "en.po",
    generate: (count) =>
      repeat(
        count,
        (i) => `#. Note ${i}\n#: src/app.js:${i}\nmsgid "key${i}"\nmsgstr "Hello %s, this is ${i}"\n\n`,
      ),
  },
  {
    name: "ARB",
    file: "en.arb",
    generate(count) {
      const metadata =
        '{ "description": "A note", "placeholders": { "n": { "type": "int", "format": "decimalPattern" } } }';
      return `{\n${repeat(count, (i) => `  "key${i}": "Number {n} of ${i}",\n  "@key${i}": ${metadata}`, ",\n")}\n}\n`;
    },
  },
  {
    name: "`.mf2`",
    file: "en.mf2",
    generate: (count) => repeat(count, (i) => `# Note ${i}\nkey${i} = Hello {$name}, this is ${i}\n\n`),
  },
  {
    name: "XLIFF",
    file: "en.xlf",
    generate: (count) =>
      `<xliff version="1.2"><file source-language="en"><body>\n${repeat(count, (i) => `<trans-unit id="key${i}"><source>Hello <x id="name"/>, this is ${i}</source></trans-unit>\n`)}</body></file></xliff>\n`,
  },
];

/** The best of some readings, in ms. Each is in a fresh process that has loaded the format's code already. */
function timeReading({ name, file, syntax, generate }, count) {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const pattern = file.replace("en", "{locale}");
  writeFileSync(join(folder, `timed.${file}`), generate(count));
  writeFileSync(join(folder, `first.${file}`), generate(10));
  const program = `const { readCatalog } = await import("mf2kit/catalog");
    const syntax = (await import("mf2kit/syntax"))[${JSON.stringify(syntax)}];
    const read = (name) => readCatalog({ pathPattern: ${JSON.stringify(folder)} + "/" + name + ".${pattern}", syntax });
    await read("first");
    const start = performance.now();
    const { bundles } = await read("timed");
    console.log(JSON.stringify({ time: performance.now() - start, ids: bundles.length }));`;
  const runs = Array.from({ length: ROUNDS }, () => inFreshProcess(program));
  rmSync(folder, { recursive: true });
  if (runs[0].ids !== count) throw new Error(`${name}: read ${runs[0].ids} of ${count} messages.`);
  return Math.min(...runs.map(({ time }) => time));
}

/** `FORMAT=yaml npm run bench formats` runs the rows whose names have that word. */
export default function benchFormats() {
  const word = process.env.FORMAT?.toLowerCase() ?? "";
  const rows = FORMATS.filter(({ name }) => name.toLowerCase().includes(word)).map((format) => {
    const [small, large] = SIZES.map((count) => timeReading(format, count));
    return [format.name, figure(small), figure(large), ...verdict(large / small, TARGET)];
  });
  printTable("Read one file, ms", ["Format", "10,000 messages", "100,000", "Ratio", "Target"], rows);
}
