/** Projects with the packed package and the checkout's Vite. `VITE_FROM` names another folder that has one installed. */
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { afterAll, inject } from "vitest";

const installation = inject("installation");
for (const name of ["vite", "@vitejs"]) {
  const link = join(installation, "node_modules", name);
  if (!existsSync(link)) symlinkSync(resolve(process.env.VITE_FROM ?? ".", "node_modules", name), link);
}

export const vite = await import(createRequire(join(installation, "package.json")).resolve("vite"));

const CONFIG = { pathPattern: "messages/{locale}.json", sourceLocale: "en", compile: { out: "generated" } };

/** A page that runs a module. */
export const html = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

const DEFAULTS = {
  "package.json": { type: "module" },
  "mf2kit.config.json": CONFIG,
  "vite.config.js": 'import mf2kit from "mf2kit/vite"; export default { plugins: [mf2kit()] };',
  "index.html": html("/main.js"),
};

const servers = [];
afterAll(() => Promise.all(servers.splice(0).map((server) => server.close())));

/** Runs Vite as its command would, where the test runner has set `NODE_ENV`. */
async function withNodeEnv(value, start) {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = value;
  try {
    return await start();
  } finally {
    process.env.NODE_ENV = before;
  }
}

function projectAt(root) {
  const options = (config) =>
    vite.mergeConfig({ root, cacheDir: join(root, ".vite"), logLevel: "silent" }, config ?? {});
  const address = { host: "127.0.0.1", port: 0 };
  const keep = (server) => {
    servers.push(server);
    return Object.assign(server, { url: server.resolvedUrls.local[0] });
  };
  return {
    root,
    read: (path) => readFileSync(join(root, path), "utf8"),
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(
        join(root, path),
        typeof content === "string" ? content : JSON.stringify(content, null, 2),
      );
    },
    build: (config) => withNodeEnv("production", () => vite.build(options(config))),
    preview: async (config) => keep(await vite.preview(options({ ...config, preview: address }))),
    async develop(config) {
      const start = () => vite.createServer(vite.mergeConfig(options(config), { server: address }));
      return keep(await (await withNodeEnv("development", start)).listen());
    },
  };
}

/** A file's content is its text, or a value for JSON. */
export function createProject(files) {
  const project = projectAt(mkdtempSync(join(installation, "vite-")));
  for (const [path, content] of Object.entries({ ...DEFAULTS, ...files })) project.write(path, content);
  return project;
}

export function copyExample() {
  const root = mkdtempSync(join(installation, "vite-"));
  const filter = (path) => !/(node_modules|dist|src[\\/]messages)$/.test(path);
  cpSync("examples/vite", root, { recursive: true, filter });
  return projectAt(root);
}

/** Without the marks that isolate placeholders. */
export const plain = (text) => text.replace(/[\u200e\u200f\u2066-\u2069]/g, "").replaceAll("\xa0", " ");

/** The URL of each script that the page has fetched. */
export const scriptsOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .filter((url) => /\.js/.test(url)),
  );

/** The code of all those scripts. */
export async function downloadsOf(page) {
  const codes = (await scriptsOf(page)).map(async (url) => (await fetch(url)).text());
  return (await Promise.all(codes)).join("\n");
}

/** The text files among them, as `chunk.locale`. */
export async function textFilesOf(page) {
  const matches = (await scriptsOf(page)).map((url) => url.match(/([^/]+)-[\w-]{8}\.([\w-]+)\.js(\?.*)?$/));
  return matches.flatMap((match) => (match ? `${match[1]}.${match[2]}` : [])).sort();
}
