/** From the features' results to the protocol's. */
import { existsSync, lstatSync, realpathSync } from "node:fs";
import * as lsp from "vscode-languageserver";
import type { Token, TokenType } from "../ast/token.ts";
import { groupBy } from "../meaning/maps.ts";
import type { CodeAction } from "../tools/language/code/index.ts";
import type {
  Action,
  Completion,
  FileEdit,
  OutlineEntry,
  RangedFinding,
  TextEdit,
} from "../tools/language/types.ts";
import { Refusal } from "../tools/refactor/plan.ts";
import type { SetupFault } from "./configured.ts";
import type { Found } from "./features.ts";
import { keyOfPath, type Lines, linesOfFile, type OpenTexts, uriOf } from "./texts.ts";
import type { Subject } from "./workspace.ts";

const SOURCE = "mf2kit";

/** Only the protocol's own types, which every theme colours. A `string` would look like the text around it. */
const TOKEN_TYPES: Partial<Record<TokenType, string>> = {
  punctuation: "operator",
  keyword: "keyword",
  variable: "variable",
  function: "function",
  option: "property",
  literal: "enumMember",
  key: "enumMember",
  markup: "type",
  attribute: "decorator",
};

export const LEGEND = { tokenTypes: [...new Set(Object.values(TOKEN_TYPES))], tokenModifiers: [] };

const COMPLETION_KINDS: Record<Completion["kind"], lsp.CompletionItemKind> = {
  variable: lsp.CompletionItemKind.Variable,
  tag: lsp.CompletionItemKind.Class,
  function: lsp.CompletionItemKind.Function,
  option: lsp.CompletionItemKind.Property,
  value: lsp.CompletionItemKind.Value,
  key: lsp.CompletionItemKind.EnumMember,
  keyword: lsp.CompletionItemKind.Keyword,
  id: lsp.CompletionItemKind.Reference,
};

export function toDiagnostic(
  { range, severity, rule, message }: RangedFinding,
  lines: Lines,
): lsp.Diagnostic {
  const level = severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning;
  return { range: lines.rangeAt(range), severity: level, code: rule, source: SOURCE, message };
}

export function faultToDiagnostic({ line, column, message }: SetupFault): lsp.Diagnostic {
  const range = lsp.Range.create(line - 1, column - 1, line - 1, column);
  return { range, severity: lsp.DiagnosticSeverity.Error, source: SOURCE, message };
}

export function toSemanticTokens(tokens: Token[], lines: Lines): lsp.SemanticTokens {
  const builder = new lsp.SemanticTokensBuilder();
  for (const { type, range } of tokens) {
    const { line, character } = lines.positionAt(range[0]);
    const index = LEGEND.tokenTypes.indexOf(TOKEN_TYPES[type] ?? "");
    if (index >= 0) builder.push(line, character, range[1] - range[0], index, 0);
  }
  return { data: builder.build().data };
}

export function toSymbol(entry: OutlineEntry, lines: Lines): lsp.DocumentSymbol {
  const { name, detail, range, keyRange, children } = entry;
  return {
    name,
    detail,
    kind: children.length > 0 ? lsp.SymbolKind.Namespace : lsp.SymbolKind.String,
    range: lines.rangeAt(range),
    selectionRange: lines.rangeAt(keyRange),
    children: children.map((child) => toSymbol(child, lines)),
  };
}

export function toCompletionItems(completions: Completion[], lines: Lines): lsp.CompletionItem[] {
  return completions.map(({ label, kind, detail, filterText, ...edit }, rank) => ({
    label,
    kind: COMPLETION_KINDS[kind],
    detail,
    filterText,
    sortText: `${rank}`.padStart(`${completions.length}`.length, "0"),
    textEdit: toTextEdit(edit, lines),
  }));
}

export const toTextEdit = ({ range, text }: TextEdit, lines: Lines): lsp.TextEdit => ({
  range: lines.rangeAt(range),
  newText: text,
});

/** A text with no file goes by a name of ours, so the subject's own path is not looked up. */
function placeOf(path: string, saved: string | undefined, subject: Subject, open: OpenTexts) {
  if (path === subject.path) return { uri: subject.uri, version: subject.version, lines: subject.lines };
  const version = open.get(keyOfPath(path))?.version ?? null;
  return { uri: uriOf(path, open), version, lines: linesOfFile(path, saved, open) };
}

export function toLocations(found: Found[], subject: Subject, open: OpenTexts): lsp.Location[] {
  const files = subject.project?.catalog.origin?.files;
  return [...groupBy(found, ({ path }) => path)].flatMap(([path, inFile]) => {
    const saved = inFile[0]?.text ?? files?.find((file) => file.path === path)?.text;
    const { uri, lines } = placeOf(path, saved, subject, open);
    return inFile.map(({ range }) => ({ uri, range: lines.rangeAt(range) }));
  });
}

/** Where the editor can, it gets each text's version, and so refuses edits that come too late. */
export function toWorkspaceEdit(
  changes: FileEdit[],
  subject: Subject,
  open: OpenTexts,
  abilities: lsp.WorkspaceEditClientCapabilities = {},
): lsp.WorkspaceEdit {
  const files = Array.from(
    groupBy(withoutLinkedTwins(changes), ({ path }) => path),
    ([path, parts]) => {
      const before = parts[0]?.before;
      const { uri, version, lines } = placeOf(path, before, subject, open);
      const isNew = before === undefined && version === null;
      if (isNew && !(abilities.documentChanges && abilities.resourceOperations?.includes("create")))
        throw new Refusal(`This needs the new file ${path}, which this editor cannot make.`);
      const edits = parts.flatMap((part) => part.edits.map((edit) => toTextEdit(edit, lines)));
      return { isNew, textDocument: { uri, version }, edits };
    },
  );
  if (!abilities.documentChanges)
    return { changes: Object.fromEntries(files.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  return {
    documentChanges: files.flatMap(({ isNew, ...edit }) =>
      isNew ? [lsp.CreateFile.create(edit.textDocument.uri), edit] : [edit],
    ),
  };
}

/** An editor may open two names of one file as one text, and would then make each edit twice. */
function withoutLinkedTwins(changes: FileEdit[]): FileEdit[] {
  const byFile = groupBy(changes, ({ path }) => (existsSync(path) ? realpathSync(path) : path));
  return [...byFile.values()].flatMap((same) => {
    const own = same.find(({ path }) => existsSync(path) && !lstatSync(path).isSymbolicLink()) ?? same[0];
    return same.filter(({ path }) => path === own?.path);
  });
}

export function toCodeAction(
  { title, changes, finding, isPreferred, kind, refusal }: Action & Partial<CodeAction>,
  lines: Lines,
  editOf: (changes: FileEdit[]) => lsp.WorkspaceEdit,
): lsp.CodeAction {
  const action = {
    title,
    kind: kind === "extract" ? lsp.CodeActionKind.RefactorExtract : lsp.CodeActionKind.QuickFix,
    diagnostics: finding && [toDiagnostic(finding, lines)],
    isPreferred,
  };
  if (refusal !== undefined) return { ...action, disabled: { reason: refusal } };
  try {
    return { ...action, edit: editOf(changes) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...action, disabled: { reason: error.message } };
  }
}
