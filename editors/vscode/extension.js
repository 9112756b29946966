/** Starts the bundled language server on VS Code's own Node. Nothing of the workspace's is run. */
import { workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

/** By name, since a file such as `.po` has no language without another extension. The server picks those that are its own. */
const FILES =
  "**/*.{mf2,json,jsonc,json5,arb,yaml,yml,po,pot,xlf,xliff,ftl,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,html}";

let client;

export async function activate(context) {
  const server = {
    module: context.asAbsolutePath("dist/cli.js"),
    args: ["lsp"],
    transport: TransportKind.stdio,
  };
  client = new LanguageClient("mf2kit", "mf2kit", server, {
    documentSelector: [
      { scheme: "file", pattern: FILES },
      { scheme: "file", language: "mf2" },
      { scheme: "untitled", language: "mf2" },
    ],
    initializationOptions: () => ({ inlayHints: workspace.getConfiguration("mf2kit").get("inlayHints") }),
    synchronize: { configurationSection: "mf2kit" },
  });
  await client.start();
}

export function deactivate() {
  return client?.stop();
}
