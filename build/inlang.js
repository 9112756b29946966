/** Builds `dist/inlang-plugin.js`. The inlang SDK imports a plugin from its text, where no import can be resolved. */
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesOf } from "./notices.js";

const OUTPUT = "dist/inlang-plugin.js";

/**
 * Joins the built `mf2kit/inlang` with its dependencies, and gives the licence notice of each.
 *
 * @param builtNotices Those of the packages that the build has inlined already.
 */
export async function buildInlangPlugin(builtNotices) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: 'export { default } from "./dist/inlang.js";', resolveDir: "." },
    bundle: true,
    format: "esm",
    target: "es2022",
    // A library's build for browsers needs none of Node's modules, and runs in Node too.
    platform: "browser",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    minifySyntax: true,
    // Names and short lines stay, so that a stack trace can be read.
    lineLimit: 120,
    legalComments: "none",
    logLevel: "error",
    metafile: true,
    write: false,
  });
  const [{ imports, inputs }] = Object.values(metafile.outputs);
  if (imports.length > 0) throw new Error(`${OUTPUT} must import nothing, but imports ${imports[0].path}.`);

  const inlined = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const notices = noticesOf(inlined, OUTPUT);
  const licences = [`mf2kit\n\n${readFileSync("LICENSE", "utf8")}`, ...builtNotices, ...notices].join("\n\n");
  // Without a name, each line of a stack trace would hold the whole data: URL.
  const code = `${outputFiles[0].text}/*!\n${licences.replaceAll("*/", "* /")}*/\n//# sourceURL=mf2kit/${OUTPUT}\n`;
  writeFileSync(OUTPUT, toAscii(code));
  return notices;
}

/** The SDK passes a plugin from a URL through `btoa`. esbuild escapes strings, but no comments or patterns. */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
