/**
 * Follows the editor's texts and the disk, and sends findings. All work takes turns in the order of its messages,
 * so a request sees the very text that it was asked about, and never half an update.
 */
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { groupBy } from "../meaning/maps.ts";
import { featuresOf } from "./features.ts";
import { keyOfUri, uriOf } from "./texts.ts";
import { faultToDiagnostic, toDiagnostic } from "./translate.ts";
import { createWorkspace, type Workspace } from "./workspace.ts";

export interface Session {
  workspace: Workspace;
  abilities: lsp.ClientCapabilities;
  inTurn<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Call it in a turn. */
  lookAtDisk(): Promise<void>;
  /** Has the editor ask again for what it shows. */
  refresh(what: "hints" | "tokens"): void;
}

/** In milliseconds. Keystrokes that have piled up are judged once. */
const FINDINGS_DELAY = 5;
/** The disk is asked and not watched, which works with every editor and every kind of drive. */
const LOOK_INTERVAL = 1000;
/** In a large project the looks grow rarer, so that they take no more than this share of a core. */
const LOOK_SHARE = 0.02;

export function createSession(connection: lsp.Connection): Session {
  const log = (error: Error): void => connection.console.error(error.stack ?? `${error}`);
  const workspace = createWorkspace((what) => {
    session.refresh("hints");
    if (what === "settings") session.refresh("tokens");
  });
  let lastTurn: Promise<unknown> = Promise.resolve();
  const session: Session = {
    workspace,
    abilities: {},
    inTurn(work) {
      const result = lastTurn.then(work);
      lastTurn = result.catch(() => {});
      return result;
    },
    async lookAtDisk() {
      if (await workspace.look()) sendSoon();
    },
    refresh(what) {
      const { inlayHint, semanticTokens } = session.abilities.workspace ?? {};
      if (what === "hints" && inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(log);
      if (what === "tokens" && semanticTokens?.refreshSupport)
        connection.sendRequest(lsp.SemanticTokensRefreshRequest.type).catch(log);
    },
  };

  const sent = new Map<string, string>();
  const sendFindings = createSender(connection, workspace, sent, log);
  let isDue = false;
  const send = (): Promise<void> => {
    isDue = false;
    return sendFindings();
  };
  const sendSoon = (): void => {
    if (!isDue) setTimeout(() => session.inTurn(send).catch(log), FINDINGS_DELAY);
    isDue = true;
  };

  const follow = (uri: string, revise: (document?: TextDocument) => TextDocument | undefined): void => {
    const work = async (): Promise<void> => {
      workspace.setText(uri, revise(workspace.open.get(keyOfUri(uri))));
      sendSoon();
    };
    session.inTurn(work).catch(log);
  };
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    follow(uri, () => {
      // An editor that reloads a file may drop its findings, and count its versions afresh.
      sent.delete(uri);
      return TextDocument.create(uri, languageId, version, text);
    }),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    follow(uri, (document) => document && TextDocument.update(document, contentChanges, version)),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => follow(uri, () => undefined));

  const look = (): Promise<void> => session.inTurn(session.lookAtDisk).catch(log);
  connection.onDidChangeWatchedFiles(look);
  const keepLooking = async (): Promise<void> => {
    let spent = 0;
    const timedLook = async (): Promise<void> => {
      const start = process.cpuUsage();
      await session.lookAtDisk();
      const { user, system } = process.cpuUsage(start);
      spent = (user + system) / 1000;
    };
    await session.inTurn(timedLook).catch(log);
    setTimeout(keepLooking, Math.max(LOOK_INTERVAL, spent / LOOK_SHARE)).unref();
  };
  keepLooking();
  return session;
}

/** Any open text may have new findings after a change to another. Each gets them once for a version, and as they change. */
function createSender(
  connection: lsp.Connection,
  workspace: Workspace,
  sent: Map<string, string>,
  log: (error: Error) => void,
): () => Promise<void> {
  const findingsOf = async (uri: string): Promise<lsp.Diagnostic[]> => {
    const subject = await workspace.subjectOf(uri);
    const findings = subject && (await (await featuresOf(subject))?.findings());
    return subject && findings ? findings.map((finding) => toDiagnostic(finding, subject.lines)) : [];
  };

  return async () => {
    await workspace.catchUp();
    const faults = groupBy(workspace.faults(), ({ path }) => uriOf(path, workspace.open));
    // The text that is being typed in comes first.
    const versions = new Map(
      [...workspace.open.values()].reverse().map(({ uri, version }) => [uri, version]),
    );
    for (const uri of new Set([...versions.keys(), ...faults.keys(), ...sent.keys()])) {
      const findings = versions.has(uri) ? await findingsOf(uri).catch(log) : [];
      const diagnostics = [...(faults.get(uri) ?? []).map(faultToDiagnostic), ...(findings ?? [])];
      const params = { uri, version: versions.get(uri), diagnostics };
      const spelled = JSON.stringify(params);
      if (sent.get(uri) !== spelled) await connection.sendDiagnostics(params);
      if (versions.has(uri) || faults.has(uri)) sent.set(uri, spelled);
      else sent.delete(uri);
    }
  };
}
