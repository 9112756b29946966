/** Inlines the language server's libraries. Installed, they take three times the room, most of it for types. */
import { createRequire } from "node:module";
import { build } from "esbuild";
import { noticesOf } from "./notices.js";

const FILE = "vscode-languageserver.js";
const MODULES = ["vscode-languageserver", "vscode-languageserver/node", "vscode-languageserver-textdocument"];

/** What a chunk imports in the place of each. */
export const PROTOCOL_PATHS = Object.fromEntries(MODULES.map((name) => [name, `./${FILE}`]));

/** Gives their licence notices. */
export async function buildProtocol() {
  // A module in CommonJS does not say what it exports. Its own `TextDocument` is deprecated.
  const { TextDocument, ...library } = createRequire(import.meta.url)("vscode-languageserver/node");
  const contents = `export { ${Object.keys(library)} } from "vscode-languageserver/node";
    export { TextDocument } from "vscode-languageserver-textdocument";`;
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    outfile: `dist/chunks/${FILE}`,
    bundle: true,
    platform: "node",
    format: "esm",
    metafile: true,
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  });
  return noticesOf(Object.keys(metafile.inputs), `chunks/${FILE}`);
}
