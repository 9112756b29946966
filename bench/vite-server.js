/** A development server for the project in the working folder. It is asked for what a page would ask for. */
import { writeFileSync } from "node:fs";
import mf2kit from "mf2kit/vite";
import { createServer } from "vite";

const { user, system } = process.cpuUsage();
console.error(`Started after ${(user + system) / 1e6} s.`);

writeFileSync("main.js", 'import "./out/functions.js";\nimport.meta.hot.accept();');
const { environments } = await createServer({
  plugins: [mf2kit()],
  logLevel: "silent",
  server: { middlewareMode: true, ws: false },
});
const { client } = environments;

async function request(urls) {
  // The loop also reaches the imports that it adds.
  for (const url of urls) {
    await client.transformRequest(url);
    for (const imported of (await client.moduleGraph.getModuleByUrl(url)).importedModules)
      urls.add(imported.url);
  }
  console.error("Compiled.");
}

await request(new Set(["/main.js"]));
client.hot.send = ({ updates }) => request(new Set(updates.map(({ acceptedPath }) => acceptedPath)));
