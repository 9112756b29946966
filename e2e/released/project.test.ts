/** A project as the second release left it: its configuration, baseline, lock and compiled folder. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { app, binary, read, run } from "../support/app.ts";
import { readJson } from "./support.ts";

const STORED = "second/project";
const OUTPUTS = readJson(`${STORED}/outputs.json`);

function copyProject(folder) {
  cpSync(join(app, STORED), join(app, folder), { recursive: true });
  const command = (...args) => run(binary, args, join(app, folder));
  const findings = () =>
    JSON.parse(command("check", "--json")).diagnostics.map(
      ({ rule, locale, id }) => `${rule} ${locale} ${id}`,
    );
  return { command, findings };
}

const outputsIn = (folder) => JSON.parse(run("node", ["scripts/outputs.js"], join(app, folder)));

it("runs its compiled functions and bundles as the release did", () => {
  expect(outputsIn(STORED)).toEqual(OUTPUTS);
});

it("compiles over them by its configuration, to the same results", () => {
  copyProject("compiled-again").command("compile");
  expect(outputsIn("compiled-again")).toEqual(OUTPUTS);
});

it("finds what the lock says is outdated, and nothing that the baseline knows", () => {
  expect(copyProject("checked").findings().sort()).toEqual([
    "outdated-translation de shop.total",
    "outdated-translation en-XA shop.total",
  ]);
});

it("translates only the machine's outdated message again, and keeps the rest of the lock and the baseline", () => {
  const { command, findings } = copyProject("updated");
  command("translate", "--outdated", "--locales", "en-XA");
  expect(findings()).toEqual(["outdated-translation de shop.total"]);
  command("lock");
  command("check", "--update-baseline");

  const records = (folder) =>
    readJson(`${folder}/mf2kit.lock.json`).translations.map(([locale, id, , , origin]) => [
      locale,
      id,
      origin,
    ]);
  expect(records("updated")).toEqual(records(STORED));
  expect(read("updated/mf2kit.baseline.json")).toBe(read(`${STORED}/mf2kit.baseline.json`));
});
