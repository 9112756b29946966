import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** What a user's project would have beside mf2kit. These are linked, to save a download. */
const NEIGHBOURS = ["@inlang", "@types", "fast-check", "react", "react-dom"];

/** Packs the package, and installs the tarball in a new project outside the checkout. */
export default function install({ provide }) {
  const app = realpathSync(mkdtempSync(join(tmpdir(), "mf2kit-app-")));
  const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" });
  const tarball = join(app, npm(".", "pack", "--pack-destination", app).trim().split("\n").at(-1));
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
  npm(app, "install", "--prefer-offline", tarball);
  mkdirSync(join(app, "node_modules"), { recursive: true });
  for (const name of NEIGHBOURS) symlinkSync(resolve("node_modules", name), join(app, "node_modules", name));
  provide("app", app);
  provide("tarball", tarball);
  return () => rmSync(app, { recursive: true, force: true });
}
