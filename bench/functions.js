/** What compiled functions cost before they are warm. Their time for each call is in `format.js`. */
import { pathToFileURL } from "node:url";
import { compileBoth } from "./compilers.js";
import { figure, inFreshProcess, printTable } from "./measure.js";
import { generate } from "./messages.js";

const COUNT = 1000;
const CALLS = { ours: 'run("de", args)', paraglide: 'run(args, { locale: "de" })' };

/** `Intl` takes milliseconds to start, whoever calls it first, so it is started before. */
const program = (path, call, plural) => `
  const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
  const args = { name: "a", title: "b", n: 1, count: 2 };
  new Intl.NumberFormat("en").format(1), new Intl.PluralRules("en").select(1), await import("data:text/javascript,");
  const before = heap(), start = performance.now();
  const m = await import(${JSON.stringify(pathToFileURL(path))}), imported = performance.now();
  const call = (run) => ${call};
  call(m.${plural});
  const called = performance.now();
  const texts = Object.values(m).map(call).join().length;
  console.log(JSON.stringify({ texts, load: imported - start, first: called - imported, heap: (heap() - before) / 1024 }));`;

export default async function benchFunctions() {
  const sources = generate(COUNT);
  const paths = await compileBoth(Object.fromEntries(sources.map((source, index) => [`m${index}`, source])));
  const plural = `m${sources.findIndex((source) => source.includes(".match"))}`;
  const samples = { ours: [], paraglide: [] };
  for (let round = 0; round < 15; round++) {
    for (const [name, call] of Object.entries(CALLS))
      samples[name].push(inFreshProcess(program(paths[name], call, plural), ["--expose-gc"]));
  }
  if (samples.ours[0].texts !== samples.paraglide[0].texts) throw new Error("The two give other texts.");
  const row = (title, key) => {
    const [ours, theirs] = Object.values(samples).map((list) =>
      Math.min(...list.map((sample) => sample[key])),
    );
    return [title, figure(ours), figure(theirs), (ours / theirs).toFixed(2)];
  };
  printTable(
    "1,000 compiled messages in three locales, in a fresh process",
    ["Work", "`functions.js`", "Paraglide", "Ratio"],
    [
      row("Import, ms", "load"),
      row("First call of a plural, ms", "first"),
      row("Heap after one call of each, KiB", "heap"),
    ],
  );
}
