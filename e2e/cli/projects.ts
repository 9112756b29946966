import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync } from "node:fs";
import { basename, join } from "node:path";
import { app, binary, read, write } from "../support/app.ts";

/** A folder of its own with some files, since a configuration holds for all below it. Objects are written as JSON. */
export function createProject(files) {
  const folder = basename(mkdtempSync(join(app, "project-")));
  const project = {
    path: join(app, folder),
    read: (path) => read(join(folder, path)),
    write: (path, content) =>
      write(join(folder, path), typeof content === "string" ? content : JSON.stringify(content, null, 2)),
    /** The arguments are separated by spaces. */
    run(args, subfolder = ".") {
      const cwd = join(project.path, subfolder);
      mkdirSync(cwd, { recursive: true });
      return spawnSync(binary, args.split(" "), { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });
    },
    /** What `check` reports, each as `severity rule locale id`. */
    findings: (args = "", subfolder = ".") =>
      JSON.parse(project.run(`check --json ${args}`.trim(), subfolder).stdout).diagnostics.map(
        ({ severity, rule, locale, id }) => `${severity} ${rule} ${locale} ${id}`,
      ),
  };
  for (const [path, content] of Object.entries(files)) project.write(path, content);
  return project;
}

export const CONFIG = { pathPattern: "m/{locale}.json", syntax: "icu", compile: { out: "out" } };

/** German has an error, and French a warning. */
export const createFaultyProject = (config = {}) =>
  createProject({
    "mf2kit.config.json": { ...CONFIG, ...config },
    "m/en.json": { hi: "Hi {name}", bye: "Bye" },
    "m/de.json": { hi: "Hallo {name} {x}", bye: "Tschüss" },
    "m/fr.json": { hi: "Salut {name}" },
  });

export const GERMAN = "error unknown-variable de hi";
export const FRENCH = "warning missing-translation fr bye";
