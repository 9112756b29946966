import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** What a user's project would have beside mf2kit. These are linked, to save a download. */
const NEIGHBOURS = ["@inlang", "@types", "fast-check", "react", "react-dom", "svelte", "vue"];

/** Packs the package, and installs the tarball outside the checkout, once for all test files of a run. */
export default function install({ provide }) {
  const installation = realpathSync(mkdtempSync(join(tmpdir(), "mf2kit-e2e-")));
  const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" });
  const tarball = join(
    installation,
    npm(".", "pack", "--pack-destination", installation).trim().split("\n").at(-1),
  );
  writeFileSync(join(installation, "package.json"), '{ "private": true, "type": "module" }');
  npm(installation, "install", "--prefer-offline", tarball);
  mkdirSync(join(installation, "node_modules"), { recursive: true });
  for (const name of NEIGHBOURS)
    symlinkSync(resolve("node_modules", name), join(installation, "node_modules", name));
  provide("installation", installation);
  provide("tarball", tarball);
  return () => rmSync(installation, { recursive: true, force: true });
}
