/** Finds the modules that hand the functions on, as `export * as m from "./messages/functions.js"` does. */
import { readFile } from "node:fs/promises";
import type { NodeOf } from "../../tools/check/usage/nodes.ts";
import { nameOf } from "../../tools/check/usage/scopes.ts";
import { parseProgram } from "./syntax-tree.ts";

interface ExportedNamespace {
  name: string;
  specifier: string;
}

/** It reads the disk, since waiting for the bundler to load a module would deadlock on a cycle of imports. */
export async function readExportedNamespaces(id: string): Promise<ExportedNamespace[]> {
  if (!/\.(m?[jt]s|jsx)$/.test(id)) return [];
  const code = await readFile(id, "utf8").catch(() => "");
  const mayHaveOne = /export\s*\*\s*as/.test(code) || (/\*\s*as/.test(code) && /export\s*\{/.test(code));
  const program = mayHaveOne && parseProgram(code, id.endsWith("ts") ? "typescript" : "javascript");
  return program ? findExportedNamespaces(program) : [];
}

function findExportedNamespaces({ body }: NodeOf<"Program">): ExportedNamespace[] {
  const imported = new Map<string, string>();
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration") continue;
    for (const { type, local } of statement.specifiers)
      if (type === "ImportNamespaceSpecifier") imported.set(local.name, statement.source.value);
  }
  return body.flatMap((statement) => {
    if (statement.type !== "ExportNamedDeclaration") return [];
    return statement.specifiers.flatMap((exported) => {
      const name = nameOf(exported.exported);
      const isLocal = exported.type === "ExportSpecifier" && !statement.source;
      const isNamespace = exported.type === "ExportNamespaceSpecifier";
      const specifier = isLocal ? imported.get(exported.local.name) : isNamespace && statement.source?.value;
      return name !== undefined && specifier ? { name, specifier } : [];
    });
  });
}
