/** The Vite plugin: from saving a translation to seeing it in Chromium, and the time to build a large app. */
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import mf2kit from "mf2kit/vite";
import { chromium } from "playwright-core";
import { createServer } from "vite";
import { launchOptions } from "../e2e/support/chromium.js";
import { figure, inFreshProcess, printTable } from "./measure.js";
import { generate } from "./messages.js";

const PACKAGE = join(import.meta.dirname, "..");
const EDITS = 9;
const MODULES = 1000;
const ROUTES = 50;

/** Each has 27,000 messages. */
const CATALOGS = [
  { ids: 1800, locales: "en de fr es it pl ru ja ko zh ar he pt nl sv".split(" ") },
  { ids: 13_500, locales: ["en", "de"] },
];

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function link(root, names) {
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(PACKAGE, join(root, "node_modules/mf2kit"), "junction");
  for (const name of names)
    symlinkSync(join(PACKAGE, "node_modules", name), join(root, "node_modules", name), "junction");
}

/** The median time, in milliseconds, until the page shows what takes the place of `text` in a file. */
async function timeEdits(config, file, text) {
  const server = await createServer({ ...config, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ locale: "de" });
    const shows = (wanted) =>
      page.waitForFunction((wanted) => document.body.textContent.includes(wanted), wanted);
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    await shows(text);
    const original = readFileSync(file, "utf8");
    const times = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await sleep(500);
      const start = performance.now();
      writeFileSync(file, original.replace(text, `Edit ${edit}`));
      await shows(`Edit ${edit}`);
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b)[EDITS >> 1];
  } finally {
    await browser.close();
    await server.close();
  }
}

function timeExample(root) {
  const filter = (path) => !path.endsWith("node_modules");
  cpSync(join(PACKAGE, "examples/vite"), root, { recursive: true, filter });
  link(root, ["vite", "@vitejs", "react", "react-dom"]);
  return timeEdits({ root }, join(root, "messages/de.mf2"), "Äpfel, heute");
}

/** Lazy routes, whose modules each show their share of the messages. */
function writeLargeApp(root, { ids, locales }) {
  const sources = ["Heading", ...generate(ids - 1)];
  for (const locale of locales) {
    const entries = sources.map((source, id) => [
      `m${id}`,
      source.replace(/\w(?=\}\}$)|\w$/, `$& ${locale}`),
    ]);
    write(join(root, `messages/${locale}.json`), JSON.stringify(Object.fromEntries(entries)));
  }
  const config = { pathPattern: "messages/{locale}.json", sourceLocale: "en", compile: { out: "generated" } };
  write(join(root, "mf2kit.config.json"), JSON.stringify(config));
  const share = (total, part, parts) =>
    Array.from({ length: total }, (_, index) => index).filter((index) => index % parts === part);
  for (let module = 0; module < MODULES; module++) {
    const calls = share(ids, module, MODULES).map((id) => `m.m${id}("de")`);
    const code = `import * as m from "../generated/functions.js";\ndocument.body.append(${calls});\nimport.meta.hot?.accept();`;
    write(join(root, `src/module${module}.js`), code);
  }
  const routes = Array.from({ length: ROUTES }, (_, route) => {
    const imports = share(MODULES, route, ROUTES).map((module) => `import "./module${module}.js";`);
    write(join(root, `src/route${route}.js`), imports.join("\n"));
    return `() => import("./route${route}.js")`;
  });
  const start = `loadLocale("de").then([${routes}][Number(location.hash.slice(1))]);`;
  write(join(root, "src/main.js"), `import { loadLocale } from "../generated/locales.js";\n${start}`);
  write(join(root, "index.html"), '<body><script type="module" src="/src/main.js"></script>');
  link(root, []);
}

function timeBuild(root, plugins) {
  return inFreshProcess(`import { build } from "vite"; import mf2kit from "mf2kit/vite";
    const start = performance.now();
    await build({ root: ${JSON.stringify(root)}, logLevel: "error", plugins: ${plugins} });
    console.log((performance.now() - start) / 1000);`);
}

async function largeAppRow(root, catalog) {
  writeLargeApp(root, catalog);
  const withPlugin = timeBuild(root, "[mf2kit()]");
  const files = readdirSync(join(root, "dist/assets")).length;
  const without = timeBuild(root, "[]");
  const edit = await timeEdits({ root, plugins: [mf2kit()] }, join(root, "messages/de.json"), "Heading de");
  const title = `${MODULES} modules, ${catalog.ids} ids in ${catalog.locales.length} locales`;
  return [title, figure(edit), figure(withPlugin), figure(without), files];
}

export default async function benchVite() {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-bench-"));
  try {
    const rows = [["The example", figure(await timeExample(join(folder, "example"))), "–", "–", "–"]];
    for (const catalog of CATALOGS) rows.push(await largeAppRow(join(folder, `${catalog.ids}`), catalog));
    const head = ["App", "Edit to screen, ms", "Compile and build, s", "Build with no plugin, s", "Files"];
    printTable("The Vite plugin", head, rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
