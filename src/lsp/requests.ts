/** Answers the protocol's requests. */
import * as lsp from "vscode-languageserver";
import { ConfigError } from "../project/settings/config-error.ts";
import { planRecords } from "../project/settings/plan-records.ts";
import { fileEditOf } from "../tools/language/index.ts";
import type { FileEdit } from "../tools/language/types.ts";
import { type LooseEnd, NO_SOURCES, Refusal } from "../tools/refactor/plan.ts";
import { type Features, featuresOf } from "./features.ts";
import type { Session } from "./session.ts";
import * as translate from "./translate.ts";
import type { Subject } from "./workspace.ts";

const CAPABILITIES: lsp.ServerCapabilities = {
  positionEncoding: lsp.PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
  semanticTokensProvider: { legend: translate.LEGEND, full: true },
  documentSymbolProvider: { label: "Messages" },
  completionProvider: { triggerCharacters: [..."{$:#/<=.,[(@%\"'`"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix, lsp.CodeActionKind.RefactorExtract] },
  inlayHintProvider: true,
};

/** Some editors send a server its own section, and some all of their settings. */
interface ClientSettings {
  inlayHints?: { locale?: unknown };
  mf2kit?: ClientSettings;
}

function hintLocaleIn(settings: ClientSettings | null | undefined): string | undefined {
  const locale = (settings?.mf2kit ?? settings)?.inlayHints?.locale;
  return typeof locale === "string" ? locale : undefined;
}

/** Of the places that a rename could not follow, a message names this many. The log has all. */
const MOST_LOOSE_ENDS = 3;

export function serveRequests(connection: lsp.Connection, session: Session): void {
  const { workspace } = session;
  let hintLocale: string | undefined;
  const canRegisterFormatting = () => session.abilities.textDocument?.formatting?.dynamicRegistration;

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    session.abilities = capabilities;
    hintLocale = hintLocaleIn(initializationOptions);
    return {
      capabilities: { ...CAPABILITIES, documentFormattingProvider: !canRegisterFormatting() },
      serverInfo: { name: "mf2kit" },
    };
  });
  connection.onInitialized(() => {
    // Only .mf2 files have a layout of ours. Offered for all, it would vie with the formatters of JSON and code.
    const documentSelector = [{ language: "mf2" }, { pattern: "**/*.mf2" }];
    if (canRegisterFormatting())
      connection.client.register(lsp.DocumentFormattingRequest.type, { documentSelector }).catch(() => {});
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    hintLocale = hintLocaleIn(settings) ?? hintLocale;
    session.refresh("hints");
  });

  /** @param needsDisk Set where an answer from a second ago would be wrong, since it reaches into closed files. */
  function answer<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    work: (
      features: Features,
      subject: Subject,
      params: Params,
    ) => Result | undefined | Promise<Result | undefined>,
    { needsDisk = false } = {},
  ): (params: Params, token: lsp.CancellationToken) => Promise<Result | null> {
    return (params, token) =>
      session.inTurn(async () => {
        if (token.isCancellationRequested)
          throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, "The request was cancelled.");
        if (needsDisk) await session.lookAtDisk();
        await workspace.catchUp();
        const subject = await workspace.subjectOf(params.textDocument.uri);
        const features = subject && (await featuresOf(subject));
        try {
          return (features && (await work(features, subject, params))) ?? null;
        } catch (error) {
          const isRefusal = error instanceof Refusal || error instanceof ConfigError;
          throw isRefusal ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message) : error;
        }
      });
  }
  const editOf = (changes: FileEdit[], subject: Subject): lsp.WorkspaceEdit =>
    translate.toWorkspaceEdit(changes, subject, workspace.open, session.abilities.workspace?.workspaceEdit);

  connection.languages.semanticTokens.on(async (params, token) => {
    const encode = answer(({ tokens }, { lines }) => {
      const found = tokens();
      return found && translate.toSemanticTokens(found, lines);
    });
    // The protocol allows null here, though the library's type does not.
    return (await encode(params, token)) as lsp.SemanticTokens;
  });
  connection.onDocumentSymbol(
    answer(({ outline }, { lines }) => outline?.().map((entry) => translate.toSymbol(entry, lines))),
  );
  connection.onDocumentFormatting(
    answer(({ formatting }, { lines }) => formatting?.().map((edit) => translate.toTextEdit(edit, lines))),
  );
  connection.languages.inlayHint.on(
    answer(({ hints }, { lines }, { range }) =>
      hints?.(hintLocale || undefined)
        .filter(({ offset }) => lines.offsetAt(range.start) <= offset && offset <= lines.offsetAt(range.end))
        .map(({ offset, label }) => ({ position: lines.positionAt(offset), label, paddingLeft: true })),
    ),
  );
  connection.onCompletion(
    answer(({ completions }, { lines }, { position }) =>
      translate.toCompletionItems(completions?.(lines.offsetAt(position)) ?? [], lines),
    ),
  );
  connection.onHover(
    answer(({ hover }, { lines }, { position }) => {
      const found = hover?.(lines.offsetAt(position));
      return (
        found && {
          range: lines.rangeAt(found.range),
          contents: { kind: lsp.MarkupKind.Markdown, value: found.markdown },
        }
      );
    }),
  );
  connection.onDefinition(
    answer(({ definitions }, subject, { position }) =>
      translate.toLocations(definitions?.(subject.lines.offsetAt(position)) ?? [], subject, workspace.open),
    ),
  );
  connection.onReferences(
    answer(
      async ({ references }, subject, { position }) =>
        translate.toLocations(
          (await references?.(subject.lines.offsetAt(position))) ?? [],
          subject,
          workspace.open,
        ),
      { needsDisk: true },
    ),
  );
  connection.onPrepareRename(
    answer(({ renameTarget }, { lines }, { position }) => {
      const target = renameTarget?.(lines.offsetAt(position));
      return target && { range: lines.rangeAt(target.range), placeholder: target.name };
    }),
  );
  connection.onRenameRequest(
    answer(
      async ({ rename, renameTarget }, subject, { position, newName }) => {
        const offset = subject.lines.offsetAt(position);
        if (!rename || !subject.project || !renameTarget?.(offset)) return undefined;
        const { changes, records, looseEnds } = await rename(offset, newName);
        const all = [...changes, ...(changes.length > 0 ? await planRecords(subject.project, records) : [])];
        const edit = editOf(all.map(fileEditOf), subject);
        tellOfLooseEnds(
          connection,
          looseEnds.filter((end) => end !== NO_SOURCES),
        );
        return edit;
      },
      { needsDisk: true },
    ),
  );
  connection.onCodeAction(async (params, token) => {
    let reachesOtherFiles = false;
    const list = async ({ actions }: Features, subject: Subject): Promise<lsp.CodeAction[]> => {
      const { lines } = subject;
      const { range, context } = params;
      const found = (await actions?.([lines.offsetAt(range.start), lines.offsetAt(range.end)])) ?? [];
      reachesOtherFiles = found.some(({ changes }) => changes.some(({ path }) => path !== subject.path));
      return found
        .map((action) => translate.toCodeAction(action, lines, (changes) => editOf(changes, subject)))
        .filter(({ kind }) => context.only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true)
        .filter(({ disabled }) => !disabled || session.abilities.textDocument?.codeAction?.disabledSupport);
    };
    // Editors ask at each move of the cursor, which is too often for a look at the disk.
    const actions = await answer(list)(params, token);
    return reachesOtherFiles ? answer(list, { needsDisk: true })(params, token) : actions;
  });
}

function tellOfLooseEnds(connection: lsp.Connection, looseEnds: LooseEnd[]): void {
  const sentences = looseEnds
    .toSorted((a, b) => Number(a.isVague ?? false) - Number(b.isVague ?? false))
    .map(({ file, line, message }) => (file ? `${file}:${line ?? 1}: ${message}` : message));
  if (sentences.length === 0) return;
  connection.console.warn(sentences.join("\n"));
  const more = sentences.length - MOST_LOOSE_ENDS;
  const shown = [...sentences.slice(0, MOST_LOOSE_ENDS), ...(more > 0 ? [`The log has ${more} more.`] : [])];
  // VS Code would make a link, even one to a command, of `[a](b)` in an id or a path.
  const message = `The rename could not follow everything. ${shown.join(" ").replaceAll("](", "] (")}`;
  connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Warning, message });
}
