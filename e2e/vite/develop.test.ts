import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { createProject } from "./support.ts";

const { visit } = useBrowser({ expectedProblem: "[mf2kit]" });

const GERMAN = { title: "Titel", hi: "Hallo" };
const MESSAGES = { "messages/en.json": { title: "Title", hi: "Hello" }, "messages/de.json": GERMAN };
const FUNCTIONS = 'import * as m from "/generated/functions.js";';
const LOAD = 'import { loadLocale } from "/generated/locales.js";';
const expectValue = (page, code, value) =>
  expect.poll(() => page.evaluate(code).catch(String), { timeout: 20_000 }).toEqual(value);

it("withholds a locale that is not loaded, as a build does, and warns once", async () => {
  const project = createProject({
    ...MESSAGES,
    "main.js": `${FUNCTIONS} ${LOAD} Object.assign(window, { m, loadLocale });`,
  });
  const page = await visit((await project.develop()).url);
  const warnings = [];
  page.on("console", (message) => warnings.push(message.text()));
  const texts = await page.evaluate(async () => {
    const loading = loadLocale("de");
    const early = m.hi("en");
    await loading;
    return [early, m.hi("en"), m.hi("de-AT")];
  });
  expect(texts).toEqual(["{hi}", "Hallo", "Hallo"]);
  expect(warnings).toEqual([
    '[mf2kit] "hi" was called in a locale that is not loaded. First await loadLocale("en").',
  ]);
});

it("runs again only the modules that use an edited message, through a barrel too", async () => {
  const project = createProject({
    ...MESSAGES,
    "i18n.js": `${LOAD} export * as m from "/generated/functions.js"; await loadLocale("de"); (window.runs ??= []).push("i18n");`,
    "main.js": 'import { m } from "./i18n.js"; import "./view.js"; runs.push(m.title("de"));',
    "view.js": 'import { m } from "./i18n.js"; runs.push(m.hi("de"));\nimport.meta.hot.accept();',
  });
  const page = await visit((await project.develop()).url);
  project.write("messages/de.json", { ...GERMAN, hi: "Servus" });
  await expectValue(page, "runs", ["i18n", "Hallo", "Titel", "Servus"]);
  // Nothing accepts an update of the entry, so the page reloads.
  project.write("messages/de.json", { title: "Name", hi: "Servus" });
  await expectValue(page, "runs", ["i18n", "Servus", "Name"]);
});

it("starts with a file that cannot be read, and recovers, though the catalog is outside the root", async () => {
  const project = createProject({
    ...MESSAGES,
    "messages/en.json": '{ "hi": ',
    "mf2kit.config.json": { pathPattern: "messages/{locale}.json", compile: { out: "web/generated" } },
    "web/index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    "web/main.js": "",
  });
  const server = await project.develop({
    root: join(project.root, "web"),
    configFile: join(project.root, "vite.config.js"),
  });
  const page = await visit(server.url);
  expect(await page.textContent("vite-error-overlay .file")).toContain("messages/en.json:1:");
  project.write("messages/en.json", MESSAGES["messages/en.json"]);
  await page.waitForSelector("vite-error-overlay", { state: "detached" });
  await expect.poll(() => project.read("web/generated/functions.js")).toContain("Hallo");
});

it("gives a server the edited text", async () => {
  const project = createProject({ ...MESSAGES, "server.js": `${FUNCTIONS} export const text = m.hi("de");` });
  const server = await project.develop();
  const text = async () => (await server.ssrLoadModule("/server.js")).text;
  expect(await text()).toBe("Hallo");
  project.write("messages/de.json", { ...GERMAN, hi: "Servus" });
  await expect.poll(text, { timeout: 20_000 }).toBe("Servus");
});

it("gives a worker every locale, as a build does", async () => {
  const project = createProject({
    ...MESSAGES,
    "main.js": `new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => (window.data = data);`,
    "worker.js": `${FUNCTIONS} ${LOAD} loadLocale("de").then(() => postMessage([m.hi("de"), m.hi("en")]));`,
  });
  await project.build();
  for (const server of [await project.develop(), await project.preview()])
    await expectValue(await visit(server.url), "window.data", ["Hallo", "Hello"]);
});

it("gives Vitest the plain functions, even as client code", () => {
  const project = createProject({
    ...MESSAGES,
    "page.js":
      'export default { name: "page", viteEnvironment: "client", setup: () => ((globalThis.document = {}), { teardown() {} }) };',
    "a.test.js": `${FUNCTIONS} test("hi", () => expect(m.hi("de")).toBe("Hallo"));`,
  });
  const flags = ["run", "--globals", "--environment", "./page.js"];
  const { status, stdout, stderr } = spawnSync(resolve("node_modules/.bin/vitest"), flags, {
    cwd: project.root,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
});
