import { figure, inFreshProcess, printTable } from "./measure.js";

const HEAP = "const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);";

const retained = (setup, prepare) =>
  inFreshProcess(
    `${HEAP} ${setup}; import { generate } from "./messages.js";
    const sources = generate(20000), args = { name: "a", title: "b", n: 1, count: 2 }, before = heap();
    const kept = sources.map(${prepare});
    console.log((heap() - before) / kept.length);`,
    ["--expose-gc"],
  );

export default function benchMemory() {
  const ours = retained(
    'import { createMessageBundle, format } from "mf2kit"',
    '(en) => { const bundle = createMessageBundle({ id: "m", messages: { en } }); format(bundle, "en", args); return bundle; }',
  );
  const theirs = retained(
    'import { MessageFormat } from "messageformat"',
    '(source) => { const message = new MessageFormat("en", source); message.format(args); return message; }',
  );
  printTable(
    "Heap kept for each formatted message, bytes",
    ["mf2kit", "messageformat 4", "Ratio"],
    [[figure(ours), figure(theirs), (ours / theirs).toFixed(2)]],
  );

  const heaps = inFreshProcess(
    `${HEAP} import { createMessageBundle, format } from "mf2kit";
    const en = ".input {$n :number} .match $n one {{one}} * {{{$s} {$n :currency currency=$c minimumIntegerDigits=$d}}}";
    const bundle = createMessageBundle({ id: "m", messages: { en } }), heaps = [];
    const code = (i) => [1, 26, 676].map((place) => String.fromCharCode(65 + (Math.floor(i / place) % 26))).join("");
    for (let i = 1; i <= 1e6; i++) {
      format(bundle, "en-x-" + i, { n: i, s: "s" + i, c: code(i), d: 1 + (i % 19) }, { fallbackLocale: "en" });
      if (i % 250000 === 0) heaps.push(heap() / 2 ** 20);
    }
    console.log(JSON.stringify(heaps));`,
    ["--expose-gc"],
  );
  printTable(
    "Heap while each call brings a new value, locale and options, MiB",
    ["250,000 calls", "500,000", "750,000", "1,000,000"],
    [heaps.map(figure)],
  );
}
