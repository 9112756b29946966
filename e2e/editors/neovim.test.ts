import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { app, read, write } from "../support/app.ts";

const hasNeovim = spawnSync("nvim", ["--version"]).status === 0;

it.skipIf(!hasNeovim)("serves Neovim, set up as the manual says", () => {
  write("init.lua", /```lua\n(.*?)```/s.exec(readFileSync("docs/editors.md", "utf8"))[1]);
  write("mf2kit.config.json", '{ "pathPattern": "messages/{locale}.mf2" }');
  write("messages/en.mf2", "hello = Greetings, {$name}\n");
  write("messages/de.mf2", "\ufeffhello = Grüße 👋, {$nmae}\r\n");
  write("app.js", 'import { t } from "i18next";\nt("hello");\n');

  const { status, stdout, stderr } = spawnSync(
    "nvim",
    ["--clean", "-n", "--headless", "-l", resolve("e2e/editors/neovim.lua"), "init.lua"],
    { cwd: app, encoding: "utf8", env: { ...process.env, XDG_STATE_HOME: join(app, ".state") } },
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    findings: expect.arrayContaining(["unknown-variable: $nmae"]),
    completions: expect.arrayContaining(["name"]),
    fixed: "hello = Grüße 👋, {$name}",
    hover: expect.arrayContaining(["Greetings, {$name}"]),
  });
  expect(["messages/en.mf2", "messages/de.mf2", "app.js"].map(read)).toEqual([
    "welcome = Greetings, {$name}\n",
    "\ufeffwelcome = Grüße 👋, {$name}\r\n",
    'import { t } from "i18next";\nt("welcome");\n',
  ]);
});
