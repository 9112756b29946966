import { rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

/** Writes the configuration's JSON schema, from the shape that the command checks a configuration with. */
export async function writeSchema() {
  // Node 20 imports no TypeScript.
  const outfile = resolve("dist/schema.mjs");
  buildSync({
    entryPoints: ["src/project/settings/schema.ts"],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    external: ["yaml", "@babel/parser"],
  });
  try {
    const { SCHEMA } = await import(pathToFileURL(outfile));
    writeFileSync("schema.json", `${JSON.stringify(SCHEMA, null, 2)}\n`);
  } finally {
    rmSync(outfile);
  }
}
