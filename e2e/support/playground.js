/** Builds the playground, and serves it under a path of its own. The tests and the benchmark share this. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
const BASE = "/some/path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** `sent` has the bytes of each response, by path. */
export async function servePlayground() {
  execFileSync("npm", ["run", "playground:build"], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: "production" },
  });
  const sent = new Map();
  const server = createServer(({ url }, response) => {
    const file = join(ROOT, "playground/dist", url.slice(BASE.length) || "index.html");
    if (!url.startsWith(BASE) || !existsSync(file)) return response.writeHead(404).end();
    sent.set(url, readFileSync(file));
    response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(sent.get(url));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const home = `http://127.0.0.1:${server.address().port}${BASE}`;
  return {
    sent,
    linkTo: (fields) => (fields ? `${home}#${new URLSearchParams(fields)}` : home),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
