import * as disk from "node:fs/promises";
import { dirname } from "node:path";
import { BASELINE_NAME, writeBaseline } from "../project/settings/baseline-file.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import { addToGitignore } from "../tools/init/gitignore.ts";
import { type Candidate, detectCatalogs } from "../tools/init/index.ts";
import { startCatalog } from "../tools/init/start.ts";
import { tryCatalog } from "../tools/init/trial.ts";
import { bestOf, operandsOf } from "./detection.ts";
import { printSetUp } from "./init-report.ts";
import { progress } from "./terminal.ts";

const SCHEMA = "./node_modules/mf2kit/schema.json";
const OUT = "src/messages";
const OTHER_OUT = "src/compiled-messages";

export async function init({ locales }: { locales?: string[] }): Promise<void> {
  if (await exists(CONFIG_NAME))
    throw new Error(`${CONFIG_NAME} exists already, and is left as it is. Remove it to start again.`);
  progress("Looking for translation files…");
  const detection = await detectCatalogs(process.cwd());
  const candidate = locales ? await create(locales, detection.candidates) : bestOf(detection);
  progress("Trying the catalog…");
  const trial = await tryCatalog(candidate);
  const out = await chooseOut();
  const config = { $schema: SCHEMA, ...trial.settings, compile: { out, onError: "fallback" } };
  await disk.writeFile(CONFIG_NAME, `${JSON.stringify(config, null, 2)}\n`, { flag: "wx" });
  if (trial.accepted.length > 0) await writeBaseline(BASELINE_NAME, trial.baseline);
  printSetUp(trial, {
    ...detection,
    out,
    gitignore: await addToGitignore(out),
    isNew: locales !== undefined,
  });
}

const exists = (path: string): Promise<boolean> => disk.lstat(path).then(Boolean, () => false);

async function create(locales: string[], [found]: Candidate[]): Promise<Candidate> {
  const { candidate, files } = startCatalog(locales);
  if (found)
    throw new Error(
      `--locales starts a new catalog, and there is one already: ${operandsOf(found).join(" ")}. Leave the flag out to set that one up.`,
    );
  for (const path of files.keys())
    if (await exists(path)) throw new Error(`${path} exists already, so no catalog is created.`);
  for (const [path, text] of files) {
    await disk.mkdir(dirname(path), { recursive: true });
    await disk.writeFile(path, text, { flag: "wx" });
  }
  return candidate;
}

/** The modules get a name of their own, and many projects keep their catalog in `src/messages` or `src/messages.ts`. */
async function chooseOut(): Promise<string> {
  const names = await disk.readdir(dirname(OUT)).catch(() => []);
  const isTaken = names.some((name) => /^messages(\.[cm]?[jt]sx?)?$/i.test(name));
  return isTaken && !(await exists(`${OUT}/locales.d.ts`)) ? OTHER_OUT : OUT;
}
