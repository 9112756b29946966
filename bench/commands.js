/** Every command as a whole process, and `check` beside its peers, on the catalogs that MF2_LARGE_CATALOGS names. */
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse as parseIcu } from "@formatjs/icu-messageformat-parser";
import { figure, installPeers, printTable, runScript, verdict } from "./measure.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const PEERS = ["@formatjs/cli@6.18.0", "@lingual/i18n-check@0.9.5"];
const ROUNDS = 5;

const CATALOGS = {
  icu: ["{locale}.json", "--syntax", "icu"],
  i18next: ["{locale}.json", "--syntax", "i18next"],
  po: ["{locale}/{namespace}.po"],
};

const binOf = (name) => join(installPeers("checkers", PEERS), ".bin", name);

/** The arguments of each peer that reads a kind of catalog. */
function peersFor(kind, folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".json"));
  const checks = ["--missing-keys", "--extra-keys", "--structural-equality"];
  return {
    ...(kind === "icu" && {
      "formatjs verify": [binOf("formatjs"), "verify", ...files, "--source-locale", "en", ...checks],
    }),
    ...(kind !== "po" && { "i18n-check": [binOf("i18n-check"), "-l", ".", "-s", "en", "-f", kind] }),
  };
}

/** Contenders take turns, and each one's round with the least CPU time counts. */
function race(contenders, cwd) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, args] of Object.entries(contenders)) {
      const run = runScript(args, { cwd });
      if (run.status > 1 || /^Error in translation file/m.test(run.output))
        throw new Error(`${name} failed: ${run.output}`);
      if (run.cpuSeconds < (best[name]?.cpuSeconds ?? Number.POSITIVE_INFINITY)) best[name] = run;
    }
  }
  return best;
}

const usageOf = ({ cpuSeconds, mebibytes }) => `${figure(cpuSeconds)} s, ${figure(mebibytes)} MiB`;

/** `i18n-check` ends at the first message that it cannot parse, so all contenders get a copy without those. */
export function withoutMalformed(folder, copy) {
  const ifWellFormed = (_, value) => {
    try {
      if (typeof value === "string") parseIcu(value);
      return value;
    } catch {
      return undefined;
    }
  };
  mkdirSync(copy);
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
    const messages = JSON.parse(readFileSync(join(folder, name), "utf8"), ifWellFormed);
    writeFileSync(join(copy, name), JSON.stringify(messages, null, 2));
  }
  return copy;
}

function compareCheck(label, kind, folder, peers, target) {
  const { ours, ...theirs } = race({ ours: [CLI, "check", ...CATALOGS[kind]], ...peers }, folder);
  const [name, peer] = Object.entries(theirs).toSorted(([, a], [, b]) => a.cpuSeconds - b.cpuSeconds)[0];
  const [time, met] = verdict(ours.cpuSeconds / peer.cpuSeconds, target);
  return [
    label,
    usageOf(ours),
    `\`${name}\``,
    usageOf(peer),
    time,
    met,
    figure(ours.mebibytes / peer.mebibytes),
  ];
}

function countMessages(kind, folder) {
  const { output } = runScript([CLI, "check", ...CATALOGS[kind], "--json"], { cwd: folder });
  const { coverage } = JSON.parse(output.slice(0, output.lastIndexOf("\n}") + 2));
  const messages = coverage.reduce((sum, { translated }) => sum + translated, 0);
  return `${messages.toLocaleString("en")} in ${coverage.length} locales`;
}

/** Each command runs once, in a copy, and in an order in which it finds what it needs. */
function timeCommands(kind, folder, scratch) {
  const cwd = join(scratch, kind);
  cpSync(folder, cwd, { recursive: true });
  const catalog = CATALOGS[kind];
  const commands = {
    check: ["check", ...catalog],
    "check --locales de": ["check", ...catalog, "--locales", "de"],
    "compile --emit-functions": [
      "compile",
      ...catalog,
      "--out",
      `../${kind}-out`,
      "--emit-functions",
      "--on-error",
      "fallback",
    ],
    lock: ["lock", ...catalog, "--lock", `../${kind}.lock.json`],
    "export all.xlsx": ["export", `../${kind}.xlsx`, ...catalog],
    "import all.xlsx": ["import", `../${kind}.xlsx`, ...catalog, "--lock", `../${kind}.lock.json`],
    "translate --provider pseudo": [
      "translate",
      ...catalog,
      "--provider",
      "pseudo",
      "--lock",
      `../${kind}.lock.json`,
    ],
    "convert to .mf2": ["convert", ...catalog, "--out", `../${kind}-mf2/{locale}.mf2`, "--to", "mf2"],
    "fmt --sort": ["fmt", ...catalog, "--sort"],
    init: ["init"],
  };
  return Object.entries(commands).map(([name, args]) => {
    const run = runScript([CLI, ...args], { cwd });
    // Findings end a command with 1, and so does a `compile` that refuses the catalog before its work.
    const refused = args[0] === "compile" && !run.output.includes("Compiled ");
    if (run.status > 1 || refused) throw new Error(`${name} failed: ${run.output}`);
    return [name, usageOf(run)];
  });
}

/** Each edit is saved to a fresh copy. A gettext id is its source text, so it cannot be renamed. */
function compareEdits(kind, folder, scratch) {
  const cwd = join(scratch, "edited");
  const fastest = (args) => {
    const runs = Array.from({ length: ROUNDS }, () => {
      rmSync(cwd, { recursive: true, force: true });
      cpSync(folder, cwd, { recursive: true });
      const run = runScript([CLI, ...args, ...CATALOGS[kind]], { cwd });
      if (run.status > (args[0] === "check" ? 1 : 0)) throw new Error(`${args[0]} failed: ${run.output}`);
      return run;
    });
    return runs.toSorted((a, b) => a.cpuSeconds - b.cpuSeconds)[0];
  };
  const edits = {
    ...(kind !== "po" && renamesIn(folder)),
    add: ["add", "web.added", "Hello"],
    prune: ["prune"],
    "check --fix": ["check", "--fix"],
  };
  const check = fastest(["check"]);
  return Object.entries(edits).map(([name, args]) => {
    const run = fastest(args);
    return [
      kind,
      `\`${name}\``,
      usageOf(run),
      usageOf(check),
      ...verdict(run.cpuSeconds / check.cpuSeconds, 2),
    ];
  });
}

function stringsIn(value, path = []) {
  if (typeof value === "string") return [[path.join("."), value]];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => stringsIn(inner, [...path, key]));
}

/** Of the first message with a variable and, where ids have prefixes, of its first key. */
function renamesIn(folder) {
  const messages = stringsIn(JSON.parse(readFileSync(join(folder, "en.json"), "utf8")));
  const variable = /\{(?!count)(\w+)\}/;
  const [id, text] = messages.find(
    ([key, value]) => !/_(zero|one|two|few|many|other)$/.test(key) && variable.test(value),
  );
  const [, prefix] = /^(\w+\.)\w/.exec(id) ?? [];
  return {
    rename: ["rename", id, "renamed"],
    ...(prefix && { "rename, a prefix": ["rename", prefix, "renamed."] }),
    "rename --variable": ["rename", id, "--variable", `${variable.exec(text)[1]}=renamed`],
  };
}

function writeSmallCatalog(folder) {
  mkdirSync(folder);
  const messages = Array.from({ length: 20 }, (_, index) => [
    `m${index}`,
    index % 5 ? `Text ${index}` : "{n, plural, one {# file} other {# files}}",
  ]);
  for (const locale of ["en", "de"])
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(Object.fromEntries(messages)));
  return folder;
}

export default function benchCommands() {
  const root = process.env.MF2_LARGE_CATALOGS;
  if (!root) return console.log("Set MF2_LARGE_CATALOGS to time the commands. See docs/performance.md.\n");
  const scratch = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  const small = writeSmallCatalog(join(scratch, "small"));
  const kinds = Object.keys(CATALOGS);
  const sizes = Object.fromEntries(kinds.map((kind) => [kind, countMessages(kind, join(root, kind))]));
  const raced = {
    icu: withoutMalformed(join(root, "icu"), join(scratch, "well-formed")),
    i18next: join(root, "i18next"),
  };
  printTable(
    "`check` and the faster of its peers, CPU time and peak memory",
    ["Messages", "mf2kit", "Peer", "", "Time", "Target", "Memory"],
    [
      ...Object.entries(raced).map(([kind, folder]) =>
        compareCheck(`${kind}, ${countMessages(kind, folder)}`, kind, folder, peersFor(kind, folder), 1),
      ),
      compareCheck(
        "icu, 40",
        "icu",
        small,
        { "formatjs verify": peersFor("icu", small)["formatjs verify"] },
        1.5,
      ),
    ],
  );
  printTable(
    "Edits beside `check`, CPU time and peak memory",
    ["Catalog", "Command", "", "`check`", "Time", "Target"],
    kinds.flatMap((kind) => compareEdits(kind, join(root, kind), scratch)),
  );
  const columns = kinds.map((kind) => timeCommands(kind, join(root, kind), scratch));
  printTable(
    "Every command, CPU time and peak memory",
    ["Command", ...kinds.map((kind) => `${kind}, ${sizes[kind]}`)],
    columns[0].map(([name], row) => [`\`${name}\``, ...columns.map((column) => column[row][1])]),
  );
  rmSync(scratch, { recursive: true });
}
