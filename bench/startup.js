import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { parseMessage } from "mf2kit";
import { figure, inFreshProcess, printTable, verdict } from "./measure.js";

const SOURCE = JSON.stringify("Hello {$name}");
const BUNDLE = JSON.stringify({ id: "m", messages: [{ locale: "en", ...parseMessage("Hello {$name}") }] });
const PROGRAMS = {
  peer: `new (await import("messageformat")).MessageFormat("en", ${SOURCE}, { bidiIsolation: "none" }).format(args)`,
  runtime: `(await import("mf2kit/runtime")).format(${BUNDLE}, "en", args)`,
  whole: `await import("mf2kit").then((kit) => kit.format(kit.createMessageBundle({ id: "m", messages: { en: ${SOURCE} } }), "en", args))`,
};

function size(name, entry) {
  const contents = `export { ${name} } from "${entry}"`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return gzipSync(text, { level: 9 }).length;
}

export default function benchStartup() {
  const samples = { peer: [], runtime: [], whole: [] };
  for (let round = 0; round < 21; round++) {
    for (const [name, program] of Object.entries(PROGRAMS)) {
      const [text, time] = inFreshProcess(`const args = { name: "Ada" }; const start = performance.now();
        const text = ${program}; console.log(JSON.stringify([text, performance.now() - start]));`);
      if (text !== "Hello Ada") throw new Error(`${name} gives "${text}".`);
      samples[name].push(time);
    }
  }
  const peer = Math.min(...samples.peer);
  const row = (title, times, target) => [
    title,
    figure(Math.min(...times)),
    figure(peer),
    ...verdict(Math.min(...times) / peer, target),
  ];
  printTable(
    "Import and first format in a fresh process, ms",
    ["Entry", "mf2kit", "messageformat 4", "Ratio", "Target"],
    [row("`mf2kit/runtime`", samples.runtime, 0.5), row("`mf2kit`, with one parse", samples.whole, 1.5)],
  );

  const sizes = [
    ["format", "mf2kit/runtime", 9000],
    ["format", "mf2kit", 9000],
    ["parseMessage", "mf2kit"],
    ["MessageFormat", "messageformat"],
  ].map(([name, entry, target]) => {
    const bytes = size(name, entry);
    return [`\`${name}\` from \`${entry}\``, bytes.toLocaleString("en"), verdict(bytes, target)[1]];
  });
  printTable("Minified by esbuild and gzipped, bytes", ["Import", "Size", "Target"], sizes);
}
