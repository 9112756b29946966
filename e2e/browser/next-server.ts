/** Builds and serves the Next.js example. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { get } from "node:http";
import { extname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, vi } from "vitest";
import { serve } from "../support/browser.ts";

export const cwd = resolve("examples/next");
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: "1" };

export const npm = (args, variables) =>
  execFileSync("npm", args, { cwd, env: { ...env, ...variables }, stdio: ["ignore", "pipe", "inherit"] });

/** Serves the build under `/shop` for a suite, with these options for its router. `home` is the URL of `/shop`. */
export function useServer(routerOptions) {
  let child = null;
  let origin = "";
  const server = {
    home: "",
    /** Unlike `fetch`, this can send any `Host`, and adds no `Accept-Language`. It follows no redirect. */
    async get(path, headers) {
      const [response] = await once(get(origin + path, { headers }), "response");
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
  };

  beforeAll(async () => {
    const free = await serve();
    await free.close();
    origin = free.origin;
    server.home = `${origin}/shop`;
    child = spawn(
      process.execPath,
      ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", free.port],
      {
        cwd,
        env: { ...env, BASE_PATH: "/shop", ROUTER_OPTIONS: JSON.stringify(routerOptions) },
        stdio: "ignore",
      },
    );
    await vi.waitFor(() => server.get("/shop/en"), { timeout: 60_000, interval: 200 });
  });
  afterAll(() => child?.kill());
  return server;
}

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".js": "text/javascript",
  ".txt": "text/plain",
};

/** Serves the export for a suite as the plainest file server does. `misses` has each request that found no file. */
export function useFileServer() {
  let site = null;
  const server = { origin: "", misses: [] };
  beforeAll(async () => {
    site = await serve(({ url }, response) => {
      const { pathname } = new URL(url, "http://localhost");
      const file = join(cwd, "out", decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
      if (existsSync(file) && statSync(file).isFile())
        return response.writeHead(200, { "Content-Type": TYPES[extname(file)] }).end(readFileSync(file));
      server.misses.push(pathname);
      if (existsSync(file)) response.writeHead(301, { Location: `${pathname}/` }).end();
      else response.writeHead(404).end();
    });
    server.origin = site.origin;
  });
  afterAll(() => site?.close());
  return server;
}
