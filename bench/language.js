/**
 * The language server on 125,000 messages in 50 locales, through the protocol. The source's file and a translation's
 * are open. A keystroke's time runs until the translation's findings are there too.
 */
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { KINDS, MARK, writeCatalog } from "./language-catalog.js";
import { figure, printTable, verdict } from "./measure.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const KEYSTROKES = Number(process.env.MF2_KEYSTROKES ?? 200);
const EDITS = Number(process.env.MF2_EDITS ?? 10_000);
const TARGETS = { first: 2000, keystroke: 50, megabytes: 300 };

/** Lets the parent ask what the server has taken so far. With `true`, it first collects its garbage. */
const ANSWER_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from "node:fs";
  process.on("message", (collects) => {
    if (collects) gc();
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const peak = process.platform === "linux" ? /VmHWM:(.*)kB/.exec(readFileSync("/proc/self/status"))[1] : maxRSS;
    const live = process.memoryUsage().heapUsed / 1e6;
    process.send({ cpu: (userCPUTime + systemCPUTime) / 1000, peak: (peak * 1024) / 1e6, live });
  });`)}`;

async function startServer(cwd) {
  const execArgv = ["--expose-gc", "--import", ANSWER_USAGE];
  const server = fork(CLI, ["lsp"], { cwd, execArgv, stdio: ["pipe", "pipe", "inherit", "ipc"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const waiting = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, version, diagnostics }) =>
    waiting.get(`${uri} ${version}`)?.(diagnostics),
  );
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  connection.sendNotification("initialized", {});

  const tell = async (method, textDocument, more) => {
    const key = `${textDocument.uri} ${textDocument.version}`;
    const findings = new Promise((resolve) => waiting.set(key, resolve));
    connection.sendNotification(`textDocument/${method}`, { textDocument, ...more });
    return findings.finally(() => waiting.delete(key));
  };
  return {
    async open(path) {
      const [uri, text] = [pathToFileURL(join(cwd, path)).href, readFileSync(join(cwd, path), "utf8")];
      const lines = text.slice(0, text.indexOf(MARK) + MARK.length).split("\n");
      const at = (count) => ({ line: lines.length - 1, character: lines.at(-1).length + count });
      let [version, length] = [1, 0];
      const findings = await tell("didOpen", { uri, version, text, languageId: "" });
      const ask = (method) =>
        connection.sendRequest(`textDocument/${method}`, {
          textDocument: { uri },
          position: at(0),
          context: { includeDeclaration: true },
        });
      /** Types a phrase's next character, and begins again at its end. */
      const type = (phrase) => {
        const start = length % phrase.length;
        const contentChanges = [{ range: { start: at(start), end: at(length) }, text: phrase[start] }];
        length = start + 1;
        return tell("didChange", { uri, version: ++version }, { contentChanges });
      };
      return { findings, ask, type };
    },
    // The server answers in turn, so this waits for the findings of the other open files.
    settle: () =>
      connection.sendRequest("textDocument/documentSymbol", { textDocument: { uri: "untitled:x" } }),
    async usage(collects = false) {
      server.send(collects);
      return (await once(server, "message"))[0];
    },
    async stop() {
      server.kill();
      await once(server, "exit");
      connection.dispose();
    },
  };
}

const percentile95 = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];

async function timeTyping(server, file, phrase) {
  const [times, before] = [[], await server.usage()];
  const counts = new Set();
  for (let done = 0; done < KEYSTROKES; done++) {
    const start = performance.now();
    counts.add((await file.type(phrase)).length);
    await server.settle();
    times.push(performance.now() - start);
  }
  if (counts.size < 2) throw new Error("The findings did not follow the keystrokes.");
  return { p95: percentile95(times), cpu: ((await server.usage()).cpu - before.cpu) / KEYSTROKES };
}

async function measure(cwd, kind, edits) {
  const phrase = ` and ${kind.placeholder} or ${kind.reference ?? "more"} `;
  const pathOf = (locale) => kind.config.pathPattern.replace("{locale}", locale);
  const start = performance.now();
  const server = await startServer(cwd);
  const translation = await server.open(pathOf("de"));
  const first = performance.now() - start;
  if (translation.findings.length === 0) throw new Error("The translation has no findings.");
  const source = await server.open(pathOf("en"));
  // This opens every locale, as a day's work would.
  if ((await source.ask("references")).length < 50) throw new Error("Some translations were not found.");
  const typing = [await timeTyping(server, translation, phrase), await timeTyping(server, source, phrase)];

  const heaps = [];
  for (let done = 0; done <= edits && edits > 0; done++) {
    if (done % (edits / 2) === 0) heaps.push((await server.usage(true)).live);
    await (done % 2 ? source : translation).type(phrase);
  }
  const { peak } = await server.usage();
  await server.stop();
  return { first, typing, peak, heaps };
}

export default async function benchLanguage() {
  const wanted = new RegExp(process.env.MF2_KINDS ?? "");
  const against = (value, target) => `${figure(value)} (${verdict(value, target)[1]})`;
  const rows = [];
  let growth;
  for (const [name, kind] of Object.entries(KINDS).filter(([name]) => wanted.test(name))) {
    const cwd = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
    writeCatalog(cwd, kind);
    const { first, typing, peak, heaps } = await measure(cwd, kind, growth ? 0 : EDITS);
    rmSync(cwd, { recursive: true });
    growth ??= [name, ...heaps.map(figure)];
    rows.push([
      name,
      against(first, TARGETS.first),
      ...typing.map(({ p95 }) => against(p95, TARGETS.keystroke)),
      typing.map(({ cpu }) => figure(cpu)).join(", "),
      against(peak, TARGETS.megabytes),
    ]);
  }
  printTable(
    "The language server on 125,000 messages in 50 locales, ms",
    [
      "Catalog",
      "First findings",
      "Keystroke in a translation, 95%",
      "In the source, 95%",
      "Mean CPU",
      "Peak MB",
    ],
    rows,
  );
  const counts = [0, EDITS / 2, EDITS].map((count) => `After ${figure(count)} more edits`);
  if (EDITS > 0) printTable("Its live heap, MB", ["Catalog", ...counts], [growth]);
}
