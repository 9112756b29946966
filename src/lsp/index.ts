/**
 * The language server. It only translates between the protocol and the features in `tools/language`. It runs no
 * program, makes no request and writes no file. Positions are in UTF-16, which every client has to support.
 */
import { setFlagsFromString } from "node:v8";
import { createConnection } from "vscode-languageserver/node";
import { serveRequests } from "./requests.ts";
import { createSession } from "./session.ts";

/** The library ends the process with its input, or with the process that `--clientProcessId` names. */
export function startServer(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  // Each keystroke leaves a file's worth of garbage, and V8 would let its heap grow to many times what is in use.
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=40");
  const connection = createConnection(input, output);
  serveRequests(connection, createSession(connection));
  connection.listen();
}
