/** A small editor, which talks to the installed server. A `‸` in a text to look for marks the cursor. */
import { spawn } from "node:child_process";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { app, binary, exists, read } from "../support/app.ts";

const CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["create"] } },
  textDocument: { codeAction: { disabledSupport: true } },
};

/** The editor watches no files, and escapes more of a URI than Node does, as VS Code does. */
export async function startEditor(capabilities = CAPABILITIES, flags = []) {
  const server = spawn(binary, ["lsp", "--stdio", ...flags], {
    cwd: app,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const ended = new Promise((resolve) => server.on("exit", resolve));
  const connection = createMessageConnection(server.stdout, server.stdin);
  const documents = new Map();
  const published = new Map();
  const told = [];
  const errors = [];

  const isFile = (path) => !path.startsWith("untitled:");
  const uriOf = (path) => (isFile(path) ? pathToFileURL(join(app, path)).href.replaceAll("@", "%40") : path);
  const pathOf = (uri) => (isFile(uri) ? relative(app, fileURLToPath(uri)) : uri);
  const documentOf = (path) =>
    documents.get(path) ??
    TextDocument.create(path, "", 0, exists(path) ? read(path).replace(/^\ufeff/, "") : "");
  const positionOf = (path, marked) => {
    const start = documentOf(path).getText().indexOf(marked.replace("‸", ""));
    expect(start, `${marked} in ${path}`).toBeGreaterThanOrEqual(0);
    return documentOf(path).positionAt(start + Math.max(marked.indexOf("‸"), 0));
  };
  const rangeOf = (path, text) => ({ start: positionOf(path, text), end: positionOf(path, `${text}‸`) });

  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    published.set(pathOf(params.uri), params);
  });
  connection.onNotification("window/showMessage", ({ message }) => told.push(message));
  connection.onNotification("window/logMessage", ({ type, message }) => type === 1 && errors.push(message));
  connection.listen();
  const initialized = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities,
  });
  connection.sendNotification("initialized", {});

  const editor = {
    connection,
    ended,
    told,
    rangeOf,
    open(path, text = read(path), languageId = "") {
      documents.set(path, TextDocument.create(uriOf(path), languageId, 1, text));
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uriOf(path), languageId, version: 1, text },
      });
    },
    replace(path, old, text) {
      const contentChanges = [{ range: rangeOf(path, old), text }];
      const { uri, version } = TextDocument.update(
        documentOf(path),
        contentChanges,
        documentOf(path).version + 1,
      );
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges,
      });
    },
    close(path) {
      documents.delete(path);
      connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(path) } });
    },
    closeAll() {
      for (const path of [...documents.keys()]) editor.close(path);
      published.clear();
    },
    ask: (method, path, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...params }),
    askAt: (method, path, marked, params) =>
      editor.ask(method, path, { position: positionOf(path, marked), ...params }),
    actions: (path, text, only) =>
      editor.ask("codeAction", path, { range: rangeOf(path, text), context: { diagnostics: [], only } }),
    textAt: (path, range) => documentOf(path).getText(range),
    places: (locations) =>
      locations.map(({ uri, range }) => `${pathOf(uri)} ${editor.textAt(pathOf(uri), range)}`),

    /** Waits until a file's findings fit. Each is its rule, or else its message, and the text that it marks. */
    expectFindings(path) {
      const findings = () => {
        const { version, diagnostics } = published.get(path) ?? {};
        if (version !== documents.get(path)?.version) return undefined;
        return diagnostics?.map(
          ({ code, message, range }) => `${code ?? message}: ${editor.textAt(path, range)}`,
        );
      };
      return expect.poll(findings, { timeout: 20_000, interval: 10 });
    },
    async tokens(path) {
      const { data } = await editor.ask("semanticTokens/full", path);
      const { tokenTypes } = initialized.capabilities.semanticTokensProvider.legend;
      const tokens = [];
      for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
        line += data[at];
        character = data[at + 1] + (data[at] === 0 ? character : 0);
        const range = { start: { line, character }, end: { line, character: character + data[at + 2] } };
        tokens.push(`${tokenTypes[data[at + 3]]} ${editor.textAt(path, range)}`);
      }
      return tokens;
    },
    edited: (path, edits) => TextDocument.applyEdits(documentOf(path), edits),

    /** The texts that an edit would give, by path. */
    textsAfter({ changes = {}, documentChanges = [] }) {
      const versioned = documentChanges.filter(({ textDocument }) => textDocument);
      for (const { textDocument } of versioned)
        expect(textDocument.version).toBe(documents.get(pathOf(textDocument.uri))?.version ?? null);
      const all = [
        ...Object.entries(changes),
        ...versioned.map(({ textDocument, edits }) => [textDocument.uri, edits]),
      ];
      return Object.fromEntries(all.map(([uri, edits]) => [pathOf(uri), editor.edited(pathOf(uri), edits)]));
    },
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      expect(await ended).toBe(0);
      expect(errors).toEqual([]);
    },
  };
  return editor;
}
