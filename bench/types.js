/** What `defineMessages` adds to a run of the compiler. Each message is defined in two locales, and used once. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { figure, inFreshProcess, printTable } from "./measure.js";

const COUNT = 1000;
const ROUNDS = 2;
const TARGET_SECONDS = 3;

const plural = (name, one, other) =>
  `.input {$${name} :integer}\n.match $${name}\none {{${one}}}\n* {{{$${name}} ${other}}}`;

/** The compiler remembers what it has read, so no two messages share a text or an argument's name. */
const SHAPES = [
  (n) => ({ en: `Save the changes to draft ${n}`, de: `Änderungen an Entwurf ${n} speichern` }),
  (n) => ({ en: `Welcome back, {$name${n}}!`, de: `Hallo, {$name${n}}!`, args: `{ name${n}: "Ada" }` }),
  (n) => ({
    en: `{$user${n}} paid {$sum${n} :currency currency=EUR} on {$day${n} :date length=long}.`,
    de: `{$user${n}} hat am {$day${n} :date length=long} {$sum${n} :currency currency=EUR} bezahlt.`,
    args: `{ user${n}: "Ada", sum${n}: 5, day${n}: new Date() }`,
  }),
  (n) => ({
    en: plural(`count${n}`, `One file in {$folder${n}}`, `files in {$folder${n}}`),
    de: plural(`count${n}`, `Eine Datei in {$folder${n}}`, `Dateien in {$folder${n}}`),
    args: `{ count${n}: 2, folder${n}: "Inbox" }`,
  }),
  (n) => ({
    en: `Read the {#link href=$url${n}}terms{/link} before you go on.`,
    de: `Lies zuerst die {#link href=$url${n}}Bedingungen{/link}.`,
    args: `{ url${n}: "/terms" }`,
  }),
];

const MESSAGES = Array.from({ length: COUNT }, (_, n) => ({
  id: `page.m${n}`,
  ...SHAPES[n % SHAPES.length](n),
}));

/** With `define` cast to take plain strings, the same program has nothing to infer. */
function program(define, call) {
  const sources = Object.fromEntries(MESSAGES.map(({ id, en, de }) => [id, { en, de }]));
  return `import { createTranslator, defineMessages, format, type MessageBundle } from "mf2kit";
    declare function untyped(sources: object): Record<string, MessageBundle>;
    const messages = ${define}(${JSON.stringify(sources, null, 2)});
    const t = createTranslator(messages, "de");
    ${MESSAGES.map(({ id, args = "{}" }) => call(JSON.stringify(id), args)).join("\n")}`;
}

/** The CPU seconds of a process that checks one file. */
function check(path) {
  return inFreshProcess(`import ts from "typescript";
    const options = { strict: true, skipLibCheck: true, types: [], lib: ["lib.es2022.d.ts"], module: ts.ModuleKind.NodeNext };
    const [fault] = ts.getPreEmitDiagnostics(ts.createProgram([${JSON.stringify(path)}], options));
    if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, "\\n"));
    const { user, system } = process.cpuUsage();
    console.log((user + system) / 1e6);`);
}

export default function benchTypes() {
  const calls = {
    "`format`": (id, args) => `format(messages[${id}], "de", ${args});`,
    "A translator": (id, args) => `t(${id}, ${args});`,
  };
  // Within the package, so that "mf2kit" names it.
  const folder = join(import.meta.dirname, ".generated");
  mkdirSync(folder, { recursive: true });
  const path = join(folder, "program.ts");
  const seconds = (source) => {
    writeFileSync(path, source);
    return Math.min(...Array.from({ length: ROUNDS }, () => check(path)));
  };
  try {
    const rows = Object.entries(calls).map(([name, call]) => {
      const [untyped, typed] = ["untyped", "defineMessages"].map((define) => seconds(program(define, call)));
      const verdict = `${TARGET_SECONDS}: ${typed - untyped < TARGET_SECONDS ? "met" : "**missed**"}`;
      return [name, figure(untyped), figure(typed), figure(typed - untyped), verdict];
    });
    printTable(
      `Type-check ${figure(COUNT)} messages, CPU seconds`,
      ["Used with", "Untyped", "`defineMessages`", "Added", "Target"],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
