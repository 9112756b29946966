/** Bundles the extension, and the built `mf2kit` command with its dependencies, so that the `.vsix` needs no others. */
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesOf } from "../../build/notices.js";

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node22",
  metafile: true,
  mainFields: ["module", "main"],
};

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...COMMON,
    entryPoints: ["extension.js"],
    outfile: "dist/extension.cjs",
    format: "cjs",
    external: ["vscode"],
  }),
  build({
    ...COMMON,
    entryPoints: ["../../dist/cli.js"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    // Dependencies in CommonJS ask for Node's modules this way.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  }),
]);

const inlined = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const inherited = readFileSync("../../dist/THIRD-PARTY-LICENSES.txt", "utf8");
writeFileSync(
  "dist/THIRD-PARTY-LICENSES.txt",
  [...noticesOf(inlined, "This extension"), inherited].join("\n\n"),
);
copyFileSync("../../LICENSE", "LICENSE");
