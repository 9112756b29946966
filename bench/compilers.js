/** Compiles the same messages with mf2kit and with Paraglide. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { compileParaglide, writeParaglideProject } from "./paraglide.js";

const CLI = join(import.meta.dirname, "../dist/cli.js");
const CATALOG = { pathPattern: "mf2/{locale}.json", syntax: "mf2", locales: ["en", "de", "fr"] };

/**
 * Gives the path of each one's functions, bundled into one file as in an app. They are removed when the process ends.
 *
 * @param sources MF2 by id. Every locale gets the same.
 * @param lacked The ids that Paraglide's format cannot hold.
 */
export async function compileBoth(sources, lacked = []) {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "mf2"));
  for (const locale of CATALOG.locales)
    writeFileSync(join(folder, `mf2/${locale}.json`), JSON.stringify(sources));
  const flags = ["--out", "messages", "--emit-functions"];
  execFileSync(process.execPath, [CLI, "compile", CATALOG.pathPattern, ...flags], {
    cwd: folder,
    stdio: "pipe",
  });
  writeParaglideProject(folder, { ...CATALOG, mayRefuse: lacked.length > 0 });
  const bundle = (name, entry, ids) => {
    const outfile = join(folder, `${name}.mjs`);
    const contents = `export { ${ids} } from ${JSON.stringify(entry)};`;
    buildSync({
      stdin: { contents, resolveDir: folder },
      outfile,
      bundle: true,
      minify: true,
      format: "esm",
    });
    return outfile;
  };
  const ids = Object.keys(sources);
  return {
    ours: bundle("ours", join(folder, "messages/functions.js"), ids),
    paraglide: bundle(
      "paraglide",
      await compileParaglide(folder),
      ids.filter((id) => !lacked.includes(id)),
    ),
  };
}
