/** `npm run bench [name…]` prints the tables of docs/performance.md, measured on the built package. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const ALL = [
  "format",
  "functions",
  "rich-text",
  "parse",
  "startup",
  "memory",
  "growth",
  "catalog",
  "commands",
  "compile",
  "large-compile",
  "formats",
  "sheets",
  "exchange",
  "types",
  "web",
  "size",
  "vite",
  "next",
  "language",
  "playground",
];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(", ")}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
for (const name of names) {
  // Each in a process of its own, since the engine tunes itself to whatever ran before.
  const source = `await (await import("./${name}.js")).default()`;
  execFileSync(process.execPath, ["--input-type=module", "-e", source], {
    cwd: import.meta.dirname,
    stdio: "inherit",
  });
}
