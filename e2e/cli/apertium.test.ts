import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWithData } from "../../spec-tests/support/public-data.ts";
import { CONFIG, createProject } from "./projects.ts";

const hasApertium = spawnSync("apertium", ["-l"], { encoding: "utf8" }).stdout?.includes("eng-spa");

describeWithData("MF2_CATALOGS", "Apertium", (root) => {
  it.skipIf(!hasApertium)("gives seerr a Spanish file in which check finds no error", () => {
    const command = { es: ["apertium", "-u", "-f", "html-noent", "eng-spa"] };
    const project = createProject({
      "mf2kit.config.json": { ...CONFIG, translate: { provider: "command", command } },
      "m/en.json": readFileSync(join(root, "seerr/en.json"), "utf8"),
    });
    project.run("translate");
    const { diagnostics, coverage } = JSON.parse(project.run("check --json").stdout);
    const { translated, total, machine } = coverage[1];
    expect(diagnostics.filter(({ locale, severity }) => locale === "es" && severity === "error")).toEqual([]);
    expect([translated / total > 0.95, machine]).toEqual([true, translated]);
    expect(JSON.parse(project.read("m/es.json"))["components.Login.password"]).toBe("Contraseña");
  });
});
